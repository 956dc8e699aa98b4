// Sweeps a design over frequency and over its own fields. Each point is made and read as in the page's parameter study.
import type { Complex } from '../complex.ts';
import type { Design } from '../design/design.ts';
import { applyEdit, isAroundCore, isOnFixedCore } from '../design/fit-dielectric.ts';
import { antennaOf, overallLengthM } from '../design/to-antenna.ts';
import { describeRange, isLengthField, numericFieldsOf, readDocument } from '../formats/design-codec.ts';
import type { DesignDocument } from '../formats/design-document.ts';
import { InputError, requireObject, requireOneOf, requirePositive } from '../input-error.ts';
import { NO_LINE } from '../match/match.ts';
import { within } from '../numbers.ts';
import type { DesignSettings } from '../settings/settings.ts';
import { isSpanChosen } from '../settings/span.ts';
import { bandSweep, canSweep } from '../solver/band-sweep.ts';
import { MAX_FREQUENCIES, solvableFrequencies } from '../solver/limits.ts';
import { beamSimulation } from '../solver/main-beam.ts';
import { summarise } from '../solver/sweep-summary.ts';
import { PARAMETERS, areIndependent, withParameters } from '../study/parameters.ts';
import { lengthToHoldM, limitProblemOf, withHeldLength } from '../study/plan.ts';
import { hasTunedLine, heldMatchOf, valueOf, type HeldMatch, type QuantityId } from '../study/results.ts';
import { HELD_QUANTITIES, PARAMETER_IDS, type ParameterId } from '../study/study.ts';
import { checkTaskOptions, createPauser, runInSlices, type Task, type TaskOptions } from '../task.ts';
import { distinctWarnings, type Warning } from '../warning.ts';
import { documentWith, matchingLineOf } from './design.ts';
import { spanGrid, spanSettingsOf, type FrequencySpan } from './span.ts';

export const MAX_SWEEP_DESIGNS = 1_000_000;
/** The results that take longer to find, and are given only on request. */
const OPTIONAL_RESULTS = ['sidelobeDb', 'bandwidthPercent'] as const;

/** Without any frequencies, a sweep with `vary` is at the design frequency, and any other covers the antenna's band. */
export interface SweepOptions extends FrequencySpan, TaskOptions {
  /** A list of frequencies, instead of a span. */
  frequenciesHz?: readonly number[];
  /** The values for each field to vary, by its path, such as `turns` or `reflector.sizeM`. Every combination is solved. */
  vary?: Record<string, readonly number[]>;
  /** With `length`, the number of turns is adjusted so that the winding keeps its axial length. */
  hold?: 'turns' | 'length';
  include?: readonly ('sidelobeDb' | 'bandwidthPercent')[];
}

/** The results for one design at one frequency. A result that could not be found is null, and `warnings` says why. */
export interface SweepRow {
  frequencyHz: number;
  /** The value of each varied field. It includes `turns` and `diameterM` if they follow the varied fields. */
  varied: Record<string, number | null>;
  /** The design at this point, with the matching line that its VSWR is for. Null if a field is outside its limits. */
  design: DesignDocument | null;
  gainDbic: number | null;
  hpbwDeg: number | null;
  axialRatioDb: number | null;
  vswr: number | null;
  impedanceOhm: Complex | null;
  lengthM: number | null;
  isBackfire: boolean | null;
  sidelobeDb?: number | null;
  bandwidthPercent?: number | null;
  warnings: Warning[];
}

/** What every design of a sweep shares. It is plain data, so that it can be sent to another thread. */
export interface SweepConditions extends Required<Pick<SweepOptions, 'frequenciesHz' | 'include'>> {
  settings: DesignSettings;
  heldLengthM: number | null;
  match: HeldMatch;
}

interface DesignGrid {
  conditions: SweepConditions;
  axes: [path: string, values: readonly number[]][];
  designCount: number;
}

/** The study's parameter that sets a field directly. A field that is a ratio has none, because the study sets a size. */
const parameterFor = (field: keyof Design): ParameterId | undefined =>
  field.endsWith('Ratio') ? undefined : PARAMETER_IDS.find((id) => PARAMETERS[id].field === field);

function requireNumbers(field: string, values: unknown, maxLength: number): void {
  if (!Array.isArray(values) || values.length === 0 || values.length > maxLength)
    throw new InputError(field, values, `the value must be a list of 1 to ${maxLength} numbers`);
  const bad = values.findIndex((value) => !Number.isFinite(value));
  if (bad >= 0) throw new InputError(`${field}.${bad}`, values[bad], 'the value must be a finite number');
}

