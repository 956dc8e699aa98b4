// What the curves and the maps of a parameter study share: titles, axes, notes and the style of the limits.
import { isLossy } from '../../core/design/wire.ts';
import { roundStepAtLeast, type Range } from '../../core/numbers.ts';
import { formatParameter, parameterName, titled, unitOf, withUnit } from '../../core/study/parameters.ts';
import { hasHeldQuantity, type StudyAxis } from '../../core/study/plan.ts';
import {
  QUANTITIES,
  studiedFrequency,
  hasTunedLine,
  messagesOf,
  studyTable,
  type QuantityId,
  type StudyCell,
  type StudyLimit,
  type StudyValue,
  type StudyValues,
} from '../../core/study/results.ts';
import {
  fixed,
  formatLength,
  formatList,
  formatTurns,
  trimmed,
  capitalised,
} from '../../core/units/format.ts';
import type { Axis, Field, Figure, Series } from '../figure.ts';
import type { Ink } from '../palette.ts';

export interface StudyScene extends StudyValues {
  /** The user's band. A family draws it, but no figure checks the limits across it. */
  bandHz: Range | null;
  isSolving: boolean;
}

export const DESIGN_MARKER = {
  name: 'This design',
  ink: 'measured',
  mark: 'points',
  symbol: 'diamond',
  group: 'design',
  decoration: true,
} as const satisfies Partial<Series>;

/** An axis's values in the displayed unit. */
export const shownValues = ({ unit }: StudyValues, { id, values }: StudyAxis): number[] =>
  values.map((value) => value / unitOf(id, unit).size);

export function parameterAxis(scene: StudyValues, axis: StudyAxis): Axis {
  const values = shownValues(scene, axis);
  return {
    title: titled(parameterName(axis.id, scene.plan.design), unitOf(axis.id, scene.unit).symbol),
    range: [values[0]!, values.at(-1)!],
  };
}

/** The index of the value that is nearest to a position on an axis. */
export function nearestIndex(values: readonly number[], position: number): number {
  const distances = values.map((value) => Math.abs(value - position));
  return Math.max(0, distances.indexOf(Math.min(...distances)));
}

export const cellAt = ({ plan, cells }: StudyValues, i: number, j = 0): StudyCell =>
  cells[j * plan.axes[0]!.values.length + i]!;

/** A value with its unit. As in the readouts, "≈" marks an unreliable value. */
export function formatValue({ unit }: StudyValues, quantity: QuantityId, result: StudyValue): string {
  if (!result) return 'not solved';
  const { decimals, symbol } = QUANTITIES[quantity];
  if (result.value === null) return 'no value';
  return `${result.warnings.length > 0 ? '≈ ' : ''}${withUnit(fixed(result.value, decimals), symbol ?? unit)}`;
}

/** A cell's parameters, as in "diameter 100 mm, pitch angle 12°". */
export function describeCell({ plan, unit }: StudyValues, { values }: StudyCell): string {
  return plan.axes
    .map(({ id }, i) => `${parameterName(id, plan.design)} ${formatParameter(id, values[i]!, unit)}`)
    .join(', ');
}

/** Names the failing side of a limit, as in "gain below 12 dBic". */
export function describeFailure({ unit }: StudyValues, { quantity, limit }: StudyLimit): string {
  const { name, symbol, best } = QUANTITIES[quantity];
  return `${name} ${best === 'highest' ? 'below' : 'above'} ${withUnit(trimmed(limit), symbol ?? unit)}`;
}

/** These mark the failing side, so none is the green of the user's band. */
const LIMIT_INKS: Record<StudyLimit['quantity'], Ink> = {
  gain: 'kraus',
  axialRatio: 'paper',
  vswr: 'pin0',
  length: 'measured',
};

export const limitGroup = (quantity: StudyLimit['quantity']): string => `limit ${quantity}`;

