import type { ReactNode } from 'react';
import { stripOutlineM } from '../../core/antenna/strip-surface.ts';
import { turnsAlong, type Point } from '../../core/antenna/winding.ts';
import { outerRadiusM } from '../../core/design/bend.ts';
import { hasBendOrStrip } from '../../core/design/shaping.ts';
import { windingOfDesign } from '../../core/design/to-antenna.ts';
import { routePointsM } from '../../core/match/route.ts';
import { toRadians } from '../../core/numbers.ts';
import { windingWidthM } from '../../core/workshop/cutting-sizes.ts';
import { structureOf } from '../../figures/geometry/antenna-geometry.ts';
import type { SheetSubject } from './sheet-subject.ts';

const [WIDTH, HEIGHT] = [320, 190];
const DRAWN_TURNS = 1.3;
/** The viewer is above the ground plane by this angle, and this far around the axis from the feed, along the winding. */
const [ELEVATION, AZIMUTH] = [toRadians(20), toRadians(18)];
/** The ground plane is cut off at this multiple of the radius of the parts on it. */
const GROUND_MARGIN = 1.35;
/** The drawing fits in this box, which leaves room for the labels at each side and for the connector below. */
const BOX = { width: 210, height: 150, top: 6 };

/** The mean width of a character in a label. */
const CHARACTER_WIDTH = 5.6;

type Spot = readonly [x: number, y: number];

/** A label at the left or right edge of the drawing, with a leader line to the part that it names. */
function Label({ at, side, y, lines }: { at: Spot; side: -1 | 1; y: number; lines: string[] }): ReactNode {
  const x = side < 0 ? 2 : WIDTH - 2;
  const underY = y + 12 * lines.length - 9;
  return (
    <>
      <path
        className="dimension"
        d={`M${x} ${underY}h${-side * CHARACTER_WIDTH * Math.max(...lines.map(({ length }) => length))}L${at.join(' ')}`}
      />
      {lines.map((line, i) => (
        <text key={i} className="size" x={x} y={y + 12 * i} textAnchor={side < 0 ? 'start' : 'end'}>
          {line}
        </text>
      ))}
    </>
  );
}

/** An oblique view of the connector, the match and the first turn. Plastic parts are left out, so that they hide nothing. */
export function FeedCloseUp({ design, line, size }: SheetSubject): ReactNode {
  const winding = windingOfDesign(design);
  const { sense, start } = winding;
  const { feedM, wireDiameterM, reflector, strip } = structureOf(design);
  const turns = Math.min(DRAWN_TURNS, design.turns);
  const wireM = turnsAlong(winding, 48, [0, turns]).map(winding.pointAt);
  const lineM: Point[] =
    line?.route && !line.cable
      ? routePointsM(design, line.route).map(([x, y]) => [x, y, line.stations[0]!.heightM])
      : [];
  const partsRadiusM = Math.max(
    ...[...wireM, ...lineM, ...stripOutlineM(strip)].map(([x, y]) => Math.hypot(x, y)),
  );
  const groundM = Math.min(reflector.radiusM, GROUND_MARGIN * partsRadiusM);
  const radiusM = Math.max(groundM, partsRadiusM);
  const [sin, cos] = [Math.sin(ELEVATION), Math.cos(ELEVATION)];
  const scale = Math.min(
    BOX.width / (2 * radiusM),
    BOX.height / (2 * radiusM * sin + winding.at(turns).heightM * cos),
  );
  const centreY = BOX.top + BOX.height - scale * radiusM * sin;
  function project([x, y, z]: Point): Spot {
    const angle = sense * AZIMUTH;
    const [towards, right] = [
      x * Math.cos(angle) + y * Math.sin(angle),
      y * Math.cos(angle) - x * Math.sin(angle),
    ];
    return [
      Math.round(10 * (WIDTH / 2 + scale * right)) / 10,
      Math.round(10 * (centreY + scale * (towards * sin - z * cos))) / 10,
    ];
  }
  const pathOf = (points: readonly Point[]): string =>
    `M${points.map((point) => project(point).join(' ')).join('L')}`;
  const thickness = (metres: number): number => Math.max(1.5, scale * metres);

  const [feedFoot, ...feedRest] = feedM as [Point, ...Point[]];
  const lineEnd = lineM.at(-1);
  const hole: Point = lineEnd ? [lineEnd[0], lineEnd[1], 0] : feedFoot;
  const [holeX, holeY] = project(hole);
  const height = hasBendOrStrip(design)
    ? ['Gap', size(start.heightM - outerRadiusM(design))]
    : ['Feed height', size(start.heightM)];
  const [startX, , startZ] = wireM[0]!;
  const middleOf = (points: readonly Point[]): Spot => project(points[Math.floor(points.length / 2)]!);
  const partTurns = Math.min(design.stripTurns || design.flatTurns, turns);
  // A right-hand winding leaves the feed to the right. The labels are mirrored with the drawing.
  const [ahead, behind] = [sense, -sense as -1 | 1];
  return (
    <svg
      className="drawing"
      viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
      role="img"
      aria-label={`Close-up of the connector and the first turn. ${height.join(' ')}.`}
    >
      <path className="metal" d={`M${holeX - 15} ${holeY + 3}h30v4h-8v22h-14v-22h-8Z`} />
      <ellipse
        className="ground"
        cx={WIDTH / 2}
        cy={centreY}
        rx={scale * groundM}
        ry={scale * groundM * sin}
      />
      <ellipse className="hole" cx={holeX} cy={holeY} rx={8} ry={8 * sin} />
      {lineEnd && (
        <>
          <path className="front" strokeWidth={2} d={pathOf([hole, lineEnd])} />
          <path
            className="line"
            strokeWidth={Math.min(8, thickness(line!.stations[0]!.widthM))}
            d={pathOf(lineM)}
          />
        </>
      )}
      {strip.length > 0 && <path className="strip" d={`${pathOf(stripOutlineM(strip))}Z`} />}
      <path
        className="front"
        strokeWidth={thickness(wireDiameterM)}
        d={pathOf([lineM[0] ?? feedFoot, ...feedRest])}
      />
      <path className="front" strokeWidth={thickness(windingWidthM(design))} d={pathOf(wireM)} />
      <Label
        at={project(wireM.at(-1)!)}
        side={ahead}
        y={12}
        lines={[turns < design.turns ? 'To the tip' : 'Tip']}
      />
      <Label at={project([startX, 0, startZ / 2])} side={behind} y={lineEnd ? 40 : 84} lines={height} />
      {partTurns > 0 && (
        <Label
          at={project(winding.pointAt(0.7 * partTurns))}
          side={ahead}
          y={HEIGHT - 40}
          lines={[design.stripTurns > 0 ? 'Strip' : 'Bend']}
        />
      )}
      {lineEnd && <Label at={middleOf(lineM)} side={ahead} y={HEIGHT - 14} lines={['Matching line']} />}
      <Label
        at={[holeX + 7 * behind, holeY + 20]}
        side={behind}
        y={HEIGHT - 18}
        lines={[line?.cable ? 'Cable, behind' : 'Connector, behind', 'the ground plane']}
      />
    </svg>
  );
}
