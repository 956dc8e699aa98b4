// Reads a measurement file into plain curves, without the display choices that the page stores with them.
import type { ImpedancePoint, Measurement } from '../formats/measurement.ts';
import { readMeasurementFile } from '../formats/read-measurements.ts';
import { isCompleteMapping, missingFromMapping, type ColumnMapping } from '../formats/table-mapping.ts';
import { measurementsOf } from '../formats/table-measurements.ts';
import { FileError } from '../formats/text.ts';
import { InputError, requireInRange, requireKnownFields, requireOneOf } from '../input-error.ts';
import { formatList } from '../units/format.ts';
import type { Warning } from '../warning.ts';

/** One curve of a measurement file. `label` distinguishes it from others of its kind in the same file. */
export type MeasuredCurve = { label: string; warnings: Warning[] } & (
  | { kind: 'impedance'; points: ImpedancePoint[] }
  /** A sweep without phase. */
  | { kind: 'reflection'; points: { frequencyHz: number; s11Db: number }[] }
  /** A relative level has an unknown reference. Otherwise it is a gain over isotropic. */
  | { kind: 'gain'; isRelative: boolean; points: { frequencyHz: number; levelDb: number }[] }
  | { kind: 'axialRatio'; points: { frequencyHz: number; axialRatioDb: number }[] }
  /** One cut. The angle is measured from the antenna's axis, from −180° to 180°. */
  | { kind: 'pattern'; isRelative: boolean; points: { angleDeg: number; levelDb: number }[] }
);

/** What the columns of a table hold, for a file whose headings do not say. Columns are numbered from 0. */
export interface TableColumns {
  axisColumn?: number;
  axisUnit?: 'Hz' | 'kHz' | 'MHz' | 'GHz' | 'deg' | 'rad';
  valueColumn?: number;
  /** A quantity with two parts, such as `resistanceReactance`, also needs `secondColumn`. */
  quantity?: keyof typeof QUANTITY_UNITS;
  secondColumn?: number;
  decimalMark?: '.' | ',';
  /** The angle in the file at which the antenna's axis lies. */
  boresightDeg?: number;
}

const QUANTITY_UNITS = {
  resistanceReactance: 'ohms',
  impedancePhase: 'ohmsPhase',
  s11RealImaginary: 's11Parts',
  s11DbPhase: 's11DbPhase',
  s11MagnitudePhase: 's11Phase',
  s11Db: 's11Db',
  s11Magnitude: 's11',
  vswr: 'swr',
  gainDb: 'gainDb',
  gainRatio: 'ratio',
  relativeDb: 'relativeDb',
  axialRatioDb: 'axialRatioDb',
  axialRatio: 'axialRatio',
} as const;

/** The name in `TableColumns` of each field of the parser's mapping. */
const COLUMN_FIELDS = {
  axisColumn: 'axisColumn',
  axisUnit: 'axisUnit',
  levelColumn: 'valueColumn',
  levelUnit: 'quantity',
  secondColumn: 'secondColumn',
  decimalMark: 'decimalMark',
  boresightDeg: 'boresightDeg',
} as const satisfies Record<keyof ColumnMapping, keyof TableColumns>;

function mappingOf(columns: TableColumns, columnCount: number): Partial<ColumnMapping> {
  requireKnownFields('columns', columns, Object.values(COLUMN_FIELDS));
  const indices = [...Array(columnCount).keys()];
  const options = {
    axisColumn: indices,
    valueColumn: indices,
    secondColumn: indices,
    axisUnit: ['Hz', 'kHz', 'MHz', 'GHz', 'deg', 'rad'],
    quantity: Object.keys(QUANTITY_UNITS),
    decimalMark: ['.', ','],
  };
  for (const [name, valid] of Object.entries(options)) {
    const value = columns[name as keyof typeof options];
    if (value !== undefined) requireOneOf(`columns.${name}`, value, valid);
  }
  const { valueColumn, quantity, axisUnit, boresightDeg, ...same } = columns;
  if (boresightDeg !== undefined) requireInRange('columns.boresightDeg', boresightDeg, [-360, 360]);
  const mapping = {
    ...same,
    boresightDeg,
    axisUnit: axisUnit?.toLowerCase(),
    levelColumn: valueColumn,
    levelUnit: quantity && QUANTITY_UNITS[quantity],
  };
  return Object.fromEntries(Object.entries(mapping).filter(([, value]) => value !== undefined));
}

function curvesOf(measurement: Measurement): MeasuredCurve[] {
  const source = { label: measurement.label ?? '', warnings: measurement.warnings };
  if (measurement.against === 'impedance')
    return [{ kind: 'impedance', ...source, points: measurement.points }];
  if (measurement.against === 'angle')
    return measurement.cuts.map(({ label, x, levelDb }) => ({
      kind: 'pattern',
      ...source,
      label,
      isRelative: measurement.isRelative,
      points: x.map((angleDeg, i) => ({ angleDeg, levelDb: levelDb[i]! })),
    }));
  const pointsWith = <Name extends string>(name: Name): Record<'frequencyHz' | Name, number>[] =>
    measurement.x.map(
      (frequencyHz, i) =>
        ({ frequencyHz, [name]: measurement.levelDb[i] }) as Record<'frequencyHz' | Name, number>,
    );
  if (measurement.against === 'frequency')
    return [{ kind: 'gain', ...source, isRelative: measurement.isRelative, points: pointsWith('levelDb') }];
  return measurement.against === 'reflection'
    ? [{ kind: 'reflection', ...source, points: pointsWith('s11Db') }]
    : [{ kind: 'axialRatio', ...source, points: pointsWith('axialRatioDb') }];
}

/**
 * Reads any measurement file that the page opens: Touchstone, a text table, or the output of NEC, EZNEC or FEKO.
 * `columns` answers the questions that the page would ask about a table.
 * @throws Error that names the file, the line and the cause.
 */
export function readMeasurements(
  bytes: Uint8Array,
  fileName = 'measurement',
  columns: TableColumns = {},
): MeasuredCurve[] {
  if (!ArrayBuffer.isView(bytes)) throw new InputError('bytes', bytes, 'the value must be a Uint8Array');
  const read = readMeasurementFile(bytes, fileName);
  if (!('table' in read)) return read.flatMap(curvesOf);
  const mapping = { ...read.stated, ...mappingOf(columns, read.table.headings.length) };
  if (isCompleteMapping(mapping)) return measurementsOf(read.table, mapping).flatMap(curvesOf);
  const missing = missingFromMapping(mapping).map((name) => `columns.${COLUMN_FIELDS[name]}`);
  throw new FileError(fileName, null, `the headings do not define the table. Give ${formatList(missing)}`);
}
