// @vitest-environment happy-dom
import { act, cleanup, fireEvent, render, screen, within } from '@testing-library/react';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { complex } from '../../src/core/complex.ts';
import { starterDesign } from '../../src/core/design/starter.ts';
import { antennaOf } from '../../src/core/design/to-antenna.ts';
import { matchOf, ownMatchOf } from '../../src/core/match/match.ts';
import { linspace } from '../../src/core/numbers.ts';
import { simulation } from '../../src/core/solver/simulate.ts';
import { runToCompletion } from '../../src/core/task.ts';
import { rewoundBy } from '../../src/core/tuning/rework.ts';
import { advisedSpanHz } from '../../src/core/tuning/sweep-advice.ts';
import { editDesign, undo } from '../../src/store/design-actions.ts';
import { emptyHistory } from '../../src/store/history.ts';
import { readLink, writeLink } from '../../src/core/link/link.ts';
import { connectSolver } from '../../src/store/live-solver.ts';
import { addMeasurements } from '../../src/store/measurement-actions.ts';
import { readDerivedDesign, writeDerivedDesign } from '../../src/store/persistence/record.ts';
import { getInitialState, getState, setState } from '../../src/store/store.ts';
import { NEW_WORKBENCH, chosenSweep, displayedFitOf } from '../../src/store/tuning/workbench.ts';
import { FittedNote } from '../../src/ui/match/FittedNote.tsx';
import { TuningCard } from '../../src/ui/match/tuning/TuningCard.tsx';
import { POOL } from '../../src/worker/shared-pool.ts';
import { measure, sweepOf } from '../analyser.ts';
import { topOf } from '../random-builds.ts';

vi.mock('../../src/worker/shared-pool.ts', async () => ({
  POOL: (await import('../thread-pool.ts')).runningPool(),
}));

// The page's fits replay stored searches. Each is named by the helix and by the number that its sweep starts with.
vi.mock('../../src/core/tuning/fit-sweep.ts', async (importOriginal) => {
  const original = await importOriginal();
  const { search } = (await import('../stored-fits.ts')).storedSearches('page');
  const nameOf = ({ turns, diameterM }, [{ impedanceOhm }]) =>
    `${turns.toFixed(1)} turns of ${diameterM.toFixed(3)} m, from ${impedanceOhm.re.toFixed(1)} Ω`;
  return {
    ...original,
    sweepFit: (antenna, points) => original.sweepFit(antenna, points, search(nameOf(antenna, points))),
  };
});

const HZ = 1296e6;
const DRAWN = {
  ...starterDesign(HZ, 'mm'),
  turns: 6,
  diameterM: 0.094,
  wireDiameterM: 0.002,
  reflector: 'infinite',
};
const BUILT = rewoundBy(DRAWN, 0.06 * DRAWN.diameterM, 0);
const SLOW = 60_000;
const SPAN = advisedSpanHz(antennaOf(DRAWN), topOf(antennaOf(DRAWN)));

const solved = (design) => runToCompletion(simulation(antennaOf(design), [HZ]))[0];
const file = (name, points) => ({ name, warnings: [], against: 'impedance', points });
const swept = (name, design, seed = 1) =>
  file(name, sweepOf(antennaOf(design), SPAN, { points: 101, delayS: 4e-9, seed }));
const resistor = (name, ohm, rangeHz = SPAN) =>
  file(
    name,
    measure(
      linspace(rangeHz, 101).map((frequencyHz) => ({ frequencyHz, impedanceOhm: complex(ohm) })),
      { noise: 0 },
    ),
  );
const FIRST = swept('first.s1p', BUILT);

const run = vi.spyOn(POOL, 'run');
const asked = (job) => run.mock.calls.filter(([name]) => name === job).length;
const text = () => screen.getByRole('region', { name: 'Your sweep' }).textContent;
const eventually = (check) => vi.waitFor(check, { timeout: SLOW });
const shows = (words) => eventually(() => expect(text()).toMatch(words));
const set = (change) => act(() => setState(change));
const finding = () => screen.getByText(/The band is/).textContent;
const isBusy = () => screen.getByRole('group', { name: 'Fit result and fixes' }).getAttribute('aria-busy');

async function press(name) {
  await eventually(() => expect(screen.getByRole('button', { name }).disabled).toBe(false));
  fireEvent.click(screen.getByRole('button', { name }));
}

function visit(design, measurements = []) {
  set({ ...getInitialState(), design, view: 'match', history: emptyHistory() });
  set({ measurements });
}

