// Dimensioned drawings of a match. The part is shown unrolled, from the side and from above, and is not to scale.
import type { ReactNode } from 'react';
import { stripSections } from '../../core/antenna/strip-surface.ts';
import { feedRunM } from '../../core/antenna/winding.ts';
import { bendOf, outerRadiusM } from '../../core/design/bend.ts';
import { sizesOf, type Design } from '../../core/design/design.ts';
import { hasBendOrStrip } from '../../core/design/shaping.ts';
import { antennaOf, windingOfDesign } from '../../core/design/to-antenna.ts';
import type { MatchingLine } from '../../core/match/match.ts';
import { formatMeasured, formatPartSize, trimmed } from '../../core/units/format.ts';
import type { LengthUnit } from '../../core/units/length.ts';
import { useStore } from '../../store/store.ts';
import './match.css';

const WIDTH = 260;
/** The part runs from `START_X` to `END_X`. */
const [START_X, END_X] = [72, 180];
const MIDDLE_X = (START_X + END_X) / 2;
const [GROUND_Y, LENGTH_Y, TOP_VIEW_Y] = [50, 68, 102];
/** The larger of two gaps, and the larger of two widths, are drawn at these sizes. */
const [MAX_GAP, MAX_WIDTH] = [20, 18];
const WIRE = 4;
const SHEET = 3;

type Pair = readonly [number, number];

/** Scales two sizes so that the larger one is `max`. A small size stays visible. */
const scaled = (sizesM: Pair, max: number): Pair =>
  sizesM.map((size) => Math.max(max / 5, (max * size) / Math.max(...sizesM))) as unknown as Pair;

/** One size, or two if the ends differ. */
const formatPair = (sizesM: Pair, unit: LengthUnit): string =>
  [...new Set(sizesM.map((size) => formatPartSize(size, unit)))].join(' to ').replace(/ \D+ to/, ' to');

function Frame({
  label,
  hasTopView,
  children,
}: {
  label: string;
  hasTopView?: boolean;
  children: ReactNode;
}): ReactNode {
  return (
    <svg
      className="drawing match"
      viewBox={`0 0 ${WIDTH} ${hasTopView ? 116 : 90}`}
      role="img"
      aria-label={label}
    >
      {children}
    </svg>
  );
}

/** The ground plane, with a hole at `x`. */
const Ground = ({ x = START_X }: { x?: number }): ReactNode => (
  <path className="reflector" d={`M2 ${GROUND_Y}H${x - 5}m10 0H${WIDTH - 2}`} />
);

const Connector = (): ReactNode => (
  <path className="metal" d={`M${START_X - 9} ${GROUND_Y + 1}h18v3h-4v8h-10v-8h-4Z`} />
);

/** The helix's wire: from `path`, which ends at (x, y), it rises to the right. */
function Wire({ path, x, y }: { path: string; x: number; y: number }): ReactNode {
  const run = Math.min(44, 3.5 * (y - 6));
  return (
    <>
      <path className="front" strokeWidth={WIRE} d={`${path}l${run} ${-run / 3.5}`} />
      <text x={x + run + 5} y={y - run / 3.5 + 4}>
        helix
      </text>
    </>
  );
}

function Gap({ side, height, text }: { side: 'start' | 'end'; height: number; text: string }): ReactNode {
  const x = side === 'start' ? START_X - 10 : END_X + 10;
  return (
    <>
      <path className="dimension" d={`M${x} ${GROUND_Y}v${-height}m-3 0h6`} />
      <text
        className="size"
        x={side === 'start' ? x - 5 : x + 5}
        y={GROUND_Y - 4}
        textAnchor={side === 'start' ? 'end' : 'start'}
      >
        {text}
      </text>
    </>
  );
}

function Length({
  text,
  fromX = START_X,
  y = LENGTH_Y,
}: {
  text: string;
  fromX?: number;
  y?: number;
}): ReactNode {
  return (
    <>
      <path className="dimension" d={`M${fromX} ${y - 3}v6m0 -3H${END_X}m0 -3v6`} />
      <text className="size" x={(fromX + END_X) / 2} y={y + 14} textAnchor="middle">
        {text}
      </text>
    </>
  );
}

