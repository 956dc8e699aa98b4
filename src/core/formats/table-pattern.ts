// Converts a table of levels against angle to pattern cuts.
import { toDegrees, type Range } from '../numbers.ts';
import { roleOf } from './column-roles.ts';
import { patternOf } from './cuts.ts';
import { similarLevelColumns, type ColumnMapping } from './table-mapping.ts';
import {
  MAX_PARTS,
  labelOf,
  splitIntoParts,
  type TablePart,
  type TableReading,
  type PartTag,
} from './table-parts.ts';
import { levelsDb, dropIncompleteRows } from './table-values.ts';
import { failAt, readColumn, roughColumn, type Table } from './table.ts';
import { FileError } from './text.ts';

const HALF_PLANE_DEG: Range = [-0.01, 180.01];

interface TablePlane extends TablePart {
  /** The rows on the opposite side of the axis, at φ + 180°. */
  farRows: number[];
}

/** Simulators give θ from 0° to 180°, so the halves at φ and φ + 180° make one cut. */
function joinHalfPlanes(parts: readonly TablePart[], offAxisDeg: readonly number[]): TablePlane[] {
  const planes: TablePlane[] = [];
  const unpaired = new Map<string, TablePlane>();
  const areHalves = offAxisDeg.every((deg) => deg >= HALF_PLANE_DEG[0] && deg <= HALF_PLANE_DEG[1]);
  const keyOf = (tags: readonly PartTag[], rotationDeg: number): string =>
    tags
      .map(({ text, phiDeg }) =>
        phiDeg === undefined ? text : Math.round(10 * (phiDeg + rotationDeg + 720)) % 3600,
      )
      .join('\n');
  for (const { rows, tags } of parts) {
    const isHalf = areHalves && tags.some(({ phiDeg }) => phiDeg !== undefined);
    const near = isHalf ? unpaired.get(keyOf(tags, 180)) : undefined;
    if (near) {
      unpaired.delete(keyOf(tags, 180));
      near.farRows = rows.filter((row) => offAxisDeg[row] !== 0);
    } else {
      planes.push({ rows, tags, farRows: [] });
      unpaired.set(keyOf(tags, 0), planes.at(-1)!);
    }
  }
  return planes;
}

export function tablePattern(fullTable: Table, mapping: ColumnMapping): TableReading {
  const { axisColumn, axisUnit, levelColumn, levelUnit, decimalMark, boresightDeg = 0 } = mapping;
  // A column without any numbers is reported as unused. Including it would cause every row to be skipped.
  const columns = similarLevelColumns(fullTable, levelColumn).filter(
    (column) =>
      column === levelColumn ||
      (column !== axisColumn && roughColumn(fullTable, column).some(Number.isFinite)),
  );
  const table = dropIncompleteRows(fullTable, mapping, columns);
  const anglesDeg = readColumn(table, axisColumn, decimalMark).map((value, row) => {
    const deg = axisUnit === 'rad' ? toDegrees(value) : value;
    return Math.abs(deg) > 360.5 ? failAt(table, row, 'the angle is outside the range −360° to 360°') : deg;
  });
  // Elevation increases towards the zenith, whereas θ is measured from the zenith.
  const offAxisDeg = anglesDeg.map((deg) => (boresightDeg === 90 ? 90 - deg : deg - boresightDeg));
  const levels = columns.map((column) => levelsDb(table, column, mapping));
  const {
    parts,
    columns: used,
    warnings,
  } = splitIntoParts(table, mapping, anglesDeg, [axisColumn, ...columns], 'cut');
  const planes = joinHalfPlanes(parts, offAxisDeg);
  if (planes.length * columns.length > MAX_PARTS)
    throw new FileError(
      table.fileName,
      null,
      `the table contains ${planes.length * columns.length} cuts, but the limit is ${MAX_PARTS}`,
    );
  if (roleOf(table.headings[axisColumn]!).kind === 'elevation')
    warnings.push({
      code: 'elevation',
      message: `the axis of the helix is assumed to be at an elevation of ${boresightDeg}°`,
    });
  const pattern = patternOf(
    {
      name: table.fileName,
      warnings: [...table.warnings, ...warnings],
      isRelative: levelUnit === 'relativeDb',
    },
    planes.flatMap(({ rows, farRows, tags }) =>
      columns.map((column, i) => ({
        label: labelOf(columns.length > 1 ? [...tags, { text: table.headings[column]! }] : tags),
        x: [...rows.map((row) => offAxisDeg[row]!), ...farRows.map((row) => -offAxisDeg[row]!)],
        levelDb: [...rows, ...farRows].map((row) => levels[i]![row]!),
      })),
    ),
  );
  return { measurements: [pattern], columns: used };
}
