import type { ReactNode } from 'react';
import { isTape } from '../../core/antenna/conductor.ts';
import { feedRadiusOfM, feedRunM } from '../../core/antenna/winding.ts';
import { antennaOf, tipHeightM, windingOfDesign } from '../../core/design/to-antenna.ts';
import type { Design } from '../../core/design/design.ts';
import { halfTurnStations, windingThicknessM, workshopSizes } from '../../core/workshop/cutting-sizes.ts';
import { formatLength, trimmed } from '../../core/units/format.ts';
import { METRES_PER } from '../../core/units/length.ts';
import { setState, useStore } from '../../store/store.ts';
import { bendEndTurn, bendNote } from './bend-note.ts';
import { MM_PER_M, MAX_PAGES, TILE, TemplatePage, TooManyPages } from './TemplatePage.tsx';

const STRIP_WIDTH_MM = 36;
const GUTTER_MM = 6;
const PIECES_PER_PAGE = 4;
/** Length of the strip beyond its last hole. */
const END_MARGIN_MM = 10;
/** Minimum distance between labels along the strip. */
const MIN_LABEL_SPACING_MM = 4;

const NotForTape = (): ReactNode => (
  <section className="card form" aria-label="Spacer strip">
    <h2>Spacer strip</h2>
    <p>
      A spacer strip holds only round wire. For tape, use the mandrel wrap, which marks both edges of the
      tape.
    </p>
    <div className="former-files">
      <button className="primary" onClick={() => setState({ buildPart: 'wrap' })}>
        Show the mandrel wrap
      </button>
    </div>
  </section>
);

/** A template for a strip that stands on the reflector and has a hole for each turn, divided into pieces that fit a page. */
export function SpacerStrip({ design }: { design: Design }): ReactNode {
  const unit = useStore((state) => state.lengthUnit);
  if (isTape(design)) return <NotForTape />;
  const length = tipHeightM(design) * MM_PER_M + END_MARGIN_MM;
  const pieces = Math.ceil(length / TILE.height);
  const pages = Math.ceil(pieces / PIECES_PER_PAGE);
  if (pages > MAX_PAGES) return <TooManyPages count={pages} />;
  const { isUniform, diametersM, at } = windingOfDesign(design);
  const { spacingsM } = workshopSizes(design);
  const radius = (windingThicknessM(design) * MM_PER_M) / 2;
  const labelEvery = Math.ceil(MIN_LABEL_SPACING_MM / Math.max(spacingsM[0] * MM_PER_M, 1));
  const isCylinder = diametersM[0] === diametersM[1];
  const antenna = antennaOf(design);
  const feedNote =
    feedRunM(antenna) > 0
      ? ` The feed wire rises vertically at ${formatLength(feedRadiusOfM(antenna), unit)} from the axis, then runs horizontally to hole 0.`
      : '';
  const note = isCylinder
    ? `Every hole must be ${formatLength(diametersM[0] / 2, unit)} from the axis.${feedNote}`
    : `A flat strip will not fit this winding. Drill a radial rib at these heights, at distance r from the axis (in ${unit}).`;
  const stations = halfTurnStations(design);
  const bendTurn = bendEndTurn(design);

  function piece(index: number): ReactNode {
    const from = index * TILE.height;
    const height = Math.min(TILE.height, length - from);
    const holes = stations
      .map(({ turn, heightM, diameterM }) => ({ turn, diameterM, y: height - (heightM * MM_PER_M - from) }))
      .filter(({ y }) => y > -radius - 2 && y < height + radius + 2 + MIN_LABEL_SPACING_MM);
    return (
      <svg
        key={index}
        x={(index % PIECES_PER_PAGE) * (STRIP_WIDTH_MM + GUTTER_MM)}
        width={STRIP_WIDTH_MM}
        height={height}
      >
        <rect
          className="frame"
          x={0.15}
          y={0.15}
          width={STRIP_WIDTH_MM - 0.3}
          height={Math.max(0, height - 0.3)}
        />
        <text transform={`translate(${STRIP_WIDTH_MM / 2 + 1} ${height - 2}) rotate(-90)`}>
          {index === 0 ? '← stands on the reflector' : `← joins piece ${index}`} · piece {index + 1} of{' '}
          {pieces}
        </text>
        {bendTurn !== null && (
          <path
            className="cut"
            d={`M0 ${height - (at(bendTurn).heightM * MM_PER_M - from)}H${STRIP_WIDTH_MM}`}
          />
        )}
        {holes.map(({ turn, diameterM, y }) => {
          const isWhole = Number.isInteger(turn);
          return (
            <g key={turn} transform={`translate(${isWhole ? 10 : STRIP_WIDTH_MM - 10} ${y})`}>
              <circle className="frame" r={radius} />
              <path className="ruler" d="M-2 0h4M0 -2v4" />
              {!isCylinder && Math.floor(turn) % labelEvery === 0 && (
                <text y={-Math.max(radius, 2) - 0.6} textAnchor="middle">
                  r {trimmed(diameterM / 2 / METRES_PER[unit])}
                </text>
              )}
              {isWhole && turn % labelEvery === 0 && (
                <text x={-9.3} y={1}>
                  {turn}
                </text>
              )}
            </g>
          );
        })}
      </svg>
    );
  }

  return (
    <div className="pages">
      {Array.from({ length: pages }, (_, page) => (
        <TemplatePage
          key={page}
          title={`Spacer strip, ${isUniform ? `${formatLength(spacingsM[0], unit)} between holes` : 'for a non-uniform winding'}: page ${page + 1} of ${pages}`}
          advice="The numbered holes are for a strip on the feed side, and the others for a strip on the opposite side. Cut out each piece, and join them end to end."
          detail={page === 0 ? (bendNote(design, unit) ?? (isCylinder ? undefined : feedNote)) : undefined}
          note={note}
        >
          {Array.from({ length: Math.min(PIECES_PER_PAGE, pieces - page * PIECES_PER_PAGE) }, (_, i) =>
            piece(page * PIECES_PER_PAGE + i),
          )}
        </TemplatePage>
      ))}
    </div>
  );
}
