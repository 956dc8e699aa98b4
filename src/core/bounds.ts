// Validates a value that has several limits, and finds the nearest value that is accepted.
import { InputError, requirePositive } from './input-error.ts';
import { significant } from './numbers.ts';

/** A limit on one value, and the reason to report if the limit is violated. */
export type Bound = readonly [limit: number, reason: string];

/** Rounds a limit to three significant digits. Pass `Math.ceil` for a minimum and `Math.floor` for a maximum. */
export function roundInward(limit: number, round: (value: number) => number): number {
  if (limit === 0) return 0;
  const unit = 10 ** (Math.floor(Math.log10(limit)) - 2);
  return significant(round(significant(limit / unit, 12)) * unit, 3);
}

/**
 * Throws an InputError if the value is outside any bound. The error gives the reason of the first violated bound, and
 * the nearest value that satisfies every bound on that side.
 */
export function requireBetween(
  field: string,
  value: number,
  lowerBounds: readonly Bound[],
  upperBounds: readonly Bound[],
): void {
  requirePositive(field, value);
  const violatedLower = lowerBounds.find(([limit]) => value < limit * (1 - 1e-9));
  if (violatedLower)
    throw new InputError(
      field,
      value,
      violatedLower[1],
      roundInward(Math.max(...lowerBounds.map(([limit]) => limit)), Math.ceil),
    );
  const violatedUpper = upperBounds.find(([limit]) => value > limit * (1 + 1e-9));
  if (violatedUpper)
    throw new InputError(
      field,
      value,
      violatedUpper[1],
      roundInward(Math.min(...upperBounds.map(([limit]) => limit)), Math.floor),
    );
}

/** Returns a copy of `input` in which the value at a path, such as `dielectrics.0.lengthM`, is replaced. */
export function withValue<Value extends object>(input: Value, field: string, value: number): Value {
  const copy = structuredClone(input);
  const names = field.split('.');
  const owner = names.slice(0, -1).reduce<object>((part, name) => Reflect.get(part, name) as object, copy);
  Reflect.set(owner, names.at(-1)!, value);
  return copy;
}

/** The search for an accepted value moves away from the limit by `ratio` at each step, up to a total factor of 45. */
const SEARCH = { ratio: 1.1, steps: 40, bisections: 10 };

/** Steps away from a rejected limit until a value is accepted, then bisects back towards the limit. */
function findAcceptedValue(
  limit: number,
  isIncreasing: boolean,
  accepts: (value: number) => boolean,
): number | undefined {
  const inward = (value: number): number => roundInward(value, isIncreasing ? Math.ceil : Math.floor);
  let rejected = limit;
  for (let step = 0; step < SEARCH.steps; step++) {
    let accepted = inward(rejected * SEARCH.ratio ** (isIncreasing ? 1 : -1));
    if (!accepts(accepted)) {
      rejected = accepted;
      continue;
    }
    for (let i = 0; i < SEARCH.bisections; i++) {
      const middle = (rejected + accepted) / 2;
      if (accepts(inward(middle))) accepted = inward(middle);
      else rejected = middle;
    }
    return accepted;
  }
  return undefined;
}

/**
 * Returns the error with a `nearest` value that passes `accepts`. A value that satisfies one limit may violate another,
 * so the search continues past the first limit. `nearest` is undefined if changing this field alone is not enough.
 */
export function withAcceptedNearest(error: InputError, accepts: (value: number) => boolean): InputError {
  const { field, value, reason, nearest } = error;
  if (nearest === undefined || accepts(nearest)) return error;
  const canSearch = nearest > 0 && !field.endsWith('.length');
  const accepted = canSearch ? findAcceptedValue(nearest, nearest > Number(value), accepts) : undefined;
  return new InputError(field, value, reason, accepted);
}
