import type { ReactNode } from 'react';
import { taperChange } from '../../core/design/reshape.ts';
import { SHAPING_LIMITS } from '../../core/design/shaping.ts';
import { tick } from '../../store/choices.ts';
import { adjust } from '../../store/design-actions.ts';
import { useStore } from '../../store/store.ts';
import { Check } from './Check.tsx';
import { Field } from './Field.tsx';
import { TURNS, lengthIn } from './quantities.ts';

const USUAL_TURNS = 2;
const LEAST_TURNS = 0.25;

export function TaperedEnd(): ReactNode {
  const design = useStore((state) => state.design);
  const unit = useStore((state) => state.lengthUnit);
  const untaperedM = design.coneRatio * design.diameterM;
  const [least, most] = SHAPING_LIMITS.taperRatio;
  return (
    <>
      <Check
        checked={design.taperTurns > 0}
        onChange={(isOn) => tick('tapered end', isOn, { taperTurns: isOn ? USUAL_TURNS : 0 })}
      >
        Tapered end
      </Check>
      {design.taperTurns > 0 && (
        <div className="dependent">
          <Field
            label="Tapered turns"
            quantity={TURNS}
            limits={[LEAST_TURNS, SHAPING_LIMITS.taperTurns[1]]}
            value={design.taperTurns}
            onEnter={(taperTurns) => adjust({ taperTurns })}
          />
          <Field
            label="Tip diameter"
            quantity={{ ...lengthIn(unit), digits: 4 }}
            atHz={design.frequencyHz}
            limits={[least * untaperedM, most * untaperedM]}
            value={design.taperRatio * untaperedM}
            onEnter={(metres) => adjust(taperChange(design, metres))}
          />
          <p className="hint">
            {design.taperTurns < design.turns
              ? 'These are the last of the helix’s turns.'
              : 'The whole helix tapers.'}
          </p>
        </div>
      )}
    </>
  );
}
