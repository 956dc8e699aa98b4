// Describes how each setting is written to a link and read back.
import { within, type Range } from '../numbers.ts';

export type AcceptedValues =
  { range: Range; isInteger?: boolean } | { options: readonly (string | boolean)[] };

/** One setting in a link. */
export interface LinkEntry<Value> {
  key: string;
  /** The setting's name in a notice about a value that cannot be read. */
  label: string;
  /** The valid values, unless the setting is a list. A design document accepts the same values. */
  accepts?: AcceptedValues;
  /** Returns undefined if the text is not a valid value. */
  read: (text: string) => Value | undefined;
  /** Needed only for a value that `String` cannot write. */
  write?(this: void, value: Value): string;
}

export type Schema<Group> = { [Name in keyof Group]-?: LinkEntry<Group[Name]> };

export const numberIn = (key: string, label: string, range: Range): LinkEntry<number> => ({
  key,
  label,
  accepts: { range },
  read: (text) => (/^[\d.e+-]+$/i.test(text) && within(Number(text), range) ? Number(text) : undefined),
});

export function integerIn(key: string, label: string, range: Range): LinkEntry<number> {
  const entry = numberIn(key, label, range);
  return {
    ...entry,
    accepts: { range, isInteger: true },
    read: (text) => (/^\d+$/.test(text) ? entry.read(text) : undefined),
  };
}

export const oneOf = <Value extends string>(
  key: string,
  label: string,
  options: readonly Value[],
): LinkEntry<Value> => ({
  key,
  label,
  accepts: { options },
  read: (text) => options.find((option) => option === text),
});

export const flag = (key: string, label: string): LinkEntry<boolean> => ({
  key,
  label,
  accepts: { options: [true, false] },
  read: (text) => (text === 'true' ? true : text === 'false' ? false : undefined),
});

const namesOf = <Group>(schema: Schema<Group>): (keyof Group)[] => Object.keys(schema) as (keyof Group)[];

/** Writes the values that differ from `omitted`. */
export function writeGroup<Group>(
  params: URLSearchParams,
  schema: Schema<Group>,
  values: NoInfer<Group>,
  omitted: Partial<NoInfer<Group>>,
): void {
  for (const name of namesOf(schema)) {
    const { key, write = String } = schema[name];
    if (values[name] !== omitted[name]) params.set(key, write(values[name]));
  }
}

/**
 * Reads a group's keys and removes them from `params`. An invalid value is replaced by its default, and listed in
 * `dropped`.
 */
export function takeGroup<Group>(
  params: URLSearchParams,
  schema: Schema<Group>,
  defaults: NoInfer<Group>,
  dropped: string[],
): Group {
  const values = {} as Group;
  for (const name of namesOf(schema)) {
    const { key, label, read } = schema[name];
    const text = params.get(key);
    params.delete(key);
    const value = text === null ? defaults[name] : read(text);
    if (value === undefined) dropped.push(`${label} ${quote(text ?? '')}`);
    values[name] = value === undefined ? defaults[name] : value;
  }
  return values;
}

export const quote = (text: string): string => `“${text.length > 24 ? `${text.slice(0, 24)}…` : text}”`;
