// @vitest-environment happy-dom
import { beforeEach, expect, it } from 'vitest';
import { PRESETS } from '../../src/core/design/presets.ts';
import { editDesign, loadDesign, undo } from '../../src/store/design-actions.ts';
import { openView } from '../../src/store/address-bar.ts';
import { readLink, writeLink } from '../../src/core/link/link.ts';
import { getInitialState, getState, setState } from '../../src/store/store.ts';

beforeEach(() => setState(getInitialState(), true));

it('keeps the student’s design and undo steps apart from a lesson’s', () => {
  editDesign({ turns: 7 });
  loadDesign(PRESETS.at(-1).design, 'mine');
  openView('learn', 'turns');
  undo();
  expect(getState().design.turns).toBe(10);
  loadDesign(PRESETS[0].design, 'in the lesson');
  openView('learn', 'pitch');
  expect(readLink(writeLink(getState())).settings.beforeLesson.design).toEqual(PRESETS.at(-1).design);
  openView('explore');
  expect(getState().design).toEqual(PRESETS.at(-1).design);
  undo();
  expect(getState().design.turns).toBe(7);
});
