import type { ReactNode } from 'react';
import { isTape } from '../../core/antenna/conductor.ts';
import { feedRunM } from '../../core/antenna/winding.ts';
import type { Design } from '../../core/design/design.ts';
import { antennaOf, windingOfDesign } from '../../core/design/to-antenna.ts';
import { formatLength, formatTurns, trimmed } from '../../core/units/format.ts';
import { feedWireDiameterM, windingThicknessM } from '../../core/workshop/cutting-sizes.ts';
import { mandrelWraps, type Wrap } from '../../core/workshop/mandrel.ts';
import { useStore } from '../../store/store.ts';
import { bendEndTurn, bendNote } from './bend-note.ts';
import { MM_PER_M, MAX_PAGES, TILE, TemplatePage, TooManyPages } from './TemplatePage.tsx';

/** A diameter error below this is not reported, because paper cannot be cut that accurately. */
const NEGLIGIBLE_ERROR_M = 2e-5;

const pathOf = (points: Wrap['outline']): string =>
  `M${points.map(([acrossM, upM]) => `${(acrossM * MM_PER_M).toFixed(2)} ${(-upM * MM_PER_M).toFixed(2)}`).join('L')}`;

const tilingOf = ({ widthM, heightM }: Wrap): { columns: number; rows: number } => ({
  columns: Math.ceil((widthM * MM_PER_M) / TILE.width),
  rows: Math.ceil((heightM * MM_PER_M) / TILE.height),
});

/** A dashed line across the wire at the end of the bend, labelled on the side that has more paper. */
function BendMark({ wrap, turn }: { wrap: Wrap; turn: number | null }): ReactNode {
  const point = turn === null ? null : wrap.pointAt(turn);
  if (!point) return null;
  const isLeft = point[0] < wrap.widthM / 2;
  return (
    <g transform={`translate(${point[0] * MM_PER_M} ${-point[1] * MM_PER_M})`}>
      <path className="cut" d="M0 2V-6" />
      <text x={isLeft ? 1 : -1} y={-4} textAnchor={isLeft ? 'start' : 'end'}>
        end of bend
      </text>
    </g>
  );
}

/** The hole for the feed wire's horizontal run. The hole is on the seam, so half is drawn on each edge of the wrap. */
function RunMark({ wrap, holeM }: { wrap: Wrap; holeM: number }): ReactNode {
  const point = wrap.pointAt(0);
  if (!point) return null;
  const radius = (holeM * MM_PER_M) / 2;
  return [point[0], wrap.widthM - point[0]].map((acrossM, i) => {
    const isLeft = acrossM < wrap.widthM / 2;
    return (
      <g key={i} transform={`translate(${acrossM * MM_PER_M} ${-point[1] * MM_PER_M})`}>
        <circle className="frame" r={radius} />
        {i > 0 && (
          <text x={(isLeft ? 1 : -1) * (radius + 1)} textAnchor={isLeft ? 'start' : 'end'}>
            hole for the feed wire
          </text>
        )}
      </g>
    );
  });
}

interface PagesProps {
  wrap: Wrap;
  title: string;
  note: string;
  bendTurn: number | null;
  bendText?: string;
  /** Diameter of the hole for the feed's horizontal run, or null if the feed has no such run. */
  runHoleM: number | null;
}