/** A flat part seen from above. `widthsM` are at equal steps along it. */
function TopView({
  widthsM,
  text,
  fromX = START_X,
}: {
  widthsM: readonly number[];
  text: string;
  fromX?: number;
}): ReactNode {
  const halves = widthsM.map((width) => Math.max(0.5, (MAX_WIDTH * width) / Math.max(...widthsM) / 2));
  const edge = (side: number): string[] =>
    halves.map(
      (half, i) => `${fromX + ((END_X - fromX) * i) / (halves.length - 1)},${TOP_VIEW_Y + side * half}`,
    );
  return (
    <>
      <polygon className="strip" points={[...edge(-1), ...edge(1).reverse()].join(' ')} />
      <text x={START_X - 8} y={TOP_VIEW_Y + 4} textAnchor="end">
        from above
      </text>
      <text className="size" x={END_X + 5} y={TOP_VIEW_Y - 2}>
        {text}
        <tspan x={END_X + 5} dy={12}>
          wide
        </tspan>
      </text>
    </>
  );
}

interface PartProps {
  design: Design;
  unit: LengthUnit;
}

/** The start of the winding, with its bend and any strip under it. */
function WindingPart({ design, unit }: PartProps): ReactNode {
  const antenna = antennaOf(design);
  const sections = stripSections(antenna);
  const [first, last] = [sections[0], sections.at(-1)];
  const winding = windingOfDesign(design);
  const end = last ?? winding.at(bendOf(design)!.turns);
  const gapsM: Pair =
    first && last
      ? [first.gapM, last.gapM]
      : [winding.start.heightM - outerRadiusM(design), end.heightM - outerRadiusM(design)];
  const [startGap, endGap] = scaled(gapsM, MAX_GAP);
  const wireY = (gap: number): number => GROUND_Y - gap - (last ? SHEET : 0) - WIRE / 2;
  const runM = feedRunM(antenna);
  const fromX = runM > 0 ? START_X + 24 : START_X;
  const length = formatMeasured(end.distanceM, unit);
  const widths = first && last && formatPair([first.widthM, last.widthM], unit);
  const run = runM > 0 && `horizontal run, ${formatMeasured(runM, unit)}`;
  const part = widths
    ? `The strip, unrolled. It is ${length} long and ${widths} wide, and lies under the wire.`
    : `The bend, unrolled. It is ${length} long.`;
  return (
    <Frame
      hasTopView={Boolean(widths)}
      label={`${part} The gap under it is ${formatPair(gapsM, unit)}.${run ? ` It follows the ${run}.` : ''}`}
    >
      <Ground />
      <Connector />
      <Wire
        path={`M${START_X} ${GROUND_Y}V${wireY(startGap)}H${fromX}L${END_X} ${wireY(endGap)}`}
        x={END_X}
        y={wireY(endGap)}
      />
      {widths && (
        <>
          <polygon
            className="strip"
            points={`${fromX},${GROUND_Y - startGap} ${END_X},${GROUND_Y - endGap} ${END_X},${GROUND_Y - endGap - SHEET} ${fromX},${GROUND_Y - startGap - SHEET}`}
          />
          <TopView widthsM={[first.widthM, last.widthM]} text={widths} fromX={fromX} />
        </>
      )}
      <Gap side="start" height={startGap} text={formatPartSize(gapsM[0], unit)} />
      <Gap side="end" height={endGap} text={formatPartSize(gapsM[1], unit)} />
      <Length text={`${length} (${trimmed(end.turn)} turn)`} fromX={fromX} />
      {run && (
        <text x={2} y={14}>
          {run}
        </text>
      )}
    </Frame>
  );
}

const FEED_Y = GROUND_Y - MAX_GAP - 6;

