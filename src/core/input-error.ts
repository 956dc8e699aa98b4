import type { Range } from './numbers.ts';

const MAX_SHOWN_LENGTH = 60;

const shortened = (text: string): string =>
  text.length > MAX_SHOWN_LENGTH ? `${text.slice(0, MAX_SHOWN_LENGTH)}…` : text;

function describeValue(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(shortened(value));
  if (typeof value === 'object' && value !== null) return Array.isArray(value) ? '[…]' : '{…}';
  return String(value);
}

/** An error for input that cannot be used. The message names the field and its value. */
export class InputError extends RangeError {
  override readonly name = 'InputError';
  readonly field: string;
  readonly value: unknown;
  /** Why the value is rejected, as a lower-case clause. The clause has no full stop and does not name the field. */
  readonly reason: string;
  /** The nearest value of the field that is accepted, if there is one. */
  readonly nearest: number | undefined;

  constructor(field: string, value: unknown, reason: string, nearest?: number) {
    super(
      `${shortened(field)} = ${describeValue(value)}: ${reason}.${nearest === undefined ? '' : ` The nearest valid value is ${nearest}.`}`,
    );
    this.field = field;
    this.value = value;
    this.reason = reason;
    this.nearest = nearest;
  }
}

export function requireObject(field: string, value: unknown): void {
  if (typeof value !== 'object' || value === null)
    throw new InputError(field, value, 'the value must be an object');
}

/** Checks that a value is an object with no other fields than `known`. `path` is empty for a whole document. */
export function requireKnownFields(path: string, value: unknown, known: readonly string[]): void {
  requireObject(path, value);
  if (Array.isArray(value)) throw new InputError(path, value, 'the value must be an object, not a list');
  for (const [key, each] of Object.entries(value as object))
    if (!known.includes(key))
      throw new InputError(
        path ? `${path}.${key}` : key,
        each,
        `this field is unknown. The known fields here are ${known.join(', ')}`,
      );
}

export function requireOneOf(field: string, value: unknown, options: readonly unknown[]): void {
  if (!options.includes(value))
    throw new InputError(field, value, `the value must be one of ${options.map(describeValue).join(', ')}`);
}

export function requirePositive(field: string, value: unknown): void {
  if (typeof value !== 'number' || !Number.isFinite(value) || value <= 0) {
    throw new InputError(field, value, 'the value must be a finite number above zero');
  }
}

/** Checks a value that must be positive. The error for zero or a negative value has no `nearest`. */
export function requirePositiveInRange(field: string, value: number, range: Range): void {
  requirePositive(field, value);
  requireInRange(field, value, range);
}

/**
 * Checks a value that may be zero. The error for any number outside the range, even a negative one, has a
 * `nearest`.
 */
export function requireInRange(field: string, value: number, [low, high]: Range): void {
  if (typeof value !== 'number' || Number.isNaN(value))
    throw new InputError(field, value, 'the value must be a number');
  if (value < low || value > high)
    throw new InputError(field, value, `the value must be from ${low} to ${high}`, value < low ? low : high);
}
