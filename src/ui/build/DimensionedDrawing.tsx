import type { ReactNode } from 'react';
import { overallLengthM, windingOfDesign } from '../../core/design/to-antenna.ts';
import { sizesOf } from '../../core/design/design.ts';
import { isBackfireDesign } from '../../core/design/models.ts';
import { reflectorKindOf } from '../../core/design/reflector-choice.ts';
import { AntennaShape } from '../drawing/AntennaShape.tsx';
import { sideView } from '../drawing/side-view.ts';
import type { SheetSubject } from './sheet-subject.ts';

const [WIDTH, HEIGHT] = [320, 150];
/** The side margins are wide enough for the longest labels. */
const FRAME = { left: 68, top: 24, width: WIDTH - 136, height: HEIGHT - 52 };

interface DimensionProps {
  /** The two points that the dimension is measured between. */
  from: readonly [x: number, y: number];
  to: readonly [x: number, y: number];
  /** Position of the dimension line: its y if it is horizontal, or its x if it is vertical. */
  at: number;
  text: string;
}

export const HorizontalDimension = ({
  from,
  to,
  at,
  text,
  anchor,
}: DimensionProps & { anchor: 'start' | 'middle' | 'end' }): ReactNode => (
  <>
    <path
      className="dimension"
      d={`M${from.join()}V${at + Math.sign(at - from[1]) * 3}M${to.join()}V${at + Math.sign(at - from[1]) * 3}M${from[0]} ${at}H${to[0]}`}
    />
    <text
      className="size"
      x={{ start: to[0] + 5, middle: (from[0] + to[0]) / 2, end: from[0] - 5 }[anchor]}
      y={anchor === 'middle' ? at + 13 : at + 4}
      textAnchor={anchor}
    >
      {text}
    </text>
  </>
);

export function VerticalDimension({
  from,
  to,
  at,
  text,
  name,
}: DimensionProps & { name: string }): ReactNode {
  const side = Math.sign(at - from[0]);
  return (
    <>
      <path
        className="dimension"
        d={`M${from.join()}H${at + 3 * side}M${to.join()}H${at + 3 * side}M${at} ${from[1]}V${to[1]}`}
      />
      {[name, text].map((line, i) => (
        <text
          key={i}
          className="size"
          x={at + 6 * side}
          y={(from[1] + to[1]) / 2 - 2 + 13 * i}
          textAnchor={side > 0 ? 'start' : 'end'}
        >
          {line}
        </text>
      ))}
    </>
  );
}

/** The finished antenna from the side, with its outside dimensions and the direction of its beam. */
export function DimensionedDrawing({ design, size, length }: SheetSubject): ReactNode {
  const view = sideView(design, FRAME);
  const { x, y } = view;
  const { reflectorSizeM } = sizesOf(design);
  const { start, end, diametersM } = windingOfDesign(design);
  const [startRadiusM, tipRadiusM, tipM] = [start.diameterM / 2, end.diameterM / 2, end.heightM];
  const overallM = overallLengthM(design);
  const { isInfinite, isSquare, hasWall } = reflectorKindOf(design);
  const isBackfire = isBackfireDesign(design);
  return (
    <svg
      className="drawing"
      viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
      role="img"
      aria-label={`Side view of the antenna. It is ${length(overallM)} long, and its beam leaves the ${isBackfire ? 'ground plane' : 'open'} end.`}
    >
      <AntennaShape design={design} view={view} />
      <path
        className="arrow"
        transform={`translate(${WIDTH / 2} 10) scale(${isBackfire ? -1 : 1} 1)`}
        d="M24 0h30m-7-4l7 4-7 4"
      />
      <text x={WIDTH / 2} y={14} textAnchor="middle">
        {design.dish ? 'To dish' : 'Beam'}
      </text>
      <HorizontalDimension
        from={[x(0), y(-startRadiusM)]}
        to={[x(overallM), y(-tipRadiusM)]}
        at={FRAME.top + FRAME.height + 10}
        text={`Overall ${length(overallM)}`}
        anchor="middle"
      />
      <VerticalDimension
        from={[x(tipM), y(tipRadiusM)]}
        to={[x(tipM), y(-tipRadiusM)]}
        at={x(overallM) + 8}
        name={diametersM[0] === diametersM[1] ? 'Helix' : 'Tip'}
        text={length(end.diameterM)}
      />
      {!isInfinite && (
        <VerticalDimension
          from={[x(0), y(reflectorSizeM / 2)]}
          to={[x(0), y(-reflectorSizeM / 2)]}
          at={x(0) - 8}
          name={hasWall ? 'Cup' : isSquare ? 'Plate' : 'Disc'}
          text={size(reflectorSizeM)}
        />
      )}
    </svg>
  );
}
