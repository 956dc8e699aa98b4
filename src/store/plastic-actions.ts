import type { Design } from '../core/design/design.ts';
import {
  clearOfCore,
  hitsBoom,
  isAroundCore,
  isOnFixedCore,
  withCore,
  withCoreDiameter,
  woundOn,
} from '../core/design/fit-dielectric.ts';
import { NO_DIELECTRIC, type DielectricChoice } from '../core/design/dielectric.ts';
import { switchOption } from './choices.ts';
import { loadDesign } from './design-actions.ts';
import { getState, setState } from './store.ts';

/** Plastic takes the place of a boom that it would hit. */
function loadPlastic(next: Design, label: string): void {
  const isHit = hitsBoom(next);
  loadDesign(isHit ? { ...next, hasBoom: false } : next, label);
  if (isHit)
    setState({
      notice: 'The metal boom was in the way of the plastic, and has been taken out. Undo puts it back.',
    });
}

const CORE_FIELDS = (Object.keys(NO_DIELECTRIC) as (keyof DielectricChoice)[]).filter((name) =>
  /^(core|rib)/.test(name),
);

/** A former gets back the sizes and material that were typed for it, apart from a diameter that no longer fits. */
export function chooseCore(core: DielectricChoice['core']): void {
  const { design } = getState();
  switchOption({ control: 'former', from: design.core, to: core, fields: CORE_FIELDS }, (typed) => {
    const usual = withCore(design, core);
    const next = { ...usual, ...typed, coreDiameterM: usual.coreDiameterM ?? typed?.coreDiameterM ?? null };
    const doesFit = isOnFixedCore(next) || isAroundCore(next);
    loadPlastic(doesFit ? next : { ...next, coreDiameterM: usual.coreDiameterM }, 'Change of former');
  });
}

/** Winds the helix on a pipe or rod of this diameter. */
export function fitCore(diameterM: number, wallM = getState().design.coreWallM): void {
  loadPlastic(woundOn({ ...getState().design, coreWallM: wallM }, diameterM), 'Fit to the former');
}

export const enterCoreDiameter = (diameterM: number): void =>
  loadPlastic(withCoreDiameter(getState().design, diameterM), 'Size of the former');

/** Takes the wire off its pipe or rod, back to the diameter that the helix had before, if there was a wider one. */
export function standCoreInside(): void {
  const { design, history } = getState();
  const before = history.past.findLast((step) => step.design.diameterM !== design.diameterM);
  loadPlastic(clearOfCore(design, before?.design.diameterM), 'Former inside the helix');
}
