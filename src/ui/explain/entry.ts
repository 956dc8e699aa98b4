// The type of a glossary entry, and helpers that format numbers as TeX.
import { sizesOf, type Design } from '../../core/design/design.ts';
import { windingWidthM } from '../../core/workshop/cutting-sizes.ts';
import type { Dish } from '../../core/dish/dish.ts';
import type { Network } from '../../core/match/network.ts';
import { predict, type Prediction } from '../../core/empirical/predict.ts';
import { lengthWl, spacingM, wavelengthM } from '../../core/helix.ts';
import type { Simulation } from '../../core/solver/result.ts';
import type { SweepSummary } from '../../core/solver/sweep-summary.ts';
import { fixed, trimmed } from '../../core/units/format.ts';
import { METRES_PER, type LengthUnit } from '../../core/units/length.ts';

export interface Context {
  design: Design;
  unit: LengthUnit;
  /** The up-to-date solution at the design frequency, if there is one. */
  point: Simulation | null;
  /** The summary of the design's up-to-date sweep, if there is one. */
  summary: SweepSummary | null;
  network: Network | null;
  lineOhm: number;
  dish: Dish;
}

/** A line of TeX, or a note in plain text, which can wrap. */
export type EquationLine = string | { note: string };

export interface GlossaryEntry {
  text: string;
  /** Falsy lines are skipped, so a line that needs a solution can be written as `point && tex…`. */
  equations: (EquationLine | false | null | undefined)[];
}

export const tex = String.raw;
export const n = (value: number, digits = 3): string => trimmed(value, digits);
export const db = (value: number, unit = 'dB'): string => tex`${fixed(value, 1)}\ \text{${unit}}`;
export const deg = (value: number): string => tex`${n(value)}^\circ`;
export const mhz = (hertz: number): string => tex`${n(hertz / 1e6, 4)}\ \text{MHz}`;

/** The values of the symbols that many entries use, as TeX. Lengths have no unit, except those formatted by `size`. */
export function symbolsOf({ design, unit }: Context): Record<
  'D' | 'N' | 'a' | 'c' | 'L' | 'S' | 'd' | 'h' | 'lambda',
  string
> & {
  model: Prediction;
  size: (metres: number) => string;
} {
  const withoutUnit = (metres: number): string => n(metres / METRES_PER[unit], 4);
  const model = predict(design, design.frequencyHz);
  return {
    model,
    size: (metres) => tex`${withoutUnit(metres)}\ \text{${unit}}`,
    D: withoutUnit(design.diameterM),
    S: withoutUnit(spacingM(design)),
    d: withoutUnit(windingWidthM(design)),
    h: withoutUnit(sizesOf(design).feedHeightM),
    lambda: withoutUnit(wavelengthM(design.frequencyHz)),
    N: n(design.turns, 4),
    a: deg(design.pitchDeg),
    c: n(model.circumferenceWl),
    L: n(lengthWl(design, design.frequencyHz)),
  };
}

export const entry = (text: string, ...equations: GlossaryEntry['equations']): GlossaryEntry => ({
  text,
  equations,
});
