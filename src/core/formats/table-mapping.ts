// Infers which quantity each column of a table holds, as far as the headings and values determine it.
import { complex } from '../complex.ts';
import { extent } from '../numbers.ts';
import { isAngleRole, roleOf, type AxisUnit, type ColumnRole } from './column-roles.ts';
import { isPlaceholder, levelDbOf } from './reflection.ts';
import { numericColumns, roughColumn, type DecimalMark, type Table } from './table.ts';
import { isNonFinite } from './text.ts';

/** Gain in dB over isotropic, gain as a power ratio, or a level in dB relative to an unknown reference. */
const GAIN_UNITS = ['gainDb', 'ratio', 'relativeDb'] as const;
/** These units need a second column: a reactance, an imaginary part or a phase. */
const PAIR_UNITS = ['ohms', 'ohmsPhase', 's11Parts', 's11DbPhase', 's11Phase'] as const;
export type PairUnit = (typeof PAIR_UNITS)[number];
export type LevelUnit =
  (typeof GAIN_UNITS)[number] | 'axialRatioDb' | 'axialRatio' | PairUnit | 'swr' | 's11Db' | 's11';

/** The columns that make up one curve, and their units. */
export interface ColumnMapping {
  axisColumn: number;
  axisUnit: AxisUnit;
  levelColumn: number;
  levelUnit: LevelUnit;
  decimalMark: DecimalMark;
  /** Required if `levelUnit` is a `PairUnit`. */
  secondColumn?: number;
  /** The angle of the helix's axis. An absent property means zero. A property set to undefined means "ask the user". */
  boresightDeg?: number;
}

export const isAngleUnit = (unit: AxisUnit | undefined): boolean => unit === 'deg' || unit === 'rad';
export const isGainUnit = (unit: LevelUnit | undefined): boolean => GAIN_UNITS.some((each) => each === unit);
export const isAxialRatioUnit = (unit: LevelUnit | undefined): boolean =>
  unit === 'axialRatioDb' || unit === 'axialRatio';
export const isPairUnit = (unit: LevelUnit | undefined): unit is PairUnit =>
  PAIR_UNITS.some((each) => each === unit);

/** A column with fewer distinct angles than this labels separate sweeps, and is not the axis of a pattern cut. */
const MIN_CUT_ANGLES = 5;
/** The boresight may be at an elevation of 0° or 90°. Whichever is within this angle of the peak is used. */
const NEAR_AXIS_DEG = 20;
/** The largest |S11| that is accepted for a passive load, with a margin for poor calibration. */
const MAX_REFLECTION = 1.1;
/** The representations of a match, in order of preference: those with the most information come first. */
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

type LevelColumns = Pick<Partial<ColumnMapping>, 'levelColumn' | 'levelUnit' | 'secondColumn'>;

const only = <Item>(items: readonly Item[]): Item | undefined => (items.length === 1 ? items[0] : undefined);
const roleAt = (table: Table, column: number): ColumnRole => roleOf(table.headings[column] ?? '');
const finiteValues = (table: Table, column: number): number[] =>
  roughColumn(table, column).filter(Number.isFinite);
const maxAbs = (table: Table, column: number): number => extent(finiteValues(table, column).map(Math.abs))[1];
const hasNegatives = (table: Table, column: number): boolean =>
  finiteValues(table, column).some((value) => value < 0);
export const columnsOf = (table: Table, kind: ColumnRole['kind']): number[] =>
  numericColumns(table).filter((column) => roleAt(table, column).kind === kind);

/** Whether the heading names a gain or a directivity. Other levels are transmission data or secondary quantities. */
export const isGainHeading = (table: Table, column: number): boolean =>
  /gain|directivity|dbi/i.test(table.headings[column]!);

function axialRatioUnitOf(table: Table, column: number): LevelUnit | undefined {
  if (roleAt(table, column).isDb) return 'axialRatioDb';
  // HFSS always marks values in dB, so its plain AxialRatioValue is a linear ratio.
  if (
    /(?<![a-z])(lin|mag|abs)|m(aj|in)or|[([, _/]ratio[)\]]|:1|AxialRatioValue/i.test(
      table.headings[column]!.replace(/ax(ial)?[ _.]+ratio/i, ''),
    )
  )
    return 'axialRatio';
  // Linear axial ratios are either all ≥ 1 or all ≤ 1, so a column with values on both sides of 1 must be in dB.
  const [min, max] = extent(finiteValues(table, column).map(Math.abs));
  return min < 1 && max > 1 ? 'axialRatioDb' : undefined;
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
  // A power ratio cannot be negative, so a gain column with negative values must be in dB.
  return /dbi/i.test(heading) ||
    (/gain|directivity/i.test(heading) && (/db/i.test(heading) || hasNegatives(table, column)))
    ? 'gainDb'
    : undefined;
}

