import type { ReactNode } from 'react';
import { feedDiameterM, isTape, tapeEdgeOffsetM } from '../../../core/antenna/conductor.ts';
import { feedRadiusOfM, feedRunM, windingOf } from '../../../core/antenna/winding.ts';
import { outerRadiusM } from '../../../core/design/bend.ts';
import { isRoundCore } from '../../../core/design/dielectric.ts';
import { hasBendOrStrip } from '../../../core/design/shaping.ts';
import { antennaOf, overallLengthM, windingOfDesign } from '../../../core/design/to-antenna.ts';
import { Facts, type Fact } from '../../readouts/Facts.tsx';
import { FeedCloseUp } from '../FeedCloseUp.tsx';
import { mountingInstruction } from '../former/mounting.ts';
import type { SheetSubject } from '../sheet-subject.ts';
import { Instructions, StepBody } from './Step.tsx';

/** How to drill or slot a pipe or rod that the feed wire passes through. Null if the feed is clear of it. */
function feedHoleInstruction({ design, length }: SheetSubject): string | null {
  const antenna = antennaOf(design);
  const [radiusM, wireM] = [feedRadiusOfM(antenna), feedDiameterM(antenna)];
  const { start } = windingOf(antenna);
  const core = antenna.dielectrics?.find(
    ({ kind, outerDiameterM }) =>
      kind === 'tube' &&
      outerDiameterM <= start.diameterM &&
      (!isTape(design) || feedRunM(antenna) > 0) &&
      outerDiameterM > (2 * radiusM - wireM) * (1 + 1e-6),
  );
  if (!core) return null;
  return 2 * radiusM + wireM <= core.innerDiameterM
    ? `Drill a ${length(wireM)} hole in the pipe for the feed wire, centred ${length(start.heightM)} above the reflector.`
    : `Cut a slot ${length(wireM)} wide and ${length(start.heightM + wireM / 2)} high in the bottom of the ${design.core}, inwards as far as the feed wire.`;
}

function feedFacts({ design, size, length }: SheetSubject): Fact[] {
  const antenna = antennaOf(design);
  const { start } = windingOfDesign(design);
  const runM = feedRunM(antenna);
  const isMeasuredByGap = hasBendOrStrip(design);
  const facts: (Fact | false)[] = [
    isMeasuredByGap
      ? ['Gap under the first turn at the feed', size(start.heightM - outerRadiusM(design))]
      : [`Feed height, to the centre of the ${isTape(design) ? 'tape' : 'wire'}`, size(start.heightM)],
    isTape(design) &&
      !isMeasuredByGap && [
        'Height of the lower edge at the feed',
        length(start.heightM - tapeEdgeOffsetM(design.tapeWidthM, start)),
      ],
    runM > 0 && [
      'Feed offset from axis',
      `${size(feedRadiusOfM(antenna))}, with a horizontal run of ${length(runM)}`,
    ],
    ['Overall length', length(overallLengthM(design)), 'overallLength'],
  ];
  return facts.filter((fact) => fact !== false);
}

export function MountStep(subject: SheetSubject): ReactNode {
  const { design, base, length } = subject;
  const hasRun = feedRunM(antennaOf(design)) > 0;
  const isBare = design.insulation === 'none' || isTape(design);
  const toFeed = hasRun ? 'inwards and then down to the feed point' : 'down at a right angle';
  return (
    <StepBody drawing={<FeedCloseUp {...subject} />}>
      <Facts facts={feedFacts(subject)} />
      <Instructions
        items={[
          design.hasBoom &&
            'Fix the boom in the centre hole, so that it makes electrical contact with the ground plane. It must not touch the helix.',
          feedHoleInstruction(subject),
          isTape(design)
            ? `Solder the feed wire to the middle of the tape’s end, and lead it ${hasRun ? toFeed : 'straight down'}.`
            : `Bend the free end of the wire ${toFeed}${isBare ? '' : ', and strip its insulation there'}.`,
          'Stand the helix upright over the centre of the ground plane, with the feed end above the feed point.',
          isRoundCore(design) && `Glue the ${design.core} to the ground plane.`,
          base &&
            (mountingInstruction(design, base, length) ??
              (base.mountingHolesMm.length > 0
                ? 'Screw the former to the ground plane with nylon screws.'
                : 'Glue the former to the ground plane.')),
          design.core === 'air' &&
            'Support the helix with foam, so that the solder joint does not carry its weight. Keep glue and solid plastic away from the wire.',
          design.network === 'none'
            ? 'Set the height with a drill shank or a feeler gauge. Then trim the feed end, and solder it to the connector’s pin. It must not touch the ground plane.'
            : 'Set the height with a drill shank or a feeler gauge. The feed end is soldered to the matching line in the next step, and must not touch the ground plane.',
          (design.material === 'aluminium' || design.material === 'steel') &&
            'Ordinary solder does not wet this metal, so crimp or screw a copper tag to the feed end.',
          design.hasRadome &&
            'When the match has been fitted, centre the radome on the helix, and glue it to the ground plane.',
        ]}
      />
    </StepBody>
  );
}
