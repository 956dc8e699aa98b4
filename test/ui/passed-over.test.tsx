import { expect, it } from 'vitest';
import { starterDesign } from '../../src/core/design/starter.ts';
import { matchKindOf } from '../../src/core/match/names.ts';
import { skippedMatchSentence } from '../../src/ui/design/candidate-facts.tsx';
import { solverHere } from '../solver-here.ts';

const offerFor = (turns, leastGainDbic) =>
  solverHere.matchAndCheck(
    { ...starterDesign(1296e6, 'mm'), turns, wireDiameterM: 0.002 },
    { bandHz: [1296e6, 1296e6], prefersBend: false, leastGainDbic, unit: 'mm' },
  );

it('a card says so when the recommended match gives way to the gain asked for', async () => {
  const free = await offerFor(4, null);
  const held = await offerFor(4, free.gainDbic.centre + 0.01);
  expect([free, held].map(({ design }) => matchKindOf(design))).toEqual(['strip', 'line']);
  expect(held.gainDbic.centre).toBeGreaterThan(free.gainDbic.centre + 0.01);
  expect([free, held].map(skippedMatchSentence)).toEqual([
    undefined,
    'The recommended match, a soldered strip, is not used because it reduces the gain.',
  ]);
});

it('a match that costs no gain stays, even where the gain asked for is out of reach', async () => {
  const matched = await offerFor(5, 20);
  expect([matchKindOf(matched.design), skippedMatchSentence(matched)]).toEqual(['strip', undefined]);
});
