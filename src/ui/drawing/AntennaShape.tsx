import type { ReactNode } from 'react';
import { isTape } from '../../core/antenna/conductor.ts';
import { stripOutlineM } from '../../core/antenna/strip-surface.ts';
import { turnsAlong, type Point } from '../../core/antenna/winding.ts';
import type { Design } from '../../core/design/design.ts';
import { windingOfDesign } from '../../core/design/to-antenna.ts';
import {
  sampleWinding,
  type PlasticGeometry,
  type ReflectorGeometry,
} from '../../figures/geometry/antenna-geometry.ts';
import type { SideView } from './side-view.ts';

const POINTS_PER_TURN = 16;

interface AntennaShapeProps {
  design: Design;
  view: SideView;
}

const polyline = (points: readonly Point[], { x, y }: SideView): string =>
  `M${points.map(([offsetM, , zM]) => `${x(zM).toFixed(1)} ${y(offsetM).toFixed(1)}`).join('L')}`;

/** A tube is drawn as its outline and its two walls. Ribs are drawn as one plate on each side of the axis. */
function plasticPath(
  { innerRadiusM, outerRadiusM, lengthM, ribs }: PlasticGeometry,
  { x, y }: SideView,
): string {
  const band = (fromM: number, toM: number): string =>
    `M${x(0)} ${y(fromM)}H${x(lengthM)}V${y(toM)}H${x(0)}Z`;
  const walls = band(outerRadiusM, innerRadiusM) + band(-innerRadiusM, -outerRadiusM);
  if (ribs) return walls;
  return band(outerRadiusM, -outerRadiusM) + (innerRadiusM > 0 ? walls : '');
}

/** The reflector's cross-section. */
function reflectorPath({ radiusM, rim }: ReflectorGeometry, view: SideView): string {
  const base: Point[] = [
    [radiusM, 0, 0],
    [-radiusM, 0, 0],
  ];
  return polyline(rim ? [[rim[0], 0, rim[1]], ...base, [-rim[0], 0, rim[1]]] : base, view);
}

/** The half turns that are in front of the axis, or those behind it. The feed wire is drawn with the front ones. */
export function HalfTurns({ design, view, side }: AntennaShapeProps & { side: 'front' | 'back' }): ReactNode {
  const winding = windingOfDesign(design);
  const { feedM, wireDiameterM } = view.structure;
  const feed = side === 'front' ? polyline(feedM, view) : '';
  const wireWidth = Math.max(1, wireDiameterM * view.scale);
  // A right-hand winding starts on the front.
  const firstTurn = (side === 'front') === (design.handedness === 'right') ? 0 : 0.5;
  let path = '';
  for (let from = firstTurn; from < design.turns; from++) {
    const turns = turnsAlong(winding, POINTS_PER_TURN, [from, Math.min(from + 0.5, design.turns)]);
    const { centreM, tapeEdgesM } = sampleWinding(design, turns);
    path += tapeEdgesM
      ? `${polyline([...tapeEdgesM.map(([lower]) => lower), ...tapeEdgesM.map(([, upper]) => upper).reverse()], view)}Z`
      : polyline(centreM, view);
  }
  if (!isTape(design)) return <path className={side} d={feed + path} strokeWidth={wireWidth} />;
  return (
    <>
      <path className={`${side} tape`} d={path} strokeWidth={0.5} />
      {feed && <path className="front" d={feed} strokeWidth={wireWidth} />}
    </>
  );
}

/** An antenna seen from the side, for use inside an SVG element. The parts are painted from back to front. */
export function AntennaShape({ design, view }: AntennaShapeProps): ReactNode {
  const { reflector, boom, plastic, strip } = view.structure;
  const stripPoints = stripOutlineM(strip).map(([x, , z]) => `${view.x(z)},${view.y(x)}`);
  return (
    <g className="antenna">
      <HalfTurns design={design} view={view} side="back" />
      {boom && (
        <rect
          className="boom"
          x={view.x(0)}
          y={view.y(boom.radiusM)}
          width={boom.lengthM * view.scale}
          height={2 * boom.radiusM * view.scale}
        />
      )}
      {plastic.map((part) => (
        <path key={part.role} className={`plastic ${part.role}`} d={plasticPath(part, view)} />
      ))}
      {strip.length > 0 && <polygon className="strip" strokeWidth={1.5} points={stripPoints.join(' ')} />}
      <HalfTurns design={design} view={view} side="front" />
      <path
        className="reflector"
        d={reflectorPath(reflector, view)}
        strokeDasharray={reflector.isInfinite ? '2 3 2 3 2 3 1000' : undefined}
      />
    </g>
  );
}
