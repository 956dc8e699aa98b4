// @vitest-environment happy-dom
import { beforeEach, describe, expect, it } from 'vitest';
import { complex } from '../../src/core/complex.ts';
import { starterDesign } from '../../src/core/design/starter.ts';
import { antennaOf } from '../../src/core/design/to-antenna.ts';
import { linspace } from '../../src/core/numbers.ts';
import { simulation } from '../../src/core/solver/simulate.ts';
import { runToCompletion } from '../../src/core/task.ts';
import { editDesign, undo } from '../../src/store/design-actions.ts';
import { fromRecord, toRecord } from '../../src/store/persistence/record.ts';
import {
  addMeasurements,
  openFiles,
  removeMeasurementFile,
  restoreMeasurements,
} from '../../src/store/measurement-actions.ts';
import { getInitialState, getState, setState } from '../../src/store/store.ts';
import { whyNotComparable } from '../../src/store/tuning/comparison.ts';
import {
  refit,
  refitAfter,
  swapSweeps,
  syncSweeps,
  loadDerivedDesign,
} from '../../src/store/tuning/sweep-actions.ts';
import { chosenSweep, findDerivedDesign, sweepBefore } from '../../src/store/tuning/workbench.ts';
import { measure } from '../analyser.ts';

const HZ = 1296e6;
const DESIGN = starterDesign(HZ, 'mm');

/** The fitter does this after each change. */
const bench = () => (syncSweeps(), getState().workbench);
const text = (s11) => `# MHz S RI R 50\n1286 ${s11 - 0.1} 0.1\n1296 ${s11} 0\n1306 ${s11 + 0.1} -0.1\n`;
const open = (name, s11) => openFiles([new File([text(s11)], name)]).then(bench);
/** The resistances at 1296 MHz of the two sweeps that are compared. */
function compared() {
  const after = chosenSweep(bench());
  return [sweepBefore(bench(), after), after].map((sweep) =>
    Math.round(sweep?.measurement.points[1].impedanceOhm.re),
  );
}
function swap() {
  const after = chosenSweep(bench());
  swapSweeps(sweepBefore(bench(), after), after);
}

beforeEach(() => setState({ ...getInitialState(), design: DESIGN, view: 'match' }, true));

describe('before and after', () => {
  it('follow the times at which files chosen together were saved', async () => {
    await openFiles([
      new File([text(0.2)], 'after.s1p', { lastModified: 2000 }),
      new File([text(0.5)], 'before.s1p', { lastModified: 1000 }),
    ]);
    expect(compared()).toEqual([150, 75]);
  });

  it.each([
    ['two files', 'b.s1p'],
    ['two files of one name', 'a.s1p'],
  ])('can be swapped for %s, each with its own design, in one Undo step', async (_, second) => {
    await open('a.s1p', 0.5);
    editDesign({ turns: 9 });
    await open(second, 0.2);
    swap();
    expect(compared()).toEqual([75, 150]);
    expect(chosenSweep(bench()).against.turns).toBe(10);
    undo();
    expect(compared()).toEqual([150, 75]);
    expect(chosenSweep(bench()).against.turns).toBe(9);
  });

  it('are not two files on different reference impedances', async () => {
    await open('a.s1p', 0.5);
    await openFiles([new File([text(0.2).replace('R 50', 'R 75')], 'b.s1p')]);
    expect(bench().sweeps).toHaveLength(2);
    expect(sweepBefore(bench(), chosenSweep(bench()))).toBeUndefined();
  });

  it('pass over a dummy load that was swept in between', async () => {
    await open('a.s1p', 0.5);
    const levelDb = [-30, -30, -30];
    addMeasurements([{ name: 'load', warnings: [], against: 'reflection', x: [1e9, HZ, 2e9], levelDb }]);
    await open('b.s1p', 0.2);
    expect(compared()).toEqual([150, 75]);
  });
});

