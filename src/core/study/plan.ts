// Turns a design and a study's settings into a grid of designs, and into the tables that solve them.
import { isWithinLimits, DESIGN_LIMITS, type Design } from '../design/design.ts';
import { applyEdit } from '../design/fit-dielectric.ts';
import { SHAPING_LIMITS } from '../design/shaping.ts';
import type { SolveTable } from '../design/table.ts';
import { antennaOf, windingOfDesign } from '../design/to-antenna.ts';
import { frequencyAtHz, wavelengthM } from '../helix.ts';
import { memoise } from '../memoise.ts';
import { clamp, extent, linspace, significant, within, type Range } from '../numbers.ts';
import { solvableFrequencies } from '../solver/limits.ts';
import type { SolveRequest } from '../solver/solve-request.ts';
import { PARAMETERS, appliesTo, areIndependent, parameterName, withParameters } from './parameters.ts';
import {
  MAX_STEPS,
  PARAMETER_IDS,
  type ParameterId,
  type Slot,
  type Study,
  type StudyPlot,
} from './study.ts';

export interface StudyAxis {
  /** The settings that the axis comes from. */
  slot: Slot;
  id: ParameterId;
  range: Range;
  values: readonly number[];
}

export interface StudyPlan {
  design: Design;
  /** The settings, with replacements for any that do not apply to the design. */
  study: Study;
  /** A sentence for each replacement. */
  replacements: string[];
  /** The horizontal axis, then the vertical axis of a map or the parameter of a family. */
  axes: readonly StudyAxis[];
  /** The winding's axial length, if the number of turns is adjusted to hold it. */
  heldLengthM: number | null;
}

/** The default and the greatest number of values along each axis. */
export const STEPS: Record<StudyPlot, Record<Slot, { usual: number; max: number }>> = {
  curve: { first: { usual: 57, max: MAX_STEPS }, second: { usual: 1, max: MAX_STEPS } },
  family: { first: { usual: 5, max: 8 }, second: { usual: 57, max: 101 } },
  map: { first: { usual: 15, max: 25 }, second: { usual: 15, max: 25 } },
};

/** The narrowest range, as a fraction of its upper end. The steps of a narrower one would be lost in rounding. */
const MIN_SPAN = 1e-4;

export const isValidRange = ([from, to]: Range): boolean => to - from > MIN_SPAN * to;

/** The settings that make a slot's range and steps automatic. */
export const automatic = (slot: Slot): Partial<Study> => ({
  [`${slot}From`]: null,
  [`${slot}To`]: null,
  [`${slot}Steps`]: null,
});

/** The parameters that a slot may have. The second must be independent of the first. */
export const choicesFor = (design: Design, { result, plot, first }: Study, slot: Slot): ParameterId[] =>
  PARAMETER_IDS.filter(
    (id) =>
      appliesTo(id, design) &&
      (id !== 'frequency' || (result !== 'bandwidth' && plot !== 'family')) &&
      (slot === 'first' || areIndependent(first, id, design)),
  );

/** The slots that a study uses, with their parameters, in the order of the axes. */
function slotsOf({ plot, first, second }: Study): Pick<StudyAxis, 'slot' | 'id'>[] {
  const main = { slot: 'first', id: first } as const;
  if (plot === 'family') return [{ slot: 'second', id: 'frequency' }, main];
  return plot === 'map' ? [main, { slot: 'second', id: second }] : [main];
}

/** Replaces a plot or a parameter that does not apply. */
export function applicableStudy(design: Design, settings: Study): Pick<StudyPlan, 'study' | 'replacements'> {
  let study = settings;
  const replacements: string[] = [];
  if (study.plot === 'family' && study.result === 'bandwidth') {
    study = { ...study, plot: 'curve', firstSteps: null, ...automatic('second') };
    replacements.push('Bandwidth cannot be plotted against frequency, so one curve is shown.');
  }
  for (const slot of study.plot === 'map' ? (['first', 'second'] as const) : (['first'] as const)) {
    const [wanted, choices] = [study[slot], choicesFor(design, study, slot)];
    if (choices.includes(wanted)) continue;
    const id = choices.find((each) => study.plot !== 'map' || each !== study.second)!;
    const subject = appliesTo(wanted, design) ? 'study' : 'design';
    replacements.push(
      `The parameter “${parameterName(wanted, design)}” does not apply to this ${subject}, so “${parameterName(id, design)}” is varied instead.`,
    );
    study = { ...study, [slot]: id, ...automatic(slot) };
  }
  return { study, replacements };
}

