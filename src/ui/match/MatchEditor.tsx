// The sizes of the selected match, and whether they follow the sliders.
import type { ReactNode } from 'react';
import { bendOf, outerRadiusM, withBend, withoutStrip, type Bend } from '../../core/design/bend.ts';
import { SIZE_LIMITS_M, sizesOf, type Design } from '../../core/design/design.ts';
import { MATCH_LIMITS, designedMatch } from '../../core/design/match-choice.ts';
import { SHAPING_LIMITS, hasBendOrStrip } from '../../core/design/shaping.ts';
import { matchKindOf } from '../../core/match/names.ts';
import { acceptsStrip, maxStripWidthM } from '../../core/match/strip-room.ts';
import { significant, within } from '../../core/numbers.ts';
import { workshopSizeM } from '../../core/units/length.ts';
import { chooseOption } from '../../store/choices.ts';
import { editDesign } from '../../store/design-actions.ts';
import { useStore } from '../../store/store.ts';
import { Checkbox } from '../controls/Checkbox.tsx';
import { Field } from '../controls/Field.tsx';
import { More } from '../controls/More.tsx';
import { NUMBER, OHMS, lengthIn } from '../controls/quantities.ts';
import { FittedNote } from './FittedNote.tsx';
import { LineFields } from './LineFields.tsx';
import { KIND_NAMES, KIND_SUMMARIES, NO_STRIP_ON_TAPE, slotText } from './match-text.ts';
import type { MatchComparisonState } from './use-comparison.ts';

/** A new strip's length in turns, and its width in wire diameters. */
const DEFAULT_STRIP = { turns: 0.25, width: 3 };
const STRIP_FIELDS = ['stripTurns', 'stripWidthM', 'stripEndWidthM'] as const;
const MIN_TURNS = 0.01;

/** An input for the gap under the wire, which sets the height of the wire's centre. */
function GapField({
  label,
  design,
  heightM,
  onEnter,
}: {
  label: string;
  design: Design;
  heightM: number;
  onEnter: (heightM: number) => string | void;
}): ReactNode {
  const radiusM = outerRadiusM(design);
  return (
    <Field
      label={label}
      quantity={lengthIn(useStore((state) => state.lengthUnit))}
      limits={[SIZE_LIMITS_M[0], SIZE_LIMITS_M[1] - radiusM]}
      value={heightM - radiusM}
      onEnter={(gapM) => onEnter(significant(gapM + radiusM, 7))}
    />
  );
}

function BendFields({ design, bend }: { design: Design; bend: Bend }): ReactNode {
  function change(sizes: Partial<Bend>): string | void {
    const next = { ...bend, ...sizes };
    // Raising the start of a bend above its end makes the bend level.
    if (!('endHeightM' in sizes)) next.endHeightM = Math.max(next.startHeightM, next.endHeightM);
    const { feedHeightM, flatTurns, flatPitchRatio } = withBend(design, next);
    if (flatPitchRatio < 0) return 'The gap at the end must be at least the gap at the feed.';
    if (!within(flatPitchRatio * design.pitchDeg, [0, 45]))
      return 'The bend would rise more steeply than 45°.';
    editDesign({ feedHeightM, flatTurns, flatPitchRatio });
  }
  return (
    <>
      <Field
        label="Bend length in turns"
        quantity={NUMBER}
        limits={[MIN_TURNS, SHAPING_LIMITS.flatTurns[1]]}
        value={bend.turns}
        onEnter={(turns) => change({ turns })}
      />
      <GapField
        label="Gap at the feed"
        design={design}
        heightM={bend.startHeightM}
        onEnter={(startHeightM) => change({ startHeightM })}
      />
      <GapField
        label="Gap at the end"
        design={design}
        heightM={bend.endHeightM}
        onEnter={(endHeightM) => change({ endHeightM })}
      />
    </>
  );
}

/** Whether the wire is level for exactly the length of the strip, as it is in a strip that the search has found. */
const isLevelStrip = ({ stripTurns, flatTurns, flatPitchRatio }: Design): boolean =>
  stripTurns === flatTurns && flatPitchRatio === 0;

