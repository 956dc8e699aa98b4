// The physical description of an antenna, as the solver and the exporters take it.
import type { Helix } from '../helix.ts';
import { significant } from '../numbers.ts';

export type Reflector =
  | { kind: 'infinite' }
  | { kind: 'disc'; diameterM: number }
  /** The wall rises `depthM` from the edge of the base. With a larger `rimDiameterM`, the cup is a cone. */
  | { kind: 'cup'; diameterM: number; depthM: number; rimDiameterM?: number };

/** The winding's diameter and pitch angle at some number of turns from its start. */
export interface Knot {
  turn: number;
  diameterM: number;
  pitchDeg: number;
}

/** A dielectric coating on the wire, including the feed wire. */
export interface Insulation {
  thicknessM: number;
  permittivity: number;
  lossTangent?: number;
}

/**
 * A matching strip: a metal sheet soldered to the underside of the wire, from the start of the winding. Its width is
 * measured radially and is centred on the wire.
 */
export interface Strip {
  turns: number;
  widthM: number;
  /** The width at the far end, if the strip tapers. */
  endWidthM?: number;
}

/**
 * A dielectric part that stands on the reflector, centred on the axis. A rod is a tube with no bore. A tube is a
 * former if it is inside the winding, and a radome if it is outside. Ribs are flat radial plates, evenly spaced, with
 * the feed midway between two of them. The wire passes through the ribs.
 */
export type Dielectric = {
  innerDiameterM: number;
  outerDiameterM: number;
  lengthM: number;
  permittivity: number;
  lossTangent?: number;
} & ({ kind: 'tube' } | { kind: 'ribs'; count: number; thicknessM: number });

/**
 * The axis is +z, and the ground plane or cup base is at z = 0. A straight feed wire on the +x side rises `feedHeightM`
 * from that plane, with the source at its lower end. The feed wire is directly below the start of the winding, unless
 * `feedRadiusM` moves it inward.
 */
export interface Antenna extends Helix {
  wireDiameterM: number;
  feedHeightM: number;
  /** The distance from the axis to the feed wire, which rises `feedHeightM` and then runs level to the winding. */
  feedRadiusM?: number;
  /** A right-hand winding, the default, turns anticlockwise as it rises, seen from +z, and radiates RHCP (IEEE). */
  handedness?: 'right' | 'left';
  /** The diameter of a metal tube on the axis, which is bonded to the reflector and is as long as the antenna. */
  boomDiameterM?: number;
  reflector: Reflector;
  /**
   * Overrides `diameterM` and `pitchDeg`. Both vary linearly with turns between knots, and are constant before the
   * first knot and after the last. Two knots at the same turn make a step in pitch.
   */
  profile?: Knot[];
  /** The conductivity of the wire. If it is omitted, the wire is a perfect conductor. */
  conductivitySPerM?: number;
  insulation?: Insulation;
  dielectrics?: Dielectric[];
  strip?: Strip;
  /** If set, the winding is flat tape on a cylinder of `diameterM`, and `wireDiameterM` applies only to the feed wire. */
  tapeWidthM?: number;
}

/**
 * Scales an antenna's size by `factor`, so that it behaves the same at 1/`factor` times the frequency. Lengths are
 * recognised by names that end in M. Conductivity is divided by the factor, which keeps the loss the same. Fields are
 * sorted, so that equal antennas have equal JSON.
 */
export function scaledAntenna(antenna: Antenna, factor: number, digits = 12): Antenna {
  function scaled(name: string, value: unknown): unknown {
    if (Array.isArray(value)) return value.map((each) => scaled(name, each));
    if (typeof value === 'object' && value !== null) {
      const entries = Object.entries(value).sort(([one], [other]) => (one < other ? -1 : 1));
      return Object.fromEntries(entries.map(([key, each]) => [key, scaled(key, each)]));
    }
    if (typeof value !== 'number' || !name.endsWith('M')) return value;
    return significant(name === 'conductivitySPerM' ? value / factor : value * factor, digits);
  }
  return scaled('', antenna) as Antenna;
}
