import type { ReactNode } from 'react';
import { conductorName, isTape } from '../../../core/antenna/conductor.ts';
import { feedRunM } from '../../../core/antenna/winding.ts';
import { bendOf } from '../../../core/design/bend.ts';
import type { Design } from '../../../core/design/design.ts';
import { ignoringBend } from '../../../core/design/shaping.ts';
import { antennaOf, windingOfDesign } from '../../../core/design/to-antenna.ts';
import { formatTurns, trimmed } from '../../../core/units/format.ts';
import { roundUpM } from '../../../core/units/length.ts';
import { needsMandrel, windingThicknessM, workshopSizes } from '../../../core/workshop/cutting-sizes.ts';
import { HalfTurns } from '../../drawing/AntennaShape.tsx';
import { sideView } from '../../drawing/side-view.ts';
import { Facts } from '../../readouts/Facts.tsx';
import { HorizontalDimension, VerticalDimension } from '../DimensionedDrawing.tsx';
import type { SheetSubject } from '../sheet-subject.ts';
import { Tolerances } from '../Tolerances.tsx';
import { WindingDirection } from '../WindingDirection.tsx';
import { windingFacts } from '../winding-facts.ts';
import { Folded, Instructions, StepBody } from './Step.tsx';

const FRAME = { left: 78, top: 26, width: 200, height: 76 };
/** A uniform winding is drawn with at most this many turns, so that its spacing can be seen. */
const DRAWN_TURNS = 5;
/** Extra wire at the feed end, to hold while bending it. */
const SPARE_AT_FEED_M = 0.005;

/** The start of the winding on its mandrel, or the whole of a shaped winding. */
function MandrelDrawing({ design, size, length }: SheetSubject): ReactNode {
  const { isUniform, diametersM } = windingOfDesign(ignoringBend(design));
  const turns = isUniform ? Math.min(design.turns, DRAWN_TURNS) : design.turns;
  // Only the winding is drawn, so the other parts must not affect the scale.
  const bare: Design = {
    ...design,
    turns,
    reflector: 'disc',
    reflectorSizeM: 0,
    core: 'air',
    hasRadome: false,
  };
  const view = sideView(bare, FRAME);
  const { x, y } = view;
  const { at, end } = windingOfDesign(bare);
  const radiusM = (diametersM[0] - windingThicknessM(design)) / 2;
  const isCylinder = diametersM[0] === diametersM[1];
  const last = Math.floor(turns);
  const crest = (turn: number): [number, number] => [x(at(turn).heightM), y(at(turn).diameterM / 2)];
  const spacing = length(at(last).heightM - at(last - 1).heightM);
  return (
    <svg
      className="drawing"
      viewBox="0 0 320 122"
      role="img"
      aria-label="The winding on its mandrel. Its dimensions are listed beside it."
    >
      <HalfTurns design={bare} view={view} side="back" />
      {isCylinder && (
        <>
          <rect
            className="mandrel"
            x={x(0)}
            y={y(radiusM)}
            width={x(end.heightM) + 16 - x(0)}
            height={2 * radiusM * view.scale}
          />
          <VerticalDimension
            from={[x(0), y(radiusM)]}
            to={[x(0), y(-radiusM)]}
            at={x(0) - 10}
            name={needsMandrel(design) ? 'Mandrel' : 'Former'}
            text={size(2 * radiusM)}
          />
        </>
      )}
      <HalfTurns design={bare} view={view} side="front" />
      <HorizontalDimension
        from={crest(last - 1)}
        to={crest(last)}
        at={FRAME.top - 12}
        text={`${isUniform && last > 1 ? 'Spacing' : `Turn ${last}:`} ${spacing}`}
        anchor="end"
      />
      <text x={x(0)} y={118}>
        Feed end{turns < design.turns && `, with ${turns} of the ${formatTurns(design.turns)}`}
      </text>
    </svg>
  );
}

export function WindStep(subject: SheetSubject): ReactNode {
  const { design, size, length } = subject;
  const conductor = conductorName(design);
  const { isUniform, diametersM, start } = windingOfDesign(ignoringBend(design));
  const bend = bendOf(design);
  const [spacingM] = workshopSizes(ignoringBend(design)).spacingsM;
  const isRemoved = needsMandrel(design);
  const surface = isRemoved ? 'mandrel' : design.core;
  const feedM = roundUpM(start.heightM + feedRunM(antennaOf(design)) + SPARE_AT_FEED_M, 0.2, subject.unit);
  return (
    <>
      <StepBody
        drawing={
          <>
            <MandrelDrawing {...subject} />
            <WindingDirection design={design} />
          </>
        }
      >
        <Facts facts={windingFacts(design, size, length)} />
        <Instructions
          items={[
            isUniform
              ? `Draw a straight line along the ${surface}, and mark it every ${size(spacingM)}. The Build view can also print a mandrel wrap.`
              : `Mark the ${surface} with the heights in the quarter-turn table, or print the mandrel wrap from the Build view.`,
            !isTape(design) &&
              `Straighten the wire. Leave about ${length(feedM)} free at the feed end, to reach down to the ground plane.`,
            `Wind ${formatTurns(design.turns)} through the marks, ${design.handedness === 'right' ? 'in the same direction as' : 'in the opposite direction to'} a normal screw thread, and cut off the rest of the ${conductor}.`,
            bend &&
              `The first ${trimmed(bend.turns)} turn is part of that count. Bend it ${design.flatPitchRatio === 0 ? 'level' : 'nearly level'}, for the match.`,
            isTape(design) && !isUniform && 'Where the tape curves, pleat it, or cut and solder it.',
            isRemoved && (
              <>
                <strong>Remove the mandrel.</strong> Plastic that is left inside the helix lowers its
                frequency.
                {diametersM[0] === diametersM[1] &&
                  !isTape(design) &&
                  ` Wire springs back, so check that the outside diameter is ${length(diametersM[0] + windingThicknessM(design))}.`}
              </>
            ),
            design.core === 'printed' &&
              'Print the former from Former in the Build view, and screw the coil into the holes in its ribs.',
          ]}
        />
      </StepBody>
      {/* The table is of the helix's own gain, which says little about a dish. */}
      {!design.dish && (
        <Folded title="Sensitivity to build errors">
          <Tolerances />
        </Folded>
      )}
    </>
  );
}
