// Stored results of the search within a sweep fit, which takes nearly all of a fit's time. Tests of what follows from a
// fit (its verdict, the design made from it, the fixes and the page) replay these instead of searching again.
//
// To write them again, run `UPDATE_FITS=1 npm test`. Two checks keep them from going out of date:
// - A replay solves the stored helix afresh. If that no longer fits the sweep as it did, the real search runs instead.
// - fit-sweep.test.ts runs the real search on several sweeps, and fails if its results differ from the stored ones.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { withSteeperBend } from '../src/core/tuning/deviation.ts';
import { toHelixTrial, trialCost, searchHelix, solveTrial } from '../src/core/tuning/helix-search.ts';

const IS_UPDATING = Boolean(process.env.UPDATE_FITS);

/** JSON has no infinity or NaN, so those are stored as text. */
const keepNonFinite = (_, value) =>
  typeof value === 'number' && !Number.isFinite(value) ? String(value) : value;

function toRecord(problem, { best, spread }) {
  const [logScale, delay] = best.aligned.best.at;
  const { deviation, isAtLimit, topHz } = best;
  const isBendRaised = best.antenna !== problem.antenna;
  return { deviation, isBendRaised, logScale, delay, isAtLimit, spread, topHz, cost: trialCost(best) };
}

/** The search's result, rebuilt from a record with one solve. Null if the record does not fit this sweep as it did. */
function* replay(problem, { deviation, isBendRaised, logScale, delay, isAtLimit, spread, topHz, cost }) {
  const antenna = isBendRaised ? withSteeperBend(problem.antenna) : problem.antenna;
  const response = antenna && (yield* solveTrial({ ...problem, antenna }, deviation));
  if (!response) return null;
  const best = toHelixTrial(deviation, response, problem.aligner.refine(response, [logScale, delay]));
  const isCurrent =
    Math.abs(trialCost(best) - cost) <= 0.01 * cost + 1e-12 && Math.abs(best.topHz / topHz - 1) < 1e-3;
  if (!isCurrent) return null;
  return {
    best: { ...best, antenna, isAtLimit },
    spread: { even: Number(spread.even), uneven: Number(spread.uneven) },
  };
}

/**
 * Opens one test file's records. `search(name)` is a replacement for the search, to pass to `sweepFit`.
 * `record(name)` is the stored result itself.
 */
export function storedSearches(group) {
  const path = `test/fixtures/stored-fits-${group}.json`;
  const records = existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : {};
  const search = (name) =>
    function* (problem) {
      const replayed = !IS_UPDATING && name in records && (yield* replay(problem, records[name]));
      if (replayed) return replayed;
      const found = yield* searchHelix(problem);
      if (!IS_UPDATING) console.warn(`The stored fit "${name}" is out of date: run UPDATE_FITS=1 npm test`);
      else if (found) {
        records[name] = toRecord(problem, found);
        writeFileSync(path, `${JSON.stringify(records, keepNonFinite, 2)}\n`);
      }
      return found;
    };
  return { search, record: (name) => records[name], isUpdating: IS_UPDATING };
}