export const limitStyle = (
  scene: StudyValues,
  limit: StudyLimit,
): Pick<Series, 'name' | 'ink' | 'group' | 'decoration'> => ({
  name: capitalised(describeFailure(scene, limit)),
  ink: LIMIT_INKS[limit.quantity],
  group: limitGroup(limit.quantity),
  decoration: true,
});

function describeMatch({ plan: { design }, match }: StudyValues): string {
  const line = `${trimmed(design.lineOhm)} Ω`;
  if (match.choice.network === 'none') return `VSWR is on ${line}, without a matching line.`;
  if (match.choice.network === 'taper')
    return `VSWR is on ${line}, through the tapered line, which scales with the helix.`;
  return `VSWR is on ${line}, through this design’s matching line with its dimensions unchanged.`;
}

/** A note lists at most this many reasons. The table has them all. */
const MAX_REASONS = 3;

function listReasons(results: readonly StudyValue[]): string {
  const messages = messagesOf(results);
  const more = messages.length > MAX_REASONS ? '; and other reasons, which the CSV file lists' : '';
  return messages.slice(0, MAX_REASONS).join('; ') + more;
}

/** The wave that the tip reflects makes these quantities ripple strongly with the number of turns, twice per turn. */
const RIPPLING: readonly QuantityId[] = ['axialRatio', 'vswr', 'resistance', 'reactance'];

/** Whether a line is drawn between points that are more than half a period of that ripple apart. */
function missesRipple(scene: StudyValues, quantity: QuantityId): boolean {
  const isFar = (one: StudyCell, other: StudyCell): boolean =>
    Math.abs(one.design.turns - other.design.turns) > 0.25;
  const isMap = scene.plan.study.plot === 'map';
  return (
    RIPPLING.includes(quantity) &&
    scene.cells.some((cell) => {
      const [i = 0, j = 0] = cell.indices;
      return (
        (i > 0 && isFar(cell, cellAt(scene, i - 1, j))) ||
        (isMap && j > 0 && isFar(cell, cellAt(scene, i, j - 1)))
      );
    })
  );
}

/** The sentences that are needed to read a figure correctly. `flagged` names the look of its unreliable values. */
function notesOf(scene: StudyScene, quantity: QuantityId, flagged: string): string[] {
  const { plan, cells, limits, unit, bandHz, isSolving } = scene;
  const { design, study, heldLengthM, axes } = plan;
  const results = cells.map((cell) => cell.results[quantity]);
  const solved = cells.filter(({ isSolved }) => isSolved).length;
  const gaps = listReasons(results.filter((result) => result?.value === null));
  const warnings = listReasons(results.filter((result) => result?.value !== null));
  const uncertain = limits.filter(
    (limit) =>
      limit.quantity !== quantity &&
      cells.some(({ results: { [limit.quantity]: checked, [quantity]: own } }) => {
        return checked?.warnings.length && own?.warnings.length === 0;
      }),
  );
  const variesFrequency = axes.some(({ id }) => id === 'frequency');
  const at = studiedFrequency(plan);
  return [
    !isSolving && solved < cells.length && `Incomplete: ${solved} of ${cells.length} points are solved.`,
    `Full-wave results${variesFrequency || quantity === 'bandwidth' ? '' : ` at ${at}`}.`,
    quantity === 'bandwidth' && 'The band is where the gain is within 3 dB of its peak.',
    quantity === 'gain' && isLossy(design) && 'The gain includes loss, but not mismatch.',
    heldLengthM !== null
      ? `The winding’s length is held at ${formatLength(heldLengthM, unit)}, so the number of turns varies.`
      : hasHeldQuantity(study) && `The helix is held at ${formatTurns(design.turns)}, so its length varies.`,
    missesRipple(scene, quantity) && 'The result ripples twice per turn, which these steps do not resolve.',
    axes.some(({ id }) => id === 'diameter') && 'Automatic sizes scale with the diameter.',
    (quantity === 'vswr' || limits.some((limit) => limit.quantity === 'vswr')) && describeMatch(scene),
    cells.some(({ isBackfire }) => isBackfire) && 'Values for a backfire helix are for its backward beam.',
    limits.length > 0 &&
      (bandHz?.some((hz) => variesFrequency || hz !== design.frequencyHz) || quantity === 'bandwidth') &&
      `Your limits are checked at ${at}${bandHz ? ', not in your band' : ''}.`,
    ...uncertain.map(
      ({ quantity: id }) =>
        `The limit on ${QUANTITIES[id].name} is uncertain in places: ${listReasons(cells.map((cell) => cell.results[id]))}.`,
    ),
    warnings && `${flagged} may be inaccurate: ${warnings}.`,
    gaps && `There are gaps where ${gaps}.`,
  ].flatMap((sentence) => sentence || []);
}

