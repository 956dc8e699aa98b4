import type { ReactNode } from 'react';
import { feedRadiusOfM } from '../../core/antenna/winding.ts';
import { antennaOf, overallLengthM, windingOfDesign } from '../../core/design/to-antenna.ts';
import { sizesOf, type Design } from '../../core/design/design.ts';
import { reflectorKindOf } from '../../core/design/reflector-choice.ts';
import { AntennaShape } from '../drawing/AntennaShape.tsx';
import { sideView } from '../drawing/side-view.ts';

const WIDTH = 680;
const HEIGHT = 200;
/** The side margins are wide enough for the longest labels at the larger font size that is used on phones. */
const FRAME = { left: 170, top: 28, width: WIDTH - 310, height: HEIGHT - 62 };

interface DimensionProps {
  /** The two points that the dimension is measured between. */
  from: readonly [x: number, y: number];
  to: readonly [x: number, y: number];
  /** Position of the dimension line: its y if it is horizontal, or its x if it is vertical. */
  at: number;
  text: string;
}

const HorizontalDimension = ({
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
      x={{ start: to[0] + 5, middle: (from[0] + to[0]) / 2, end: from[0] - 5 }[anchor]}
      y={anchor === 'middle' ? at + 13 : at + 4}
      textAnchor={anchor}
    >
      {text}
    </text>
  </>
);

function VerticalDimension({ from, to, at, text, name }: DimensionProps & { name: string }): ReactNode {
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

export function DimensionedDrawing({
  design,
  length,
}: {
  design: Design;
  length: (metres: number) => string;
}): ReactNode {
  const view = sideView(design, FRAME);
  const { x, y } = view;
  const { feedHeightM, reflectorSizeM } = sizesOf(design);
  const { at, start, end, diametersM } = windingOfDesign(design);
  const [startRadiusM, tipRadiusM, tipM] = [start.diameterM / 2, end.diameterM / 2, end.heightM];
  const crest = (turn: number): DimensionProps['from'] => [x(at(turn).heightM), y(at(turn).diameterM / 2)];
  const lastCrest = Math.floor(design.turns);
  const [above, below] = [FRAME.top - 10, FRAME.top + FRAME.height + 12];
  const overallM = overallLengthM(design);
  const hasOneSpacing =
    windingOfDesign({ ...design, flatTurns: 0 }).isUniform && lastCrest - 1 >= design.flatTurns;
  return (
    <svg
      className="drawing"
      viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
      role="img"
      aria-label="Side view of the antenna. Its dimensions are also listed below."
    >
      <AntennaShape design={design} view={view} />
      <HorizontalDimension
        from={[x(0), y(feedRadiusOfM(antennaOf(design)))]}
        to={crest(0)}
        at={above - 8}
        text={`Feed height ${length(feedHeightM)}`}
        anchor="end"
      />
      <HorizontalDimension
        from={crest(lastCrest - 1)}
        to={crest(lastCrest)}
        at={above}
        text={`${hasOneSpacing ? 'Spacing' : `Turn ${lastCrest}:`} ${length(at(lastCrest).heightM - at(lastCrest - 1).heightM)}`}
        anchor="start"
      />
      <HorizontalDimension
        from={[x(0), y(-startRadiusM)]}
        to={[x(overallM), y(-tipRadiusM)]}
        at={below}
        text={`Overall ${length(overallM)}`}
        anchor="middle"
      />
      <VerticalDimension
        from={[x(tipM), y(tipRadiusM)]}
        to={[x(tipM), y(-tipRadiusM)]}
        at={x(overallM) + 16}
        name={diametersM[0] === diametersM[1] ? 'Centre-line dia.' : 'Tip diameter'}
        text={length(end.diameterM)}
      />
      {!reflectorKindOf(design).isInfinite && (
        <VerticalDimension
          from={[x(0), y(reflectorSizeM / 2)]}
          to={[x(0), y(-reflectorSizeM / 2)]}
          at={x(0) - 16}
          name="Reflector"
          text={length(reflectorSizeM)}
        />
      )}
    </svg>
  );
}