/** Rounds a range outwards to a tenth of its width or finer, or to one digit at an end that is smaller than that. */
function rounded([low, high]: Range, limits: Range): Range {
  const step = 10 ** Math.floor(Math.log10((high - low) / 10));
  const lowStep = low > 0 ? Math.min(step, 10 ** Math.floor(Math.log10(low))) : step;
  return [
    clamp(significant(Math.floor(low / lowStep + 1e-9) * lowStep, 9), limits),
    clamp(significant(Math.ceil(high / step - 1e-9) * step, 9), limits),
  ];
}

/**
 * A parameter's automatic range. Its scale comes from the frequency, or from the diameter if the frequency varies, so it
 * rarely depends on where the design is in the study. With `includesDesign`, it is extended to the design's own value.
 */
function automaticRange(design: Design, study: Study, id: ParameterId, includesDesign: boolean): Range {
  const { kind, usual, limits, valueIn, maxIn } = PARAMETERS[id];
  const variesFrequency = slotsOf(study).some((slot) => slot.id === 'frequency');
  const scale = {
    length: variesFrequency ? Math.PI * design.diameterM : wavelengthM(design.frequencyHz),
    frequency: frequencyAtHz(design, 1),
    angle: 1,
    number: 1,
  }[kind];
  // Across a fixed span of frequency, the curves of very different diameters would have no band in common.
  const [low, high] =
    id === 'diameter' && variesFrequency
      ? [0.9 / Math.PI, 1.1 / Math.PI]
      : typeof usual === 'function'
        ? usual(design)
        : usual;
  const ends = [low * scale, high * scale, ...(includesDesign ? [valueIn(design)] : [])];
  const range = rounded(extent(ends), [limits[0], maxIn?.(design) ?? limits[1]]);
  // The usual range of a design that is far from its band may lie wholly outside the parameter's limits.
  return isValidRange(range) ? range : rounded([valueIn(design) / 1.3, valueIn(design) * 1.3], limits);
}

/** Evenly spaced values, rounded to a small fraction of the step so that a loaded design has short numbers. */
function stepsOver(range: Range, count: number): number[] {
  const quantum = 10 ** Math.floor(Math.log10((range[1] - range[0]) / (count - 1) / 20));
  return linspace(range, count).map((value, i) =>
    i === 0 || i === count - 1 ? value : significant(Math.round(value / quantum) * quantum, 12),
  );
}

/** Whether the study changes the turn spacing and leaves the turns free, so that it must hold the turns or the length. */
export function hasHeldQuantity(study: Study): boolean {
  const ids = slotsOf(study).map(({ id }) => id);
  return !ids.includes('turns') && ids.some((id) => ['diameter', 'pitch', 'formerDiameter'].includes(id));
}

function windingHeightM(design: Design): number {
  const { start, end } = windingOfDesign(design);
  return end.heightM - start.heightM;
}

/** The length is rounded, so that every design in the study gives exactly the same value. */
export const lengthToHoldM = (design: Design): number => significant(windingHeightM(design), 6);

const heldLengthOf = (design: Design, study: Study): number | null =>
  study.holds === 'length' && hasHeldQuantity(study) ? lengthToHoldM(design) : null;

export function planStudy(design: Design, settings: Study): StudyPlan {
  const { study: applicable, replacements } = applicableStudy(design, settings);
  const study = { ...applicable };
  const axes = slotsOf(study).map(({ slot, id }): StudyAxis => {
    const name = parameterName(id, design);
    // The diameter and the frequency keep to the axial mode, even if the design is outside it.
    const usualRange = automaticRange(design, study, id, id !== 'diameter' && id !== 'frequency');
    let range: Range = [study[`${slot}From`] ?? usualRange[0], study[`${slot}To`] ?? usualRange[1]];
    if (!isValidRange(range) || !range.every((end) => within(end, PARAMETERS[id].limits))) {
      replacements.push(`The range that was set for “${name}” is not valid, so the automatic range is used.`);
      [range, study[`${slot}From`], study[`${slot}To`]] = [usualRange, null, null];
    }
    const { usual, max } = STEPS[study.plot][slot];
    if ((study[`${slot}Steps`] ?? usual) > max) {
      replacements.push(`This plot allows at most ${max} steps for “${name}”.`);
      study[`${slot}Steps`] = max;
    }
    return { slot, id, range, values: stepsOver(range, study[`${slot}Steps`] ?? usual) };
  });
  return { design, study, replacements, axes, heldLengthM: heldLengthOf(design, study) };
}

/** The design's own value along each axis. */
export const positionOf = ({ axes }: StudyPlan, design: Design): number[] =>
  axes.map(({ id }) => (appliesTo(id, design) ? PARAMETERS[id].valueIn(design) : NaN));