function checkAxes(settings: DesignSettings, axes: DesignGrid['axes']): void {
  const fields = numericFieldsOf(settings);
  const paths = [...fields.keys()].filter((path) => path !== 'frequencyHz');
  for (const [path, values] of axes) {
    if (!paths.includes(path))
      throw new InputError('vary', path, `the fields of this design that can vary are ${paths.join(', ')}`);
    requireNumbers(`vary.${path}`, values, MAX_SWEEP_DESIGNS);
  }
  const ids = axes.flatMap(([path]) => parameterFor(fields.get(path)!.name) ?? []);
  if (ids.some((one, i) => ids.slice(0, i).some((other) => !areIndependent(one, other, settings.design))))
    throw new InputError(
      'vary',
      'former.diameterM',
      'the former carries the wire, so it already sets diameterM',
    );
}

function* frequenciesOf(
  settings: DesignSettings,
  options: SweepOptions,
  isVaried: boolean,
): Task<readonly number[]> {
  const [span, listedHz] = [spanSettingsOf(options), options.frequenciesHz];
  if (listedHz === undefined)
    return isVaried && !isSpanChosen(span)
      ? [settings.design.frequencyHz]
      : (yield* spanGrid(settings, span)).gridHz;
  if (isSpanChosen(span))
    throw new InputError('frequenciesHz', listedHz, 'give either a list or a span, not both');
  requireNumbers('frequenciesHz', listedHz, MAX_FREQUENCIES);
  listedHz.forEach((hz, i) => requirePositive(`frequenciesHz.${i}`, hz));
  return listedHz;
}

/** The fields that are not varied but change with those that are. A helix that is wound on a pipe or a rod stays on it. */
function followersOf(
  { settings: { design }, heldLengthM }: SweepConditions,
  paths: string[],
): ('diameterM' | 'turns')[] {
  const isResized = paths.some((path) =>
    path === 'former.diameterM'
      ? !isAroundCore(design)
      : path.startsWith('conductor.') && isLengthField(path) && isOnFixedCore(design),
  );
  return [
    ...(isResized && !paths.includes('diameterM') ? (['diameterM'] as const) : []),
    ...(heldLengthM === null ? [] : (['turns'] as const)),
  ];
}

/** Checks the options, and designs the matching line that every point shares. */
export function* planSweep(document: DesignDocument, options: SweepOptions): Task<DesignGrid> {
  checkTaskOptions(options, ['frequenciesHz', 'startHz', 'stopHz', 'points', 'vary', 'hold', 'include']);
  const settings = readDocument(document);
  const { design, lengthUnit } = settings;
  const { vary = {}, hold = 'turns', include = [] } = options;
  requireOneOf('hold', hold, HELD_QUANTITIES);
  for (const name of [include].flat()) requireOneOf('include', name, OPTIONAL_RESULTS);
  requireObject('vary', vary);
  const axes = Object.entries(vary);
  checkAxes(settings, axes);
  if (hold === 'length' && 'turns' in vary)
    throw new InputError('hold', hold, 'the length cannot be held while the number of turns varies');
  const designCount = axes.reduce((count, [, values]) => count * values.length, 1);
  if (designCount > MAX_SWEEP_DESIGNS)
    throw new InputError(
      'vary',
      vary,
      `there are ${designCount} designs, over the limit of ${MAX_SWEEP_DESIGNS}`,
    );
  const frequenciesHz = yield* frequenciesOf(settings, options, axes.length > 0);
  const line = hasTunedLine(design) ? yield* matchingLineOf(settings) : NO_LINE;
  const heldLengthM = hold === 'length' ? lengthToHoldM(design) : null;
  const match = heldMatchOf(design, line, lengthUnit);
  return { conditions: { settings, frequenciesHz, include, heldLengthM, match }, axes, designCount };
}

/** Every combination of the axes' values, with the last axis varying fastest. */
export function* combinationsOf([axis, ...faster]: DesignGrid['axes']): Generator<Record<string, number>> {
  if (!axis) return yield {};
  for (const value of axis[1])
    for (const others of combinationsOf(faster)) yield { [axis[0]]: value, ...others };
}

