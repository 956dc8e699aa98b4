// @vitest-environment happy-dom
import { beforeEach, expect, it } from 'vitest';
import { PRESETS } from '../../src/core/design/presets.ts';
import { lagPerTurnDeg } from '../../src/core/solver/wave.ts';
import { editDesign, loadDesign, undo } from '../../src/store/design-actions.ts';
import { openView } from '../../src/store/link/address-bar.ts';
import { fromLink, toLink } from '../../src/store/link/link.ts';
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
  expect(fromLink(toLink(getState())).settings.beforeLesson.design).toEqual(PRESETS.at(-1).design);
  openView('explore');
  expect(getState().design).toEqual(PRESETS.at(-1).design);
  undo();
  expect(getState().design.turns).toBe(7);
});

it('finds the outward wave’s lag beneath a strong reflection', () => {
  const helix = { diameterM: 1 / Math.PI, pitchDeg: 0, turns: 8 };
  const currents = Array.from({ length: 161 }, (_, i) => {
    const phase = ((430 * Math.PI) / 180) * (i / 20);
    return { distanceM: i / 20, currentA: { re: 1.9 * Math.cos(phase), im: -0.1 * Math.sin(phase) } };
  });
  expect(Math.abs(lagPerTurnDeg(currents, helix) - 430)).toBeLessThan(3);
});