function LinePart({ design, unit, line }: PartProps & { line: MatchingLine }): ReactNode {
  const length = formatPartSize(line.lengthM, unit);
  const feed = (fromY: number): ReactNode => (
    <Wire path={`M${END_X} ${fromY}V${FEED_Y}`} x={END_X} y={FEED_Y} />
  );
  if (line.cable) {
    const cable = `${trimmed(line.cable.ohm)} Ω cable`;
    return (
      <Frame label={`${length} of ${cable}, behind the ground plane.`}>
        <Ground x={END_X} />
        <path className="cable" d={`M${START_X} ${GROUND_Y + 11}H${END_X - 8}q8 0 8 -9`} />
        <path className="metal" d={`M${START_X} ${GROUND_Y + 5}h-14v12h14Z`} />
        {feed(GROUND_Y)}
        <Length text={`${length} of ${cable}`} y={LENGTH_Y + 4} />
      </Frame>
    );
  }
  const { medium } = design;
  const ends = [line.stations[0]!, line.stations.at(-1)!] as const;
  const gapsM = ends.map(
    ({ heightM, widthM }) => heightM - (medium === 'wire' ? widthM / 2 : 0),
  ) as unknown as Pair;
  const [startGap, endGap] = scaled(gapsM, MAX_GAP - 6);
  const widths = formatPair([ends[0].widthM, ends[1].widthM], unit);
  const [startY, endY] = [GROUND_Y - startGap - SHEET / 2, GROUND_Y - endGap - SHEET / 2];
  const under = medium === 'microstrip' ? 'Its board is' : 'The gap under it is';
  return (
    <Frame
      hasTopView={medium !== 'wire'}
      label={`The line, unrolled. It is ${length} long and ${widths} wide. ${under} ${formatPair(gapsM, unit)}.`}
    >
      {medium === 'microstrip' && (
        <rect
          className="plastic"
          x={START_X - 5}
          y={GROUND_Y - startGap}
          width={END_X - START_X + 10}
          height={startGap}
        />
      )}
      <Ground />
      <Connector />
      <path className="front" strokeWidth={2} d={`M${START_X} ${GROUND_Y}V${startY}`} />
      <path className="strip" strokeWidth={SHEET} d={`M${START_X} ${startY}L${END_X} ${endY}`} />
      {feed(endY)}
      <Gap side="start" height={startGap} text={formatPartSize(gapsM[0], unit)} />
      {gapsM[0] !== gapsM[1] && <Gap side="end" height={endGap} text={formatPartSize(gapsM[1], unit)} />}
      <text x={MIDDLE_X} y={Math.min(startY, endY) - 6} textAnchor="middle">
        {medium === 'wire' ? `${widths} wire` : medium === 'microstrip' ? 'line on a board' : 'line in air'}
      </text>
      <Length text={length} />
      {medium !== 'wire' && (
        <TopView
          widthsM={(line.stations.length > 1 ? line.stations : ends).map(({ widthM }) => widthM)}
          text={widths}
        />
      )}
    </Frame>
  );
}

function DirectFeed({ design, unit }: PartProps): ReactNode {
  const height = formatMeasured(sizesOf(design).feedHeightM, unit);
  return (
    <Frame label={`The winding starts ${height} above the ground plane, directly on the connector.`}>
      <Ground />
      <Connector />
      <Wire path={`M${START_X} ${GROUND_Y}V${FEED_Y}`} x={START_X} y={FEED_Y} />
      <Gap side="start" height={GROUND_Y - FEED_Y} text={height} />
      <text x={START_X + 14} y={GROUND_Y + 13}>
        connector
      </text>
      <text x={WIDTH - 2} y={GROUND_Y - 5} textAnchor="end">
        ground plane
      </text>
    </Frame>
  );
}

/** A drawing of each matching part that the design has. `line` is its matching line, or null until that is known. */
export function MatchDrawing({ design, line }: { design: Design; line: MatchingLine | null }): ReactNode {
  const unit = useStore((state) => state.lengthUnit);
  const isInWinding = hasBendOrStrip(design);
  if (!isInWinding && design.network === 'none') return <DirectFeed design={design} unit={unit} />;
  return (
    <>
      {line && design.network !== 'none' && <LinePart design={design} unit={unit} line={line} />}
      {isInWinding && <WindingPart design={design} unit={unit} />}
    </>
  );
}
