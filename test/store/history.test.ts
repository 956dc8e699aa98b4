// @vitest-environment happy-dom
import fc from 'fast-check';
import { beforeEach, expect, it } from 'vitest';
import { PAPER_DESIGN } from '../../src/core/design/design.ts';
import { editDesign, enterParameter, loadDesign, redo, undo } from '../../src/store/design-actions.ts';
import { connectAddressBar, openView } from '../../src/store/address-bar.ts';
import { writeLink } from '../../src/core/link/link.ts';
import { getInitialState, getState, setState } from '../../src/store/store.ts';

const RESULT = { ...PAPER_DESIGN, diameterM: 0.07, pitchDeg: 9, turns: 15 };
const tuning = () => [getState().design.pitchDeg, getState().design.turns];
const reset = () => setState(getInitialState(), true);

function drag(name, ...values) {
  setState({ dragging: name });
  for (const value of values) editDesign({ [name]: value });
  setState({ dragging: null });
}

function follow(link) {
  history.replaceState(null, '', link);
  dispatchEvent(new PopStateEvent('popstate'));
}

beforeEach(reset);

it('goes one step back after a load and two drags, and forward again', () => {
  loadDesign(RESULT, 'Highest gain');
  drag('turns', 16, 17, 18);
  drag('pitchDeg', 10, 11);
  const after = (action) => (action(), tuning());
  expect([undo, undo, undo, undo, redo, redo, redo, redo].map(after)).toEqual([
    [9, 18],
    [9, 15],
    [PAPER_DESIGN.pitchDeg, 10],
    [PAPER_DESIGN.pitchDeg, 10],
    [9, 15],
    [9, 18],
    [11, 18],
    [11, 18],
  ]);
});

it('counts no step where the design ends as it was', () => {
  drag('turns', 11, 12, 10);
  editDesign({ turns: 10 });
  loadDesign({ ...PAPER_DESIGN }, 'The same');
  setState({ showKraus: true });
  expect(getState().history.past).toEqual([]);
});

it('takes back a change of the match', () => {
  editDesign({ matchHz: 900e6 });
  undo();
  expect(getState().design).toEqual(PAPER_DESIGN);
});

it('drops the future at a new change', () => {
  editDesign({ turns: 5 });
  undo();
  editDesign({ turns: 6 });
  redo();
  expect(getState().design.turns).toBe(6);
});

it('retraces any run of changes, however each was made, with the sliders’ travel', () => {
  const ways = [
    (i) => editDesign({ turns: 20 + i }),
    (i) => enterParameter('diameterM', 0.2 + i / 100),
    (i) => drag('pitchDeg', 20, 5 + i / 10),
    (i) => loadDesign({ ...RESULT, frequencyHz: 1e9 + i }, 'A result'),
    () => setState(({ design }) => ({ design: { ...design, hasBoom: !design.hasBoom } })),
  ];
  const now = () => [getState().design, getState().centre];
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...ways), { maxLength: 20 }), (changes) => {
      reset();
      const seen = [now(), ...changes.map((change, i) => (change(i), now()))];
      expect(changes.map(() => (undo(), now()))).toEqual(seen.slice(0, -1).reverse());
      expect(changes.map(() => (redo(), now()))).toEqual(seen.slice(1));
    }),
    { seed: 1 },
  );
});

it('gives the student’s future back after a lesson, and leaves the lesson’s behind', () => {
  editDesign({ turns: 7 });
  undo();
  openView('learn', 'turns');
  editDesign({ turns: 20 });
  undo();
  redo();
  expect(getState().design.turns).toBe(20);
  openView('explore');
  redo();
  expect([getState().design.turns, getState().history.past.length]).toEqual([7, 1]);
});

it('starts at the link that opened the page, and takes each later link as one step', () => {
  openView('learn', 'turns');
  const lessonLink = writeLink(getState());
  reset();
  history.replaceState(null, '', '#v=1&d=0.1&a=12&n=8&f=950000000');
  const stop = connectAddressBar();
  undo();
  expect(tuning()).toEqual([12, 8]);
  follow('#v=1&d=0.1&a=11&n=4&f=950000000');
  follow(lessonLink);
  expect(getState().history.past).toEqual([]);
  openView('explore');
  undo();
  expect(tuning()).toEqual([11, 4]);
  undo();
  expect(tuning()).toEqual([12, 8]);
  stop();
});
