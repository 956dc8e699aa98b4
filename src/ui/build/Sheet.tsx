import type { ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import type { Design } from '../../core/design/design.ts';
import { reflectorKindOf } from '../../core/design/reflector-choice.ts';
import { ignoringBend } from '../../core/design/shaping.ts';
import { antennaOf, windingOfDesign } from '../../core/design/to-antenna.ts';
import { isDishFeed } from '../../core/dish/dish.ts';
import { matchKindOf } from '../../core/match/names.ts';
import { formatMeasured, formatMhz, formatPartSize, formatTurns, trimmed } from '../../core/units/format.ts';
import type { LengthUnit } from '../../core/units/length.ts';
import { stripPatternOf } from '../../core/workshop/strip-pattern.ts';
import { printingOf } from '../../core/settings/constraints.ts';
import { useStore } from '../../store/store.ts';
import { DishMounting } from '../dish/DishMounting.tsx';
import { DishPerformance } from '../dish/DishPerformance.tsx';
import { FittedNote } from '../match/FittedNote.tsx';
import { useMatch } from '../match/use-match.ts';
import { Facts } from '../readouts/Facts.tsx';
import { Cautions } from './Cautions.tsx';
import { DimensionedDrawing } from './DimensionedDrawing.tsx';
import { ExpectedPerformance } from './ExpectedPerformance.tsx';
import { FlatPages } from './FlatPages.tsx';
import { formerBaseOf } from '../../core/review/former-refusal.ts';
import { partsList } from './parts-list.ts';
import { QuarterTurns } from './QuarterTurns.tsx';
import { RoundingNote, Unrounded } from './RoundedSizes.tsx';
import type { SheetSubject } from './sheet-subject.ts';
import { GroundPlaneStep } from './steps/GroundPlaneStep.tsx';
import { MatchStep } from './steps/MatchStep.tsx';
import { MeasureStep } from './steps/MeasureStep.tsx';
import { MountStep } from './steps/MountStep.tsx';
import { WindStep } from './steps/WindStep.tsx';

const Section = ({ title, children }: { title: string; children: ReactNode }): ReactNode => (
  <section className="sheet-section" aria-label={title}>
    <h3>{title}</h3>
    {children}
  </section>
);

/** The matching strip's outline at full size, on separate pages. */
export function StripOutline({ design, unit }: { design: Design; unit: LengthUnit }): ReactNode {
  const pattern = stripPatternOf(antennaOf(design));
  if (!pattern) return null;
  const [xMm, yMm] = pattern.leadMm;
  return (
    <section className="strip-outline" aria-label="Strip template">
      <FlatPages
        pieces={[pattern.piece]}
        unit={unit}
        titlePrefix="Matching"
        advice="Print at 100 % and check the rulers. Cut copper foil on the thick line."
        detail={() =>
          `Seen from the tip of this ${design.handedness}-handed helix. Solder the bare wire on top, along the thin line. Measure gaps under the strip.`
        }
        label={{ text: 'Feed', at: [xMm, yMm + 2 * Math.sign(yMm)] }}
      />
    </section>
  );
}

type SheetStep = [title: string, content: (subject: SheetSubject) => ReactNode];

/** The steps that apply to a design, in order. */
function stepsFor(design: Design): SheetStep[] {
  const steps: (SheetStep | false)[] = [
    [`Cut and drill the ${reflectorKindOf(design).hasWall ? 'cup' : 'ground plane'}`, GroundPlaneStep],
    ['Wind the helix', WindStep],
    ['Mount the helix', MountStep],
    matchKindOf(design) !== null && [`Fit the match to ${trimmed(design.lineOhm)} Ω`, MatchStep],
    ['Measure', MeasureStep],
    isDishFeed(design) && ['Mount the feed at the focus', DishMounting],
  ];
  return steps.filter((step) => step !== false);
}

/**
 * The build sheet: the expected performance, the parts and the numbered steps. The matching strip's template and the
 * quarter-turn table follow on their own pages, if the design needs them.
 */
export function Sheet(): ReactNode {
  const design = useStore((state) => state.design);
  const unit = useStore((state) => state.lengthUnit);
  const subject: SheetSubject = {
    design,
    unit,
    line: useMatch().part,
    base: formerBaseOf(design, useStore(useShallow(printingOf))),
    size: (metres) => formatPartSize(metres, unit),
    length: (metres) => formatMeasured(metres, unit),
  };
  return (
    <div className="sheets">
      <article className="card sheet" aria-label="Build sheet">
        <h2>
          {formatMhz(design.frequencyHz, 7)} {isDishFeed(design) ? 'dish feed' : 'helix'},{' '}
          {formatTurns(design.turns)}, {design.handedness}-handed
        </h2>
        <Cautions />
        <Unrounded>
          <FittedNote />
        </Unrounded>
        <Section title="Expected performance (full-wave solver)">
          <div className="sheet-columns">
            <div className="stack">
              <DimensionedDrawing {...subject} />
              {isDishFeed(design) && <ExpectedPerformance />}
            </div>
            {isDishFeed(design) ? <DishPerformance /> : <ExpectedPerformance />}
          </div>
          <Unrounded>
            <RoundingNote />
          </Unrounded>
        </Section>
        <Section title="Parts">
          <div className="parts-list">
            <Facts facts={partsList(subject)} />
          </div>
        </Section>
        {stepsFor(design).map(([title, Content], i) => (
          <Section key={title} title={`Step ${i + 1}. ${title}`}>
            <Content {...subject} />
          </Section>
        ))}
      </article>
      <StripOutline design={design} unit={unit} />
      {!windingOfDesign(ignoringBend(design)).isUniform && <QuarterTurns design={design} unit={unit} />}
    </div>
  );
}