/** Runs `load`, which resets the store, and then restores the derived designs as the database does after a reload. */
function reload(load) {
  const records = getState().workbench.derivedDesigns.map(writeDerivedDesign);
  load();
  set({
    workbench: { ...(getState().workbench ?? NEW_WORKBENCH), derivedDesigns: records.map(readDerivedDesign) },
  });
}

let stopSolver;
beforeEach(() => {
  visit(DRAWN);
  run.mockClear();
  stopSolver = connectSolver(POOL);
  render(<TuningCard />);
});
afterEach(() => {
  stopSolver();
  cleanup();
});

describe('a file that the fit cannot use', () => {
  it('gives the VSWR of one with no phase, and says that the fit needs it', () => {
    const levelDb = [2, 1.5, 1.2].map((vswr) => 20 * Math.log10((vswr - 1) / (vswr + 1)));
    set({
      measurements: [
        { name: '<b>swr.csv', warnings: [], against: 'reflection', x: [1290e6, HZ, 1302e6], levelDb },
      ],
    });
    expect(text()).toContain(
      '<b>swr.csvMeasured VSWR 1.50 at 1296 MHz. The lowest VSWR is 1.20, at 1302 MHz.',
    );
    expect(text()).toContain('The file has no phase');
    expect(asked('sweepFit')).toBe(0);
  });

  it('does not call a point the best beside a lower reading between points', () => {
    // |Γ|² = 0.04 + ((f − 1296 MHz) / 30 MHz)² / 20, so VSWR is 1.5 at 1296 MHz and 1.54 at 1286 MHz.
    const x = [1286e6, 1316e6, 1346e6];
    const levelDb = x.map((hz) => 10 * Math.log10(0.04 + ((hz - HZ) / 30e6) ** 2 / 20));
    set({ measurements: [{ name: 'swr.csv', warnings: [], against: 'reflection', x, levelDb }] });
    expect(text()).toContain(
      'at 1296 MHz. This value is interpolated. The lowest VSWR at a sweep point is 1.54, at 1286 MHz.',
    );
    expect(text()).toMatch(/VSWR \D*1\.50/);
  });

  it('says so at once when the frequency is outside the sweep', () => {
    set({ measurements: [resistor('low.s1p', 100, [400e6, 500e6])] });
    expect(text()).toContain('1296 MHz lies outside this sweep of 400–500 MHz. The lowest VSWR is 2.00');
    expect(text()).not.toContain('Measured VSWR');
  });

  it('gives a dummy load the warning, and no gain, fix or curve', { timeout: SLOW }, async () => {
    set({ measurements: [resistor('load.s1p', 55)] });
    expect(text()).toContain('Measured VSWR 1.10');
    await shows(/The fit is inconclusive: .*, use 201 points or more/);
    expect(text()).not.toMatch(/dBic|The band is|Use the fitted/);
    expect(displayedFitOf(getState())).toBeNull();
    expect(asked('tuneUp')).toBe(0);
  });

  it('does not compare a dummy load with the helix', () => {
    set({ measurements: [resistor('load.s1p', 55), FIRST] });
    expect(text()).toContain(
      'This sweep is not compared with load.s1p, because the reflection in that sweep',
    );
    expect(text()).not.toMatch(/has gone from|Swap/);
  });

  it('stays cancelled until it is asked for again', () => {
    set({ measurements: [resistor('load.s1p', 60)] });
    fireEvent.click(screen.getByRole('button', { name: 'Cancel' }));
    expect(run.mock.calls.find(([name]) => name === 'sweepFit')[2].signal.aborted).toBe(true);
    act(() => editDesign({ frequencyHz: 1300e6 }));
    expect(text()).toContain('was cancelled');
    expect(asked('sweepFit')).toBe(1);
    fireEvent.click(screen.getByRole('button', { name: 'Try again' }));
    expect(screen.getByRole('progressbar', { name: 'Fitting' })).toBeDefined();
    set({ measurements: [] });
    expect(
      run.mock.calls.filter(([name]) => name === 'sweepFit').map(([, , { signal }]) => signal.aborted),
    ).toEqual([true, true]);
  });
});