function WrapPages({ wrap, title, note, bendTurn, bendText, runHoleM }: PagesProps): ReactNode {
  const [width, height] = [wrap.widthM * MM_PER_M, wrap.heightM * MM_PER_M];
  const { columns, rows } = tilingOf(wrap);
  const isCone = wrap.from.diameterM !== wrap.to.diameterM;
  const hasEdges = wrap.edges.length > 0;
  const wire = wrap.lines.map(pathOf).join('');
  const edges = wrap.edges.map(pathOf).join('');
  return Array.from({ length: rows * columns }, (_, page) => {
    const [row, column] = [Math.floor(page / columns), page % columns];
    const [tileWidth, tileHeight] = [
      Math.min(TILE.width, width - column * TILE.width),
      Math.min(TILE.height, height - row * TILE.height),
    ];
    const transform = `translate(${-column * TILE.width} ${row * TILE.height + tileHeight})`;
    return (
      <TemplatePage
        key={page}
        title={title}
        advice={`Row ${row + 1} of ${rows} from the reflector, column ${column + 1} of ${columns} from the left. ${
          isCone ? 'Join the frames, cut on the dashed line' : 'Cut on the frame, join edge to edge'
        }, and wrap printed side out.`}
        detail={row === 0 && wrap.from.turn < (bendTurn ?? 0) ? bendText : undefined}
        note={note}
      >
        <path className={hasEdges ? 'ruler' : 'wire'} d={wire} transform={transform} />
        {hasEdges && <path className="frame tape-edges" d={edges} transform={transform} />}
        <g transform={transform}>
          <BendMark wrap={wrap} turn={bendTurn} />
          {runHoleM !== null && <RunMark wrap={wrap} holeM={runHoleM} />}
        </g>
        {isCone && <path className="cut" d={`${pathOf(wrap.outline)}Z`} transform={transform} />}
        <rect className={isCone ? 'ruler' : 'frame'} width={tileWidth} height={tileHeight} />
        <text x={tileWidth / 2} y={4} textAnchor="middle">
          ↑ tip{rows * columns > 1 && ` · row ${row + 1}, column ${column + 1}`}
        </text>
        {/* Hides anything that is drawn between the frame and the edge of the tile. */}
        <path
          className="blank"
          d={`M${tileWidth + 0.2} 0H${TILE.width}V${TILE.height}H0V${tileHeight + 0.2}H${tileWidth + 0.2}z`}
        />
      </TemplatePage>
    );
  });
}

/** The mandrel's surface at full size, marked with the wire's line or the tape's edges, and divided into pages. */
export function MandrelWrap({ design }: { design: Design }): ReactNode {
  const unit = useStore((state) => state.lengthUnit);
  const length = (metres: number): string => formatLength(metres, unit);
  const winding = windingOfDesign(design);
  if (winding.diametersM[0] <= windingThicknessM(design))
    return (
      <p className="caution">
        There is no room for a mandrel, because the wire is as thick as the helix is wide. Use thinner wire.
      </p>
    );
  const wraps = mandrelWraps(winding, windingThicknessM(design), design.tapeWidthM);
  const count = wraps.map(tilingOf).reduce((sum, { columns, rows }) => sum + columns * rows, 0);
  if (count > MAX_PAGES) return <TooManyPages count={count} />;
  const maxErrorM = Math.max(...wraps.map((wrap) => wrap.diameterErrorM));

  function titleOf({ from, to }: Wrap, index: number): string {
    const size =
      from.diameterM === to.diameterM
        ? `${length(from.diameterM)} mandrel`
        : `cone from ${length(from.diameterM)} to ${length(to.diameterM)}`;
    return wraps.length === 1
      ? `Wrap for a ${size}: ${formatTurns(design.turns)}, ${design.handedness}-handed`
      : `Wrap ${index + 1} of ${wraps.length}, for a ${size}: ${design.handedness}-handed`;
  }

  function noteOf({ from, to, diameterErrorM }: Wrap): string {
    const height = from.heightM === 0 ? 'on' : `${length(from.heightM)} above`;
    return [
      `Turns ${trimmed(from.turn, 4)} to ${trimmed(to.turn, 4)}.`,
      `${isTape(design) ? 'Paper edge' : 'Lower edge'} ${height} the reflector, seam at the feed.`,
      isTape(design) ? 'The thin line is the tape’s centre.' : 'The line is the wire’s centre.',
      ...(diameterErrorM > NEGLIGIBLE_ERROR_M
        ? [`Diameter error up to ${formatLength(diameterErrorM, unit, 2)}.`]
        : []),
    ].join(' ');
  }

  return (
    <div className="pages">
      {maxErrorM > NEGLIGIBLE_ERROR_M && (
        <p className="caution no-print">
          This mandrel has a curved profile, and paper lies flat only on a cylinder or a cone, so no wrap is
          exact. These cones are within {formatLength(maxErrorM, unit, 2)} of the mandrel’s diameter. The
          quarter-turn table on the build sheet gives the exact dimensions.
        </p>
      )}
      {wraps.map((wrap, index) => (
        <WrapPages
          key={index}
          wrap={wrap}
          title={titleOf(wrap, index)}
          note={noteOf(wrap)}
          runHoleM={feedRunM(antennaOf(design)) > 0 ? feedWireDiameterM(design) : null}
          bendTurn={bendEndTurn(design)}
          bendText={bendNote(design, unit)}
        />
      ))}
    </div>
  );
}
