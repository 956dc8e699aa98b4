import { useEffect, useId, useRef, useState, type ReactNode } from 'react';
import type { ColumnQuestion } from '../../core/formats/parser.ts';
import {
  boresightOf,
  isAngleUnit,
  isPairUnit,
  isCompleteMapping,
  inferLevel,
  type ColumnMapping,
} from '../../core/formats/table-mapping.ts';
import { columnName, numericColumns } from '../../core/formats/table.ts';
import { answerQuestion, cancelQuestion } from '../../store/measurement-actions.ts';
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
  ['relativeDb', 'Relative level in dB (peaks aligned)'],
  ['ratio', 'Gain as a power ratio'],
  ['axialRatioDb', 'Axial ratio in dB'],
  ['axialRatio', 'Axial ratio, linear'],
] as const;
const MATCH_UNITS = [
  ['swr', 'VSWR'],
  ['s11Db', 'Return loss or S11 in dB'],
  ['s11', '|S11|, linear'],
  ['ohms', 'R in Ω, with X'],
  ['ohmsPhase', '|Z| in Ω, with phase'],
  ['s11Parts', 'S11, real and imaginary parts'],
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
  ['90', '90° (zenith)'],
  ['-90', '−90° or 270°'],
  ['180', '180°'],
] as const;
const DECIMAL_MARKS = [
  [',', 'Decimal separator: 1,296 is 1.296'],
  ['.', 'Thousands separator: 1,296 is 1296'],
] as const;
/** The same choice, for a table whose numbers contain points but no commas. */
const POINT_MEANINGS = [
  ['.', 'Decimal separator: 1.296 is about 1.3'],
  [',', 'Thousands separator: 1.296 is 1296'],
] as const;
const PLACEHOLDER = ['', 'Choose…'] as const;
const PREVIEW_ROWS = 4;
const PREVIEW_COLUMNS = 8;

/** A dialog that asks for the columns and units that a table's headings do not define. */
export default function TableQuestion({ table, stated }: ColumnQuestion): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  const columns = numericColumns(table);
  const [mapping, setMapping] = useState<Partial<ColumnMapping>>({
    ...stated,
    axisColumn: stated.axisColumn ?? columns[0],
    levelColumn: stated.levelColumn ?? (columns.length === 2 ? columns[1] : undefined),
  });
  const [error, setError] = useState<string | null>(null);
  useEffect(() => dialog.current?.showModal(), []);

  const nameOf = (column: number): string => columnName(table, column);
  const columnOptions = columns.map((column) => [String(column), nameOf(column)] as const);
  const isAngle = isAngleUnit(mapping.axisUnit);
  function answer(name: keyof ColumnMapping, text: string): void {
    const next = { ...mapping, [name]: /Column|Deg/.test(name) ? Number(text) : text };
    // The heading of the chosen column may determine its unit and its second column.
    if (name === 'levelColumn') {
      const level = inferLevel(table, Number(text));
      Object.assign(next, level, {
        levelUnit: level.levelUnit ?? (mapping.levelColumn === undefined ? mapping.levelUnit : undefined),
      });
    }
    if (name.endsWith('Column') || name === 'axisUnit') Object.assign(next, boresightOf(table, next));
    setMapping(next);
    setError(null);
  }
  const menu = (
    label: string,
    name: keyof ColumnMapping,
    options: readonly (readonly [string, string])[],
  ): ReactNode => (
    <Menu
      label={label}
      options={mapping[name] === undefined ? [PLACEHOLDER, ...options] : options}
      value={String(mapping[name] ?? '')}
      onChange={(text) => answer(name, text)}
    />
  );
  const shown = columns.slice(0, PREVIEW_COLUMNS);

  return (
    <dialog ref={dialog} aria-labelledby={titleId} onCancel={cancelQuestion}>
      <div className="stack">
        <h2 id={titleId}>What is in {table.fileName}?</h2>
        <p>The file does not identify all its columns. Choose the columns and units to plot.</p>
        <div className="preview" role="region" aria-label="Preview of the first rows" tabIndex={0}>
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
        {menu('Data column', 'levelColumn', columnOptions)}
        {menu('Data format', 'levelUnit', [...LEVEL_UNITS, ...MATCH_UNITS])}
        {isPairUnit(mapping.levelUnit) &&
          menu(SECOND_COLUMNS[mapping.levelUnit], 'secondColumn', columnOptions)}
        {isAngle && 'boresightDeg' in mapping && menu('Boresight angle', 'boresightDeg', BORESIGHTS)}
        {stated.decimalMark === undefined &&
          (table.rows.some(({ cells }) => columns.some((column) => cells[column]?.includes(',')))
            ? menu('Meaning of commas', 'decimalMark', DECIMAL_MARKS)
            : menu('Meaning of points', 'decimalMark', POINT_MEANINGS))}
        {error && (
          <p className="error" role="alert">
            {error}
          </p>
        )}
        <div className="inline">
          <button
            className="primary"
            disabled={!isCompleteMapping(mapping)}
            onClick={() => isCompleteMapping(mapping) && void answerQuestion(mapping).then(setError)}
          >
            Import
          </button>
          <button onClick={cancelQuestion}>Cancel</button>
        </div>
      </div>
    </dialog>
  );
}
