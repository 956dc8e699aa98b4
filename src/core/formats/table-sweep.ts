// Converts a table against frequency to sweeps of gain, axial ratio, impedance or |S11|.
import type { Complex } from '../complex.ts';
import { reflection } from '../match/transmission-line.ts';
import { toDegrees } from '../numbers.ts';
import type { Warning } from '../warning.ts';
import { roleOf } from './column-roles.ts';
import type { Measurement } from './measurement.ts';
import {
  DEFAULT_REFERENCE_OHM,
  NO_S11,
  activeWarnings,
  fixedReferenceWarnings,
  fromPair,
  impedanceFrom,
  isActiveLevel,
  isActiveLoad,
  lacksPhase,
  levelDbOf,
  noPhaseWarning,
  type PairFormat,
} from './reflection.ts';
import {
  isAxialRatioUnit,
  isGainUnit,
  isPairUnit,
  isUnmeasured,
  type ColumnMapping,
  type PairUnit,
} from './table-mapping.ts';
import { labelOf, splitIntoParts, type TableReading } from './table-parts.ts';
import { referenceOf } from './table-reference.ts';
import { levelsDb, dropIncompleteRows } from './table-values.ts';
import { failAt, readColumn, type Table } from './table.ts';
import { FileError } from './text.ts';

const MAX_SWEEPS = 4;
const FORMATS: Record<PairUnit, PairFormat> = {
  ohms: 'ri',
  ohmsPhase: 'ma',
  s11Parts: 'ri',
  s11DbPhase: 'db',
  s11Phase: 'ma',
};

/** The complex number in each row: an impedance or a reflection coefficient. */
function pairsOf(table: Table, mapping: ColumnMapping, unit: PairUnit): Complex[] {
  const { levelColumn, secondColumn, decimalMark } = mapping;
  const format = FORMATS[unit];
  const firsts =
    format === 'db' ? levelsDb(table, levelColumn, mapping) : readColumn(table, levelColumn, decimalMark);
  const isRadians = format !== 'ri' && roleOf(table.headings[secondColumn!]!).unit === 'rad';
  return readColumn(table, secondColumn!, decimalMark).map((second, row) => {
    if (format === 'ma' && firsts[row]! < 0) failAt(table, row, 'a magnitude cannot be negative');
    return fromPair(firsts[row]!, isRadians ? toDegrees(second) : second, format);
  });
}

const RECEIVER_WARNING: Warning = {
  code: 'receiver',
  message:
    'the headings name one of the analyser’s receivers, and its data are assumed to be S11. To be certain, save the S11 trace instead',
};

export function tableSweeps(fullTable: Table, mapping: ColumnMapping, hertzPerUnit: number): TableReading {
  const { axisColumn, levelColumn, secondColumn, levelUnit, decimalMark } = mapping;
  const table = dropIncompleteRows(fullTable, mapping, [levelColumn]);
  if (isUnmeasured(table, mapping)) throw new FileError(table.fileName, null, NO_S11);
  const frequenciesHz = readColumn(table, axisColumn, decimalMark).map((value, row) => {
    if (value < 0) failAt(table, row, 'the frequency is negative');
    return Number.isFinite(value * hertzPerUnit)
      ? value * hertzPerUnit
      : failAt(table, row, 'a value is too large');
  });
  const pairs = isPairUnit(levelUnit) ? pairsOf(table, mapping, levelUnit) : null;
  const levels = pairs ? [] : levelsDb(table, levelColumn, mapping);
  const isReflection = levelUnit === 'swr' || levelUnit.startsWith('s11');
  const reference = isReflection ? referenceOf(table, mapping) : null;
  const used = [axisColumn, levelColumn, ...(pairs ? [secondColumn!] : [])];
  const { parts, columns, warnings } = splitIntoParts(table, mapping, frequenciesHz, used, 'sweep');
  if (parts.length > MAX_SWEEPS)
    warnings.push({
      code: 'many-sweeps',
      message: `the table contains ${parts.length} sweeps, and only the first ${MAX_SWEEPS} are shown`,
    });
  const isReceiver = isReflection && roleOf(table.headings[levelColumn]!).of === 'receiver';
  const receiverWarnings = isReceiver ? [RECEIVER_WARNING] : [];

  const measurements = parts.slice(0, MAX_SWEEPS).map(({ rows, tags }): Measurement => {
    const order = [...rows].sort((a, b) => frequenciesHz[a]! - frequenciesHz[b]!);
    const x = order.map((row) => frequenciesHz[row]!);
    const source = (more: Warning[]): Pick<Measurement, 'name' | 'label' | 'warnings'> => ({
      name: table.fileName,
      ...(parts.length > 1 && { label: labelOf(tags) }),
      warnings: [...table.warnings, ...warnings, ...more],
    });
    const stated = reference?.isStated ? { referenceOhm: reference.ohms[order[0]!]!.re } : undefined;
    const magnitudeOnly = (levelDb: number[], notes: Warning[] = []): Measurement => ({
      ...source([
        ...notes,
        ...receiverWarnings,
        ...(stated ? fixedReferenceWarnings(stated.referenceOhm) : []),
        ...activeWarnings(levelDb.filter(isActiveLevel).length),
      ]),
      ...stated,
      against: 'reflection',
      x,
      levelDb,
    });

    if (!pairs) {
      const levelDb = order.map((row) => levels[row]!);
      if (isAxialRatioUnit(levelUnit)) return { ...source([]), against: 'axialRatio', x, levelDb };
      return isGainUnit(levelUnit)
        ? { ...source([]), against: 'frequency', isRelative: levelUnit === 'relativeDb', x, levelDb }
        : magnitudeOnly(levelDb);
    }
    const points = order.map((row) => {
      const ohm = reference ? impedanceFrom(pairs[row]!, reference.ohms[row]!) : pairs[row]!;
      if (!Number.isFinite(ohm.re + ohm.im)) failAt(table, row, 'a value is too large');
      return { frequencyHz: frequenciesHz[row]!, impedanceOhm: ohm };
    });
    const values = order.map((row) => pairs[row]!);
    if (lacksPhase(values))
      return magnitudeOnly(
        values.map((value) => levelDbOf(reference ? value : reflection(value, DEFAULT_REFERENCE_OHM))),
        [noPhaseWarning(!reference)],
      );
    const active = points.filter(({ impedanceOhm }) => isActiveLoad(impedanceOhm));
    return {
      ...source([...(reference?.warnings ?? []), ...receiverWarnings, ...activeWarnings(active.length)]),
      ...stated,
      against: 'impedance',
      points,
    };
  });
  return { measurements, columns: [...columns, ...(reference?.columns ?? [])] };
}
