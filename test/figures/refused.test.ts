import { expect, it } from 'vitest';
import { PAPER_DESIGN } from '../../src/core/design/design.ts';
import { performanceOf } from '../../src/core/design/performance.ts';
import { beamwidthFigure } from '../../src/figures/explore/beamwidth-figure.ts';
import { gainFigure } from '../../src/figures/explore/gain-figure.ts';
import { bandwidthFigure, peakGainFigure } from '../../src/figures/explore/turns-figures.ts';
import { fullWaveOf } from '../../src/store/full-wave.ts';
import { readLink } from '../../src/core/link/link.ts';
import { getInitialState } from '../../src/store/store.ts';

/** Its reflector is too small to hold the feed. That shape would fire backwards, so the paper has no figure for it. */
const { design: REFUSED } = readLink(
  '#v=1&d=0.06&a=14&n=6&f=1420000000&reflector=disc&boom=false&wire=0.002&feed=0.005&size=0.05',
).settings;
const SOUND = { ...REFUSED, reflectorSizeM: 0.2 };

function sceneOf(change) {
  const state = { ...getInitialState(), ...change };
  return { ...state, ...fullWaveOf(state) };
}
const sureAnswers = (scene) =>
  Object.values(performanceOf(scene.design, scene))
    .flat()
    .filter(({ value, warnings }) => value !== null && warnings.length === 0);
const sureSeries = (scene) =>
  [gainFigure, beamwidthFigure, peakGainFigure, bandwidthFigure]
    .flatMap((figure) => figure(scene).series)
    .filter(
      ({ x, decoration, supported }) => !decoration && x.length > 0 && (supported?.includes(true) ?? true),
    );

it.each([
  ['refuses the reflector', { design: REFUSED, pins: [{ name: 'pin', slot: 0, design: REFUSED }] }, null],
  ['refuses the feed', { design: { ...SOUND, feedHeightM: 0.0005 } }, expect.closeTo(8.9, 1)],
  ['has failed', { design: SOUND, solverFailure: 'out of memory' }, expect.closeTo(8.9, 1)],
])('shows no number as sure where the solver %s', (_, change, paperDbic) => {
  const scene = sceneOf(change);
  expect(performanceOf(scene.design, scene).gainDbic[0].value).toEqual(paperDbic);
  expect(sureAnswers(scene)).toEqual([]);
  expect(gainFigure(scene).note).toContain('may be inaccurate: the solver');
  expect(sureSeries(scene).map(({ name }) => name)).toEqual([]);
});

it('leaves King and Wong’s numbers for their own antenna unmarked while the solver is on its way', () => {
  const scene = sceneOf({ design: PAPER_DESIGN });
  expect(sureAnswers(scene)).toHaveLength(4);
  expect(sureSeries(scene)).not.toEqual([]);
});