/** The axes whose range does not include the design. */
export const axesExcludingDesign = (plan: StudyPlan): StudyAxis[] =>
  plan.axes.filter(({ range }, i) => !within(positionOf(plan, plan.design)[i]!, range));

/** The settings with new ranges for the axes that do not include the design. */
export function withRangesAround(plan: StudyPlan): Study {
  const study = { ...plan.study };
  for (const { slot, id } of axesExcludingDesign(plan)) {
    const [usual, extended] = [false, true].map((includes) =>
      automaticRange(plan.design, study, id, includes),
    );
    [study[`${slot}From`], study[`${slot}To`]] =
      String(usual) === String(extended) ? [null, null] : extended!;
  }
  return study;
}

/**
 * The number of turns that gives the winding an axial length, by the secant method. The length is linear in the turns,
 * or nearly so for a shaped winding. The result is just beyond the limits of the Turns slider if no allowed value fits.
 */
function turnsForLength(design: Design, lengthM: number): number {
  const searched: Range = [DESIGN_LIMITS.turns[0] - 0.1, DESIGN_LIMITS.turns[1] + 0.1];
  const errorAt = (turns: number): number => windingHeightM({ ...design, turns }) / lengthM - 1;
  let [before, turns] = [10, 20];
  let errorBefore = errorAt(before);
  for (let step = 0; step < 20; step++) {
    const error = errorAt(turns);
    if (Math.abs(error) < 1e-12 || !(Math.abs(error - errorBefore) > 0)) break;
    const next = clamp(turns - (error * (turns - before)) / (error - errorBefore), searched);
    [before, errorBefore, turns] = [turns, error, next];
  }
  return significant(turns, 9);
}

/** The design with the number of turns that gives it a held length, if there is one. */
export const withHeldLength = (design: Design, heldLengthM: number | null): Design =>
  heldLengthM === null ? design : applyEdit(design, { turns: turnsForLength(design, heldLengthM) });

/** The design with the given value along each axis. */
const designAt = ({ design, axes, heldLengthM }: StudyPlan, values: readonly number[]): Design =>
  withHeldLength(withParameters(design, new Map(axes.map(({ id }, i) => [id, values[i]!]))), heldLengthM);

/** Why the page's controls could not hold a design, or null. */
export function limitProblemOf(design: Design): string | null {
  const [fewest, most] = DESIGN_LIMITS.turns;
  if (design.turns < fewest) return `this length needs less than ${fewest} turn`;
  if (design.turns > most) return `this length needs more than ${most} turns`;
  for (const name of ['coneRatio', 'taperRatio'] as const) {
    const [part, of] = name === 'coneRatio' ? ['top', 'base'] : ['tip', 'untapered'];
    if (!within(design[name], SHAPING_LIMITS[name]))
      return `the ${part} diameter must be ${SHAPING_LIMITS[name].join(' to ')} times the ${of} diameter`;
  }
  return isWithinLimits(design) ? null : 'a size is outside its limits';
}

/** Identifies the antennas and frequencies of a study's points. The designs at its corners determine all the others. */
function keyOf(plan: StudyPlan): string {
  const [x, y] = plan.axes;
  const corners = x!.range.flatMap((across) => (y?.range ?? [0]).map((up) => designAt(plan, [across, up])));
  return JSON.stringify([
    plan.axes.map(({ id, values }) => [id, values]),
    plan.heldLengthM,
    // Bandwidth does not depend on the design frequency, but the user's limits are checked there.
    corners.map((design) => [antennaOf(design), design.frequencyHz]),
  ]);
}

export const planKeyOf = memoise(keyOf);

/** Whether a design differs from the plan's only in the study's parameters, so that the plan's results hold for it. */
export const isInStudy = (plan: StudyPlan, design: Design): boolean =>
  design === plan.design ||
  (plan.axes.every(({ id }) => appliesTo(id, design)) &&
    keyOf({ ...plan, design, heldLengthM: heldLengthOf(design, plan.study) }) === planKeyOf(plan));

/** A design whose frequency has changed by more than this ratio is for another band, and needs new ranges. */
const OTHER_BAND_RATIO = 2;

/**
 * The settings that keep a plan's ranges for a design that has moved within the study, or null if no automatic range
 * would shift.
 */
