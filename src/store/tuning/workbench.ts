// The sweeps of a built helix, the design that each is fitted against, and how those stand to the page's design.
import type { Design } from '../../core/design/design.ts';
import { isMeasuredMatch, type MeasuredMatch, type Measurement } from '../../core/formats/measurement.ts';
import { memoise } from '../../core/memoise.ts';
import type { SweepFit } from '../../core/tuning/fit-sweep.ts';
import type { TuneUp } from '../../core/tuning/tune-up.ts';
import type { LengthUnit } from '../../core/units/length.ts';
import { keysOf } from '../full-wave.ts';
import type { State } from '../store.ts';
import { whyNotComparable } from './comparison.ts';

export interface Basis {
  /** What the helix on the bench is meant to be, with any remedy that has been carried out. */
  against: Design;
  /** The design first drawn, whose gain stays the target. */
  drawn: Design;
}

/** A sweep with all that the user has said about it. Undo and the browser's storage both hold it in this form. */
export type SweepRecord = MeasuredMatch & {
  /** Missing until Match has first shown the sweep. */
  basis?: Basis;
  /** The earlier sweep from a file of the same name, which this one replaced. */
  replaced?: SweepRecord;
};

export type OpenMeasurement = SweepRecord | Exclude<Measurement, MeasuredMatch>;

export const isSweepRecord = (measurement: OpenMeasurement): measurement is SweepRecord =>
  isMeasuredMatch(measurement);

/** A design that came from a sweep with this basis: its fitted helix, or that with a remedy. */
export interface Descendant extends Basis {
  design: Design;
  isChanged: boolean;
}

export interface Advice {
  /** See `adviceKeyOf`. */
  key: string;
  unit: LengthUnit;
  tuneUp: TuneUp;
}

/** A sweep with the results of fitting it. These are worked out again after a reload. */
export interface Sweep extends Basis {
  /** See `sweepIdOf`. */
  id: string;
  measurement: SweepRecord;
  fit?: SweepFit;
  advice?: Advice;
  /** Work that ended early, and waits to be asked for again. With no failure, the user cancelled it. */
  halt?: { job: string; failure: string | null };
  /** The earlier take whose file had the same name. */
  replaced?: Sweep;
}

export interface Workbench {
  /** In the order of the store's measurements, which is from "before" to "after". */
  sweeps: readonly Sweep[];
  /** Null is the newest. */
  chosenId: string | null;
  /** Oldest first. */
  descendants: readonly Descendant[];
  running: { id: string; stage: 'fit' | 'advice'; progress: number } | null;
  /** Whether a reload would bring the descendants back. */
  isKept: boolean;
}

/** An FNV-1a hash of the numbers, with the name and label. Version 1 of the stored designs used it as their key. */
export const sweepIdOf = memoise((sweep: MeasuredMatch): string => {
  const numbers =
    sweep.against === 'impedance'
      ? sweep.points.flatMap(({ frequencyHz, impedanceOhm: { re, im } }) => [frequencyHz, re, im])
      : [...sweep.x, ...sweep.levelDb];
  const hash = new Uint8Array(new Float64Array(numbers).buffer).reduce(
    (sofar, byte) => Math.imul(sofar ^ byte, 16777619),
    2166136261,
  );
  return [hash >>> 0, sweep.name, sweep.label].join(':');
});

export const isSameAntenna = (one: Design, other: Design): boolean =>
  keysOf(one).sweep === keysOf(other).sweep;

/**
 * Where a design came from, if from a sweep. A fitted diameter has six digits, so a design that still has it is that
 * helix with a change of the user's own, such as a new strip.
 */
export function descentOf(
  { descendants }: Pick<Workbench, 'descendants'>,
  design: Design,
): Descendant | undefined {
  const same = descendants.findLast((each) => isSameAntenna(each.design, design));
  if (same) return same;
  const { diameterM } = design;
  const edited = descendants.findLast(
    (each) => each.design.diameterM === diameterM && each.drawn.diameterM !== diameterM,
  );
  return edited && { ...edited, design, isChanged: true };
}

/** For a sweep taken while the page holds this design. A fitted helix is never the target, or the fault would vanish. */
export function basisFor(workbench: Workbench, design: Design): Basis {
  const descent = descentOf(workbench, design);
  if (!descent) return { against: design, drawn: design };
  return { against: descent.isChanged ? design : descent.against, drawn: descent.drawn };
}

/** Whether the page's design is the sweep's drawn one, or came from it. */
export const isAbout = (workbench: Workbench, sweep: Sweep, design: Design): boolean =>
  isSameAntenna(sweep.drawn, basisFor(workbench, design).drawn) || isSameAntenna(sweep.against, design);

const firstOfFile = (sweeps: readonly Sweep[], last: Sweep | undefined): Sweep | undefined =>
  sweeps.find(({ measurement }) => measurement.name === last?.measurement.name);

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

/** What a remedy takes from the page. It asks only whether there is a line, so holding one changes nothing. */
export const workingOf = ({
  frequencyHz,
  lineOhm,
  network,
}: Design): Pick<Design, 'frequencyHz' | 'lineOhm' | 'network'> => ({
  frequencyHz,
  lineOhm,
  network: network === 'none' ? 'none' : 'section',
});

export const adviceKeyOf = ({ design, lengthUnit }: Pick<State, 'design' | 'lengthUnit'>): string =>
  JSON.stringify([workingOf(design), lengthUnit]);

/** The chosen sweep's fit, if it is sure and is about the page's design. */
export function shownFitOf({ workbench, design }: State): SweepFit | null {
  const sweep = workbench && chosenSweep(workbench);
  return sweep?.fit?.isDecisive && isAbout(workbench!, sweep, design) ? sweep.fit : null;
}
