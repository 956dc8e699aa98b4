import type { Helix } from '../helix.ts';

export type Reflector =
  | { kind: 'infinite' }
  | { kind: 'disc'; diameterM: number }
  /** The wall rises `depthM` from the floor's edge, to `rimDiameterM` if it flares. */
  | { kind: 'cup'; diameterM: number; depthM: number; rimDiameterM?: number };

/**
 * The axis is +z and the reflector's floor is z = 0. A straight feed wire at (+D/2, 0) rises `feedHeightM` from
 * the floor to the start of the winding. The source is at its foot.
 */
export interface Antenna extends Helix {
  wireDiameterM: number;
  feedHeightM: number;
  /** Right, the default, turns anticlockwise seen from +z as it rises, and radiates RHCP (IEEE). */
  handedness?: 'right' | 'left';
  /** A metal tube on the axis, bonded to the floor and as long as the antenna. */
  boomDiameterM?: number;
  reflector: Reflector;
}
