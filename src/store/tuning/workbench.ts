// The workbench holds the measured sweeps of a built helix, the design that each is fitted against, and their fits.
import type { Design } from '../../core/design/design.ts';
import { isMeasuredMatch, type MeasuredMatch, type Measurement } from '../../core/formats/measurement.ts';
import { memoise } from '../../core/memoise.ts';
import type { SweepFit } from '../../core/tuning/fit-sweep.ts';
import type { TuneUp } from '../../core/tuning/tune-up.ts';
import type { LengthUnit } from '../../core/units/length.ts';
import { resultKeysOf } from '../full-wave.ts';
import type { Settings } from '../../core/settings/settings.ts';
import { whyNotComparable } from './comparison.ts';

/** The two designs that a sweep is interpreted with. */
export interface FitBasis {
  /** The design that the sweep is fitted against: the intended helix, with any tuning adjustment already made. */
  against: Design;
  /** The original design, before any fit or adjustment. Its gain remains the target. */
  nominal: Design;
}

/** A measured sweep with its basis. The undo history and the browser's database both hold sweeps in this form. */
export type SweepRecord = MeasuredMatch & {
  /** Absent until the Match view has first displayed the sweep. */
  basis?: FitBasis;
  /** The earlier sweep from a file of the same name, which this one replaced. */
  replaced?: SweepRecord;
};

export type OpenMeasurement = SweepRecord | Exclude<Measurement, MeasuredMatch>;

export const isSweepRecord = (measurement: OpenMeasurement): measurement is SweepRecord =>
  isMeasuredMatch(measurement);

/** A design derived from the fit of a sweep, with that sweep's basis. */
export interface DerivedDesign extends FitBasis {
  design: Design;
  /** False for the fitted helix itself. True if it includes a tuning adjustment or an edit by the user. */
  isChanged: boolean;
}

export interface CachedTuningAdvice {
  /** Identifies the conditions that the advice is for. See `adviceKeyOf`. */
  key: string;
  unit: LengthUnit;
  tuneUp: TuneUp;
}

/** A sweep with the results of fitting it. The results are not saved, and are computed again after a reload. */
export interface Sweep extends FitBasis {
  /** See `sweepIdOf`. */
  id: string;
  measurement: SweepRecord;
  fit?: SweepFit;
  advice?: CachedTuningAdvice;
  /** A job that failed or was cancelled (`failure` is then null). The job is not retried until `halt` is cleared. */
  halt?: { jobKey: string; failure: string | null };
  /** The earlier sweep from a file of the same name. */
  replaced?: Sweep;
}

export interface Workbench {
  /** The sweeps are in the same order as the store's measurements, from "before" to "after". */
  sweeps: readonly Sweep[];
  /** The id of the selected sweep. Null selects the newest. */
  chosenId: string | null;
  /** Oldest first. */
  derivedDesigns: readonly DerivedDesign[];
  /** The job in progress, with the id of its sweep. */
  running: { id: string; stage: 'fit' | 'advice'; progress: number } | null;
}

export const NEW_WORKBENCH: Workbench = {
  sweeps: [],
  chosenId: null,
  derivedDesigns: [],
  running: null,
};

/**
 * Identifies a sweep by an FNV-1a hash of its numbers, its name and its label. The stored format "sweep designs 1" uses
 * this as a key, so it must not change.
 */
export const sweepIdOf = memoise((sweep: MeasuredMatch): string => {
  const numbers =
    sweep.against === 'impedance'
      ? sweep.points.flatMap(({ frequencyHz, impedanceOhm: { re, im } }) => [frequencyHz, re, im])
      : [...sweep.x, ...sweep.levelDb];
  const hash = new Uint8Array(new Float64Array(numbers).buffer).reduce(
    (previous, byte) => Math.imul(previous ^ byte, 16777619),
    2166136261,
  );
  return [hash >>> 0, sweep.name, sweep.label].join(':');
});

