import type { ReactNode } from 'react';
import { stripSections } from '../../../core/antenna/strip-surface.ts';
import { bendOf, outerRadiusM } from '../../../core/design/bend.ts';
import { MATCH_ERROR_M } from '../../../core/design/build-errors.ts';
import { lineFormOf } from '../../../core/design/match-choice.ts';
import { antennaOf } from '../../../core/design/to-antenna.ts';
import type { Route } from '../../../core/match/route.ts';
import { accuracySentence } from '../../../core/review/antenna-checks.ts';
import { fixed, formatLength, formatMhz, trimmed } from '../../../core/units/format.ts';
import { LineSizes } from '../../match/LineSizes.tsx';
import { MatchDrawing } from '../../match/MatchDrawing.tsx';
import { Facts, type Fact } from '../../readouts/Facts.tsx';
import { Qualified } from '../../readouts/Qualified.tsx';
import { useDesignChecks } from '../../review/use-design-checks.ts';
import { useFullWave } from '../../solver/use-full-wave.ts';
import type { SheetSubject } from '../sheet-subject.ts';
import { stripSlotInstructions } from '../strip-slot.ts';
import { Instructions, StepBody } from './Step.tsx';

const SOLDER_ENDS = 'Solder one end to the connector’s pin, and the other to the feed end of the helix.';
const SUPPORT = 'Hold it at its height with small pieces of foam.';

/** The shape of a line on the ground plane, as in the drawing of the first step. */
function routeText({ outwardM, radiusM, angleRad, straight }: Route, length: SheetSubject['length']): string {
  if (straight || angleRad === 0) return 'straight';
  const arc = `an arc with a centre-line radius of ${length(radiusM)}`;
  return outwardM > 0 ? `straight for ${length(outwardM)} from the feed point, and then ${arc}` : arc;
}

function lineInstructions({ design, line, length }: SheetSubject): string[] {
  if (!line?.route) return [];
  const shape = `It is ${routeText(line.route, length)}, as drawn in step 1.`;
  return {
    strip: [`Cut the line from foil. ${shape}`, SUPPORT, SOLDER_ENDS],
    wire: [`Bend the line from wire. ${shape}`, SUPPORT, SOLDER_ENDS],
    microstrip: [
      `Etch or cut the track. ${shape}`,
      'Leave the copper on the back of the board, and bond it to the ground plane.',
      SOLDER_ENDS,
    ],
    cable: [
      'Cut the cable, and fit the connector to one end.',
      'At the other end, bond the braid to the back of the ground plane, and solder the inner conductor to the feed end of the helix.',
    ],
  }[lineFormOf(design)];
}

/** The sizes of a strip, and of a bend unless it is simply level above the strip. */
function windingPartFacts({ design, size, length }: SheetSubject): [string, string][] {
  const sections = stripSections(antennaOf(design));
  const [start, end, bend] = [sections[0], sections.at(-1), bendOf(design)];
  const arc = (turns: number): string => `${trimmed(turns)} turn (${fixed(360 * turns, 0)}°)`;
  const gap = (heightM: number): string => size(heightM - outerRadiusM(design));
  const facts: [string, string][] = [];
  if (start && end)
    facts.push(
      ['Soldered strip length', `${arc(end.turn)}, ${length(end.distanceM)}`],
      ['Soldered strip width', [...new Set([start.widthM, end.widthM].map(size))].join(' to ')],
      [
        'Gap under the strip',
        [...new Set([size(start.gapM), start.gapM === end.gapM ? size(end.gapM) : length(end.gapM)])].join(
          ' to ',
        ),
      ],
    );
  if (bend && !(bend.turns === end?.turn && design.flatPitchRatio === 0))
    facts.push(
      ['Bend length', arc(bend.turns)],
      ['Gap under the wire at the feed', gap(bend.startHeightM)],
      ['Gap at the end of the bend', gap(bend.endHeightM)],
    );
  return facts;
}

/** How accurately the match must be made. */
function Accuracy({ design, unit }: SheetSubject): ReactNode {
  const { tolerances = [], stale } = useDesignChecks();
  const warnings = useFullWave().point?.result.warnings ?? [];
  if (stale || tolerances.length === 0) return null;
  const worstVswr = Math.max(...tolerances.map(({ vswr }) => vswr ?? Infinity));
  return (
    <p>
      <strong>Accuracy.</strong>{' '}
      {accuracySentence(tolerances, unit) ?? (
        <>
          With a {formatLength(MATCH_ERROR_M, unit, 2)} error in any one of these sizes, the VSWR is at most{' '}
          <Qualified warnings={warnings}>{fixed(worstVswr, 2)}</Qualified> at{' '}
          {formatMhz(design.frequencyHz, 7)}.
        </>
      )}
    </p>
  );
}

export function MatchStep(subject: SheetSubject): ReactNode {
  const { design, line, length } = subject;
  const warnings = useFullWave().point?.result.warnings ?? [];
  const hasStrip = design.stripTurns > 0;
  const facts = windingPartFacts(subject).map(([label, text]): Fact => [
    label,
    <Qualified warnings={warnings}>{text}</Qualified>,
  ]);
  return (
    <StepBody
      drawing={
        <>
          <MatchDrawing design={design} line={line} />
          <p className="hint">The drawing is unrolled, and not to scale.</p>
        </>
      }
    >
      {facts.length > 0 && <Facts facts={facts} />}
      {design.network !== 'none' && <LineSizes />}
      <Instructions
        items={[
          hasStrip && 'Cut out the strip, using the full-size template that follows these steps.',
          ...stripSlotInstructions(design, length),
          hasStrip &&
            'Slide the strip under the wire, starting at the feed. Solder it along its whole length, flat and centred under the wire.',
          facts.length > 0 &&
            `Check the gap at each end of the ${hasStrip ? 'strip' : 'bend'} with a drill shank or a feeler gauge, and bend the wire until it is right.`,
          ...lineInstructions(subject),
        ]}
      />
      <Accuracy {...subject} />
    </StepBody>
  );
}
