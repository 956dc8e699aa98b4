// Solves each change to a built winding, and keeps those that restore the performance of the nominal helix.
// `review/fix-search.ts` does the same for a design that has not been built, and both follow the rule in `review/fix.ts`.
import { isWithinLimits, type Design } from '../design/design.ts';
import { antennaOf, refusalOf } from '../design/to-antenna.ts';
import { CIRCULAR_DB } from '../review/fault.ts';
import { clearsProblem, type Fix } from '../review/fix.ts';
import { beamSimulation } from '../solver/main-beam.ts';
import type { Simulation } from '../solver/result.ts';
import type { Task } from '../task.ts';
import { fixed } from '../units/format.ts';
import {
  bandChanges,
  describeBandChange,
  type BandChange,
  type BuiltHelix,
  type BandTrial,
} from './band-changes.ts';

/** A helix whose gain is within this much of the nominal gain needs no fix. */
export const GAIN_TOLERANCE_DB = 0.5;
/** Subtracted from `GAIN_TOLERANCE_DB`, because the fit reproduces the built helix's band but not exactly its gain. */
const GAIN_MARGIN_DB = 0.1;
/** Once a change brings the gain this close to nominal, larger changes of the same kind are not tried. */
const GOOD_ENOUGH_DB = 0.15;
/** The minimum uncertainty that is assumed in the band's position, as a fraction, however small the fit's spread. */
const MIN_SPREAD = 0.004;
/** A helix is too near its upper band edge if raising the frequency by this fraction costs it this much gain. */
const BAND_EDGE = { fraction: 0.02, rollOffDb: 1 };
/**
 * The built helix's axial ratio or gain roll-off may exceed its limit if it is within this much of the nominal value.
 */
const NOMINAL_ALLOWANCE_DB = 0.5;

/** The performance along the main beam, at the design frequency. */
export type ExpectedBeam = Pick<Simulation, 'gainDbic' | 'axialRatioDb' | 'beamOnAxis' | 'warnings'>;

/** How a helix is worse than the nominal one: its beam is off the axis, or its gain, axial ratio or roll-off is worse. */
export type Shortfall = 'beam' | 'gain' | 'circularity' | 'band-edge';

const SHORTFALL_CLAUSES: Record<Shortfall, string> = {
  beam: ', but the main beam is off the axis',
  gain: '',
  circularity: ', but the axial ratio is poor',
  'band-edge': ', but the frequency is at the upper edge of the band',
};

/** A change to the built helix. `label` is the instruction, and `design` is the fitted helix after the change. */
export interface BandFix extends Fix {
  change: BandChange;
  expected: ExpectedBeam;
  /** The minimum gain over the uncertainty in the band's position. */
  minGainDbic: number;
  /** Null if the helix will be as good as the nominal one. Only `leave` is ever offered with a shortfall. */
  shortfall: Shortfall | null;
}

interface BeamWithMargins extends Pick<BandFix, 'expected' | 'minGainDbic'> {
  /** The gain that is lost when the frequency rises by `BAND_EDGE.fraction`. */
  rollOffDb: number;
}

/** Solves at the design frequency and at nearby frequencies on each side, omitting any that the solver refuses. */
export function* solveWithMargins(design: Design, spread: number): Task<BeamWithMargins> {
  const uncertainty = Math.max(spread, MIN_SPREAD);
  const nearbyHz = [1 - uncertainty, 1 + uncertainty, 1 + BAND_EDGE.fraction]
    .map((ratio) => ratio * design.frequencyHz)
    .filter((hz) => !refusalOf(design, hz));
  const points = yield* beamSimulation(antennaOf(design), [design.frequencyHz, ...nearbyHz]);
  const { gainDbic, axialRatioDb, beamOnAxis, warnings } = points[0]!;
  return {
    expected: { gainDbic, axialRatioDb, beamOnAxis, warnings },
    minGainDbic: Math.min(...points.slice(0, 3).map((point) => point.gainDbic)),
    rollOffDb: gainDbic - points.at(-1)!.gainDbic,
  };
}

function shortfallOf(
  { expected, minGainDbic, rollOffDb }: BeamWithMargins,
  nominal: BeamWithMargins,
): Shortfall | null {
  if (nominal.expected.beamOnAxis && !expected.beamOnAxis) return 'beam';
  if (minGainDbic < nominal.expected.gainDbic - GAIN_TOLERANCE_DB + GAIN_MARGIN_DB) return 'gain';
  if (expected.axialRatioDb > Math.max(CIRCULAR_DB, nominal.expected.axialRatioDb + NOMINAL_ALLOWANCE_DB))
    return 'circularity';
  return rollOffDb > Math.max(BAND_EDGE.rollOffDb, nominal.rollOffDb + NOMINAL_ALLOWANCE_DB)
    ? 'band-edge'
    : null;
}

const codesOf = ({ warnings }: ExpectedBeam): string[] => warnings.map(({ code }) => code);
const canBuild = (design: Design): boolean => isWithinLimits(design) && !refusalOf(design);

/**
 * The changes that remove the built helix's shortfall without causing another shortfall or a new solver warning. They
 * are in order of increasing work, followed by `leave`. Only `leave` is returned if no change is needed or none works.
 */
export function* bandFixes(helix: BuiltHelix, nominal: BeamWithMargins, spread: number): Task<BandFix[]> {
  function* solveChange(change: BandChange, design: Design): Task<BandFix> {
    const solved = yield* solveWithMargins(design, spread);
    const { expected, minGainDbic } = solved;
    const shortfall = shortfallOf(solved, nominal);
    const outcome = `${fixed(expected.gainDbic, 1)} dBic${shortfall ? SHORTFALL_CLAUSES[shortfall] : ''}`;
    const label = `${describeBandChange(change, helix.unit)}. The expected gain is ${outcome}.`;
    return { label, design, change, expected, minGainDbic, shortfall };
  }
  const unchanged = yield* solveChange({ kind: 'leave' }, helix.built);
  if (unchanged.shortfall === null) return [unchanged];
  const [target, known] = [
    unchanged.shortfall,
    [...codesOf(unchanged.expected), ...codesOf(nominal.expected)],
  ];
  const works = ({ shortfall, expected }: BandFix): boolean =>
    clearsProblem(target, known, [...(shortfall ? [shortfall] : []), ...codesOf(expected)]);

  function* bestOf(trials: readonly BandTrial[]): Task<BandFix[]> {
    const working: BandFix[] = [];
    for (const { change, design, alternative } of trials) {
      if (!design || !canBuild(design)) continue;
      const fix = yield* solveChange(change, design);
      if (!works(fix)) continue;
      if (alternative && !(canBuild(alternative) && works(yield* solveChange(change, alternative)))) continue;
      // A new winding aims for the nominal band, not for the highest gain, so the first size that works is taken.
      if (change.kind === 'rewind' || fix.minGainDbic >= nominal.expected.gainDbic - GOOD_ENOUGH_DB)
        return [fix];
      working.push(fix);
    }
    return working.sort((one, other) => other.minGainDbic - one.minGainDbic).slice(0, 1);
  }

  const bestOfEachKind: BandFix[] = [];
  for (const trials of bandChanges(helix)) bestOfEachKind.push(...(yield* bestOf(trials)));
  return [...bestOfEachKind, unchanged];
}
