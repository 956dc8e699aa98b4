import type { ReactNode } from 'react';
import { sizesOf, type Design } from '../../core/design/design.ts';
import { flatPitchChange } from '../../core/design/reshape.ts';
import { KNOT_PITCH_DEG, SHAPING_LIMITS } from '../../core/design/shaping.ts';
import { windingOfDesign } from '../../core/design/to-antenna.ts';
import { toDegrees } from '../../core/numbers.ts';
import { tick } from '../../store/choices.ts';
import { adjust } from '../../store/design-actions.ts';
import { useStore } from '../../store/store.ts';
import { Check } from './Check.tsx';
import { Field } from './Field.tsx';
import { ANGLE, TURNS, lengthIn } from './quantities.ts';

const USUAL_TURNS = 0.25;
const LEAST_TURNS = 0.01;

const endHeightM = (design: Design): number => windingOfDesign(design).at(design.flatTurns).heightM;

function FlatFields({ design }: { design: Design }): ReactNode {
  const unit = useStore((state) => state.lengthUnit);
  const { feedHeightM } = sizesOf(design);
  // The rise goes as the tangent of the pitch, which is 1 at the steepest.
  const steepestM = endHeightM({ ...design, ...flatPitchChange(design, KNOT_PITCH_DEG[1]) });
  const setPitch = (pitchDeg: number): void => adjust(flatPitchChange(design, pitchDeg));
  return (
    <div className="dependent">
      <Field
        label="Flat turns"
        quantity={TURNS}
        limits={[LEAST_TURNS, SHAPING_LIMITS.flatTurns[1]]}
        value={design.flatTurns}
        onEnter={(flatTurns) => adjust({ flatTurns })}
      />
      <Field
        label="Flat pitch"
        quantity={ANGLE}
        limits={KNOT_PITCH_DEG}
        value={design.flatPitchRatio * design.pitchDeg}
        onEnter={setPitch}
      />
      <Field
        label="Height at its end"
        quantity={{ ...lengthIn(unit), digits: 4 }}
        atHz={design.frequencyHz}
        limits={[feedHeightM, steepestM]}
        value={endHeightM(design)}
        onEnter={(heightM) =>
          setPitch(toDegrees(Math.atan(Math.max(0, heightM - feedHeightM) / (steepestM - feedHeightM))))
        }
      />
      <p className="hint">
        It starts at the feed height. Heights run from the reflector to the wire’s centre.
      </p>
    </div>
  );
}

/** The first part-turn, run close over the reflector to lower the feed's impedance. */
export function FlatStart(): ReactNode {
  const design = useStore((state) => state.design);
  return (
    <>
      <Check
        checked={design.flatTurns > 0}
        onChange={(isOn) => tick('flat start', isOn, { flatTurns: isOn ? USUAL_TURNS : 0 })}
      >
        Flat first part-turn
      </Check>
      {design.flatTurns > 0 && <FlatFields design={design} />}
    </>
  );
}
