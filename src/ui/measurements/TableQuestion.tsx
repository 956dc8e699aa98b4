import { useEffect, useId, useRef, useState, type ReactNode } from 'react';
import type { ColumnQuestion } from '../../core/formats/layout.ts';
import {
  boresightOf,
  isAngleUnit,
  isPairUnit,
  isSettled,
  levelIn,
  type Meaning,
} from '../../core/formats/table-meaning.ts';
import { columnName, numericColumns } from '../../core/formats/table.ts';
import { answerQuestion, dropQuestion } from '../../store/measurement-actions.ts';
import { Menu } from '../controls/Menu.tsx';
import { ColumnHeads } from '../readouts/ColumnHeads.tsx';

const AXIS_UNITS = [
  ['hz', 'Frequency in Hz'],
  ['khz', 'Frequency in kHz'],
  ['mhz', 'Frequency in MHz'],
  ['ghz', 'Frequency in GHz'],
  ['deg', 'Angle in degrees'],
  ['rad', 'Angle in radians'],
] as const;
const LEVEL_UNITS = [
  ['gainDb', 'Gain in dBic'],
  ['relativeDb', 'Raw dB: align the peaks'],
  ['ratio', 'Gain as a power ratio'],
  ['axialRatioDb', 'Axial ratio in dB'],
  ['axialRatio', 'Axial ratio as a ratio'],
] as const;
const MATCH_UNITS = [
  ['swr', 'SWR'],
  ['s11Db', 'Return loss or S11 in dB'],
  ['s11', 'S11 as a magnitude'],
  ['ohms', 'R in Ω, with X'],
  ['ohmsPhase', '|Z| in Ω, with phase'],
  ['s11Parts', 'Real S11, with imaginary'],
  ['s11DbPhase', 'S11 in dB, with phase'],
  ['s11Phase', '|S11|, with phase'],
] as const;
const SECOND_COLUMNS = {
  ohms: 'X column',
  s11Parts: 'Imaginary column',
  ohmsPhase: 'Phase column',
  s11DbPhase: 'Phase column',
  s11Phase: 'Phase column',
};
const BORESIGHTS = [
  ['0', '0°'],
  ['90', '90°, as at the zenith'],
  ['-90', '−90° or 270°'],
  ['180', '180°'],
] as const;
const DECIMAL_MARKS = [
  [',', 'Decimals: 1,296 is 1.296'],
  ['.', 'Thousands: 1,296 is 1296'],
] as const;
/** The same choice, for a table whose numbers hold points and no commas. */
const POINT_MEANINGS = [
  ['.', 'Decimals: 1.296 is about 1.3'],
  [',', 'Thousands: 1.296 is 1296'],
] as const;
const UNCHOSEN = ['', 'Choose…'] as const;
const PREVIEW_ROWS = 4;
const PREVIEW_COLUMNS = 8;

/** Asks what a table's file leaves unsaid. */
export default function TableQuestion({ table, stated }: ColumnQuestion): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  const columns = numericColumns(table);
  const [meaning, setMeaning] = useState<Partial<Meaning>>({
    ...stated,
    axisColumn: stated.axisColumn ?? columns[0],
    levelColumn: stated.levelColumn ?? (columns.length === 2 ? columns[1] : undefined),
  });
  const [fault, setFault] = useState<string | null>(null);
  useEffect(() => dialog.current?.showModal(), []);

  const nameOf = (column: number): string => columnName(table, column);
  const columnOptions = columns.map((column) => [String(column), nameOf(column)] as const);
  const isAngle = isAngleUnit(meaning.axisUnit);
  function answer(name: keyof Meaning, text: string): void {
    const next = { ...meaning, [name]: /Column|Deg/.test(name) ? Number(text) : text };
    // A column's own heading may settle the rest.
    if (name === 'levelColumn') {
      const level = levelIn(table, Number(text));
      Object.assign(next, level, {
        levelUnit: level.levelUnit ?? (meaning.levelColumn === undefined ? meaning.levelUnit : undefined),
      });
    }
    if (name.endsWith('Column') || name === 'axisUnit') Object.assign(next, boresightOf(table, next));
    setMeaning(next);
    setFault(null);
  }
  const menu = (
    label: string,
    name: keyof Meaning,
    options: readonly (readonly [string, string])[],
  ): ReactNode => (
    <Menu
      label={label}
      options={meaning[name] === undefined ? [UNCHOSEN, ...options] : options}
      value={String(meaning[name] ?? '')}
      onChange={(text) => answer(name, text)}
    />
  );
  const shown = columns.slice(0, PREVIEW_COLUMNS);

  return (
    <dialog ref={dialog} aria-labelledby={titleId} onCancel={dropQuestion}>
      <div className="stack">
        <h2 id={titleId}>What is in {table.fileName}?</h2>
        <p>The file does not say what all its columns hold.</p>
        <div className="preview" role="region" aria-label="The first rows" tabIndex={0}>
          <table className="ruled">
            <ColumnHeads names={shown.map(nameOf)} />
            <tbody>
              {table.rows.slice(0, PREVIEW_ROWS).map(({ line, cells }) => (
                <tr key={line}>
                  {shown.map((column) => (
                    <td key={column}>{cells[column]}</td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        </div>
        {menu('Horizontal column', 'axisColumn', columnOptions)}
        {menu('Horizontal unit', 'axisUnit', AXIS_UNITS)}
        {menu('Level column', 'levelColumn', columnOptions)}
        {menu('Level unit', 'levelUnit', [...LEVEL_UNITS, ...MATCH_UNITS])}
        {isPairUnit(meaning.levelUnit) &&
          menu(SECOND_COLUMNS[meaning.levelUnit], 'secondColumn', columnOptions)}
        {isAngle && 'boresightDeg' in meaning && menu('The helix points at', 'boresightDeg', BORESIGHTS)}
        {stated.decimalMark === undefined &&
          (table.rows.some(({ cells }) => columns.some((column) => cells[column]?.includes(',')))
            ? menu('Commas mark', 'decimalMark', DECIMAL_MARKS)
            : menu('Points mark', 'decimalMark', POINT_MEANINGS))}
        {fault && (
          <p className="error" role="alert">
            {fault}
          </p>
        )}
        <div className="inline">
          <button
            className="primary"
            disabled={!isSettled(meaning)}
            onClick={() => isSettled(meaning) && void answerQuestion(meaning).then(setFault)}
          >
            Show it
          </button>
          <button onClick={dropQuestion}>Cancel</button>
        </div>
      </div>
    </dialog>
  );
}