/** The parts of a figure that do not depend on the kind of plot. `drawing` is the field, without its table. */
export function studyFrame(
  scene: StudyScene,
  quantity: QuantityId,
  flagged: string,
  drawing: Pick<Field, 'traces' | 'loads'> = { traces: () => [] },
): Omit<Figure, 'y' | 'series'> {
  const { plan, cells, isSolving } = scene;
  const title = `${capitalised(QUANTITIES[quantity].name)} against ${formatList(plan.axes.map(({ id }) => parameterName(id, plan.design)))}`;
  const savedNote = notesOf(scene, quantity, flagged).join(' ');
  const addsLine = quantity === 'vswr' && hasTunedLine(plan.design) && scene.match.choice.network === 'own';
  return {
    id: plan.study.result === 'impedance' ? `study-${quantity}` : 'study',
    title,
    summary: `${title}. The section “Load a point” gives the value at each point.`,
    note: `${savedNote} Click a point to load it${addsLine ? ', with that line as a custom line' : ''}.`,
    savedNote,
    progress: isSolving ? cells.filter(({ isSolved }) => isSolved).length / cells.length : undefined,
    isComplete: !isSolving,
    x: parameterAxis(scene, plan.axes[0]!),
    field: { ...drawing, source: scene, table: () => studyTable(scene) },
  };
}

/**
 * The most that a scale extends from the best value. Outside the axial mode these quantities are so poor that they would
 * hide the differences between useful designs.
 */
const MAX_SPANS: Partial<Record<QuantityId, number>> = { gain: 10, axialRatio: 6, vswr: 4 };
/** A resonance can have many times the usual impedance, so this fraction of the values at each end may be off scale. */
const IMPEDANCE_OUTLIERS = 0.03;

/** The range of a scale for some values, and a round step that divides it into about `steps` parts. */
export function scaleOf(
  quantity: QuantityId,
  values: readonly number[],
  steps: number,
): { range: Range; step: number } {
  const sorted = values.length > 0 ? values.toSorted((one, other) => one - other) : [1, 2];
  const isImpedance = quantity === 'resistance' || quantity === 'reactance';
  const skipped = isImpedance ? Math.floor(IMPEDANCE_OUTLIERS * sorted.length) : 0;
  let [low, high] = [sorted[skipped]!, sorted.at(-1 - skipped)!];
  const { best, decimals } = QUANTITIES[quantity];
  const span = MAX_SPANS[quantity] ?? Infinity;
  if (best === 'highest') low = Math.max(low, high - span);
  else high = Math.min(high, low + span);
  // A finer step would show differences that the readouts round away.
  const step = roundStepAtLeast(Math.max((high - low) / steps, 10 ** -decimals));
  const first = Math.floor(low / step);
  return { range: [first * step, Math.max(first + 2, Math.ceil(high / step)) * step], step };
}

export const valuesOf = ({ cells }: StudyValues, quantity: QuantityId): number[] =>
  cells.flatMap(({ results }) => results[quantity]?.value ?? []);
