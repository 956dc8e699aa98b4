// A feed at the focus of its dish, seen from the side. The left half is the whole dish to scale, and the right half is
// a close-up of the feed. The dish is on the left of the feed in both.
import type { ReactNode } from 'react';
import { dishPolarisationOf } from '../../core/dish/dish.ts';
import { feedOptics } from '../../core/dish/feed.ts';
import { distanceM, mountingIn, type SectionPoint } from '../../core/dish/mounting.ts';
import { dishOfDesign, dishWarnings } from '../../core/dish/performance.ts';
import { linspace, toDegrees, toRadians } from '../../core/numbers.ts';
import type { LengthUnit } from '../../core/units/length.ts';
import { AntennaShape } from '../drawing/AntennaShape.tsx';
import { sideView, type SideView } from '../drawing/side-view.ts';
import { aimingSentence, formatTapeLength, referenceFaceOf } from './dish-facts.tsx';
import type { SolvedFeed } from './use-feed.ts';
import './dish.css';

type Xy = readonly [x: number, y: number];
type DrawingProps = SolvedFeed & { unit: LengthUnit };

const DISH_FRAME = { left: 14, top: 6, width: 160, height: 168 };
const CLOSE_UP = { centreX: 256, axisY: 84, width: 104, height: 70 };
const LINE_HEIGHT = 14;

const pathThrough = (...points: Xy[]): string =>
  `M${points.map(([x, y]) => `${x.toFixed(1)} ${y.toFixed(1)}`).join('L')}`;

/** A dimension line with an arrowhead at each end. */
function DimensionLine({ from, to }: { from: Xy; to: Xy }): ReactNode {
  const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
  const length = Math.hypot(dx, dy);
  return (
    <path
      className="dimension"
      transform={`translate(${from.join(' ')}) rotate(${toDegrees(Math.atan2(dy, dx))})`}
      d={`M0 0H${length}${length > 10 ? `m-4-2l4 2-4 2M4-2L0 0l4 2` : ''}`}
    />
  );
}

const Label = ({
  at: [x, y],
  anchor = 'middle',
  children,
}: {
  at: Xy;
  anchor?: 'start' | 'middle' | 'end';
  children: ReactNode;
}): ReactNode => (
  <text x={x} y={y} textAnchor={anchor}>
    {children}
  </text>
);

const FocusMark = ({ at: [x, y] }: { at: Xy }): ReactNode => <circle className="focus" cx={x} cy={y} r={3} />;

/** The feed with its ground plane at a point. It is rotated, because mirroring it would reverse its winding direction. */
function PlacedFeed({
  design,
  feed,
  view,
  at,
  tiltDeg,
}: SolvedFeed & { view: SideView; at: Xy; tiltDeg: number }): ReactNode {
  const angleDeg = tiltDeg + (feed.kind === 'backfire' ? 0 : 180);
  return (
    <g transform={`translate(${at.join(' ')}) rotate(${angleDeg}) translate(${-view.x(0)} ${-view.y(0)})`}>
      <AntennaShape design={design} view={view} />
    </g>
  );
}

/** Formats a distance that depends on the phase centre, with ≈ if the result has warnings. */
const solvedLength = ({ design, feed, unit }: DrawingProps, metres: number): string =>
  `${dishWarnings(dishOfDesign(design), feed).length > 0 ? '≈' : ''}${formatTapeLength(metres, unit)}`;

