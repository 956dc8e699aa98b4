// Actions that choose and size the former that the helix is wound on.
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

/** Loads a design, and removes its metal boom if the boom would intersect the dielectric. */
function loadWithoutCollision(next: Design, label: string): void {
  const collides = hitsBoom(next);
  loadDesign(collides ? { ...next, hasBoom: false } : next, label);
  if (collides)
    setState({
      notice: 'The metal boom has been removed, because it was in the way of the plastic. Undo restores it.',
    });
}

const CORE_FIELDS = (Object.keys(NO_DIELECTRIC) as (keyof DielectricChoice)[]).filter((name) =>
  /^(core|rib)/.test(name),
);

/**
 * Selects a kind of former, and restores the dimensions and material that the user had typed for that kind. A typed
 * diameter is not restored if it does not fit the helix.
 */
export function chooseCore(core: DielectricChoice['core']): void {
  const { design } = getState();
  switchOption({ control: 'former', from: design.core, to: core, fields: CORE_FIELDS }, (typed) => {
    const defaults = withCore(design, core);
    const next = {
      ...defaults,
      ...typed,
      coreDiameterM: defaults.coreDiameterM ?? typed?.coreDiameterM ?? null,
    };
    const fits = isOnFixedCore(next) || isAroundCore(next);
    loadWithoutCollision(
      fits ? next : { ...next, coreDiameterM: defaults.coreDiameterM },
      'Change of former',
    );
  });
}

/** Winds the helix on a pipe or rod of this diameter. */
export function windOnCore(diameterM: number, wallM = getState().design.coreWallM): void {
  loadWithoutCollision(woundOn({ ...getState().design, coreWallM: wallM }, diameterM), 'Fit to the former');
}

export const enterCoreDiameter = (diameterM: number): void =>
  loadWithoutCollision(withCoreDiameter(getState().design, diameterM), 'Size of the former');

/** Widens the helix to leave a gap around its pipe or rod. The helix's previous diameter is used if large enough. */
export function placeCoreInside(): void {
  const { design, history } = getState();
  const before = history.past.findLast((step) => step.design.diameterM !== design.diameterM);
  loadWithoutCollision(clearOfCore(design, before?.design.diameterM), 'Former inside the helix');
}
