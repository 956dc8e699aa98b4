import { useState, type ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import type { Design } from '../../core/design/design.ts';
import { antennaOf, windingOfDesign } from '../../core/design/to-antenna.ts';
import { formatMhz, formatTurns } from '../../core/units/format.ts';
import type { LengthUnit } from '../../core/units/length.ts';
import { stripPatternOf } from '../../core/workshop/strip-pattern.ts';
import { printingOf } from '../../store/constraints.ts';
import { useStore } from '../../store/store.ts';
import { FittedNote } from '../match/FittedNote.tsx';
import { HowToSweep } from '../match/HowToSweep.tsx';
import { MatchPart } from '../match/MatchPart.tsx';
import { formatPartSize } from '../match/part-size.ts';
import { Facts } from '../readouts/Facts.tsx';
import { useMatch } from '../match/use-match.ts';
import { Cautions } from './Cautions.tsx';
import { PlanView } from './PlanView.tsx';
import { PlasticNote } from './PlasticNote.tsx';
import { DimensionedDrawing } from './DimensionedDrawing.tsx';
import { ExpectedPerformance } from './ExpectedPerformance.tsx';
import { FlatPages } from './FlatPages.tsx';
import { formerBaseOf } from './former/mounting.ts';
import { WindingDirection } from './WindingDirection.tsx';
import { QuarterTurns } from './QuarterTurns.tsx';
import { meshFacts, reflectorFacts } from './reflector-facts.ts';
import { Tolerances } from './Tolerances.tsx';
import { windingFacts } from './winding-facts.ts';

const Section = ({ title, children }: { title: string; children: ReactNode }): ReactNode => (
  <section aria-label={title}>
    <h3>{title}</h3>
    {children}
  </section>
);

/** A section that starts collapsed on screen. Its content is always rendered, because the printed sheet includes it. */
function CollapsibleSection({ title, children }: { title: string; children: ReactNode }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <section className="folded-part" aria-label={title}>
      <h3>
        <button className="quiet" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
          {title}
        </button>
      </h3>
      <div className={isOpen ? undefined : 'paper-only'}>{children}</div>
    </section>
  );
}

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

/**
 * The build sheet. Its main part must print on one A4 or Letter page. The matching strip's template and the
 * quarter-turn table follow on their own pages, if the design needs them.
 */
export function Sheet(): ReactNode {
  const design = useStore((state) => state.design);
  const unit = useStore((state) => state.lengthUnit);
  const length = (metres: number): string => formatPartSize(metres, unit);
  const { part } = useMatch();
  const base = formerBaseOf(design, useStore(useShallow(printingOf)));
  // The measurement advice goes in whichever column is shorter, so that the sheet fits on one page.
  const isMatchLong = design.flatTurns > 0 || design.stripTurns > 0;
  return (
    <div className="sheets">
      <article className="card sheet" aria-label="Build sheet">
        <h2>
          {formatMhz(design.frequencyHz, 7)} helix, {formatTurns(design.turns)}, {design.handedness}-handed
        </h2>
        <Cautions />
        <FittedNote />
        <DimensionedDrawing design={design} length={length} />
        <div className="sheet-columns">
          <div className="stack">
            <Section title="Winding">
              <Facts facts={windingFacts(design, length)} />
            </Section>
            <Section title="Reflector">
              <Facts
                facts={[...reflectorFacts(design, length), ...meshFacts(design, design.frequencyHz, unit)]}
              />
            </Section>
            <CollapsibleSection title="Expected performance (full-wave solver)">
              <ExpectedPerformance />
            </CollapsibleSection>
            <CollapsibleSection title="Sensitivity to build errors">
              <Tolerances />
            </CollapsibleSection>
            {isMatchLong && <HowToSweep />}
          </div>
          <div className="stack">
            <Section title="Winding direction">
              <WindingDirection design={design} />
            </Section>
            <Section title={`Match to ${design.lineOhm} Ω`}>
              <MatchPart />
              <PlanView design={design} line={part} base={base} length={length} />
            </Section>
            {!isMatchLong && <HowToSweep />}
          </div>
        </div>
        <PlasticNote design={design} base={base} length={length} />
      </article>
      <StripOutline design={design} unit={unit} />
      {!windingOfDesign(design).isUniform && <QuarterTurns design={design} unit={unit} />}
    </div>
  );
}
