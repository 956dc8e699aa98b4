import type { ReactNode } from 'react';
import { outerRadiusM, withoutStrip } from '../../core/design/bend.ts';
import { SIZE_LIMITS_M, sizesOf, type Design } from '../../core/design/design.ts';
import { SHAPING_LIMITS } from '../../core/design/shaping.ts';
import { DEFAULT_HALF_BAND } from '../../core/match/choose-line.ts';
import { acceptsStrip, maxStripWidthM } from '../../core/match/strip-room.ts';
import { significant } from '../../core/numbers.ts';
import { workshopSizeM } from '../../core/units/length.ts';
import { chooseOption } from '../../store/choices.ts';
import { editDesign } from '../../store/design-actions.ts';
import { useStore } from '../../store/store.ts';
import { Checkbox } from '../controls/Checkbox.tsx';
import { Field } from '../controls/Field.tsx';
import { NUMBER, lengthIn } from '../controls/quantities.ts';
import { JobStatus } from '../solver/JobStatus.tsx';
import { useFullWave } from '../solver/use-full-wave.ts';
import { useJobs } from '../solver/use-jobs.ts';
import { NO_STRIP_ON_TAPE, slotText } from './match-text.ts';
import { MatchErrorTable } from './MatchErrorTable.tsx';

/** A new strip's length in turns, and its width in wire diameters. */
const DEFAULT_STRIP = { turns: 0.25, width: 3 };
const STRIP_FIELDS = ['stripTurns', 'stripWidthM', 'stripEndWidthM'] as const;
const MIN_TURNS = 0.01;

function StripTrim({ design }: { design: Design }): ReactNode {
  const unit = useStore((state) => state.lengthUnit);
  const isDragging = useStore((state) => state.dragging !== null);
  const { point } = useFullWave();
  const nominal = !isDragging && point?.stale === false ? point.result : null;
  const { results, progress, failure } = useJobs(
    'stripErrors',
    nominal ? [[{ design, halfBand: DEFAULT_HALF_BAND, unit }]] : [],
  );
  const [errors] = results;
  return nominal && errors ? (
    <MatchErrorTable nominal={nominal} errors={errors} />
  ) : (
    <JobStatus label="Solving" progress={progress} failure={failure} />
  );
}

/** The inputs for the dimensions of the design's strip, and a table that shows which way to trim it. */
export function StripFields(): ReactNode {
  const design = useStore((state) => state.design);
  const unit = useStore((state) => state.lengthUnit);
  const length = lengthIn(unit);
  const radiusM = outerRadiusM(design);
  const slot = slotText(design, unit);
  if (!acceptsStrip(design) && design.stripTurns === 0) return <p className="hint">{NO_STRIP_ON_TAPE}</p>;
  const added = {
    stripTurns: DEFAULT_STRIP.turns,
    stripWidthM: workshopSizeM(DEFAULT_STRIP.width * 2 * radiusM, 0.1, unit),
  };
  if (design.stripTurns === 0 && maxStripWidthM(design, DEFAULT_STRIP.turns, 0) <= 2 * radiusM)
    return (
      <p className="hint">
        There is no room for a strip: it must lie over the reflector, and clear the other parts.
      </p>
    );
  const toggleStrip = (isOn: boolean): void =>
    chooseOption(
      { control: 'strip', from: String(!isOn), to: String(isOn), fields: STRIP_FIELDS },
      isOn ? added : withoutStrip(design),
    );
  return (
    <>
      <Checkbox checked={design.stripTurns > 0} onChange={toggleStrip}>
        Strip under the first turn
      </Checkbox>
      {design.stripTurns > 0 && (
        <>
          <div className="form">
            <Field
              label="Length in turns"
              quantity={NUMBER}
              limits={[MIN_TURNS, SHAPING_LIMITS.stripTurns[1]]}
              value={design.stripTurns}
              onEnter={(stripTurns) => editDesign({ stripTurns })}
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
            <Field
              label="Gap at the feed"
              quantity={length}
              limits={[SIZE_LIMITS_M[0], SIZE_LIMITS_M[1] - radiusM]}
              value={sizesOf(design).feedHeightM - radiusM}
              onEnter={(gapM) => editDesign({ feedHeightM: significant(gapM + radiusM, 7) })}
            />
          </div>
          <p className="hint">
            The strip follows the height of the wire, which is set by “Flat section at the feed” under “Shape
            of the winding”.
          </p>
          {slot && <p className="hint">{slot}</p>}
          {design.network === 'none' ? (
            <StripTrim design={design} />
          ) : (
            <p className="hint">
              This design also has a matching line. To see the effect of the strip alone, set Network to None.
            </p>
          )}
        </>
      )}
    </>
  );
}