/** Infers the unit of a column and, for a complex quantity, finds the column that holds its second part. */
export function inferLevel(table: Table, levelColumn: number): LevelColumns {
  const { kind, of, isDb } = roleAt(table, levelColumn);
  const columns = numericColumns(table);
  const next = columns[columns.indexOf(levelColumn) + 1];
  const partner = (wanted: ColumnRole['kind']): number | undefined => {
    const fits = (column: number, parameters: ColumnRole['of'][]): boolean =>
      roleAt(table, column).kind === wanted && parameters.includes(roleAt(table, column).of);
    if (next !== undefined && fits(next, [of, null])) return next;
    return of === 'other' ? undefined : only(columns.filter((column) => fits(column, [of])));
  };
  const result = (levelUnit: LevelUnit | undefined, secondColumn?: number): LevelColumns =>
    secondColumn === undefined ? { levelColumn, levelUnit } : { levelColumn, levelUnit, secondColumn };

  if (kind === 'swr') return result('swr');
  if (kind === 'axialRatio') return result(axialRatioUnitOf(table, levelColumn));
  if (kind === 'real') {
    const second = partner('imaginary');
    if (second === undefined || of === 'other') return result(undefined, second);
    if (of === 'impedance') return result('ohms', second);
    const isSmall = Math.max(maxAbs(table, levelColumn), maxAbs(table, second)) <= MAX_REFLECTION;
    return result(of === 's11' || of === 's22' || isSmall ? 's11Parts' : undefined, second);
  }
  if (kind !== 'magnitude' && kind !== 'returnLoss')
    return result(kind === 'level' ? gainUnitOf(table, levelColumn) : undefined);

  const found = partner('phase');
  // A phase column with no unit is used only if its values are too large for radians, and so must be in degrees.
  const phase =
    found !== undefined && (isAngleUnit(roleAt(table, found).unit) || maxAbs(table, found) > 7)
      ? found
      : undefined;
  if (of === 'impedance') return phase === undefined || isDb ? result(undefined) : result('ohmsPhase', phase);
  const isLinear = /mag|lin|abs|\||rho|gamma|[ργΓ]/iu.test(table.headings[levelColumn]!);
  if (kind === 'returnLoss' || isDb || extent(finiteValues(table, levelColumn))[0] < -MAX_REFLECTION)
    return result(phase === undefined ? 's11Db' : 's11DbPhase', phase);
  return isLinear && !hasNegatives(table, levelColumn) && maxAbs(table, levelColumn) <= MAX_REFLECTION
    ? result(phase === undefined ? 's11' : 's11Phase', phase)
    : result(undefined);
}

/** The columns of a pattern that hold the same kind of level as `levelColumn`, such as RHCP and LHCP gain. */
export function similarLevelColumns(table: Table, levelColumn: number): number[] {
  const signatureOf = (column: number): string | null => {
    const { kind, isDb } = roleAt(table, column);
    return kind === 'level' ? `${gainUnitOf(table, column)} ${isDb}` : null;
  };
  const signature = signatureOf(levelColumn);
  return signature === null
    ? [levelColumn]
    : numericColumns(table).filter((column) => signatureOf(column) === signature);
}

/** Finds the swept column. Any other frequency or angle columns that vary identify separate sweeps or cuts. */
function findAxisColumn(table: Table, hasMatch: boolean): number | undefined {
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
  const max = extent(varied.map(({ count }) => count))[1];
  const sweeps = varied.filter(({ role, count }) => role.kind === 'frequency' && count === table.rows.length);
  const cuts = varied.filter(
    ({ role, count }) => isAngleRole(role) && count >= Math.min(max, MIN_CUT_ANGLES),
  );
  return (
    only(sweeps) ??
    only(cuts.filter(({ role }) => role.kind === 'theta')) ??
    only(cuts.filter(({ role }) => role.kind === 'elevation')) ??
    only(cuts) ??
    only(varied.filter(({ count }) => count === max))
  )?.column;
}

/**
 * Infers the boresight if the swept column is an elevation. `boresightDeg` is undefined unless the peak is near 0° or
 * 90°.
 */
export function boresightOf(
  table: Table,
  { axisColumn, axisUnit, levelColumn }: Partial<ColumnMapping>,
): Pick<ColumnMapping, 'boresightDeg'> {
  if (axisColumn === undefined || roleAt(table, axisColumn).kind !== 'elevation') return {};
  if (levelColumn === undefined) return { boresightDeg: undefined };
  const levels = roughColumn(table, levelColumn);
  const peak =
    roughColumn(table, axisColumn)[levels.indexOf(extent(finiteValues(table, levelColumn))[1])] ?? NaN;
  const peakDeg = axisUnit === 'rad' ? (peak * 180) / Math.PI : peak;
  return {
    boresightDeg: [0, 90].find((deg) => Math.abs(((peakDeg - deg + 540) % 360) - 180) <= NEAR_AXIS_DEG),
  };
}

