// The measurements that are read from a user's file. They are plain data, and are stored in the browser together with
// the user's choices, so the property names are part of the storage format.
import type { Complex } from '../complex.ts';
import type { Warning } from '../warning.ts';

export interface ImpedancePoint {
  frequencyHz: number;
  impedanceOhm: Complex;
}

interface MeasurementSource {
  /** The file name. One file may give several measurements, which are added and removed together. */
  name: string;
  /** Distinguishes this sweep from others of the same kind in the file. */
  label?: string;
  warnings: Warning[];
}

export interface Levels {
  /** Frequency in hertz, or angle from the axis in degrees (−180 to 180), in ascending order. */
  x: number[];
  levelDb: number[];
}

export interface PatternCut extends Levels {
  /** Distinguishes this cut from the file's other cuts, such as "RHCP, φ 90°". It may be empty if there is only one. */
  label: string;
}

interface MatchSource extends MeasurementSource {
  /** The reference resistance of the file's S11 at its first point, if the file gives one. */
  referenceOhm?: number;
}

export interface MeasuredImpedance extends MatchSource {
  against: 'impedance';
  /** In ascending order of frequency. */
  points: ImpedancePoint[];
}

/**
 * The magnitude of S11 against frequency, without phase. The level is 20 log |S11|, which is negative for a
 * passive load.
 */
export interface MeasuredReflection extends MatchSource, Levels {
  against: 'reflection';
}

interface OptionalCurve {
  /** Whether the user has chosen to show this optional curve. A curve without this property is always shown. */
  isDrawn?: boolean;
}

/** The level is 20 log (major axis / minor axis), so 0 dB is perfect circular polarisation. */
export interface MeasuredAxialRatio extends MeasurementSource, Levels, OptionalCurve {
  against: 'axialRatio';
}

export interface MeasuredGain extends MeasurementSource, Levels, OptionalCurve {
  against: 'frequency';
  /** True if the levels are relative to an unknown reference. */
  isRelative: boolean;
}

export interface MeasuredPattern extends MeasurementSource {
  against: 'angle';
  cuts: PatternCut[];
  /** True if the levels are relative to an unknown reference. */
  isRelative: boolean;
  /** The indices of the cuts that the user has selected for display. */
  picked: number[];
  /** Whether the user has chosen to rotate the cuts so that the peak is on the axis. */
  isTurned: boolean;
}

export type Measurement =
  MeasuredImpedance | MeasuredReflection | MeasuredGain | MeasuredAxialRatio | MeasuredPattern;

/** An analyser sweep, with or without phase. */
export type MeasuredMatch = MeasuredImpedance | MeasuredReflection;

export const isMeasuredMatch = (measurement: Measurement): measurement is MeasuredMatch =>
  measurement.against === 'impedance' || measurement.against === 'reflection';

export const isDrawn = (measurement: Measurement): boolean =>
  !('isDrawn' in measurement) || measurement.isDrawn !== false;
