// Writes the complex far field for other programs. In every file, θ is measured from +z and φ from +x, the time
// convention is e^(jωt), and the phase is referred to the centre of the ground plane and to the voltage at the feed point.
import { axialRatioDbOf } from '../axial-ratio.ts';
import { magnitude, scale, type Complex } from '../complex.ts';
import { FREE_SPACE_OHM } from '../helix.ts';
import { linspace, toDb, toDegrees, toRadians } from '../numbers.ts';
import { MIN_POWER_RATIO } from '../solver/beam.ts';
import { circularComponents, type SphericalField } from '../solver/circular-field.ts';
import { csvLines } from './csv.ts';

/** The power incident on the connector. CST excites a port with the same power. */
const STIMULATED_W = 0.5;
const PHI_STEP_DEG = 5;

export interface SolvedFarField {
  frequencyHz: number;
  /** The squared magnitude of this field is the directivity. */
  field: SphericalField;
  efficiency: number;
  /** The fraction of the incident power that the connector accepts, 1 − |Γ|². */
  acceptedFraction: number;
  /** The reasons why the result may be inaccurate, or an empty string. */
  flags: string;
}

const degrees = (first: number, last: number, step: number): number[] =>
  linspace([first, last], 1 + (last - first) / step);

/** An exponent of two digits, as C and Fortran write it. */
const exponential = (value: number): string => value.toExponential(6).replace(/e([+-])(\d)$/, 'e$10$2');

const columns = (...values: Complex[]): string =>
  values.flatMap(({ re, im }) => [re, im].map((part) => exponential(part).padStart(15))).join('');

/** The RHCP and LHCP fields, scaled so that each squared magnitude is a gain. */
function gainFields({ field, efficiency }: SolvedFarField, thetaDeg: number, phiDeg: number): Complex[] {
  const phi = toRadians(phiDeg);
  const { right, left } = circularComponents(field(toRadians(thetaDeg), phi), phi);
  return [right, left].map((component) => scale(component, Math.sqrt(efficiency)));
}

/**
 * A CST far-field source, version 3.0. Its values are peak phasors of rE in volts, so the directivity is
 * 4π |rE|² / (2η P_rad). Readers find the blocks by their comment lines, so those must not change.
 */
export function toFfs({ frequencyHz, field, efficiency, acceptedFraction }: SolvedFarField): string {
  const acceptedW = STIMULATED_W * acceptedFraction;
  const radiatedW = acceptedW * efficiency;
  const volts = Math.sqrt((2 * FREE_SPACE_OHM * radiatedW) / (4 * Math.PI));
  const [phisDeg, thetasDeg] = [degrees(0, 360, PHI_STEP_DEG), degrees(0, 180, 1)];
  const vector = (...parts: number[]): string => parts.map(exponential).join(' ');
  const rows = phisDeg.flatMap((phiDeg) =>
    thetasDeg.map((thetaDeg) => {
      const { theta, phi } = field(toRadians(thetaDeg), toRadians(phiDeg % 360));
      const angles = [phiDeg, thetaDeg].map((angle) => angle.toFixed(3).padStart(9)).join('');
      return angles + columns(scale(theta, volts), scale(phi, volts));
    }),
  );
  const blocks = [
    ['// CST Farfield Source File'],
    ['// Version:', '3.0'],
    ['// Data Type', 'Farfield'],
    ['// #Frequencies', '1'],
    ['// Position', vector(0, 0, 0)],
    ['// zAxis', vector(0, 0, 1)],
    ['// xAxis', vector(1, 0, 0)],
    [
      '// Radiated/Accepted/Stimulated Power , Frequency',
      ...[radiatedW, acceptedW, STIMULATED_W, frequencyHz].map(exponential),
      '',
    ],
    ['// >> Total #phi samples, total #theta samples', `${phisDeg.length} ${thetasDeg.length}`],
    ['// >> Phi, Theta, Re(E_Theta), Im(E_Theta), Re(E_Phi), Im(E_Phi):', ...rows],
  ];
  return `${blocks.map((lines) => lines.join('\n')).join('\n\n')}\n`;
}

/** GRASP's ICOMP, ICUT and NCOMP: right-hand and left-hand circular components, a polar cut, and a far field. */
const CUT_KIND = '2 1 2';

/**
 * TICRA GRASP spherical polar cuts, each through the whole sphere. A negative θ is the direction (−θ, φ + 180°), and
 * the circular components are continuous through the axis, because they follow Ludwig's third definition.
 */
export function toGraspCuts(solved: SolvedFarField): string {
  const thetasDeg = degrees(-180, 180, 1);
  const lines = degrees(0, 180 - PHI_STEP_DEG, PHI_STEP_DEG).flatMap((phiDeg) => [
    // python-graspfile needs this line to start with "Field", and not to have exactly seven words.
    `Field data in cuts from Helix Antenna Explorer at ${solved.frequencyHz / 1e6} MHz`,
    `${exponential(thetasDeg[0]!)} ${exponential(1)} ${thetasDeg.length} ${exponential(phiDeg)} ${CUT_KIND}`,
    ...thetasDeg.map((thetaDeg) =>
      columns(...gainFields(solved, Math.abs(thetaDeg), thetaDeg < 0 ? phiDeg + 180 : phiDeg)),
    ),
  ]);
  return `${lines.join('\n')}\n`;
}

/** A table with one row for each direction. Over an infinite ground plane, `lastThetaDeg` is 90. */
export function toPatternCsv(solved: SolvedFarField, lastThetaDeg: number): string {
  const rounded = (value: number): number => Number(value.toFixed(3));
  const rows = degrees(0, 360 - PHI_STEP_DEG, PHI_STEP_DEG).flatMap((phiDeg) =>
    degrees(0, lastThetaDeg, 1).map((thetaDeg) => {
      const fields = gainFields(solved, thetaDeg, phiDeg);
      const gains = fields.map((each) => Math.max(MIN_POWER_RATIO, magnitude(each) ** 2));
      const levels = fields.flatMap(({ re, im }, i) => [toDb(gains[i]!), toDegrees(Math.atan2(im, re))]);
      const values = [...levels, axialRatioDbOf(gains[0]!, gains[1]!)].map(rounded);
      return [thetaDeg, phiDeg, ...values, ...(solved.flags ? [solved.flags] : [])];
    }),
  );
  const headings = [
    'Theta (deg)',
    'Phi (deg)',
    ...['RHCP', 'LHCP'].flatMap((name) => [`${name} gain (dBic)`, `${name} phase (deg)`]),
    'Axial ratio (dB)',
    ...(solved.flags ? ['Flags'] : []),
  ];
  return csvLines([headings, ...rows]);
}