/** Whether a reflection's columns hold only an analyser's placeholder, and no measurement. */
export function isUnmeasured(table: Table, { levelColumn, secondColumn, levelUnit }: LevelColumns): boolean {
  if (levelColumn === undefined || !levelUnit?.startsWith('s11')) return false;
  const firsts = finiteValues(table, levelColumn);
  if (firsts.length < 2) return false;
  const isSecondZero = secondColumn === undefined || maxAbs(table, secondColumn) === 0;
  if (isSecondZero && firsts.every((value) => value === 0)) return true;
  // A return loss has the opposite sign to S11.
  if (levelUnit.startsWith('s11Db')) return isPlaceholder(firsts.map((db) => -Math.abs(db)));
  const seconds = levelUnit === 's11Parts' ? finiteValues(table, secondColumn!) : [];
  return isPlaceholder(firsts.map((value, i) => levelDbOf(complex(value, seconds[i]))));
}

/**
 * Finds the best representation of the match, or null if the table has none. Measured data are preferred to a
 * placeholder, and port 1 to port 2.
 */
export function findMatchColumns(table: Table): LevelColumns | null {
  const all = numericColumns(table)
    .filter((column) => !['level', 'axialRatio'].includes(roleAt(table, column).kind))
    .map((column) => inferLevel(table, column))
    .filter(({ levelUnit }) => levelUnit !== undefined);
  const measured = all.filter((level) => !isUnmeasured(table, level));
  const levels = measured.length > 0 ? measured : all;
  const ofPort1 = levels.filter(({ levelColumn }) => roleAt(table, levelColumn!).of !== 's22');
  const usable = ofPort1.length > 0 ? ofPort1 : levels;
  const unit = MATCH_UNITS.find((each) => usable.some(({ levelUnit }) => levelUnit === each));
  if (!unit) return null;
  const best = only(usable.filter(({ levelUnit }) => levelUnit === unit));
  // If the table also has a reference receiver's column, the receiver's reading is a raw wave and not S11.
  const isRaw =
    best &&
    roleAt(table, best.levelColumn!).of === 'receiver' &&
    table.headings.some((heading) => /^r\d, ?\d/i.test(heading));
  return best && !isRaw ? best : { levelColumn: undefined, levelUnit: undefined };
}

/**
 * Finds the main gain or axial-ratio column of a table without match data. A column whose unit is known is
 * preferred.
 */
function findRadiationColumn(table: Table, axisColumn: number | undefined, isAngle: boolean): LevelColumns {
  const levels = columnsOf(table, 'level');
  const ratios = columnsOf(table, 'axialRatio');
  const others = numericColumns(table).filter((column) => column !== axisColumn);
  const candidates = [
    isAngle && levels.length > 0 && similarLevelColumns(table, levels[0]!).length === levels.length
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

/**
 * Infers the columns and units of the main curve, which is the impedance, S11 or VSWR if the table has any. Whatever
 * cannot be inferred is left undefined, and the user is asked for it.
 */
export function inferMapping(table: Table): Partial<ColumnMapping> {
  const hasSweep = columnsOf(table, 'frequency').some(
    (column) => new Set(finiteValues(table, column)).size > 1,
  );
  const hasAngle = numericColumns(table).some((column) => isAngleRole(roleAt(table, column)));
  const found = hasSweep || !hasAngle ? findMatchColumns(table) : null;
  const match = found && isUnmeasured(table, found) && columnsOf(table, 'level').length > 0 ? null : found;
  const hasGain = columnsOf(table, 'level').some((column) => isGainHeading(table, column));
  const axisColumn = findAxisColumn(table, match !== null && !hasGain);
  const role = axisColumn === undefined ? undefined : roleAt(table, axisColumn);
  const isAngle = role !== undefined && isAngleRole(role);
  const mapping = {
    axisColumn,
    axisUnit: role?.unit ?? (isAngle && maxAbs(table, axisColumn!) > 7 ? 'deg' : undefined),
    ...(match && !isAngle ? match : findRadiationColumn(table, axisColumn, isAngle)),
    decimalMark: table.decimalMark ?? undefined,
  };
  return { ...mapping, ...boresightOf(table, mapping) };
}

/** The fields that a mapping still needs. */
export function missingFromMapping(mapping: Partial<ColumnMapping>): (keyof ColumnMapping)[] {
  const needed = [
    ...(['axisColumn', 'axisUnit', 'levelColumn', 'levelUnit', 'decimalMark'] as const),
    ...(isPairUnit(mapping.levelUnit) ? (['secondColumn'] as const) : []),
    ...(isAngleUnit(mapping.axisUnit) && 'boresightDeg' in mapping ? (['boresightDeg'] as const) : []),
  ];
  return needed.filter((name) => mapping[name] === undefined);
}

export const isCompleteMapping = (mapping: Partial<ColumnMapping>): mapping is ColumnMapping =>
  missingFromMapping(mapping).length === 0;
