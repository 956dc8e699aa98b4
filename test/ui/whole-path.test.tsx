// @vitest-environment happy-dom
import { cleanup, fireEvent, render, screen, within } from '@testing-library/react';
import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { woundOn } from '../../src/core/design/fit-dielectric.ts';
import { starterDesign } from '../../src/core/design/starter.ts';
import { antennaOf, refusalOf } from '../../src/core/design/to-antenna.ts';
import { buildFormer } from '../../src/core/workshop/former/build.ts';
import { fullWaveOf } from '../../src/store/full-wave.ts';
import { readLink, writeLink } from '../../src/core/link/link.ts';
import { connectSolver } from '../../src/store/live-solver.ts';
import { getInitialState, getState, setState } from '../../src/store/store.ts';
import { RoundedSizes } from '../../src/ui/build/RoundedSizes.tsx';
import { Sheet } from '../../src/ui/build/Sheet.tsx';
import { Candidates } from '../../src/ui/design/Candidates.tsx';
import { ExploreView } from '../../src/ui/explore/ExploreView.tsx';
import MatchView from '../../src/ui/match/MatchView.tsx';
import RadiationView from '../../src/ui/radiation/RadiationView.tsx';
import { POOL } from '../../src/worker/shared-pool.ts';
import { openRecording } from '../search-steps.ts';
import { readSheet } from './read-sheet.ts';

vi.mock('../../src/worker/shared-pool.ts', async () => ({
  POOL: (await import('../thread-pool.ts')).runningPool(),
}));
// The search's trial windings are solved from a recording. The figures on a card come from `matchAndCheck`, which is not.
const recorded = vi.hoisted(() => ({ evaluate: null }));
recorded.evaluate = openRecording('whole-path').solver.evaluate;
vi.mock('../../src/core/search/candidates.ts', async (importOriginal) => {
  const original = await importOriginal();
  const findCandidates = (specification, options) =>
    original.findCandidates(specification, { ...options, solver: { ...options.solver, ...recorded } });
  return { ...original, findCandidates };
});
// Gain against length takes longer than all the rest, and has a browser test of its own.
vi.mock('../../src/core/search/trade-off.ts', () => ({ traceTradeOff: async () => undefined }));

const PARTS = [
  { core: 'air' },
  { core: 'printed', coreMaterial: 'petg' },
  { core: 'pipe' },
  { core: 'air', hasRadome: true, insulation: 'enamel' },
];
const isSlow = ({ core, hasRadome }) => core !== 'air' || hasRadome;
const MATCHES = [
  {},
  { medium: 'wire' },
  { medium: 'microstrip', lineOhm: 75 },
  { network: 'none', flatTurns: 0.25 },
];

const cases = fc.record({
  frequencyHz: fc.constantFrom(869.525e6, 1296e6, 1700e6, 2400e6),
  lengthUnit: fc.constantFrom('mm', 'in'),
  wireDiameterM: fc.constantFrom(0.001, 0.0015, 0.002),
  handedness: fc.constantFrom('right', 'left'),
  match: fc.constantFrom(...MATCHES),
  lengthWl: fc.integer({ min: 8, max: 12 }).map((tenths) => tenths / 10),
  bandRatio: fc.constantFrom(null, 1.02),
  worstAxialRatioDb: fc.constantFrom(null, 2.5),
  winding: fc.constantFrom('uniform', 'pitch'),
});

const eventually = (check) => vi.waitFor(check, { timeout: 200_000 });
const numberIn = (node) => Number(/\d+(\.\d+)?/.exec(node.textContent)[0]);
const fact = (card, name) => numberIn(within(card).getByText(name).closest('div').querySelector('dd'));

function readout(View, name) {
  const { container, unmount } = render(<View />);
  const group = within(container).getByRole('group', { name });
  const value = numberIn(group.querySelector('[data-source="fullWave"] .value'));
  unmount();
  return value;
}

/** What each view says of the page's design, once it is solved. */
async function shown() {
  const stop = connectSolver(POOL);
  await eventually(() => {
    const { point, sweep } = fullWaveOf(getState());
    expect([point?.stale, sweep?.stale]).toEqual([false, false]);
  });
  stop();
  const { container, unmount } = render(
    <RoundedSizes>
      <Sheet />
    </RoundedSizes>,
  );
  await eventually(() => expect(container.textContent).not.toMatch(/not finished yet/));
  expect(container.textContent).not.toMatch(/before you cut/);
  const sheet = {
    ...(await readSheet(container)),
    isRounded: container.textContent.includes('Sizes are rounded'),
  };
  unmount();
  return {
    ...sheet,
    gainDbic: readout(ExploreView, 'Gain'),
    axialRatioDb: readout(RadiationView, 'Axial ratio'),
    vswr: readout(MatchView, 'VSWR'),
  };
}

