import { DESIGN_LIMITS, type Design } from '../../core/design/design.ts';
import { emerson } from '../../core/empirical/emerson.ts';
import { band } from '../../core/empirical/gain-curve.ts';
import { kraus } from '../../core/empirical/kraus.ts';
import { shapeWarnings } from '../../core/empirical/measured-range.ts';
import { peakFrequencyHz, peakGainDbic } from '../../core/empirical/peak-gain.ts';
import type { Helix } from '../../core/helix.ts';
import { linspace } from '../../core/numbers.ts';
import { fixed, trimmed } from '../../core/units/format.ts';
import type { Axis, Figure, Series } from '../figure.ts';
import { ascending, reasons, sampled, snapped, visibleExtent, type Sample } from '../series.ts';
import { summarise, type SweepSummary } from '../../core/solver/sweep-summary.ts';
import { FULL_WAVE_NAME } from '../solved-series.ts';
import { krausGainSeries } from './kraus-series.ts';
import { PAPER_NAME, designSeries, type Scene } from '../scene.ts';

const TURNS = ascending(linspace(DESIGN_LIMITS.turns, 50), linspace([1, 5], 17));
const TURNS_AXIS: Axis = { title: 'Turns', range: [0, 51] };

const withTurns = ({ diameterM, pitchDeg }: Helix, turns: number): Helix => ({ diameterM, pitchDeg, turns });

const overTurns =
  (design: Design, quantity: (helix: Helix) => number) =>
  (turns: number): Sample => {
    const helix = withTurns(design, turns);
    return { value: quantity(helix), warnings: shapeWarnings(helix) };
  };

const turnsSeries = (scene: Scene, name: string, quantity: (helix: Helix) => number): Series[] =>
  designSeries(
    scene,
    name,
    (each) => sampled(TURNS, overTurns(each, quantity)),
    (each) => sampled([each.turns], overTurns(each, quantity)),
  );

/** The solver's one point, for the present design. */
function solvedPoint({ sweep }: Scene, name: string, read: (summary: SweepSummary) => Sample): Series {
  const points = sampled(sweep ? [sweep.design.turns] : [], () => read(summarise(sweep!.result)));
  return { name, ink: 'fullWave', mark: 'points', stale: sweep?.stale, ...points };
}

const noteFor = (design: Design): string =>
  `Dashed is extrapolated: ${reasons(shapeWarnings(withTurns(design, 1)))}.`;

export function peakGainFigure(scene: Scene): Figure {
  const { design } = scene;
  const series = [
    ...turnsSeries(scene, PAPER_NAME, peakGainDbic),
    solvedPoint(scene, FULL_WAVE_NAME, ({ peak, peakWarnings }) => ({
      value: peak.gainDbic,
      warnings: peakWarnings,
    })),
  ];
  if (scene.showKraus) {
    series.unshift(
      ...krausGainSeries(TURNS, (turns) =>
        kraus(withTurns(design, turns), peakFrequencyHz(withTurns(design, turns))),
      ),
    );
  }
  const [low] = visibleExtent(series, TURNS_AXIS.range);
  if (scene.showEmerson) {
    const points = sampled(TURNS, (turns) => {
      const { peakGainDbi, warnings } = emerson(withTurns(design, turns));
      return { value: peakGainDbi, warnings };
    });
    series.unshift({ name: 'Emerson', ink: 'emerson', mark: 'line', ...points });
  }
  return {
    id: 'peak-gain',
    title: 'Peak gain against turns',
    summary: `By King and Wong’s model, ${trimmed(design.turns)} turns peak at ${fixed(peakGainDbic(design), 1)} dBic. Twice as many would peak at ${fixed(peakGainDbic(withTurns(design, 2 * design.turns)), 1)} dBic.`,
    note: noteFor(design),
    x: TURNS_AXIS,
    y: {
      title: 'Peak gain (dBic)',
      range: snapped([low - 0.5, visibleExtent(series, TURNS_AXIS.range)[1] + 1], 2),
    },
    series,
  };
}

export function bandwidthFigure(scene: Scene): Figure {
  const { design } = scene;
  const series: Series[] = [
    ...turnsSeries(scene, `${PAPER_NAME}, 3 dB`, (helix) => band(helix, 3).percent),
    {
      name: '2 dB',
      ink: 'paper',
      mark: 'thin',
      ...sampled(
        TURNS,
        overTurns(design, (helix) => band(helix, 2).percent),
      ),
    },
    solvedPoint(scene, `${FULL_WAVE_NAME}, 3 dB`, (summary) => ({
      value: summary.band.percent,
      warnings: summary.bandWarnings,
    })),
  ];
  return {
    id: 'bandwidth',
    title: 'Bandwidth against turns',
    summary: `By King and Wong’s model, ${trimmed(design.turns)} turns give a 3 dB bandwidth of ${fixed(band(design, 3).percent, 0)} % and a 2 dB bandwidth of ${fixed(band(design, 2).percent, 0)} %. Both fall as turns are added.`,
    note: noteFor(design),
    x: TURNS_AXIS,
    y: {
      title: 'Bandwidth (%)',
      range: snapped([0, Math.max(60, band(design, 3).percent + 5, (series.at(-1)!.y[0] ?? 0) + 5)], 10),
    },
    series,
  };
}
