// The direction of an antenna's main beam (forward or backfire) and its polarisation. No other file decides either.
import type { Antenna } from './antenna.ts';
import { shapeOf } from './reflector.ts';
import { windingOf } from './winding.ts';

type WindingHandedness = NonNullable<Antenna['handedness']>;

/**
 * A helix counts as backfire if its reflector is narrower than this many diameters of its first turn. Every helix
 * radiates backward at low frequencies and forward at higher ones, and a wider reflector lowers the crossover
 * frequency. At about this width, the crossover is at C/λ = 1.
 */
export const BACKFIRE_WIDTH_RATIO = 1.3;

/**
 * Whether the main beam points along −z, past the reflector. Only the geometry decides, so the answer is the same at
 * every frequency and in a draft solve, and it changes only once as the user drags a size's slider. A cup's wall adds
 * to the reflector's width as if it were laid flat.
 */
export function isBackfire(antenna: Antenna): boolean {
  const { rimDiameterM, depthM } = shapeOf(antenna.reflector);
  return rimDiameterM + 2 * depthM < BACKFIRE_WIDTH_RATIO * windingOf(antenna).start.diameterM;
}

/** A forward beam has the same handedness as the winding, and a backfire beam has the opposite handedness. */
export const beamHandednessOf = (winding: WindingHandedness, isBackward: boolean): WindingHandedness =>
  isBackward === (winding === 'right') ? 'left' : 'right';