/** Two roundings of one number differ by at most half of each one's last digit. */
const expectSame = (one, other, digit) => expect(Math.abs(one - other)).toBeLessThan(0.551 * digit);

async function goThrough(parts, { frequencyHz, lengthUnit, lengthWl, bandRatio, match, ...rest }) {
  const { wireDiameterM, handedness, ...asked } = rest;
  const waveM = 299792458 / frequencyHz;
  let design = { ...starterDesign(frequencyHz, lengthUnit), wireDiameterM, handedness, ...parts, ...match };
  if (parts.core === 'pipe') design = woundOn(design, Math.round(280 * waveM) / 1000);
  expect(refusalOf(design)).toBeNull();
  const longestM = lengthWl * waveM;
  const band = bandRatio && { frequencyHz, upToHz: bandRatio * frequencyHz };
  // On one thread, a shaped search beside plastic takes minutes.
  if (isSlow(parts)) asked.winding = 'uniform';
  const request = { ...getInitialState().request, leastGainDbic: 9, longestM, ...asked, ...band };
  setState({ ...getInitialState(), design, request, lengthUnit }, true);
  setState({ view: 'design' });
  await eventually(() => expect(getState().search.phase).not.toBe('searching'));
  expect(getState().search).toMatchObject({ phase: 'done', refusal: null, failure: null });

  const { container } = render(<Candidates />);
  fireEvent.click(within(container).getByRole('button', { name: 'More details' }));
  const cards = within(container).getAllByRole('article');
  for (const card of cards) {
    fireEvent.click(within(card).getByRole('button', { name: /^Load/ }));
    const loaded = getState().design;
    expect(loaded).toMatchObject({
      wireDiameterM,
      handedness,
      ...parts,
      coreDiameterM: design.coreDiameterM,
    });
    const page = await shown();
    const { stated, built } = page;
    expectSame(fact(card, 'Gain'), page.gainDbic, 0.1);
    expect([page.vswr, page.axialRatioDb]).toEqual([fact(card, 'VSWR'), fact(card, 'Axial ratio')]);
    // A candidate's own sizes are round. The sheet rounds only the automatic sizes of a pipe or a radome.
    expect(page.isRounded).toBe(parts.core === 'pipe' || Boolean(parts.hasRadome));
    if (page.isRounded) expect(Math.abs(stated.gainDbic - fact(card, 'Gain'))).toBeLessThan(0.1);
    else {
      expectSame(fact(card, 'Gain'), stated.gainDbic, 0.1);
      expectSame(fact(card, 'Gain after mismatch'), stated.matchedGainDbic, 0.1);
      expect([stated.vswr, stated.axialRatioDb]).toEqual([page.vswr, page.axialRatioDb]);
    }
    const cardLengthM = fact(card, 'Overall length') * (lengthUnit === 'mm' ? 0.001 : 0.0254);
    // The sheet gives lengths in steps of at most 1 mm or 0.05 in.
    const stepM = lengthUnit === 'mm' ? 0.001 : 0.00127;
    expectSame(cardLengthM, stated.lengthM, stepM);
    expect(built.lengthM).toBeLessThan(longestM + stepM / 2);
    expect(built.axialRatioDb).toBeLessThan((asked.worstAxialRatioDb ?? 3) + 0.1);
    expect(Math.abs(built.vswr - fact(card, 'VSWR'))).toBeLessThan(0.1);

    const { settings, notice } = readLink(writeLink(getState()));
    expect([settings.design, notice]).toEqual([loaded, null]);
    setState({ ...settings, solvedPoint: null, solvedSweep: null });
    expect(await shown()).toEqual(page);

    if (parts.core === 'printed') {
      const { whole } = await buildFormer(antennaOf(loaded), settings);
      expect(whole.topMm / 1000 / cardLengthM).toBeCloseTo(1, 3);
    }
  }
  expect(screen.queryByRole('alert')).toBeNull();
  cleanup();
}

it.each(PARTS.map((parts, i) => [parts, i]))(
  'the card, the views, the sheet and a reopened link agree, for random requests in %o',
  (parts, i) =>
    fc.assert(
      fc.asyncProperty(cases, (each) => goThrough(parts, each)),
      { seed: 17 + i, numRuns: Number(process.env.RUNS ?? (isSlow(parts) ? 1 : 2)), endOnFailure: true },
    ),
  900_000,
);