export function withRangesKept(plan: StudyPlan, design: Design): Study | null {
  const isSameBand = within(design.frequencyHz / plan.design.frequencyHz, [
    1 / OTHER_BAND_RATIO,
    OTHER_BAND_RATIO,
  ]);
  if (!isSameBand || !isInStudy(plan, design)) return null;
  const { axes } = planStudy(design, plan.study);
  const shifted = plan.axes.filter(({ range }, i) => String(range) !== String(axes[i]!.range));
  const study = { ...plan.study };
  for (const { slot, range } of shifted) [study[`${slot}From`], study[`${slot}To`]] = range;
  return shifted.length > 0 ? study : null;
}

export interface StudyPoint {
  /** The point's position and value along each axis. */
  indices: readonly number[];
  values: readonly number[];
  design: Design;
  /** Why the design is outside the page's limits, in which case it is not solved. */
  problem: string | null;
  /** The table with the solution at the design's frequency, and for a study of bandwidth, the table with the sweep. */
  tables: { point: Omit<SolveTable, 'missing'>; sweep?: Omit<SolveTable, 'missing'> };
  /** The value that identifies the point's row in those tables. */
  row: number;
}

/**
 * Every point of a study, with the horizontal axis varying fastest. One row holds all the frequencies, if they vary. The
 * rows of a table run along the first other axis, and there is one table for each value of the second.
 */
export const pointsOf = memoise((plan: StudyPlan): StudyPoint[] => {
  const { axes, study, heldLengthM } = plan;
  const frequencies = axes.find(({ id }) => id === 'frequency');
  const frequenciesHz = frequencies?.values ?? [plan.design.frequencyHz];
  const [along, across] = axes.filter((axis) => axis !== frequencies);

  function tablesAt(tableValue: number): StudyPoint['tables'] {
    const antennaAt = (row: number): SolveRequest['antenna'] =>
      antennaOf(
        designAt(
          plan,
          axes.map((axis) => (axis === along ? row : axis === across ? tableValue : axis.range[0])),
        ),
      );
    const antennas = [along?.id, heldLengthM, (along?.range ?? [0]).map(antennaAt)];
    const needsPattern = study.result === 'sidelobe';
    return {
      point: {
        key: JSON.stringify(['study', antennas, frequenciesHz, needsPattern]),
        requestAt(row) {
          const antenna = antennaAt(row);
          const accepted = frequencies ? solvableFrequencies(antenna, frequenciesHz) : frequenciesHz;
          return { antenna, frequenciesHz: accepted, ...(needsPattern && { pattern: true }) };
        },
      },
      ...(study.result === 'bandwidth' && {
        sweep: {
          key: JSON.stringify(['study', antennas]),
          requestAt: (row) => ({ antenna: antennaAt(row), sweep: 'band' }),
        },
      }),
    };
  }

  const tables = (across?.values ?? [0]).map(tablesAt);
  return [...(axes[1]?.values ?? [0]).keys()].flatMap((j) =>
    axes[0]!.values.map((_, i): StudyPoint => {
      const indices = [i, j].slice(0, axes.length);
      const values = axes.map((axis, n) => axis.values[indices[n]!]!);
      const design = designAt(plan, values);
      const row = along ? values[axes.indexOf(along)]! : 0;
      return {
        indices,
        values,
        design,
        problem: limitProblemOf(design),
        tables: tables[across ? j : 0]!,
        row,
      };
    }),
  );
});

/** The grid is solved in passes from coarse to fine. Each pass takes every nth value along each axis, and the last. */
export const PASSES = [
  [8, 8],
  [4, 4],
  [2, 4],
  [2, 2],
  [1, 2],
  [1, 1],
] as const;

export const isInPass = ({ axes }: StudyPlan, axis: number, index: number, pass: number): boolean =>
  index % PASSES[pass]![axis]! === 0 || index === axes[axis]!.values.length - 1;

/** The tables to solve, most urgent first. A table is listed once for each pass that adds rows to it. */
export const tablesOf = memoise((plan: StudyPlan): SolveTable[] => {
  const listed = new Map<Omit<SolveTable, 'missing'>, Set<number>>();
  const solvable = pointsOf(plan).filter(({ problem }) => problem === null);
  return PASSES.flatMap((_, pass) => {
    const added = new Map<Omit<SolveTable, 'missing'>, number[]>();
    for (const { indices, tables, row } of solvable) {
      if (!indices.every((index, axis) => isInPass(plan, axis, index, pass))) continue;
      for (const table of Object.values(tables)) {
        const known = listed.get(table) ?? new Set();
        if (!known.has(row)) added.set(table, [...(added.get(table) ?? []), row]);
        listed.set(table, known.add(row));
      }
    }
    return [...added].map(([table, values]): SolveTable => ({
      ...table,
      missing: (rows) => values.filter((row) => !rows.has(row)),
    }));
  });
});