export const isSameAntenna = (one: Design, other: Design): boolean =>
  resultKeysOf(one).sweep === resultKeysOf(other).sweep;

/**
 * Finds the fit that a design was derived from, if any. A fitted diameter has six significant digits, so it identifies
 * its fit: a design with exactly that diameter is the fitted helix with an edit by the user, such as a new matching
 * strip. Unlike a flag in the store, the diameter stays with the design through pins, links and reloads.
 */
export function findDerivedDesign({ derivedDesigns }: Workbench, design: Design): DerivedDesign | undefined {
  const same = derivedDesigns.findLast((each) => isSameAntenna(each.design, design));
  if (same) return same;
  const { diameterM } = design;
  const edited = derivedDesigns.findLast(
    (each) => each.design.diameterM === diameterM && each.nominal.diameterM !== diameterM,
  );
  return edited && { ...edited, design, isChanged: true };
}

/**
 * The basis for a sweep that is opened while the page holds this design. A fitted helix is never the nominal design,
 * because the build error would then appear to be zero.
 */
export function basisFor(workbench: Workbench, design: Design): FitBasis {
  const derived = findDerivedDesign(workbench, design);
  if (!derived) return { against: design, nominal: design };
  return { against: derived.isChanged ? design : derived.against, nominal: derived.nominal };
}

/** Whether a design is one of the two in the sweep's basis, or was derived from the sweep's nominal design. */
export const appliesToDesign = (workbench: Workbench, sweep: Sweep, design: Design): boolean =>
  isSameAntenna(sweep.nominal, basisFor(workbench, design).nominal) || isSameAntenna(sweep.against, design);

/** The first sweep from the same file as the given one. */
const firstOfFile = (sweeps: readonly Sweep[], sweep: Sweep | undefined): Sweep | undefined =>
  sweeps.find(({ measurement }) => measurement.name === sweep?.measurement.name);

export const chosenSweep = ({ sweeps, chosenId }: Workbench): Sweep | undefined =>
  sweeps.find(({ id }) => id === chosenId) ?? firstOfFile(sweeps, sweeps.at(-1));

/** The sweeps that precede this one, nearest first. Each other file is represented by its first sweep. */
export function earlierSweeps({ sweeps }: Workbench, sweep: Sweep): Sweep[] {
  const firsts = sweeps.filter((each) => each === firstOfFile(sweeps, each));
  const earlier = firsts.slice(0, firsts.indexOf(firstOfFile(sweeps, sweep)!));
  return [...earlier, ...(sweep.replaced ? [sweep.replaced] : [])].reverse();
}

/** The nearest earlier sweep that this one can be compared with. */
export const sweepBefore = (workbench: Workbench, sweep: Sweep): Sweep | undefined =>
  earlierSweeps(workbench, sweep).find(
    ({ measurement }) => !whyNotComparable(measurement, sweep.measurement, sweep.against.lineOhm),
  );

/**
 * The settings of the present design that tuning advice depends on. Only the presence of a matching line matters, so
 * the advice stays valid when the line is converted to a custom line.
 */
export const operatingConditionsOf = ({
  frequencyHz,
  lineOhm,
  network,
}: Design): Pick<Design, 'frequencyHz' | 'lineOhm' | 'network'> => ({
  frequencyHz,
  lineOhm,
  network: network === 'none' ? 'none' : 'section',
});

/** A key that changes whenever the tuning advice must be computed again. */
export const adviceKeyOf = ({ design, lengthUnit }: Pick<Settings, 'design' | 'lengthUnit'>): string =>
  JSON.stringify([operatingConditionsOf(design), lengthUnit]);

/** The selected sweep's fit, if it is conclusive and applies to the present design. */
export function displayedFitOf({
  workbench,
  design,
}: {
  workbench: Workbench | null;
  design: Design;
}): SweepFit | null {
  const sweep = workbench && chosenSweep(workbench);
  return sweep?.fit?.isDecisive && appliesToDesign(workbench!, sweep, design) ? sweep.fit : null;
}