/** A dish of unknown size is drawn at the size that its blockage is calculated for, without values. */
function WholeDish(props: DrawingProps): ReactNode {
  const { design, feed, unit } = props;
  const optics = feedOptics(dishOfDesign(design));
  const { focalM, focus, groundPlane, aimPoint, bottomRim, topRim, aimFromBottomM } = mountingIn(
    optics,
    feed.phaseCentreM,
  );
  const surface = linspace([bottomRim[1], topRim[1]], 33).map((above): SectionPoint => [
    above ** 2 / (4 * focalM),
    above,
  ]);

  // The feed's corners are found from a view that fits it in a unit square, centred on the origin.
  const square = (size: number): SideView =>
    sideView(design, { left: -size / 2, top: -size / 2, width: size, height: size });
  const unitView = square(1);
  const feedLengthM = (-2 * unitView.x(0)) / unitView.scale;
  const tilt = toRadians(optics.tiltDeg);
  const { radiusM } = unitView.structure.reflector;
  const feedCorners = [0, feed.kind === 'backfire' ? feedLengthM : -feedLengthM].flatMap((along) =>
    [-radiusM, radiusM].map((across): SectionPoint => [
      groundPlane[0] + along * Math.cos(tilt) + across * Math.sin(tilt),
      groundPlane[1] - along * Math.sin(tilt) + across * Math.cos(tilt),
    ]),
  );
  const extent = (axis: 0 | 1): [number, number] => {
    const values = [...surface, ...feedCorners, focus].map((point) => point[axis]);
    return [Math.min(...values), Math.max(...values)];
  };
  const [[leftM, rightM], [bottomM, topM]] = [extent(0), extent(1)];
  const { left, top, width, height } = DISH_FRAME;
  const scale = Math.min(width / (rightM - leftM), height / (topM - bottomM));
  const xy = ([along, above]: SectionPoint): Xy => [
    left + width / 2 + (along - (leftM + rightM) / 2) * scale,
    top + height / 2 - (above - (bottomM + topM) / 2) * scale,
  ];
  const between = (from: SectionPoint, to: SectionPoint, fraction: number, [dx, dy]: Xy = [0, 0]): Xy => {
    const [x, y] = xy([from[0] + fraction * (to[0] - from[0]), from[1] + fraction * (to[1] - from[1])]);
    return [x + dx, y + dy];
  };
  const isSized = design.dish.diameterM !== null;
  const toFeed = (letter: string, point: SectionPoint): string =>
    isSized ? `${letter} = ${solvedLength(props, distanceM(point, groundPlane))}` : letter;

  /** A dimension below a centre-fed dish, from its vertex to a point on its axis. */
  function axialDimension(point: SectionPoint, row: number, text: string): ReactNode {
    const [[fromX, axisY], [toX]] = [xy(aimPoint), xy(point)];
    const y = top + height + 8 + row * LINE_HEIGHT;
    return (
      <>
        <path className="extension" d={`M${fromX} ${axisY}V${y + 3}M${toX} ${axisY}V${y + 3}`} />
        <DimensionLine from={[fromX, y]} to={[toX, y]} />
        <Label at={[Math.max(xy(focus)[0], xy(groundPlane)[0]) + 5, y + 4]} anchor="start">
          {text}
        </Label>
      </>
    );
  }
  const aimFraction = aimFromBottomM / distanceM(bottomRim, topRim);
  const aimingMark = between(bottomRim, topRim, aimFraction);
  const offsetValues = [
    toFeed('A', bottomRim),
    toFeed('B', topRim),
    `C = ${formatTapeLength(aimFromBottomM, unit)}`,
  ];
  return (
    <>
      <path className="front" strokeWidth={2.5} d={pathThrough(...surface.map(xy))} />
      <path className="axis" d={pathThrough(xy(aimPoint), xy(groundPlane))} />
      <PlacedFeed
        {...props}
        view={square(scale / unitView.scale)}
        at={xy(groundPlane)}
        tiltDeg={optics.tiltDeg}
      />
      {isSized && <DimensionLine from={xy(topRim)} to={xy(groundPlane)} />}
      {optics.tiltDeg > 0 ? (
        <>
          <path className="extension" d={pathThrough(aimingMark, xy(topRim))} />
          <DimensionLine from={xy(bottomRim)} to={aimingMark} />
          <DimensionLine from={xy(bottomRim)} to={xy(groundPlane)} />
          <Label at={between(bottomRim, groundPlane, 0.45, [0, 13])}>A</Label>
          <Label at={between(topRim, groundPlane, 0.45, [9, 0])}>B</Label>
          <Label at={between(bottomRim, topRim, aimFraction / 2, [9, 4])}>C</Label>
          <Label at={[160, top + height + 8 + 1.3 * LINE_HEIGHT]}>{offsetValues.join(', ')}</Label>
        </>
      ) : (
        <>
          {isSized && (
            <Label at={between(topRim, groundPlane, 0.3, [7, 0])} anchor="start">
              {toFeed('B', topRim)}
            </Label>
          )}
          {axialDimension(focus, 0, isSized ? `F = ${formatTapeLength(focalM, unit)}` : 'F')}
          {axialDimension(groundPlane, 1, toFeed('A', aimPoint))}
        </>
      )}
      <FocusMark at={xy(focus)} />
    </>
  );
}

function FeedCloseUp(props: DrawingProps): ReactNode {
  const { design, feed } = props;
  const { centreX, axisY, height } = CLOSE_UP;
  const direction = feed.kind === 'backfire' ? 1 : -1;
  const phaseCentreZM = -direction * feed.phaseCentreM;
  const fitted = (width: number): SideView => sideView(design, { left: -width / 2, top: 0, width, height });
  // The phase centre may lie beyond either end of the feed, which is then drawn smaller to leave room for it.
  const full = fitted(CLOSE_UP.width);
  const lengthM = (-2 * full.x(0)) / full.scale;
  const [fromM, toM] = [Math.min(0, phaseCentreZM), Math.max(lengthM, phaseCentreZM)];
  const view = fitted((CLOSE_UP.width * lengthM) / (toM - fromM));
  const x = (zM: number): number => centreX + direction * (zM - (fromM + toM) / 2) * view.scale;
  const dimensionY = axisY + height / 2 + 8;
  const row = (index: number): Xy => [centreX, dimensionY + index * LINE_HEIGHT + 2];
  return (
    <>
      <Label at={[centreX, 14]}>
        Dish polarisation: <tspan fontWeight="bold">{dishPolarisationOf(design)}</tspan>
      </Label>
      <path className="arrow" d={`M${centreX - 28} 34h-22m6-4l-6 4 6 4`} />
      <Label at={[centreX - 22, 38]} anchor="start">
        To the dish
      </Label>
      <PlacedFeed {...props} view={view} at={[x(0), axisY]} tiltDeg={0} />
      <path
        className="extension"
        d={[0, phaseCentreZM].map((zM) => `M${x(zM)} ${axisY}V${dimensionY + 3}`).join('')}
      />
      <DimensionLine from={[x(0), dimensionY]} to={[x(phaseCentreZM), dimensionY]} />
      <FocusMark at={[x(phaseCentreZM), axisY]} />
      <Label at={row(1)}>Phase centre (dot):</Label>
      <Label at={row(2)}>{solvedLength(props, Math.abs(feed.phaseCentreM))} from the</Label>
      <Label at={row(3)}>{referenceFaceOf(design)}</Label>
    </>
  );
}

export const MountingDrawing = (props: DrawingProps): ReactNode => (
  <svg
    className="drawing mounting"
    viewBox="0 0 320 206"
    role="img"
    aria-label={`The feed with its phase centre at the focus of the dish. ${aimingSentence(props.design)}`}
  >
    <WholeDish {...props} />
    <FeedCloseUp {...props} />
  </svg>
);
