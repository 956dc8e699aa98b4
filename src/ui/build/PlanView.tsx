import type { ReactNode } from 'react';
import { stripOutlineM } from '../../core/antenna/strip-surface.ts';
import { feedRunM } from '../../core/antenna/winding.ts';
import { sizesOf, type Design } from '../../core/design/design.ts';
import { antennaOf, windingOfDesign } from '../../core/design/to-antenna.ts';
import type { MatchingLine } from '../../core/match/match.ts';
import type { Route } from '../../core/match/route.ts';
import { toDegrees } from '../../core/numbers.ts';
import { fixed } from '../../core/units/format.ts';
import type { FormerBase } from '../../core/workshop/former/base.ts';
import { structureOf, type PlasticGeometry } from '../../figures/geometry/antenna-geometry.ts';

const MIDDLE = 62;
const RADIUS = 56;

interface PlanViewProps {
  design: Design;
  line: MatchingLine | null;
  /** The base of the printed former, if there is one. */
  base?: FormerBase | null;
  length: (metres: number) => string;
}

function PlasticFromFront({ part, scale }: { part: PlasticGeometry; scale: number }): ReactNode {
  const [inner, outer] = [part.innerRadiusM * scale, part.outerRadiusM * scale];
  if (!part.ribs) {
    const circle = (r: number): string => `M${r} 0A${r} ${r} 0 0 0 ${-r} 0A${r} ${r} 0 0 0 ${r} 0Z`;
    return <path className="plastic" fillRule="evenodd" d={circle(outer) + circle(inner)} />;
  }
  const thickness = part.ribs.thicknessM * scale;
  return part.ribs.azimuthsDeg.map((azimuthDeg) => (
    <rect
      key={azimuthDeg}
      className="plastic"
      x={inner}
      y={-thickness / 2}
      width={outer - inner}
      height={thickness}
      transform={`rotate(${azimuthDeg})`}
    />
  ));
}

/** The reflector seen from the helix side, with the feed, the plastic, and the matching line to the connector. */
export function PlanView({ design, line, base, length }: PlanViewProps): ReactNode {
  const { reflectorSizeM } = sizesOf(design);
  const { reflector, boom, plastic, strip } = structureOf(design);
  const startM = windingOfDesign(design).start.diameterM / 2;
  const runM = feedRunM(antennaOf(design));
  const radiusM = startM - runM;
  const screwsM = (base?.mountingHolesMm ?? []).map(([x, y]) => [x / 1000, y / 1000] as const);
  const stripM = stripOutlineM(strip);
  const route: Route = line?.route ?? { outwardM: 0, radiusM, angleRad: 0 };
  const { angleRad } = route;
  const scale =
    RADIUS /
    Math.max(
      reflectorSizeM / 2,
      startM,
      route.radiusM,
      ...[...stripM, ...screwsM].map(([x, y]) => Math.hypot(x, y)),
      ...plastic.map((part) => part.outerRadiusM),
    );
  // In this view a right-hand winding leaves the feed anticlockwise, so the matching line runs clockwise.
  const side = design.handedness === 'right' ? 1 : -1;
  const [feedX, arc, edge] = [radiusM * scale, route.radiusM * scale, (reflectorSizeM / 2) * scale];
  const [holeX, holeY] = [arc * Math.cos(angleRad), side * arc * Math.sin(angleRad)];
  const arcPath = `A${arc} ${arc} 0 ${Number(angleRad > Math.PI)} ${Number(side > 0)} ${holeX} ${holeY}`;
  const hole = line?.cable
    ? ['Drill for the cable at the feed.']
    : line?.route
      ? [
          '○ connector hole,',
          `${length(route.radiusM)} from the centre,`,
          `${length(Math.hypot(holeX - feedX, holeY) / scale)} from the feed,`,
          route.straight === 'across'
            ? 'opposite the horizontal run'
            : angleRad > 0
              ? `${fixed(toDegrees(angleRad), 0)}° ${side > 0 ? 'clockwise' : 'anticlockwise'}`
              : 'radially outwards',
        ]
      : [line ? 'The matching line does not fit.' : 'Drill for the connector at the feed.'];
  const lines = [
    'Seen from the helix side:',
    `● feed, ${length(radiusM)} from the centre`,
    ...(runM > 0 ? [`horizontal run, ${length(runM)} long`] : []),
    ...hole,
    ...(screwsM.length > 0 ? [`+ former screws, ${length(base!.circleRadiusMm / 500)} dia. circle`] : []),
  ];
  return (
    <svg
      className="drawing plan"
      viewBox={`0 0 320 ${2 * MIDDLE}`}
      role="img"
      aria-label={lines.join(' ').replace(/[●○+]/g, '')}
    >
      <g transform={`translate(${MIDDLE} ${MIDDLE})`}>
        {reflector.isSquare ? (
          <rect className="outline" x={-edge} y={-edge} width={2 * edge} height={2 * edge} />
        ) : (
          <circle className="outline" r={edge} />
        )}
        {plastic.map((part, i) => (
          <PlasticFromFront key={i} part={part} scale={scale} />
        ))}
        {stripM.length > 0 && (
          <polygon
            className="strip"
            strokeWidth={0}
            points={stripM.map(([x, y]) => `${x * scale},${-y * scale}`).join(' ')}
          />
        )}
        {screwsM.map(([x, y], i) => (
          <path key={i} className="outline" d={`M${x * scale - 3} ${-y * scale}h6m-3 -3v6`} />
        ))}
        <circle className="outline" r={startM * scale} strokeDasharray="2 3" />
        {boom && <circle className="boom" r={boom.radiusM * scale} />}
        {line?.route && !line.cable && (
          <>
            <path
              className="line"
              strokeWidth={Math.max(2, line.stations.at(-1)!.widthM * scale)}
              d={`M${feedX} 0${route.straight ? `L${holeX} ${holeY}` : `H${arc}${arcPath}`}`}
            />
            <circle className="connector" cx={holeX} cy={holeY} r={3} />
          </>
        )}
        {runM > 0 && <path className="front" strokeWidth={1.5} d={`M${feedX} 0H${startM * scale}`} />}
        <circle className="feed" cx={feedX} r={3} />
      </g>
      {lines.map((text, i) => (
        <text key={i} x={2 * MIDDLE + 10} y={MIDDLE + 12 + 16 * (i - lines.length / 2)}>
          {text}
        </text>
      ))}
    </svg>
  );
}
