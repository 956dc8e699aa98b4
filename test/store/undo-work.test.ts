// @vitest-environment happy-dom
import { beforeEach, describe, expect, it } from 'vitest';
import { PAPER_DESIGN } from '../../src/core/design/design.ts';
import { starterDesign } from '../../src/core/design/starter.ts';
import { editDesign, loadDesign, redo, loadStarterDesign, undo } from '../../src/store/design-actions.ts';
import { withStep } from '../../src/store/history.ts';
import { openView } from '../../src/store/address-bar.ts';
import {
  answerQuestion,
  setCurveVisible,
  cancelQuestion,
  openFiles,
  removeMeasurementFile,
  restoreMeasurements,
} from '../../src/store/measurement-actions.ts';
import { editDish } from '../../src/store/dish-actions.ts';
import { pinDesign, unpin } from '../../src/store/pin-actions.ts';
import { designConstraintsOf } from '../../src/core/settings/constraints.ts';
import { updateSettings, getInitialState, getState, setState } from '../../src/store/store.ts';

const TWO_PORT = '# MHz S RI R 50\n900 0.4 0.1 0.01 0 0 0 0 0\n950 0.2 0.3 0.02 0 0 0 0 0\n';
const KNOTS = [0, 0.5, 1].map((share) => ({ share, diameterRatio: 1, pitchRatio: 1 }));

const work = () => {
  const { design, pins, request, spareDish, measurements, questions, printerHeightM } = getState();
  return { design, pins, request, spareDish, measurements, questions, printerHeightM };
};
const pinNames = () => getState().pins.map(({ name }) => name);

beforeEach(() => setState(getInitialState(), true));

describe('one Undo takes back, and one Redo repeats,', () => {
  beforeEach(async () => {
    pinDesign('First');
    pinDesign('Second');
    await openFiles([new File([TWO_PORT], 'a.s2p'), new File(['900,1\n950,2\n1000,3\n'], 'table.csv')]);
    updateSettings('request', { longestM: 0.5 });
    editDish({ depthM: 0.1 });
    editDesign({ knots: KNOTS, turns: 7 });
  });

  it.each(
    Object.entries({
      'a new pin': () => pinDesign('Third'),
      'the removal of a pin': () => unpin(0),
      'the removal of a file': () => removeMeasurementFile('a.s2p'),
      'a file that replaces another': () => openFiles([new File([TWO_PORT.replace('0.4', '0.3')], 'a.s2p')]),
      'a tick on a file’s curve': () => setCurveVisible(getState().measurements[1], true),
      'cancelling a table': cancelQuestion,
      'answering for a table': () =>
        answerQuestion({
          axisColumn: 0,
          axisUnit: 'mhz',
          levelColumn: 1,
          levelUnit: 'swr',
          decimalMark: '.',
        }),
      'the removal of a knot': () => editDesign({ knots: KNOTS.slice(1) }),
      'clearing a limit': () => updateSettings('request', { longestM: null }),
      'clearing the dish’s depth': () => editDish({ focalRatio: 0.4, depthM: null }),
      'a printing option': () => setState({ printerHeightM: 0.3 }),
      'a new helix, with the limit that it clears': () => loadStarterDesign(435e6),
      'a fix of the design, the requirement and the printing together': () =>
        setState((state) => ({
          design: { ...state.design, turns: 4 },
          request: { ...state.request, longestM: 2 },
          printerHeightM: 0.4,
          history: withStep(state, 'A fix'),
        })),
    }),
  )('%s', async (_, act) => {
    const before = work();
    await act();
    const after = work();
    expect(after).not.toEqual(before);
    undo();
    expect(work()).toEqual(before);
    redo();
    expect(work()).toEqual(after);
  });
});

it('counts no step for a requirement that is set to what it was, or for the view or the unit', () => {
  updateSettings('request', { longestM: null });
  setState({ lengthUnit: 'in', view: 'build' });
  expect(getState().history.past).toEqual([]);
});

it('leaves stored files alone when an edit from before their arrival is undone', () => {
  const stored = [{ name: 'a.csv', warnings: [], against: 'reflection', x: [9e8], levelDb: [-10] }];
  editDesign({ turns: 7 });
  restoreMeasurements(stored);
  undo();
  expect([getState().design, getState().measurements]).toEqual([PAPER_DESIGN, stored]);
});

it('keeps changes to pins in lessons as steps of their own, without the lessons’ designs', () => {
  pinDesign('Mine');
  editDesign({ turns: 7 });
  openView('learn', 'turns');
  editDesign({ turns: 20 });
  pinDesign('Long');
  openView('learn', 'pitch');
  unpin(0);
  editDesign({ pitchDeg: 6 });
  openView('explore');
  const seen = [1, 2, 3].map(() => (undo(), [getState().design.turns, pinNames()]));
  expect(seen).toEqual([
    [7, ['Mine', 'Long']],
    [7, ['Mine']],
    [10, ['Mine']],
  ]);
});

describe('sizes that were required at 1296 MHz', () => {
  const SIZES = { longestM: 0.5, widestM: 0.25, mandrelM: 0.07 };
  beforeEach(() => {
    loadStarterDesign(1296e6);
    updateSettings('request', { ...SIZES, leastGainDbic: 13 });
  });

  it.each([
    ['a new helix for 435 MHz', () => loadStarterDesign(435e6)],
    ['a preset for another band', () => loadDesign(PAPER_DESIGN, 'A preset')],
  ])('do not apply to %s, and a notice says so', (_, load) => {
    load();
    expect(designConstraintsOf(getState()).longestM).toBeNull();
    expect(getState().request).toMatchObject({ widestM: null, mandrelM: null, leastGainDbic: 13 });
    expect(getState().notice).toBe(
      'The maximum length, maximum width and mandrel that you set in Design for 1296 MHz have been cleared. Undo restores them.',
    );
  });

  it.each([
    ['another helix in the same band', () => loadDesign(starterDesign(1270e6, 'mm'), 'A result')],
    ['the same helix at another frequency', () => loadDesign({ ...getState().design, frequencyHz: 1e9 }, '')],
  ])('stay for %s', (_, load) => {
    load();
    expect([getState().request, getState().notice]).toMatchObject([SIZES, null]);
  });

  it('stay with a band of their own, and do not apply outside it', () => {
    updateSettings('request', { frequencyHz: 1260e6, upToHz: 1300e6 });
    loadStarterDesign(435e6);
    expect([getState().request, designConstraintsOf(getState()).longestM]).toMatchObject([SIZES, null]);
  });
});
