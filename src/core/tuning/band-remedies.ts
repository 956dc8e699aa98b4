// Solves the changes to a built winding, and ranks them against the drawn one.
import { isWithinLimits, type Design } from '../design/design.ts';
import { antennaOf, refusalOf } from '../design/to-antenna.ts';
import { clears } from '../review/fix.ts';
import { CIRCULAR_DB } from '../review/radiation.ts';
import { beamSimulation } from '../solver/main-beam.ts';
import type { Simulation } from '../solver/result.ts';
import type { Task } from '../task.ts';
import { bandChanges, type BandChange, type Bench, type Reworked } from './band-changes.ts';

/** A helix this near to the drawn gain has come out right. */
export const CLOSE_DB = 0.5;
/** Kept in hand, because a helix with the built one's band has not quite its gain. */
const RESERVE_DB = 0.1;
/** No larger change of one kind is sought once a smaller is this near. */
const AMPLE_DB = 0.15;
/** The least doubt in the band's place that is allowed for, whatever the fit's spread. */
const LEAST_SPREAD = 0.004;
/** A helix is too near the top of its band if raising the frequency by this fraction costs it this much gain. */
const CLIFF = { share: 0.02, fallDb: 1 };
/** What the drawn helix lacks in circularity or in room under the cliff, the built one may lack by this much more. */
const AS_DRAWN_DB = 0.5;

/** Along the main beam, at the design's frequency. */
export type ExpectedBeam = Pick<Simulation, 'gainDbic' | 'axialRatioDb' | 'beamOnAxis' | 'warnings'>;

export type Shortfall = 'beam' | 'gain' | 'circularity' | 'cliff';

export interface BandRemedy {
  change: BandChange;
  expected: ExpectedBeam;
  /** The least gain over the fit's spread. */
  leastGainDbic: number;
  /** Null if it is sure to be as good as the drawn helix. Only `leave` is ever offered with a shortfall. */
  shortfall: Shortfall | null;
  /** The fitted helix with this change, for the page to hold once it is made. */
  design: Design;
}

interface BeamAround extends Pick<BandRemedy, 'expected' | 'leastGainDbic'> {
  fallDb: number;
}

/** Beside the design's frequency, only what the solver takes is asked for. */
export function* solvedAround(design: Design, spread: number): Task<BeamAround> {
  const doubt = Math.max(spread, LEAST_SPREAD);
  const besideHz = [1 - doubt, 1 + doubt, 1 + CLIFF.share]
    .map((ratio) => ratio * design.frequencyHz)
    .filter((hz) => !refusalOf(design, hz));
  const points = yield* beamSimulation(antennaOf(design), [design.frequencyHz, ...besideHz]);
  const { gainDbic, axialRatioDb, beamOnAxis, warnings } = points[0]!;
  return {
    expected: { gainDbic, axialRatioDb, beamOnAxis, warnings },
    leastGainDbic: Math.min(...points.slice(0, 3).map((point) => point.gainDbic)),
    fallDb: gainDbic - points.at(-1)!.gainDbic,
  };
}

function shortfallOf({ expected, leastGainDbic, fallDb }: BeamAround, drawn: BeamAround): Shortfall | null {
  if (drawn.expected.beamOnAxis && !expected.beamOnAxis) return 'beam';
  if (leastGainDbic < drawn.expected.gainDbic - CLOSE_DB + RESERVE_DB) return 'gain';
  if (expected.axialRatioDb > Math.max(CIRCULAR_DB, drawn.expected.axialRatioDb + AS_DRAWN_DB))
    return 'circularity';
  return fallDb > Math.max(CLIFF.fallDb, drawn.fallDb + AS_DRAWN_DB) ? 'cliff' : null;
}

const codesOf = ({ warnings }: ExpectedBeam): string[] => warnings.map(({ code }) => code);
const canBuild = (design: Design): boolean => isWithinLimits(design) && !refusalOf(design);

/**
 * The changes that are found, by solving them, to clear the built helix's shortfall without adding another or a new
 * solver warning. They run from the least work to the most, and `leave` comes last. It stands alone if the helix needs
 * no change, or if no change works.
 */
export function* bandRemedies(bench: Bench, drawn: BeamAround, spread: number): Task<BandRemedy[]> {
  function* remedyOf(change: BandChange, design: Design): Task<BandRemedy> {
    const solved = yield* solvedAround(design, spread);
    const { expected, leastGainDbic } = solved;
    return { change, expected, leastGainDbic, shortfall: shortfallOf(solved, drawn), design };
  }
  const left = yield* remedyOf({ kind: 'leave' }, bench.built);
  if (left.shortfall === null) return [left];
  const [target, known] = [left.shortfall, [...codesOf(left.expected), ...codesOf(drawn.expected)]];
  const works = ({ shortfall, expected }: BandRemedy): boolean =>
    clears(target, known, [...(shortfall ? [shortfall] : []), ...codesOf(expected)]);

  function* bestOf(trials: readonly Reworked[]): Task<BandRemedy[]> {
    const working: BandRemedy[] = [];
    for (const { change, design, alternative } of trials) {
      if (!design || !canBuild(design)) continue;
      const remedy = yield* remedyOf(change, design);
      if (!works(remedy)) continue;
      if (alternative && !(canBuild(alternative) && works(yield* remedyOf(change, alternative)))) continue;
      // A new winding aims at the drawn band, and not at the most gain.
      if (change.kind === 'rewind' || remedy.leastGainDbic >= drawn.expected.gainDbic - AMPLE_DB)
        return [remedy];
      working.push(remedy);
    }
    return working.sort((one, other) => other.leastGainDbic - one.leastGainDbic).slice(0, 1);
  }

  const bests: BandRemedy[] = [];
  for (const trials of bandChanges(bench)) bests.push(...(yield* bestOf(trials)));
  return [...bests, left];
}
