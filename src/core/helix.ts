import { toDegrees, toRadians } from './numbers.ts';

export const SPEED_OF_LIGHT_M_PER_S = 299_792_458;
/** The impedance of free space, η = μ₀c. */
export const FREE_SPACE_OHM = 376.730313;

/** A uniform helix. */
export interface Helix {
  /** Diameter of the helix, measured between wire centres. */
  diameterM: number;
  pitchDeg: number;
  /** Number of turns, which may be fractional. */
  turns: number;
}

type Coil = Pick<Helix, 'diameterM'>;

export const wavelengthM = (frequencyHz: number): number => SPEED_OF_LIGHT_M_PER_S / frequencyHz;

/** Turn spacing, centre to centre: S = πD tan α. */
export const spacingM = ({ diameterM, pitchDeg }: Omit<Helix, 'turns'>): number =>
  Math.PI * diameterM * Math.tan(toRadians(pitchDeg));

export const pitchForSpacingDeg = (diameterM: number, turnSpacingM: number): number =>
  toDegrees(Math.atan(turnSpacingM / (Math.PI * diameterM)));

/** Axial length of the winding, NS, not including the feed height. */
export const axialLengthM = (helix: Helix): number => helix.turns * spacingM(helix);

/** Length of wire in the winding, NπD / cos α, measured along its centre and not including the feed wire. */
export const windingLengthM = ({ diameterM, pitchDeg, turns }: Helix): number =>
  (turns * Math.PI * diameterM) / Math.cos(toRadians(pitchDeg));

/** Circumference in wavelengths, C/λ. The code calls this `c` throughout. */
export const circumferenceWl = ({ diameterM }: Coil, frequencyHz: number): number =>
  (Math.PI * diameterM) / wavelengthM(frequencyHz);

/** Axial length in wavelengths, NS/λ. The code calls this `L` throughout. */
export const lengthWl = (helix: Helix, frequencyHz: number): number =>
  axialLengthM(helix) / wavelengthM(frequencyHz);

/** The frequency at which C/λ equals `c`. */
export const frequencyAtHz = ({ diameterM }: Coil, c: number): number =>
  (c * SPEED_OF_LIGHT_M_PER_S) / (Math.PI * diameterM);

/** The diameter at which C/λ equals `c`. */
export const diameterForM = (frequencyHz: number, c: number): number =>
  (c * wavelengthM(frequencyHz)) / Math.PI;