describe('a sweep of a helix that was wound too wide', { timeout: SLOW }, () => {
  beforeEach(async () => {
    set({ measurements: [FIRST] });
    set({ view: 'explore' });
    await eventually(() => expect(chosenSweep(getState().workbench).fit?.isDecisive).toBe(true));
    set({ view: 'match' });
    await shows(/% too low/);
  }, SLOW);

  it('is not fitted again for a frequency, and its answer is marked until it is for that one', async () => {
    const advised = asked('tuneUp');
    set({ dragging: 'frequencyHz' });
    for (const mhz of [1290, 1280, 1270]) act(() => editDesign({ frequencyHz: mhz * 1e6 }));
    expect(isBusy()).toBe('true');
    expect(screen.getByRole('button', { name: 'I have done this' }).disabled).toBe(true);
    set({ dragging: null });
    await shows(/gain at 1270 MHz/);
    expect(isBusy()).toBe('false');
    expect([asked('sweepFit'), asked('tuneUp')]).toEqual([1, advised + 1]);
  });

  it('keeps its own design when the page’s changes, and does not pass for the new one’s', () => {
    const said = finding();
    act(() => editDesign({ turns: 7 }));
    expect(text()).toContain('opened with another design');
    expect(text()).not.toContain('dBic');
    expect(displayedFitOf(getState())).toBeNull();
    fireEvent.click(screen.getByRole('button', { name: 'Return to that design' }));
    expect([getState().design, finding(), asked('sweepFit')]).toEqual([DRAWN, said, 1]);
    act(() => editDesign({ turns: 7 }));
    fireEvent.click(screen.getByRole('button', { name: 'Fit the sweep to this design' }));
    expect(run.mock.calls.findLast(([name]) => name === 'sweepFit')[1][0].turns).toBe(7);
  });

  it('is taken in one step, with the line as it was built and the drawn gain as the target', async () => {
    const said = finding();
    const steps = getState().history.past.length;
    await press('Use the fitted helix as the design');
    const { design, history } = getState();
    const { part } = matchOf(DRAWN, solved(DRAWN), 'mm');
    expect(ownMatchOf(design).part).toMatchObject({ lengthM: part.lengthM, stations: part.stations });
    expect(design.network).toBe('own');
    expect(Math.abs(solved(design).gainDbic - solved(BUILT).gainDbic)).toBeLessThan(0.5);
    expect([history.past.length - steps, finding(), isBusy(), asked('sweepFit')]).toEqual([
      1,
      said,
      'false',
      1,
    ]);
    act(undo);
    expect([getState().design, finding()]).toEqual([DRAWN, said]);
  });

  it('still shows the fault after the fit is taken, the page reloaded and the helix swept again', async () => {
    const said = finding();
    await press('Use the fitted helix as the design');
    reload(() =>
      visit(readLink(writeLink(getState())).settings.design, structuredClone(getState().measurements)),
    );
    await shows(/% too low/);
    expect(finding()).toBe(said);
    expect(text()).toContain('The design is now the fitted helix');
    act(() => addMeasurements([swept('first.s1p', BUILT, 2)]));
    expect(text()).toContain('Since the previous file of this name');
    expect(chosenSweep(getState().workbench)).toMatchObject({ against: DRAWN, nominal: DRAWN });
  });

  it('says that fitted sizes are not measurements, and leads back to the drawn design after a reload', async () => {
    await press('Use the fitted helix as the design');
    reload(() =>
      set({ ...getInitialState(), ...readLink(writeLink({ ...getState(), view: 'build' })).settings }),
    );
    const { container } = render(<FittedNote />);
    expect(container.textContent).toContain('not its physical dimensions');
    fireEvent.click(screen.getByRole('button', { name: 'Restore the original design' }));
    expect([getState().design, container.textContent]).toEqual([DRAWN, '']);
  });

  it('lets a change be confirmed after the second sweep, which is then fitted against it', async () => {
    const [{ design }] = chosenSweep(getState().workbench).advice.tuneUp.fixes;
    act(() => addMeasurements([swept('second.s1p', design)]));
    const fold = screen.getByText('If you changed the helix between the sweeps').parentElement;
    fold.open = true;
    fireEvent(fold, new Event('toggle'));
    await eventually(() => expect(within(fold).getAllByRole('button')[0].disabled).toBe(false));
    fireEvent.click(within(fold).getAllByRole('button')[0]);
    await shows(/expected gain from/);
    expect(getState().workbench.sweeps.map(({ against }) => antennaOf(against))).toEqual(
      [DRAWN, design].map(antennaOf),
    );
    expect(finding()).toContain(`compared with ${solved(DRAWN).gainDbic.toFixed(1)} dBic as designed`);
  });
});
