// What a user's file holds. It is plain data, so that it can be kept in the browser with the user's choices.
import type { Warning } from '../warning.ts';
import type { ImpedancePoint } from './touchstone.ts';

interface MeasurementSource {
  /** The file's name. One file may give several measurements, which come and go together. */
  name: string;
  /** What tells a sweep from others of its kind in the file. */
  label?: string;
  warnings: Warning[];
}

export interface Levels {
  /** Hertz, or degrees from the axis between −180 and 180. Rising. */
  x: number[];
  levelDb: number[];
}

export interface PatternCut extends Levels {
  /** What tells it from the file's other cuts, such as "RHCP, φ 90°". It may be empty for a lone cut. */
  label: string;
}

interface MatchSource extends MeasurementSource {
  /** The reference resistance of the file's S11 at its first point, if the file gives one. */
  referenceOhm?: number;
}

export interface MeasuredImpedance extends MatchSource {
  against: 'impedance';
  /** In rising frequency. */
  points: ImpedancePoint[];
}

/** A reflection with no phase, against frequency. The level is 20 log |S11|, so below zero for a passive load. */
export interface MeasuredReflection extends MatchSource, Levels {
  against: 'reflection';
}

interface OptionalCurve {
  /** The user's choice, for a curve that is offered beside the file's main one. Left out, it is always drawn. */
  isDrawn?: boolean;
}

/** The level is 20 log of the major axis over the minor, so 0 dB is a circle. */
export interface MeasuredAxialRatio extends MeasurementSource, Levels, OptionalCurve {
  against: 'axialRatio';
}

export interface MeasuredGain extends MeasurementSource, Levels, OptionalCurve {
  against: 'frequency';
  /** The level's zero is unknown. */
  isRelative: boolean;
}

export interface MeasuredPattern extends MeasurementSource {
  against: 'angle';
  cuts: PatternCut[];
  /** The level's zero is unknown. */
  isRelative: boolean;
  /** The user's choice: which of `cuts` are drawn, by index. */
  picked: number[];
  /** The user's choice: whether the cuts are drawn turned, with the peak on the axis. */
  isTurned: boolean;
}

export type Measurement =
  MeasuredImpedance | MeasuredReflection | MeasuredGain | MeasuredAxialRatio | MeasuredPattern;

/** What an analyser gives, with its phase or without. */
export type MeasuredMatch = MeasuredImpedance | MeasuredReflection;

export const isMeasuredMatch = (measurement: Measurement): measurement is MeasuredMatch =>
  measurement.against === 'impedance' || measurement.against === 'reflection';

export const isDrawn = (measurement: Measurement): boolean =>
  !('isDrawn' in measurement) || measurement.isDrawn !== false;
