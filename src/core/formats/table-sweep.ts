// A table against frequency: of gain, of axial ratio, of impedance, or of a reflection with no phase.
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
import { withoutGaps } from './table-gaps.ts';
import { levelsDb } from './table-levels.ts';
import {
  isAxialRatioUnit,
  isGainUnit,
  isPairUnit,
  isUnmeasured,
  type Meaning,
  type PairUnit,
} from './table-meaning.ts';
import { labelOf, partsOf, type TableReading } from './table-parts.ts';
import { referenceOf } from './table-reference.ts';
import { failAt, readColumn, type Table } from './table.ts';
import { FileError } from './text.ts';

const MOST_SWEEPS = 4;
const FORMATS: Record<PairUnit, PairFormat> = {
  ohms: 'ri',
  ohmsPhase: 'ma',
  s11Parts: 'ri',
  s11DbPhase: 'db',
  s11Phase: 'ma',
};

/** The complex number in each row: an impedance or a reflection coefficient. */
function pairsOf(table: Table, meaning: Meaning, unit: PairUnit): Complex[] {
  const { levelColumn, secondColumn, decimalMark } = meaning;
  const format = FORMATS[unit];
  const firsts =
    format === 'db' ? levelsDb(table, levelColumn, meaning) : readColumn(table, levelColumn, decimalMark);
  const isRadians = format !== 'ri' && roleOf(table.headings[secondColumn!]!).unit === 'rad';
  return readColumn(table, secondColumn!, decimalMark).map((second, row) => {
    if (format === 'ma' && firsts[row]! < 0) failAt(table, row, 'a magnitude cannot be negative');
    return fromPair(firsts[row]!, isRadians ? toDegrees(second) : second, format);
  });
}

const RECEIVER_WARNING: Warning = {
  code: 'receiver',
  message:
    'the headings name one of the analyser’s receivers, whose reading is taken as S11. Save S11 itself to be sure',
};

export function tableSweeps(whole: Table, meaning: Meaning, hertzPerUnit: number): TableReading {
  const { axisColumn, levelColumn, secondColumn, levelUnit, decimalMark } = meaning;
  const table = withoutGaps(whole, meaning, [levelColumn]);
  if (isUnmeasured(table, meaning)) throw new FileError(table.fileName, null, NO_S11);
  const frequenciesHz = readColumn(table, axisColumn, decimalMark).map((value, row) => {
    if (value < 0) failAt(table, row, 'the frequency is negative');
    return Number.isFinite(value * hertzPerUnit)
      ? value * hertzPerUnit
      : failAt(table, row, 'a value is too large');
  });
  const pairs = isPairUnit(levelUnit) ? pairsOf(table, meaning, levelUnit) : null;
  const levels = pairs ? [] : levelsDb(table, levelColumn, meaning);
  const isReflection = levelUnit === 'swr' || levelUnit.startsWith('s11');
  const reference = isReflection ? referenceOf(table, meaning) : null;
  const used = [axisColumn, levelColumn, ...(pairs ? [secondColumn!] : [])];
  const { parts, columns, warnings } = partsOf(table, meaning, frequenciesHz, used, 'sweep');
  if (parts.length > MOST_SWEEPS)
    warnings.push({
      code: 'many-sweeps',
      message: `the table holds ${parts.length} sweeps, and the first ${MOST_SWEEPS} are drawn`,
    });
  const isReceiver = isReflection && roleOf(table.headings[levelColumn]!).of === 'receiver';
  const receiverNotes = isReceiver ? [RECEIVER_WARNING] : [];

  const measurements = parts.slice(0, MOST_SWEEPS).map(({ rows, tags }): Measurement => {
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
        ...receiverNotes,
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
    const given = order.map((row) => pairs[row]!);
    if (lacksPhase(given))
      return magnitudeOnly(
        given.map((value) => levelDbOf(reference ? value : reflection(value, DEFAULT_REFERENCE_OHM))),
        [noPhaseWarning(!reference)],
      );
    const active = points.filter(({ impedanceOhm }) => isActiveLoad(impedanceOhm));
    return {
      ...source([...(reference?.warnings ?? []), ...receiverNotes, ...activeWarnings(active.length)]),
      ...stated,
      against: 'impedance',
      points,
    };
  });
  return { measurements, columns: [...columns, ...(reference?.columns ?? [])] };
}
