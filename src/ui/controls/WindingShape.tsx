// The controls for a non-uniform winding: a flat first section, a tapered end, a cone or a table of knots.
import type { ReactNode } from 'react';
import { sizesOf, type Design } from '../../core/design/design.ts';
import { flatPitchChange, taperChange, coneChange, toKnotTable } from '../../core/design/reshape.ts';
import { KNOT_PITCH_DEG, SHAPING_LIMITS, isShaped } from '../../core/design/shaping.ts';
import { windingOfDesign } from '../../core/design/to-antenna.ts';
import { toDegrees } from '../../core/numbers.ts';
import { toggleOption } from '../../store/choices.ts';
import { editDesign } from '../../store/design-actions.ts';
import { useStore, getState } from '../../store/store.ts';
import { Checkbox } from './Checkbox.tsx';
import { Field } from './Field.tsx';
import { KnotTable } from './KnotTable.tsx';
import { More } from './More.tsx';
import { ANGLE, TURNS, lengthIn } from './quantities.ts';

const DEFAULT_FLAT_TURNS = 0.25;
const MIN_FLAT_TURNS = 0.01;

const flatEndHeightM = (design: Design): number => windingOfDesign(design).at(design.flatTurns).heightM;

function FlatFields({ design }: { design: Design }): ReactNode {
  const unit = useStore((state) => state.lengthUnit);
  const { feedHeightM } = sizesOf(design);
  // The rise is proportional to tan(pitch), and the maximum pitch is 45°. So tan(pitch) = rise / maximum rise.
  const maxEndHeightM = flatEndHeightM({ ...design, ...flatPitchChange(design, KNOT_PITCH_DEG[1]) });
  const setPitch = (pitchDeg: number): void => editDesign(flatPitchChange(design, pitchDeg));
  return (
    <div className="dependent">
      <Field
        label="Flat section turns"
        quantity={TURNS}
        limits={[MIN_FLAT_TURNS, SHAPING_LIMITS.flatTurns[1]]}
        value={design.flatTurns}
        onEnter={(flatTurns) => editDesign({ flatTurns })}
      />
      <Field
        label="Flat section pitch"
        quantity={ANGLE}
        limits={KNOT_PITCH_DEG}
        value={design.flatPitchRatio * design.pitchDeg}
        onEnter={setPitch}
      />
      <Field
        label="Height at its end"
        quantity={{ ...lengthIn(unit), digits: 4 }}
        atHz={design.frequencyHz}
        limits={[feedHeightM, maxEndHeightM]}
        value={flatEndHeightM(design)}
        onEnter={(heightM) =>
          setPitch(toDegrees(Math.atan(Math.max(0, heightM - feedHeightM) / (maxEndHeightM - feedHeightM))))
        }
      />
      <p className="hint">
        The flat section starts at the feed height. Heights are measured from the reflector to the centre of
        the wire.
      </p>
    </div>
  );
}

/** A low-pitch first section, which runs close above the reflector to lower the feed impedance. */
function FlatStart(): ReactNode {
  const design = useStore((state) => state.design);
  return (
    <>
      <Checkbox
        checked={design.flatTurns > 0}
        onChange={(isOn) => toggleOption('flat start', isOn, { flatTurns: isOn ? DEFAULT_FLAT_TURNS : 0 })}
      >
        Flat section at the feed
      </Checkbox>
      {design.flatTurns > 0 && <FlatFields design={design} />}
    </>
  );
}

const DEFAULT_TAPER_TURNS = 2;
const MIN_TAPER_TURNS = 0.25;

function TaperedEnd(): ReactNode {
  const design = useStore((state) => state.design);
  const unit = useStore((state) => state.lengthUnit);
  const untaperedM = design.coneRatio * design.diameterM;
  const [min, max] = SHAPING_LIMITS.taperRatio;
  return (
    <>
      <Checkbox
        checked={design.taperTurns > 0}
        onChange={(isOn) => toggleOption('tapered end', isOn, { taperTurns: isOn ? DEFAULT_TAPER_TURNS : 0 })}
      >
        Tapered end
      </Checkbox>
      {design.taperTurns > 0 && (
        <div className="dependent">
          <Field
            label="Tapered turns"
            quantity={TURNS}
            limits={[MIN_TAPER_TURNS, SHAPING_LIMITS.taperTurns[1]]}
            value={design.taperTurns}
            onEnter={(taperTurns) => editDesign({ taperTurns })}
          />
          <Field
            label="Tip diameter"
            quantity={{ ...lengthIn(unit), digits: 4 }}
            atHz={design.frequencyHz}
            limits={[min * untaperedM, max * untaperedM]}
            value={design.taperRatio * untaperedM}
            onEnter={(metres) => editDesign(taperChange(design, metres))}
          />
          <p className="hint">
            {design.taperTurns < design.turns
              ? 'The tapered turns are included in the total number of turns.'
              : 'The whole helix tapers.'}
          </p>
        </div>
      )}
    </>
  );
}

const DEFAULT_CONE_RATIO = 0.75;

function Cone(): ReactNode {
  const design = useStore((state) => state.design);
  const unit = useStore((state) => state.lengthUnit);
  const [min, max] = SHAPING_LIMITS.coneRatio;
  return (
    <>
      <Checkbox
        checked={design.coneRatio !== 1}
        onChange={(isOn) => toggleOption('cone', isOn, { coneRatio: isOn ? DEFAULT_CONE_RATIO : 1 })}
      >
        Conical winding
      </Checkbox>
      {design.coneRatio !== 1 && (
        <div className="dependent">
          <Field
            label="Top diameter"
            quantity={{ ...lengthIn(unit), digits: 4 }}
            atHz={design.frequencyHz}
            limits={[min * design.diameterM, max * design.diameterM]}
            value={design.coneRatio * design.diameterM}
            onEnter={(metres) => editDesign(coneChange(design, metres))}
          />
          <p className="hint">The Diameter slider sets the diameter at the base.</p>
        </div>
      )}
    </>
  );
}

function toggleKnotTable(isOn: boolean): void {
  const table = toKnotTable(getState().design);
  toggleOption('table of knots', isOn, isOn ? table : { ...table, knots: null });
}

export function WindingShape(): ReactNode {
  const knots = useStore((state) => state.design.knots);
  const hasShape = useStore(({ design }) => isShaped(design));
  return (
    <div className="subgroup" role="group" aria-label="Shape of the winding">
      <More label="Shape of the winding" isInUse={hasShape}>
        <FlatStart />
        {!knots && <TaperedEnd />}
        {!knots && <Cone />}
        <Checkbox checked={knots !== null} onChange={toggleKnotTable}>
          Custom shape (table of knots)
        </Checkbox>
        {knots && <KnotTable knots={knots} />}
        {hasShape && <p className="hint">The sliders scale this shape.</p>}
      </More>
    </div>
  );
}