describe('a sweep’s design', () => {
  const turns = () => [getState().design.turns, chosenSweep(bench())?.against.turns];
  beforeEach(async () => {
    await open('a.s1p', 0.5);
    editDesign({ turns: 9 });
  });

  it('comes back with the sweep when its removal is undone', () => {
    removeMeasurementFile('a.s1p');
    expect(turns()).toEqual([9, undefined]);
    undo();
    expect(turns()).toEqual([9, 10]);
  });

  it('comes back when a fit to another design is undone', () => {
    refit(chosenSweep(bench()).id);
    expect(turns()).toEqual([9, 9]);
    undo();
    expect(turns()).toEqual([9, 10]);
  });

  it('changes in one step with a fix that is declared after the sweep', () => {
    refitAfter(chosenSweep(bench()).id, () => editDesign({ turns: 8 }));
    expect(turns()).toEqual([8, 8]);
    undo();
    expect(turns()).toEqual([9, 10]);
  });

  it('stays when the same file is opened again', async () => {
    await open('a.s1p', 0.5);
    expect(turns()).toEqual([9, 10]);
  });

  it('is stored in the sweep’s record, with the sweep that it replaced', async () => {
    await open('a.s1p', 0.2);
    const file = { name: 'a.s1p', order: 5, savedAtMs: 9, measurements: getState().measurements };
    const read = fromRecord('a.s1p', structuredClone(toRecord(file)));
    expect(read).toEqual(file);
    setState(getInitialState(), true);
    restoreMeasurements(read.measurements);
    expect([compared(), chosenSweep(bench()).against.turns]).toEqual([[150, 75], 9]);
  });

  it('does not take the sweep with it if it is damaged', () => {
    const record = toRecord({ name: 'a.s1p', order: 1, savedAtMs: 1, measurements: getState().measurements });
    Object.assign(record.measurements[0], { basis: { against: '#v=2&d=no' }, replaced: 7 });
    const { basis, ...sweep } = getState().measurements[0];
    expect(basis.against).toEqual(DESIGN);
    expect(fromRecord('a.s1p', record).measurements).toEqual([sweep]);
  });
});

it('keeps the nominal design as the target after the fitted helix is loaded and then edited', async () => {
  await open('a.s1p', 0.5);
  loadDerivedDesign(
    chosenSweep(bench()),
    { design: { ...DESIGN, diameterM: 0.0812345 }, isChanged: false },
    null,
  );
  await open('b.s1p', 0.4);
  expect(chosenSweep(bench())).toMatchObject({ against: DESIGN, nominal: DESIGN });
  editDesign({ turns: 9 });
  await open('c.s1p', 0.3);
  expect(chosenSweep(bench())).toMatchObject({ against: getState().design, nominal: DESIGN });
  editDesign({ diameterM: 0.08 });
  expect(findDerivedDesign(bench(), getState().design)).toBeUndefined();
});

describe('only like is compared with like', () => {
  const spanHz = ([low, high]) => linspace([low * HZ, high * HZ], 61);
  const file = (points, more) => ({ name: 'a', warnings: [], against: 'impedance', points, ...more });
  const antenna = antennaOf({ ...DESIGN, turns: 5, reflector: 'infinite' });

  describe.each([[[0.5, 1.25]], [[0.95, 1.05]]])('over %j times the frequency', (span) => {
    const loads = runToCompletion(simulation(antenna, spanHz(span)));
    const bare = file(measure(loads, { delayS: 4e-9 }));

    it('a bare helix is compared with a matched one', () => {
      const matched = file(measure(loads, { line: { ohm: 84, hz: HZ }, seed: 2 }));
      expect(whyNotComparable(bare, matched, 50)).toBeNull();
    });

    it.each([50, 55, 100, 1e6].flatMap((ohm) => [0, 0.02].map((noise) => [ohm, noise])))(
      'a %d Ω load on a cable, with noise of %d, is not',
      (ohm, noise) => {
        const resistor = spanHz(span).map((frequencyHz) => ({ frequencyHz, impedanceOhm: complex(ohm) }));
        const load = file(measure(resistor, { noise, delayS: 4e-9, lossDb: 0.5 }));
        expect(whyNotComparable(load, bare, 50)).toMatch(/in that sweep .* dummy load/);
        expect(whyNotComparable(bare, load, 50)).toMatch(/in this sweep .* dummy load/);
      },
    );
  });

  const points = [60, 90, 140].map((ohm, i) => ({ frequencyHz: HZ + 1e7 * i, impedanceOhm: complex(ohm) }));
  const noPhase = { name: 'b', warnings: [], against: 'reflection', x: [HZ, 1.01 * HZ], levelDb: [-20, -10] };

  it('two reference impedances are not', () => {
    const [on50, on75] = [50, 75].map((referenceOhm) => file(points, { referenceOhm }));
    expect(whyNotComparable(on50, on75, 50)).toBe(
      'the reference impedance is 50 Ω in that sweep and 75 Ω in this one',
    );
    expect(whyNotComparable(on75, on75, 50)).toBeNull();
    expect(whyNotComparable(noPhase, { ...noPhase, referenceOhm: 75 }, 75)).toMatch(
      /50 Ω in that sweep and 75 Ω/,
    );
  });

  it('a file with no phase is compared with an impedance only on its own line', () => {
    expect(whyNotComparable(noPhase, file(points), 50)).toBeNull();
    expect(whyNotComparable(noPhase, file(points), 75)).toMatch(/50 Ω in that sweep and 75 Ω/);
  });

  it('a simulation and a measurement are not', () => {
    const simulated = file(points, { warnings: [{ code: 'simulated', message: '' }] });
    expect(whyNotComparable(simulated, file(points), 50)).toMatch(/simulated/);
  });
});
