// What the columns of a table mean, so far as its headings settle it.
import { complex } from '../complex.ts';
import { extent } from '../numbers.ts';
import { isAngleRole, roleOf, type AxisUnit, type Role } from './column-roles.ts';
import { isNonFinite } from './non-finite.ts';
import { isPlaceholder, levelDbOf } from './reflection.ts';
import { numericColumns, roughColumn, type DecimalMark, type Table } from './table.ts';

/** Gain in dB over isotropic, gain as a power ratio, or a level in dB whose zero is unknown. */
const GAIN_UNITS = ['gainDb', 'ratio', 'relativeDb'] as const;
/** These take a second column: a reactance, an imaginary part or a phase. */
const PAIR_UNITS = ['ohms', 'ohmsPhase', 's11Parts', 's11DbPhase', 's11Phase'] as const;
export type PairUnit = (typeof PAIR_UNITS)[number];
export type LevelUnit =
  (typeof GAIN_UNITS)[number] | 'axialRatioDb' | 'axialRatio' | PairUnit | 'swr' | 's11Db' | 's11';

export interface Meaning {
  axisColumn: number;
  axisUnit: AxisUnit;
  levelColumn: number;
  levelUnit: LevelUnit;
  decimalMark: DecimalMark;
  /** Needed for a pair unit. */
  secondColumn?: number;
  /** The angle at which the helix's axis lies. Zero if left out, and open if present but undefined. */
  boresightDeg?: number;
}

export const isAngleUnit = (unit: AxisUnit | undefined): boolean => unit === 'deg' || unit === 'rad';
export const isGainUnit = (unit: LevelUnit | undefined): boolean => GAIN_UNITS.some((each) => each === unit);
export const isAxialRatioUnit = (unit: LevelUnit | undefined): boolean =>
  unit === 'axialRatioDb' || unit === 'axialRatio';
export const isPairUnit = (unit: LevelUnit | undefined): unit is PairUnit =>
  PAIR_UNITS.some((each) => each === unit);

/** Fewer angles than this tell sweeps apart, and make no cut. */
const FEWEST_IN_A_CUT = 5;
/** An elevation is from the horizon or from the beam. A peak this near to one of them shows which. */
const NEAR_AXIS_DEG = 20;
/** A passive load's reflection, with room for a poor calibration. */
const LARGEST_REFLECTION = 1.1;
/** The fullest account of a match comes first. */
const MATCH_UNITS: readonly LevelUnit[] = [
  'ohms',
  's11Parts',
  's11DbPhase',
  's11Phase',
  'ohmsPhase',
  's11Db',
  'swr',
  's11',
];

type Level = Pick<Partial<Meaning>, 'levelColumn' | 'levelUnit' | 'secondColumn'>;

const only = <Item>(items: readonly Item[]): Item | undefined => (items.length === 1 ? items[0] : undefined);
const roleAt = (table: Table, column: number): Role => roleOf(table.headings[column] ?? '');
const finiteIn = (table: Table, column: number): number[] =>
  roughColumn(table, column).filter(Number.isFinite);
const largest = (table: Table, column: number): number => extent(finiteIn(table, column).map(Math.abs))[1];
const hasNegatives = (table: Table, column: number): boolean =>
  finiteIn(table, column).some((value) => value < 0);
export const columnsOf = (table: Table, kind: Role['kind']): number[] =>
  numericColumns(table).filter((column) => roleAt(table, column).kind === kind);

/** Any other level is a transmission, or some detail. */
export const isCalledGain = (table: Table, column: number): boolean =>
  /gain|directivity|dbi/i.test(table.headings[column]!);

function axialRatioUnitOf(table: Table, column: number): LevelUnit | undefined {
  if (roleAt(table, column).isDb) return 'axialRatioDb';
  // HFSS names any dB, so its bare AxialRatioValue is a ratio.
  if (
    /(?<![a-z])(lin|mag|abs)|m(aj|in)or|[([, _/]ratio[)\]]|:1|AxialRatioValue/i.test(
      table.headings[column]!.replace(/ax(ial)?[ _.]+ratio/i, ''),
    )
  )
    return 'axialRatio';
  // A ratio of the axes stays on one side of 1.
  const [least, most] = extent(finiteIn(table, column).map(Math.abs));
  return least < 1 && most > 1 ? 'axialRatioDb' : undefined;
}

