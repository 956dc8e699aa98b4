// A suggested fix, and the rule that decides whether it may be offered. Every button that fixes a problem uses both.
import { describeChanges } from '../design/changes.ts';
import type { Design } from '../design/design.ts';
import { formatLength } from '../units/format.ts';
import type { LengthUnit } from '../units/length.ts';
import { PRINTING_LABELS, type FormerOptions } from '../workshop/former/options.ts';

export interface Fix {
  /** What to do, as the text of the fix's button. */
  label: string;
  /** Sentences that describe the changes and side effects that the label does not mention. */
  note?: string;
  /** The design after the fix. */
  design: Design;
  /** The printer settings that the fix changes. */
  printing?: Partial<FormerOptions>;
}

/**
 * Whether a change clears the problem `target` and adds no other. `before` and `after` name the problems that were
 * found by solving the design without the change and with it.
 */
export const clearsProblem = (target: string, before: readonly string[], after: readonly string[]): boolean =>
  after.every((problem) => problem !== target && before.includes(problem));

/** Whether a change erases a value that the user typed, by making it automatic or by removing its part. */
export const erasesTypedValue = (from: Design, to: Design): boolean =>
  (Object.keys(from) as (keyof Design)[]).some((name) => from[name] !== null && to[name] === null);

/** One phrase for each value that a fix changes, such as "feed height to 12 mm", to follow the word "Set". */
export const describeFixChanges = (
  from: Design,
  { design, printing = {} }: Pick<Fix, 'design' | 'printing'>,
  unit: LengthUnit,
): string[] => [
  ...describeChanges(from, design, unit),
  ...Object.entries(printing).map(
    ([name, metres]) =>
      `${PRINTING_LABELS[name as keyof FormerOptions].toLowerCase()} to ${formatLength(metres, unit)}`,
  ),
];

/** A change that has not been solved yet. */
export interface TrialChange extends Pick<Fix, 'design' | 'printing'> {
  /** The button's text. Set it if the default text, a list of the changed values, would not explain the purpose. */
  title?: string;
  /** True if the change replaces the matching network. Only such a change may erase values that the user typed. */
  replacesMatch?: boolean;
  /** The change is offered only if no other trial of its proposal works. */
  isLastResort?: boolean;
}

/** One way to fix a problem, with the values to try. It gives at most one button. */
export interface Proposal {
  /** The changes to try, in order of preference. */
  trials: TrialChange[];
  /**
   * How much gain may be given up to follow the order of preference. Among trials that are otherwise equally good, the
   * first one whose gain is within this many dB of the highest is preferred.
   */
  gainAllowanceDb: number;
}
