import type { ReactNode } from 'react';
import { stripOutlineM } from '../../core/antenna/strip-surface.ts';
import { feedRadiusOfM, feedRunM } from '../../core/antenna/winding.ts';
import { sizesOf, type Design } from '../../core/design/design.ts';
import { antennaOf, windingOfDesign } from '../../core/design/to-antenna.ts';
import type { MatchingLine } from '../../core/match/match.ts';
import { routePointsM } from '../../core/match/route.ts';
import { toDegrees } from '../../core/numbers.ts';
import { fixed } from '../../core/units/format.ts';
import type { FormerBase } from '../../core/workshop/former/base.ts';
import { structureOf, type PlasticGeometry } from '../../figures/geometry/antenna-geometry.ts';
import { HorizontalDimension } from './DimensionedDrawing.tsx';

const [WIDTH, HEIGHT] = [320, 168];
const [MIDDLE_X, MIDDLE_Y] = [100, 72];
const RADIUS = 68;
const LABEL_X = 186;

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

/** Where to drill for the connector, as words that follow "Drill the hole". Null if the matching line has no route yet. */
export function connectorPosition(
  design: Design,
  line: MatchingLine | null,
  length: PlanViewProps['length'],
): string | null {
  if (design.network === 'none' || line?.cable) return 'at the feed point';
  if (!line?.route) return null;
  const { radiusM, angleRad, straight } = line.route;
  const [x, y] = routePointsM(design, line.route).at(-1)!;
  // In this view a right-hand winding leaves the feed anticlockwise, so the matching line runs clockwise.
  const direction =
    straight === 'across'
      ? 'on the side opposite the horizontal run'
      : angleRad > 0
        ? `${fixed(toDegrees(angleRad), 0)}° ${design.handedness === 'right' ? 'clockwise' : 'anticlockwise'} from it`
        : 'radially outwards';
  const apartM = Math.hypot(x - feedRadiusOfM(antennaOf(design)), y);
  return `${length(radiusM)} from the centre and ${length(apartM)} from the feed point, ${direction}`;
}

/** The reflector seen from the helix side, with the feed, the plastic, and the matching line to the connector. */
export function PlanView({ design, line, base, length }: PlanViewProps): ReactNode {
  const { reflectorSizeM } = sizesOf(design);
  const { reflector, boom, plastic, strip } = structureOf(design);
  const startM = windingOfDesign(design).start.diameterM / 2;
  const runM = feedRunM(antennaOf(design));
  const feedM = startM - runM;
  const screwsM = (base?.mountingHolesMm ?? []).map(([x, y]) => [x / 1000, y / 1000] as const);
  const stripM = stripOutlineM(strip);
  const lineM = line?.route && !line.cable ? routePointsM(design, line.route) : [];
  const scale =
    RADIUS /
    Math.max(
      reflectorSizeM / 2,
      startM,
      ...[...stripM, ...screwsM, ...lineM].map(([x, y]) => Math.hypot(x, y)),
      ...plastic.map((part) => part.outerRadiusM),
    );
  const pointsOf = (points: readonly (readonly number[])[]): string =>
    points.map(([x, y]) => `${x! * scale},${-y! * scale}`).join(' ');
  const edge = (reflectorSizeM / 2) * scale;
  const isDrilledAtFeed = design.network === 'none' || Boolean(line?.cable);
  const holeM = lineM.at(-1) ?? (isDrilledAtFeed ? ([feedM, 0] as const) : undefined);
  const fromCentre = (metres: number): string =>
    metres > 0 ? `${length(metres)} from the centre` : 'at the centre';
  const labels: [atM: readonly number[], ...lines: string[]][] = [
    [[feedM, 0], isDrilledAtFeed ? 'Feed point and hole,' : 'Feed point,', fromCentre(feedM)],
  ];
  if (lineM.length > 0) labels.push([holeM!, 'Connector’s hole,', fromCentre(Math.hypot(...holeM!))]);
  if (screwsM[0]) labels.push([screwsM[0], 'Former’s screws']);
  labels.push([
    [startM * Math.SQRT1_2, windingOfDesign(design).sense * startM * Math.SQRT1_2],
    strip.length > 0 ? 'Helix and strip, above' : 'Helix, above',
  ]);
  labels.sort(([one], [other]) => other[1]! - one[1]!);
  return (
    <svg
      className="drawing plan"
      viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
      role="img"
      aria-label="The ground plane, seen from the helix side. Its dimensions are listed beside it."
    >
      <g transform={`translate(${MIDDLE_X} ${MIDDLE_Y})`}>
        {reflector.isSquare ? (
          <rect className="ground" x={-edge} y={-edge} width={2 * edge} height={2 * edge} />
        ) : (
          <circle className="ground" r={edge} />
        )}
        {plastic.map((part, i) => (
          <PlasticFromFront key={i} part={part} scale={scale} />
        ))}
        {stripM.length > 0 && <polygon className="strip" strokeWidth={0} points={pointsOf(stripM)} />}
        {[[0, 0] as const, ...screwsM].map(([x, y], i) => (
          <path key={i} className="dimension" d={`M${x * scale - 4} ${-y * scale}h8m-4 -4v8`} />
        ))}
        <circle className="outline" r={startM * scale} strokeDasharray="2 3" />
        {boom && <circle className="outline" r={boom.radiusM * scale} />}
        {lineM.length > 0 && (
          <polyline
            className="line"
            strokeWidth={Math.max(2, line!.stations.at(-1)!.widthM * scale)}
            points={pointsOf(lineM)}
          />
        )}
        {runM > 0 && <path className="front" strokeWidth={1.5} d={`M${feedM * scale} 0H${startM * scale}`} />}
        {holeM && <circle className="hole connector" cx={holeM[0] * scale} cy={-holeM[1] * scale} r={4} />}
        <circle className="feed" cx={feedM * scale} r={1.8} />
        {!reflector.isInfinite && (
          <HorizontalDimension
            from={[-edge, 0]}
            to={[edge, 0]}
            at={RADIUS + 8}
            text={length(reflectorSizeM)}
            anchor="middle"
          />
        )}
      </g>
      {labels.map(([[x, y], ...lines], i) => {
        const labelY = MIDDLE_Y - 4 + 34 * (i - (labels.length - 1) / 2);
        return (
          <g key={i}>
            <path
              className="dimension"
              d={`M${MIDDLE_X + x! * scale} ${MIDDLE_Y - y! * scale}L${LABEL_X - 3} ${labelY - 3}`}
            />
            {lines.map((text, row) => (
              <text key={row} x={LABEL_X} y={labelY + 12 * row}>
                {text}
              </text>
            ))}
          </g>
        );
      })}
      <text x={LABEL_X} y={HEIGHT - 7}>
        Seen from the helix side
      </text>
    </svg>
  );
}
