import type { DishDescription } from '../../core/design/design.ts';
import { withDish } from '../../core/dish/dish.ts';
import type { Feed } from '../../core/dish/feed.ts';
import { bestFeed } from '../../core/search/dish-choice.ts';
import { fixed, formatMhz, formatTurns } from '../../core/units/format.ts';
import type { Figure, Series } from '../figure.ts';

export function feedFigure(feeds: readonly Feed[], dish: DishDescription): Figure {
  const best = feeds.length > 0 ? bestFeed(feeds) : null;
  const lastTurns = feeds.at(-1)?.design.turns ?? 8;
  const curve = (efficiencyOf: (feed: Feed) => number): Pick<Series, 'x' | 'y' | 'supported'> => ({
    x: feeds.map((feed) => feed.design.turns),
    y: feeds.map((feed) => 100 * efficiencyOf(feed)),
    supported: feeds.map((feed) => feed.warnings.length === 0),
  });
  return {
    id: 'aperture-efficiency',
    title: 'Aperture efficiency against turns',
    summary: best
      ? `The aperture efficiency is highest, at ${fixed(100 * best.efficiency, 0)} %, with ${formatTurns(best.design.turns)}.`
      : 'No feeds have been solved.',
    note: 'A longer feed usually spills less power past the rim, but illuminates the dish less evenly. These feeds have no bend or strip, which can change the efficiency slightly. Click a point to load that feed.',
    subject: feeds[0] && `Dish feeds found by the search for ${formatMhz(feeds[0].design.frequencyHz, 7)}`,
    x: { title: 'Turns', range: [(feeds[0]?.design.turns ?? 1) - 0.25, lastTurns + 0.25] },
    y: { title: 'Efficiency (%)', range: [0, 100] },
    series: [
      { name: 'Spillover efficiency', ink: 'fullWave', mark: 'thin', ...curve((feed) => feed.spillover) },
      { name: 'Taper efficiency', ink: 'guide', mark: 'thin', ...curve((feed) => feed.taper) },
      {
        name: 'Aperture efficiency',
        ink: 'fullWave',
        mark: 'points',
        ...curve((feed) => feed.efficiency),
        loads: (turns) => withDish(feeds.find((feed) => feed.design.turns === turns)!.design, dish),
      },
    ],
  };
}
