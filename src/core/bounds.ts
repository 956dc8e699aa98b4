// Refusing a size that has several limits, with the cause of the first that it passes.
import { InputError, requirePositive } from './input-error.ts';
import { significant } from './numbers.ts';

/** A limit on one value, and the cause to give if it is passed. */
export type Bound = readonly [limit: number, reason: string];

/** Rounds to three digits, towards the side that works. */
export function roundedInward(limit: number, round: (value: number) => number): number {
  if (limit === 0) return 0;
  const unit = 10 ** (Math.floor(Math.log10(limit)) - 2);
  return significant(round(significant(limit / unit, 12)) * unit, 3);
}

/** Refuses with the first cause that applies, and the nearest value that meets every bound on that side. */
export function requireBetween(
  field: string,
  value: number,
  floors: readonly Bound[],
  ceilings: readonly Bound[],
): void {
  requirePositive(field, value);
  const floor = floors.find(([limit]) => value < limit * (1 - 1e-9));
  if (floor)
    throw new InputError(
      field,
      value,
      floor[1],
      roundedInward(Math.max(...floors.map(([limit]) => limit)), Math.ceil),
    );
  const ceiling = ceilings.find(([limit]) => value > limit * (1 + 1e-9));
  if (ceiling)
    throw new InputError(
      field,
      value,
      ceiling[1],
      roundedInward(Math.min(...ceilings.map(([limit]) => limit)), Math.floor),
    );
}

/** A copy with the value at a path, such as `dielectrics.0.lengthM`, replaced. */
export function withValue<Value extends object>(input: Value, field: string, value: number): Value {
  const copy = structuredClone(input);
  const names = field.split('.');
  const owner = names.slice(0, -1).reduce<object>((part, name) => Reflect.get(part, name) as object, copy);
  Reflect.set(owner, names.at(-1)!, value);
  return copy;
}

/** The search for an accepted value moves away from the limit by this ratio at each step, to 45 times in all. */
const SEARCH = { ratio: 1.1, steps: 40, bisections: 10 };

function acceptedFrom(
  limit: number,
  isRising: boolean,
  accepts: (value: number) => boolean,
): number | undefined {
  const inward = (value: number): number => roundedInward(value, isRising ? Math.ceil : Math.floor);
  let refused = limit;
  for (let step = 0; step < SEARCH.steps; step++) {
    let accepted = inward(refused * SEARCH.ratio ** (isRising ? 1 : -1));
    if (!accepts(accepted)) {
      refused = accepted;
      continue;
    }
    for (let i = 0; i < SEARCH.bisections; i++) {
      const middle = (refused + accepted) / 2;
      if (accepts(inward(middle))) accepted = inward(middle);
      else refused = middle;
    }
    return accepted;
  }
  return undefined;
}

/**
 * The same error, with a `nearest` value that `accepts` takes. A value that meets one limit may pass another, so the
 * search goes on beyond it. If no value of this field alone is accepted, the error names none.
 */
export function withAcceptedNearest(error: InputError, accepts: (value: number) => boolean): InputError {
  const { field, value, reason, nearest } = error;
  if (nearest === undefined || accepts(nearest)) return error;
  const canSearch = nearest > 0 && !field.endsWith('.length');
  const accepted = canSearch ? acceptedFrom(nearest, nearest > Number(value), accepts) : undefined;
  return new InputError(field, value, reason, accepted);
}