function gainUnitOf(table: Table, column: number): LevelUnit | undefined {
  const heading = table.headings[column]!;
  if (/norm|relative|dbm|s\(?(2,?1|1,?2)/i.test(heading))
    return /db/i.test(heading) ? 'relativeDb' : undefined;
  if (/dbd/i.test(heading)) return undefined;
  if (
    /gain|directivity/i.test(heading) &&
    /[([](lin(ear)?|ratio)[)\]]/i.test(heading) &&
    !/db/i.test(heading)
  )
    return 'ratio';
  // A power ratio cannot be negative, so a gain that is must be in dB.
  return /dbi/i.test(heading) ||
    (/gain|directivity/i.test(heading) && (/db/i.test(heading) || hasNegatives(table, column)))
    ? 'gainDb'
    : undefined;
}

/** What a column holds, and which other completes it. */
export function levelIn(table: Table, levelColumn: number): Level {
  const { kind, of, isDb } = roleAt(table, levelColumn);
  const columns = numericColumns(table);
  const next = columns[columns.indexOf(levelColumn) + 1];
  const partner = (wanted: Role['kind']): number | undefined => {
    const fits = (column: number, subjects: Role['of'][]): boolean =>
      roleAt(table, column).kind === wanted && subjects.includes(roleAt(table, column).of);
    if (next !== undefined && fits(next, [of, null])) return next;
    return of === 'other' ? undefined : only(columns.filter((column) => fits(column, [of])));
  };
  const as = (levelUnit: LevelUnit | undefined, secondColumn?: number): Level =>
    secondColumn === undefined ? { levelColumn, levelUnit } : { levelColumn, levelUnit, secondColumn };

  if (kind === 'swr') return as('swr');
  if (kind === 'axialRatio') return as(axialRatioUnitOf(table, levelColumn));
  if (kind === 'real') {
    const second = partner('imaginary');
    if (second === undefined || of === 'other') return as(undefined, second);
    if (of === 'impedance') return as('ohms', second);
    const isSmall = Math.max(largest(table, levelColumn), largest(table, second)) <= LARGEST_REFLECTION;
    return as(of === 's11' || of === 's22' || isSmall ? 's11Parts' : undefined, second);
  }
  if (kind !== 'magnitude' && kind !== 'returnLoss')
    return as(kind === 'level' ? gainUnitOf(table, levelColumn) : undefined);

  const found = partner('phase');
  // A phase with no unit is in degrees only if it is too large for radians.
  const phase =
    found !== undefined && (isAngleUnit(roleAt(table, found).unit) || largest(table, found) > 7)
      ? found
      : undefined;
  if (of === 'impedance') return phase === undefined || isDb ? as(undefined) : as('ohmsPhase', phase);
  const isLinear = /mag|lin|abs|\||rho|gamma|[ργΓ]/iu.test(table.headings[levelColumn]!);
  if (kind === 'returnLoss' || isDb || extent(finiteIn(table, levelColumn))[0] < -LARGEST_REFLECTION)
    return as(phase === undefined ? 's11Db' : 's11DbPhase', phase);
  return isLinear && !hasNegatives(table, levelColumn) && largest(table, levelColumn) <= LARGEST_REFLECTION
    ? as(phase === undefined ? 's11' : 's11Phase', phase)
    : as(undefined);
}

/** The columns of a pattern that hold the same sort of level as one of them, such as both hands. */
export function levelsLike(table: Table, levelColumn: number): number[] {
  const sortOf = (column: number): string | null => {
    const { kind, isDb } = roleAt(table, column);
    return kind === 'level' ? `${gainUnitOf(table, column)} ${isDb}` : null;
  };
  const sort = sortOf(levelColumn);
  return sort === null ? [levelColumn] : numericColumns(table).filter((column) => sortOf(column) === sort);
}

/** Of the frequencies and angles that vary, one is swept and the others tell the sweeps apart. */
function axisOf(table: Table, hasMatch: boolean): number | undefined {
  const named = numericColumns(table)
    .map((column) => ({ column, role: roleAt(table, column) }))
    .filter(({ role }) => role.kind === 'frequency' || (isAngleRole(role) && !hasMatch))
    .map((each) => ({
      ...each,
      count: new Set(
        table.rows.map(({ cells }) => cells[each.column]).filter((cell = '') => !isNonFinite(cell)),
      ).size,
    }));
  const varied = named.filter(({ count }) => count > 1);
  if (varied.length < 2) return (varied[0] ?? only(named))?.column;
  const most = extent(varied.map(({ count }) => count))[1];
  const sweeps = varied.filter(({ role, count }) => role.kind === 'frequency' && count === table.rows.length);
  const cuts = varied.filter(
    ({ role, count }) => isAngleRole(role) && count >= Math.min(most, FEWEST_IN_A_CUT),
  );
  return (
    only(sweeps) ??
    only(cuts.filter(({ role }) => role.kind === 'theta')) ??
    only(cuts.filter(({ role }) => role.kind === 'elevation')) ??
    only(cuts) ??
    only(varied.filter(({ count }) => count === most))
  )?.column;
}

/** For an elevation alone: it is open unless the peak settles it. */
export function boresightOf(
  table: Table,
  { axisColumn, axisUnit, levelColumn }: Partial<Meaning>,
): Pick<Meaning, 'boresightDeg'> {
  if (axisColumn === undefined || roleAt(table, axisColumn).kind !== 'elevation') return {};
  if (levelColumn === undefined) return { boresightDeg: undefined };
  const levels = roughColumn(table, levelColumn);
  const peak = roughColumn(table, axisColumn)[levels.indexOf(extent(finiteIn(table, levelColumn))[1])] ?? NaN;
  const peakDeg = axisUnit === 'rad' ? (peak * 180) / Math.PI : peak;
  return {
    boresightDeg: [0, 90].find((deg) => Math.abs(((peakDeg - deg + 540) % 360) - 180) <= NEAR_AXIS_DEG),
  };
}

/** Whether a reflection's columns hold only an analyser's placeholder, and no measurement. */
export function isUnmeasured(table: Table, { levelColumn, secondColumn, levelUnit }: Level): boolean {
  if (levelColumn === undefined || !levelUnit?.startsWith('s11')) return false;
  const firsts = finiteIn(table, levelColumn);
  if (firsts.length < 2) return false;
  const isSecondZero = secondColumn === undefined || largest(table, secondColumn) === 0;
  if (isSecondZero && firsts.every((value) => value === 0)) return true;
  // A return loss has the opposite sign to S11.
  if (levelUnit.startsWith('s11Db')) return isPlaceholder(firsts.map((db) => -Math.abs(db)));
  const seconds = levelUnit === 's11Parts' ? finiteIn(table, secondColumn!) : [];
  return isPlaceholder(firsts.map((value, i) => levelDbOf(complex(value, seconds[i]))));
}

/** The one best account of the match, if the table has any. A measured trace goes before a placeholder, and port 1 before port 2. */
export function matchIn(table: Table): Level | null {
  const all = numericColumns(table)
    .filter((column) => !['level', 'axialRatio'].includes(roleAt(table, column).kind))
    .map((column) => levelIn(table, column))
    .filter(({ levelUnit }) => levelUnit !== undefined);
  const measured = all.filter((level) => !isUnmeasured(table, level));
  const levels = measured.length > 0 ? measured : all;
  const ofPort1 = levels.filter(({ levelColumn }) => roleAt(table, levelColumn!).of !== 's22');
  const usable = ofPort1.length > 0 ? ofPort1 : levels;
  const unit = MATCH_UNITS.find((each) => usable.some(({ levelUnit }) => levelUnit === each));
  if (!unit) return null;
  const best = only(usable.filter(({ levelUnit }) => levelUnit === unit));
  // Beside its reference wave, a receiver's reading is plainly no ratio.
  const isRaw =
    best &&
    roleAt(table, best.levelColumn!).of === 'receiver' &&
    table.headings.some((heading) => /^r\d, ?\d/i.test(heading));
  return best && !isRaw ? best : { levelColumn: undefined, levelUnit: undefined };
}

/** The gain or the axial ratio that a table with no match is about. One whose heading settles it goes first. */
function radiationIn(table: Table, axisColumn: number | undefined, isAngle: boolean): Level {
  const levels = columnsOf(table, 'level');
  const ratios = columnsOf(table, 'axialRatio');
  const others = numericColumns(table).filter((column) => column !== axisColumn);
  const candidates = [
    isAngle && levels.length > 0 && levelsLike(table, levels[0]!).length === levels.length
      ? levels[0]
      : only(levels),
    isAngle ? undefined : ratios[0],
    axisColumn === undefined ? undefined : only(others),
  ]
    .filter((column) => column !== undefined)
    .map((levelColumn) => ({
      levelColumn,
      levelUnit: (ratios.includes(levelColumn) ? axialRatioUnitOf : gainUnitOf)(table, levelColumn),
    }));
  return (
    candidates.find(({ levelUnit }) => levelUnit) ??
    candidates[0] ?? { levelColumn: undefined, levelUnit: undefined }
  );
}

/** What the file itself settles of its main curve, which is the match if it has one. The user is asked for the rest. */
export function statedMeaning(table: Table): Partial<Meaning> {
  const hasSweep = columnsOf(table, 'frequency').some((column) => new Set(finiteIn(table, column)).size > 1);
  const hasAngle = numericColumns(table).some((column) => isAngleRole(roleAt(table, column)));
  const found = hasSweep || !hasAngle ? matchIn(table) : null;
  const match = found && isUnmeasured(table, found) && columnsOf(table, 'level').length > 0 ? null : found;
  const hasGain = columnsOf(table, 'level').some((column) => isCalledGain(table, column));
  const axisColumn = axisOf(table, match !== null && !hasGain);
  const role = axisColumn === undefined ? undefined : roleAt(table, axisColumn);
  const isAngle = role !== undefined && isAngleRole(role);
  const meaning = {
    axisColumn,
    axisUnit: role?.unit ?? (isAngle && largest(table, axisColumn!) > 7 ? 'deg' : undefined),
    ...(match && !isAngle ? match : radiationIn(table, axisColumn, isAngle)),
    decimalMark: table.decimalMark ?? undefined,
  };
  return { ...meaning, ...boresightOf(table, meaning) };
}

export const isSettled = (meaning: Partial<Meaning>): meaning is Meaning =>
  [
    meaning.axisColumn,
    meaning.axisUnit,
    meaning.levelColumn,
    meaning.levelUnit,
    meaning.decimalMark,
    isPairUnit(meaning.levelUnit) ? meaning.secondColumn : 0,
    isAngleUnit(meaning.axisUnit) && 'boresightDeg' in meaning ? meaning.boresightDeg : 0,
  ].every((answer) => answer !== undefined);
