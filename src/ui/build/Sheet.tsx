import { useState, type ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { tipHeightM, windingOfDesign } from '../../core/design/to-antenna.ts';
import { sizesOf, type Design } from '../../core/design/design.ts';
import { reflectorKindOf, reflectorSizeNames } from '../../core/design/reflector-choice.ts';
import { formatMhz, formatTurns } from '../../core/units/format.ts';
import { printingOf } from '../../store/standard.ts';
import { useStore } from '../../store/store.ts';
import { FittedNote } from '../match/FittedNote.tsx';
import { HowToSweep } from '../match/HowToSweep.tsx';
import { MatchPart } from '../match/MatchPart.tsx';
import { partSize } from '../match/part-size.ts';
import { Facts, type Fact } from '../readouts/Facts.tsx';
import { useMatch } from '../match/use-match.ts';
import { Cautions } from './Cautions.tsx';
import { PlanView } from './PlanView.tsx';
import { PlasticNote } from './PlasticNote.tsx';
import { DimensionedDrawing } from './DimensionedDrawing.tsx';
import { Expected } from './Expected.tsx';
import { formerBaseOf } from './former/mounting.ts';
import { HandPicture } from './HandPicture.tsx';
import { QuarterTurns } from './QuarterTurns.tsx';
import { coneFacts, meshFacts } from './reflector-facts.ts';
import { StripOutline } from './StripOutline.tsx';
import { Tolerances } from './Tolerances.tsx';
import { windingFacts } from './winding-facts.ts';

type Length = (metres: number) => string;

function reflectorFacts(design: Design, length: Length): Fact[] {
  const sizes = sizesOf(design);
  const kind = reflectorKindOf(design);
  const reflector = reflectorSizeNames(kind)
    .filter((name) => name !== 'rimDiameterM' || sizes[name] !== sizes.reflectorSizeM)
    .map((name): Fact => [kind.sizeLabels[name]!, length(sizes[name])]);
  return [
    ...(kind.isInfinite ? [[kind.label, 'cannot be built: choose a disc'] as const] : reflector),
    ...coneFacts(design, length),
    [
      'Metal boom, bonded to it',
      design.hasBoom ? `${length(sizes.boomDiameterM)} × ${length(tipHeightM(design))}` : 'none',
    ],
  ];
}

const Part = ({ title, children }: { title: string; children: ReactNode }): ReactNode => (
  <section aria-label={title}>
    <h3>{title}</h3>
    {children}
  </section>
);

/** Folded on screen. Its content is always there, because the printed sheet shows it. */
function FoldedPart({ title, children }: { title: string; children: ReactNode }): ReactNode {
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

/** One page for the workshop, and after it a strip's outline and a shaped winding's table. */
export function Sheet(): ReactNode {
  const design = useStore((state) => state.design);
  const unit = useStore((state) => state.lengthUnit);
  const length: Length = (metres) => partSize(metres, unit);
  const { part } = useMatch();
  const base = formerBaseOf(design, useStore(useShallow(printingOf)));
  // The page has room for the advice on sweeping only under its shorter column.
  const isMatchLong = design.flatTurns > 0 || design.stripTurns > 0;
  return (
    <div className="sheets">
      <article className="card sheet" aria-label="Workshop sheet">
        <h2>
          {formatMhz(design.frequencyHz, 7)} helix, {formatTurns(design.turns)}, {design.handedness}-handed
        </h2>
        <Cautions />
        <FittedNote />
        <DimensionedDrawing design={design} length={length} />
        <div className="sheet-columns">
          <div className="stack">
            <Part title="Winding">
              <Facts facts={windingFacts(design, length)} />
            </Part>
            <Part title="Reflector">
              <Facts
                facts={[...reflectorFacts(design, length), ...meshFacts(design, design.frequencyHz, unit)]}
              />
            </Part>
            <FoldedPart title="Expected">
              <Expected />
            </FoldedPart>
            <FoldedPart title="If a size is off, by the full-wave solver">
              <Tolerances />
            </FoldedPart>
            {isMatchLong && <HowToSweep />}
          </div>
          <div className="stack">
            <Part title="Hand">
              <HandPicture design={design} />
            </Part>
            <Part title={`Match to ${design.lineOhm} Ω`}>
              <MatchPart />
              <PlanView design={design} line={part} base={base} length={length} />
            </Part>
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
