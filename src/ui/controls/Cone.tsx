import type { ReactNode } from 'react';
import { coneChange } from '../../core/design/reshape.ts';
import { SHAPING_LIMITS } from '../../core/design/shaping.ts';
import { tick } from '../../store/choices.ts';
import { adjust } from '../../store/design-actions.ts';
import { useStore } from '../../store/store.ts';
import { Check } from './Check.tsx';
import { Field } from './Field.tsx';
import { lengthIn } from './quantities.ts';

const USUAL_RATIO = 0.75;

export function Cone(): ReactNode {
  const design = useStore((state) => state.design);
  const unit = useStore((state) => state.lengthUnit);
  const [least, most] = SHAPING_LIMITS.coneRatio;
  return (
    <>
      <Check
        checked={design.coneRatio !== 1}
        onChange={(isOn) => tick('cone', isOn, { coneRatio: isOn ? USUAL_RATIO : 1 })}
      >
        Wound on a cone
      </Check>
      {design.coneRatio !== 1 && (
        <div className="dependent">
          <Field
            label="Top diameter"
            quantity={{ ...lengthIn(unit), digits: 4 }}
            atHz={design.frequencyHz}
            limits={[least * design.diameterM, most * design.diameterM]}
            value={design.coneRatio * design.diameterM}
            onEnter={(metres) => adjust(coneChange(design, metres))}
          />
          <p className="hint">The Diameter slider gives the base.</p>
        </div>
      )}
    </>
  );
}
