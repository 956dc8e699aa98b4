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
import { MM_PER_M, MOST_PAGES, TILE, TemplatePage, TooManyPages } from './TemplatePage.tsx';

/** Neighbouring pages share a band this wide, with the registration marks along its middle. */
const OVERLAP_MM = 10;
const STEP = { x: TILE.width - OVERLAP_MM, y: TILE.height - OVERLAP_MM };
const CLASSES: Record<FlatLayer, string> = { cut: 'frame', fold: 'cut', mark: 'ruler' };

interface Tile {
  piece: FlatPiece;
  row: number;
  column: number;
  leftMm: number;
  topMm: number;
}

/** The pages that have a line on them, row by row. */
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

const Registration = (): ReactNode =>
  [0, STEP.x].flatMap((x) =>
    [0, STEP.y].map((y) => (
      <g key={`${x} ${y}`} transform={`translate(${x + OVERLAP_MM / 2} ${y + OVERLAP_MM / 2})`}>
        <circle className="ruler" r={2.5} />
        <path className="ruler" d="M-4 0h8M0 -4v8" />
      </g>
    )),
  );

/** On a narrower piece, labels over the holes would overlap, so they stand beside it. */
const NARROWEST_LABELLED_MM = 80;
const LABEL_SPACING_MM = 6;

function Holes({ piece, topMm, unit }: { piece: FlatPiece; topMm: number; unit: LengthUnit }): ReactNode {
  const { holes } = piece;
  const [[leftMm, rightMm]] = boundsOf(pointsOf(piece));
  const isNarrow = rightMm - leftMm < NARROWEST_LABELLED_MM;
  const size = (diameterMm: number): string => formatLength(diameterMm / MM_PER_M, unit, 3);
  const firsts = holes.filter((hole) => hole === holes.find(({ name }) => name === hole.name));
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
        firsts.map(({ name, at: [x, y], diameterMm }, i) => {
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
  /** Comes before a piece's name in its title. */
  owner: string;
  advice: string;
  detail: (piece: FlatPiece) => string;
  label?: { text: string; at: FlatPoint };
}

/** Flat pieces at full size, each on pages of its own. */
export function FlatPages({ pieces, unit, owner, advice, detail, label }: FlatPagesProps): ReactNode {
  const tiles = pieces.flatMap(tilesOf);
  if (tiles.length > MOST_PAGES) return <TooManyPages count={tiles.length} />;
  return (
    <div className="pages">
      {tiles.map(({ piece, row, column, leftMm, topMm }, page) => (
        <TemplatePage
          key={page}
          title={`${owner} ${piece.name}, row ${row + 1}, column ${column + 1}: page ${page + 1} of ${tiles.length}`}
          advice={tiles.length > 1 ? `Overlap the pages so that the ringed crosses meet. ${advice}` : advice}
          detail={detail(piece)}
        >
          {tiles.length > 1 && <Registration />}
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
