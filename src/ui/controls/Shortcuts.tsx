import type { ReactNode } from 'react';
import { DESIGN_LIMITS, isWithinLimits, rescaled } from '../../core/design/design.ts';
import { pitchForSpacingDeg, spacingM } from '../../core/helix.ts';
import { clamp, significant } from '../../core/numbers.ts';
import { formatMhz } from '../../core/units/format.ts';
import { enter, loadDesign } from '../../store/design-actions.ts';
import { useStore } from '../../store/store.ts';
import { Field } from './Field.tsx';
import { FREQUENCY, lengthIn } from './quantities.ts';

/** Other ways to set the sliders: by turn spacing, and by rescaling to a frequency. */
export function Shortcuts(): ReactNode {
  const design = useStore((state) => state.design);
  const lengthUnit = useStore((state) => state.lengthUnit);
  const { diameterM } = design;
  const [leastDeg, mostDeg] = DESIGN_LIMITS.pitchDeg;

  function rescale(frequencyHz: number): string | void {
    const next = rescaled(design, frequencyHz);
    if (!isWithinLimits(next)) return 'At that frequency the diameter would be outside 1 mm to 5 m.';
    loadDesign(next, `Rescale to ${formatMhz(frequencyHz)}`);
  }

  return (
    <>
      <Field
        label="Turn spacing"
        quantity={lengthIn(lengthUnit)}
        limits={[spacingM({ diameterM, pitchDeg: leastDeg }), spacingM({ diameterM, pitchDeg: mostDeg })]}
        value={spacingM(design)}
        onEnter={(metres) =>
          enter(
            'pitchDeg',
            clamp(significant(pitchForSpacingDeg(diameterM, metres), 8), DESIGN_LIMITS.pitchDeg),
          )
        }
      />
      <Field
        label="Rescale to"
        quantity={FREQUENCY}
        limits={DESIGN_LIMITS.frequencyHz}
        value={null}
        placeholder="e.g. 2400"
        onEnter={rescale}
        onClear={() => undefined}
      />
    </>
  );
}
