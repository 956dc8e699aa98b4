import type { ReactNode } from 'react';
import { feedRadiusOfM } from '../../../core/antenna/winding.ts';
import { sizesOf } from '../../../core/design/design.ts';
import { reflectorKindOf } from '../../../core/design/reflector-choice.ts';
import { antennaOf } from '../../../core/design/to-antenna.ts';
import { formatLength } from '../../../core/units/format.ts';
import { connectorFor } from '../../../core/workshop/bought-parts.ts';
import { Facts } from '../../readouts/Facts.tsx';
import { PlanView, connectorPosition } from '../PlanView.tsx';
import { reflectorFacts } from '../reflector-facts.ts';
import type { SheetSubject } from '../sheet-subject.ts';
import { Instructions, StepBody } from './Step.tsx';

export function GroundPlaneStep(subject: SheetSubject): ReactNode {
  const { design, line, base, unit, size, length } = subject;
  const { noun, hasWall, isInfinite } = reflectorKindOf(design);
  const { name, insulatorM } = connectorFor(design);
  const feedRadiusM = feedRadiusOfM(antennaOf(design));
  const feed = feedRadiusM > 0 ? `${length(feedRadiusM)} from the centre` : 'at the centre';
  const position = connectorPosition(design, line, length);
  const screws = base?.mountingHolesMm.length;
  return (
    <StepBody drawing={<PlanView design={design} line={line} base={base} length={length} />}>
      <Facts facts={reflectorFacts(design, size, length)} />
      <Instructions
        items={[
          !isInfinite && `Cut out the ${hasWall ? 'cup’s base' : noun}, and mark its centre.`,
          `On the side that faces the helix, mark the feed point ${feed}.`,
          line?.cable
            ? 'Drill a hole at the feed point that fits the insulator inside the matching cable.'
            : `Drill the connector’s hole ${position ?? 'where the matching line will end'}. Make it as wide as the connector’s insulator, which is about ${formatLength(insulatorM, unit, 2)} for ${name}.`,
          !line?.cable &&
            'Solder or screw the connector to the back. Only its pin may stand above the front surface, so countersink any screws, and cut the insulator flush.',
          design.hasBoom && `Drill a ${size(sizesOf(design).boomDiameterM)} hole at the centre for the boom.`,
          screws &&
            `Drill ${screws} holes of ${length(base.mountingHoleRadiusMm / 500)} on a circle of ${length(base.circleRadiusMm / 500)} diameter, for the former’s screws.`,
          hasWall &&
            'Roll the wall, and solder or rivet it all around the base, on the helix side. Its flat pattern is under Reflector in the Build view.',
        ]}
      />
    </StepBody>
  );
}
