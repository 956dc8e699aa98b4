import type { ReactNode } from 'react';
import type { Dielectric } from '../../core/antenna/antenna.ts';
import { stripRimM, stripSections } from '../../core/antenna/strip-surface.ts';
import { feedRunM } from '../../core/antenna/winding.ts';
import { sizesOf, type Design } from '../../core/design/design.ts';
import { reflectorKindOf } from '../../core/design/reflector-choice.ts';
import { antennaOf, windingOfDesign } from '../../core/design/to-antenna.ts';
import type { MatchingLine } from '../../core/match/match.ts';
import type { Route } from '../../core/match/route.ts';
import { toDegrees } from '../../core/numbers.ts';
import { fixed } from '../../core/units/format.ts';
import type { Base } from '../../core/workshop/former/base.ts';

const MIDDLE = 62;
const RADIUS = 56;

interface PlanViewProps {
  design: Design;
  line: MatchingLine | null;
  /** The base of the printed former, if there is one. */
  base?: Base | null;
  length: (metres: number) => string;
}

/** The feed is midway between two ribs. */
function PlasticFromFront({ part, scale }: { part: Dielectric; scale: number }): ReactNode {
  const [inner, outer] = [(part.innerDiameterM / 2) * scale, (part.outerDiameterM / 2) * scale];
  if (part.kind === 'tube') {
    const circle = (r: number): string => `M${r} 0A${r} ${r} 0 0 0 ${-r} 0A${r} ${r} 0 0 0 ${r} 0Z`;
    return <path className="plastic" fillRule="evenodd" d={circle(outer) + circle(inner)} />;
  }
  const thickness = part.thicknessM * scale;
  return Array.from({ length: part.count }, (_, rib) => (
    <rect
      key={rib}
      className="plastic"
      x={inner}
      y={-thickness / 2}
      width={outer - inner}
      height={thickness}
      transform={`rotate(${(360 * (rib + 0.5)) / part.count})`}
    />
  ));
}

/** The reflector from the front: where the feed stands, the plastic, and the matching line to the connector. */
export function PlanView({ design, line, base, length }: PlanViewProps): ReactNode {
  const { reflectorSizeM, boomDiameterM } = sizesOf(design);
  const startM = windingOfDesign(design).start.diameterM / 2;
  const runM = feedRunM(antennaOf(design));
  const radiusM = startM - runM;
  const plastic = antennaOf(design).dielectrics ?? [];
  const screwsM = (base?.mountingHolesMm ?? []).map(([x, y]) => [x / 1000, y / 1000] as const);
  const stripM = stripRimM(stripSections(antennaOf(design)));
  const route: Route = line?.route ?? { outwardM: 0, radiusM, angleRad: 0 };
  const { angleRad } = route;
  const scale =
    RADIUS /
    Math.max(
      reflectorSizeM / 2,
      startM,
      route.radiusM,
      ...[...stripM, ...screwsM].map(([x, y]) => Math.hypot(x, y)),
      ...plastic.map((part) => part.outerDiameterM / 2),
    );
  // From the front a right-handed winding leaves the feed anticlockwise, so the line arrives from the other side.
  const side = design.handedness === 'right' ? 1 : -1;
  const [foot, arc, edge] = [radiusM * scale, route.radiusM * scale, (reflectorSizeM / 2) * scale];
  const [holeX, holeY] = [arc * Math.cos(angleRad), side * arc * Math.sin(angleRad)];
  const round = `A${arc} ${arc} 0 ${Number(angleRad > Math.PI)} ${Number(side > 0)} ${holeX} ${holeY}`;
  const hole = line?.cable
    ? ['The cable’s hole is beneath it.']
    : line?.route
      ? [
          '○ connector’s hole,',
          `${length(route.radiusM)} from the centre,`,
          `${length(Math.hypot(holeX - foot, holeY) / scale)} from the feed,`,
          route.straight === 'across'
            ? 'straight away from the level run'
            : angleRad > 0
              ? `${fixed(toDegrees(angleRad), 0)}° ${side > 0 ? 'clockwise' : 'anticlockwise'}`
              : 'straight outward',
        ]
      : [line ? 'The line has no place here.' : 'The connector’s hole is beneath it.'];
  const lines = [
    'From the front:',
    `● feed, ${length(radiusM)} from the centre`,
    ...(runM > 0 ? [`level run to the winding, ${length(runM)}`] : []),
    ...hole,
    ...(screwsM.length > 0 ? [`+ screws, on a ${length(base!.circleMm / 500)} circle`] : []),
  ];
  return (
    <svg
      className="drawing plan"
      viewBox={`0 0 320 ${2 * MIDDLE}`}
      role="img"
      aria-label={lines.join(' ').replace(/[●○+]/g, '')}
    >
      <g transform={`translate(${MIDDLE} ${MIDDLE})`}>
        {reflectorKindOf(design).isSquare ? (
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
        {design.hasBoom && <circle className="boom" r={(boomDiameterM / 2) * scale} />}
        {line?.route && !line.cable && (
          <>
            <path
              className="line"
              strokeWidth={Math.max(2, line.stations.at(-1)!.widthM * scale)}
              d={`M${foot} 0${route.straight ? `L${holeX} ${holeY}` : `H${arc}${round}`}`}
            />
            <circle className="connector" cx={holeX} cy={holeY} r={3} />
          </>
        )}
        {runM > 0 && <path className="front" strokeWidth={1.5} d={`M${foot} 0H${startM * scale}`} />}
        <circle className="feed" cx={foot} r={3} />
      </g>
      {lines.map((text, i) => (
        <text key={i} x={2 * MIDDLE + 10} y={MIDDLE + 12 + 16 * (i - lines.length / 2)}>
          {text}
        </text>
      ))}
    </svg>
  );
}