function StripFields({ design }: { design: Design }): ReactNode {
  const length = lengthIn(useStore((state) => state.lengthUnit));
  return (
    <>
      <Field
        label="Strip length in turns"
        quantity={NUMBER}
        limits={[MIN_TURNS, SHAPING_LIMITS.stripTurns[1]]}
        value={design.stripTurns}
        onEnter={(stripTurns) =>
          editDesign({ stripTurns, ...(isLevelStrip(design) && { flatTurns: stripTurns }) })
        }
      />
      <Field
        label="Width at the feed"
        quantity={length}
        limits={SIZE_LIMITS_M}
        value={design.stripWidthM}
        onEnter={(stripWidthM) => editDesign({ stripWidthM })}
      />
      <Field
        label="Width at the far end"
        quantity={length}
        limits={[0, SIZE_LIMITS_M[1]]}
        value={design.stripEndWidthM}
        placeholder="no taper"
        onEnter={(stripEndWidthM) => editDesign({ stripEndWidthM })}
        onClear={() => editDesign({ stripEndWidthM: null })}
      />
    </>
  );
}

/** Adds a strip to the winding as it is, or removes it. */
function StripCheckbox({ design }: { design: Design }): ReactNode {
  const unit = useStore((state) => state.lengthUnit);
  const wireM = 2 * outerRadiusM(design);
  if (design.stripTurns === 0 && !acceptsStrip(design)) return <p className="hint">{NO_STRIP_ON_TAPE}</p>;
  if (design.stripTurns === 0 && maxStripWidthM(design, DEFAULT_STRIP.turns, 0) <= wireM)
    return (
      <p className="hint">
        There is no room for a strip: it must lie over the reflector, and clear the other parts.
      </p>
    );
  const added = {
    stripTurns: DEFAULT_STRIP.turns,
    stripWidthM: workshopSizeM(DEFAULT_STRIP.width * wireM, 0.1, unit),
  };
  const toggle = (isOn: boolean): void =>
    chooseOption(
      { control: 'strip', from: String(!isOn), to: String(isOn), fields: STRIP_FIELDS },
      isOn ? added : withoutStrip(design),
    );
  return (
    <Checkbox checked={design.stripTurns > 0} onChange={toggle}>
      Strip under the first turn
    </Checkbox>
  );
}

function WindingPartFields({ design }: { design: Design }): ReactNode {
  const slot = slotText(
    design,
    useStore((state) => state.lengthUnit),
  );
  const bend = bendOf(design);
  if (!bend && design.stripTurns === 0) return null;
  return (
    <>
      {design.stripTurns > 0 && <StripFields design={design} />}
      {bend && !isLevelStrip(design) ? (
        <BendFields design={design} bend={bend} />
      ) : (
        <GapField
          label="Gap at the feed"
          design={design}
          heightM={sizesOf(design).feedHeightM}
          onEnter={(feedHeightM) => editDesign({ feedHeightM })}
        />
      )}
      {slot && <p className="hint">{slot}</p>}
    </>
  );
}

export function MatchEditor({ comparisonState }: { comparisonState: MatchComparisonState }): ReactNode {
  const { comparison, stale, isLoaded, load } = comparisonState;
  const design = useStore((state) => state.design);
  const kind = matchKindOf(design);
  const best = kind && comparison?.found[kind];
  const hasLine = design.network !== 'none';
  const isInWinding = hasBendOrStrip(design);
  const canRedesign = best && !isLoaded(best.design) && (!hasLine || comparison.recommended === 'line');
  return (
    <section className="card form match-editor" aria-label="Sizes of the match">
      <h2>{kind ? `${KIND_NAMES[kind]}: sizes` : 'No match'}</h2>
      <p className="hint">{KIND_SUMMARIES[kind ?? 'none']}</p>
      <FittedNote />
      {hasLine && <LineFields />}
      <WindingPartFields design={design} />
      {isInWinding && (
        <p>
          <strong>Held fixed.</strong> The {design.stripTurns > 0 ? 'strip' : 'bend'} is not redesigned when
          you move the sliders, so the VSWR will change.
        </p>
      )}
      {canRedesign && (
        <div className="inline">
          <button className="compact" disabled={stale} onClick={() => load(best.design)}>
            {hasLine ? 'Use the recommended line' : 'Redesign for this helix'}
          </button>
        </div>
      )}
      <More label="Feed line, and combining parts" isInUse={hasLine && isInWinding}>
        <Field
          label="Feed line impedance"
          quantity={OHMS}
          limits={MATCH_LIMITS.lineOhm}
          value={design.lineOhm}
          onEnter={(lineOhm) => editDesign({ lineOhm })}
        />
        <StripCheckbox design={design} />
        {isInWinding && (
          <Checkbox
            checked={hasLine}
            onChange={(isOn) => editDesign(isOn ? designedMatch(design) : { network: 'none' })}
          >
            Transmission line as well
          </Checkbox>
        )}
      </More>
    </section>
  );
}
