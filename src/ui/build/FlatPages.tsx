import type { ReactNode } from 'react';
import { pathData } from '../../core/formats/flat-svg.ts';
import { formatLength } from '../../core/units/format.ts';
import type { LengthUnit } from '../../core/units/length.ts';
import {
  boundsOf,
  pointsOf,
  type FlatLayer,
  type FlatPiece,
  type FlatPoint,
} from '../../core/workshop/flat-piece.ts';
import { MM_PER_M, MAX_PAGES, TILE, TemplatePage, TooManyPages } from './TemplatePage.tsx';

/** Adjacent pages overlap by this much, with the registration marks in the middle of the overlap. */
const OVERLAP_MM = 10;
const STEP = { x: TILE.width - OVERLAP_MM, y: TILE.height - OVERLAP_MM };
/** The CSS class of each layer: `frame` is a solid line, `cut` is a dashed line and `ruler` is a thin line. */
const CLASSES: Record<FlatLayer, string> = { cut: 'frame', fold: 'cut', mark: 'ruler' };

interface Tile {
  piece: FlatPiece;
  row: number;
  column: number;
  leftMm: number;
  topMm: number;
}

/** Divides a piece into pages, row by row, omitting pages that would be blank. */
function tilesOf(piece: FlatPiece): Tile[] {
  const points = pointsOf(piece);
  const [[left, right], [bottom, top]] = boundsOf(points);
  const columns = Math.ceil((right - left) / STEP.x);
  const rows = Math.ceil((top - bottom) / STEP.y);
  const used = new Set(
    points.map(
      ([x, y]) =>
        Math.min(rows - 1, Math.floor((top - y) / STEP.y)) * columns +
        Math.min(columns - 1, Math.floor((x - left) / STEP.x)),
    ),
  );
  return [...used]
    .sort((a, b) => a - b)
    .map((index) => {
      const [row, column] = [Math.floor(index / columns), index % columns];
      const [leftMm, topMm] = [left + column * STEP.x - OVERLAP_MM / 2, top - row * STEP.y + OVERLAP_MM / 2];
      return { piece, row, column, leftMm, topMm };
    });
}

const RegistrationMarks = (): ReactNode =>
  [0, STEP.x].flatMap((x) =>
    [0, STEP.y].map((y) => (
      <g key={`${x} ${y}`} transform={`translate(${x + OVERLAP_MM / 2} ${y + OVERLAP_MM / 2})`}>
        <circle className="ruler" r={2.5} />
        <path className="ruler" d="M-4 0h8M0 -4v8" />
      </g>
    )),
  );

/** On a piece narrower than this, labels above the holes would overlap, so they are placed beside the piece. */
const MIN_LABELLED_WIDTH_MM = 80;
const LABEL_SPACING_MM = 6;

function Holes({ piece, topMm, unit }: { piece: FlatPiece; topMm: number; unit: LengthUnit }): ReactNode {
  const { holes } = piece;
  const [[leftMm, rightMm]] = boundsOf(pointsOf(piece));
  const isNarrow = rightMm - leftMm < MIN_LABELLED_WIDTH_MM;
  const size = (diameterMm: number): string => formatLength(diameterMm / MM_PER_M, unit, 3);
  const firstOfEachKind = holes.filter((hole) => hole === holes.find(({ name }) => name === hole.name));
  return (
    <>
      {holes.map(({ name, at: [x, y], diameterMm }, i) => (
        <g key={i} transform={`translate(${x} ${topMm - y})`}>
          <circle className="frame" r={diameterMm / 2} />
          <path className="ruler" d="M-2 0h4M0 -2v4" />
          {!isNarrow && (
            <text y={-diameterMm / 2 - 2} textAnchor="middle">
              {name}, {size(diameterMm)}
            </text>
          )}
        </g>
      ))}
      {isNarrow &&
        firstOfEachKind.map(({ name, at: [x, y], diameterMm }, i) => {
          const count = holes.filter((hole) => hole.name === name).length;
          const [atX, atY] = [rightMm + LABEL_SPACING_MM, topMm + LABEL_SPACING_MM * (0.5 - i)];
          return (
            <g key={name}>
              <path className="ruler" d={`M${x} ${topMm - y}L${atX} ${atY}`} />
              <text x={atX + 1} y={atY} dominantBaseline="middle">
                {name}, {count > 1 && `${count} × `}
                {size(diameterMm)}
              </text>
            </g>
          );
        })}
    </>
  );
}

interface FlatPagesProps {
  pieces: FlatPiece[];
  unit: LengthUnit;
  /** Placed before the piece's name in each page title. */
  titlePrefix: string;
  advice: string;
  detail: (piece: FlatPiece) => string;
  label?: { text: string; at: FlatPoint };
}

/** Prints flat pieces at full size, starting each piece on a new page. */
export function FlatPages({ pieces, unit, titlePrefix, advice, detail, label }: FlatPagesProps): ReactNode {
  const tiles = pieces.flatMap(tilesOf);
  if (tiles.length > MAX_PAGES) return <TooManyPages count={tiles.length} />;
  return (
    <div className="pages">
      {tiles.map(({ piece, row, column, leftMm, topMm }, page) => (
        <TemplatePage
          key={page}
          title={`${titlePrefix} ${piece.name}, row ${row + 1}, column ${column + 1}: page ${page + 1} of ${tiles.length}`}
          advice={
            tiles.length > 1 ? `Overlap the pages so that the circled crosses align. ${advice}` : advice
          }
          detail={detail(piece)}
        >
          {tiles.length > 1 && <RegistrationMarks />}
          <g transform={`translate(${-leftMm} 0)`}>
            {piece.paths.map((path, i) => (
              <path key={i} className={CLASSES[path.layer]} d={pathData(path, topMm)} />
            ))}
            {label && (
              <text x={label.at[0]} y={topMm - label.at[1]} textAnchor="middle" dominantBaseline="middle">
                {label.text}
              </text>
            )}
            <Holes piece={piece} topMm={topMm} unit={unit} />
          </g>
        </TemplatePage>
      ))}
    </div>
  );
}