/** The design with the given values, or a clause that says why there is none. */
function designWith(
  { settings, heldLengthM }: SweepConditions,
  values: Record<string, number>,
): Design | string {
  const fields = numericFieldsOf(settings);
  const [parameters, others] = [new Map<ParameterId, number>(), {} as Record<string, number>];
  for (const [path, value] of Object.entries(values)) {
    const { name, range } = fields.get(path)!;
    if (!within(value, range)) return `${path} must be ${describeRange(path, range)}`;
    if (name === 'ribCount' && !Number.isInteger(value)) return `${path} must be a whole number`;
    const id = parameterFor(name);
    if (id) parameters.set(id, value);
    else others[name] = value;
  }
  const design = withHeldLength(applyEdit(withParameters(settings.design, parameters), others), heldLengthM);
  return limitProblemOf(design) ?? design;
}

type RowResults = Omit<SweepRow, 'frequencyHz' | 'varied'>;

const unsolved = ({ include }: SweepConditions, warning: Warning): RowResults => ({
  design: null,
  gainDbic: null,
  hpbwDeg: null,
  axialRatioDb: null,
  vswr: null,
  impedanceOhm: null,
  lengthM: null,
  isBackfire: null,
  ...Object.fromEntries(
    OPTIONAL_RESULTS.filter((name) => include.includes(name)).map((name) => [name, null]),
  ),
  warnings: [warning],
});

function* solveDesign(conditions: SweepConditions, design: Design): Task<RowResults[]> {
  const { settings, frequenciesHz, include, match } = conditions;
  const antenna = antennaOf(design);
  const [hasSidelobes, hasBandwidth] = OPTIONAL_RESULTS.map((name) => include.includes(name));
  const accepted = solvableFrequencies(antenna, frequenciesHz);
  const points =
    accepted.length > 0 ? yield* beamSimulation(antenna, accepted, { pattern: hasSidelobes }) : [];
  const summary = hasBandwidth && canSweep(antenna) ? summarise(yield* bandSweep(antenna)) : null;
  const pointsByHz = new Map(points.map((point) => [point.frequencyHz, point]));
  return frequenciesHz.map((frequencyHz) => {
    const solution = {
      design: { ...design, frequencyHz },
      point: pointsByHz.get(frequencyHz) ?? null,
      summary,
    };
    const warnings: Warning[] = [];
    function read(quantity: QuantityId): number | null {
      const result = valueOf(quantity, solution, match, settings.lengthUnit)!;
      warnings.push(...result.warnings);
      return result.value;
    }
    return {
      design: documentWith(settings, { ...solution.design, ...match.choice }),
      gainDbic: read('gain'),
      hpbwDeg: read('beamwidth'),
      axialRatioDb: read('axialRatio'),
      vswr: read('vswr'),
      impedanceOhm: solution.point?.impedanceOhm ?? null,
      lengthM: overallLengthM(design),
      isBackfire: solution.point && (solution.point.isBackfire ?? false),
      ...(hasSidelobes && { sidelobeDb: read('sidelobe') }),
      ...(hasBandwidth && { bandwidthPercent: read('bandwidth') }),
      warnings: distinctWarnings(warnings),
    };
  });
}

/** The rows of one design of a sweep, in the order of the frequencies. */
export function* sweepRows(conditions: SweepConditions, values: Record<string, number>): Task<SweepRow[]> {
  const { frequenciesHz } = conditions;
  const design = designWith(conditions, values);
  const everyRow = (warning: Warning): RowResults[] => frequenciesHz.map(() => unsolved(conditions, warning));
  let results: RowResults[];
  try {
    results =
      typeof design === 'string'
        ? everyRow({ code: 'refused', message: design })
        : yield* solveDesign(conditions, design);
  } catch (error) {
    results = everyRow({ code: 'failed', message: (error as Error).message });
  }
  const followers = followersOf(conditions, Object.keys(values)).map(
    (name) => [name, typeof design === 'string' ? null : design[name]] as const,
  );
  return results.map((result, i) => ({
    frequencyHz: frequenciesHz[i]!,
    varied: { ...values, ...Object.fromEntries(followers) },
    ...result,
  }));
}

/**
 * Yields a row for each design and frequency, with the frequency varying fastest. A design that cannot be solved gives
 * rows that say why. An automatic matching line is designed once, for the given design, and then keeps its sizes.
 */
export async function* sweep(design: DesignDocument, options: SweepOptions = {}): AsyncGenerator<SweepRow> {
  const plan = await runInSlices(planSweep(design, options), { signal: options?.signal });
  const pauseIfDue = createPauser();
  let solved = 0;
  for (const values of combinationsOf(plan.axes)) {
    const rows = await runInSlices(sweepRows(plan.conditions, values), { signal: options.signal });
    options.onProgress?.(++solved / plan.designCount);
    yield* rows;
    await pauseIfDue();
  }
}
