// Reads the values of the command's arguments, in the units that the page's fields accept.
import { InvalidArgumentError } from 'commander';
import { isLengthField } from '../core/formats/design-codec.ts';
import { InputError } from '../core/input-error.ts';
import type { FrequencySpan } from '../core/library/span.ts';
import { significant, within, type Range } from '../core/numbers.ts';
import { formatMhz } from '../core/units/format.ts';
import { parseFrequency, parsePlain, parseLength, type Parsed } from '../core/units/parse.ts';

export const frequencyIn =
  (limitsHz: Range) =>
  (text: string): number => {
    const parsed = parseFrequency(text);
    if ('error' in parsed) throw new InvalidArgumentError(parsed.error);
    if (within(parsed.value, limitsHz)) return parsed.value;
    throw new InvalidArgumentError(
      `It must be from ${limitsHz.map((hz) => formatMhz(hz)).join(' to ')}. A number without a unit is in MHz.`,
    );
  };

export const integerIn =
  (limits: Range) =>
  (text: string): number => {
    if (/^\d+$/.test(text) && within(Number(text), limits)) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number from ${limits.join(' to ')}.`);
  };

/** A length without a unit is in metres, as the name of its field says. */
function parseField(path: string, text: string, frequencyHz: number): Parsed {
  if (path.endsWith('Deg')) return parsePlain(text, '° deg degree degrees');
  const plain = parsePlain(text, path.endsWith('turns') ? 'turns turn' : '');
  if ('value' in plain || !isLengthField(path)) return plain;
  return parseLength(text, 'mm', frequencyHz);
}

/** Reads `field=first:last:step` as the field's path and its values. Lengths in wavelengths are for `frequencyHz`. */
export function parseVary(
  text: string,
  frequencyHz: number,
  maxValues: number,
): [path: string, values: number[]] {
  function reject(reason: string): never {
    throw new InputError('vary', text, reason);
  }
  const [, path, ...range] = /^([^=]+)=([^:]+):([^:]+):([^:]+)$/.exec(text) ?? [];
  if (!path) reject('write it as field=first:last:step, such as turns=6:12:2');
  if (path === 'frequencyHz') reject('give the frequencies with --from, --to and --points');
  const hasUnit = range.filter((part) => Number(part) !== 0).map((part) => 'error' in parsePlain(part));
  if (isLengthField(path) && new Set(hasUnit).size > 1)
    reject('give all three lengths a unit, or give them all in metres');
  const [first, last, step] = range.map((part) => {
    const parsed = parseField(path, part, frequencyHz);
    return 'value' in parsed ? parsed.value : reject(parsed.error.slice(0, -1));
  }) as [number, number, number];
  if (step === 0) reject('the step must not be zero');
  const steps = Math.floor((last - first) / step + 1e-9);
  if (steps < 0) reject(`the step must be ${step > 0 ? 'negative' : 'positive'} to reach the last value`);
  if (steps >= maxValues) reject(`this range has more than the limit of ${maxValues} values`);
  return [path, Array.from({ length: steps + 1 }, (_, i) => significant(first + i * step, 12))];
}

export interface SpanArguments {
  from?: number;
  to?: number;
  points?: number;
}

export function spanOf({ from, to, points }: SpanArguments): FrequencySpan {
  if ((to ?? Infinity) < (from ?? 0))
    throw new InputError('stopHz', to, 'the last frequency is below the first');
  return { startHz: from, stopHz: to, points };
}
