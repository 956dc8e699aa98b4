import type { ReactNode } from 'react';
import { capitalised } from '../../core/units/format.ts';
import { PARAMETERS, formatParameter, parameterName } from '../../core/study/parameters.ts';
import {
  STEPS,
  applicableStudy,
  automatic,
  choicesFor,
  hasHeldQuantity,
  isValidRange,
  type StudyAxis,
  type StudyPlan,
} from '../../core/study/plan.ts';
import { QUANTITIES } from '../../core/study/results.ts';
import {
  MIN_STEPS,
  PARAMETER_IDS,
  STUDY_RESULTS,
  type ParameterId,
  type Slot,
  type Study,
  type StudyPlot,
} from '../../core/study/study.ts';
import { updateSettings, useStore } from '../../store/store.ts';
import { Field, formatQuantity } from '../controls/Field.tsx';
import { Menu } from '../controls/Menu.tsx';
import { ANGLE, FREQUENCY, NUMBER, lengthIn } from '../controls/quantities.ts';
import { Segmented } from '../controls/Segmented.tsx';

/** Changes the settings that are shown. Any that no longer apply are replaced without a warning, as the user chose this. */
const change = ({ design, study }: StudyPlan, changed: Partial<Study>): void =>
  updateSettings('study', applicableStudy(design, { ...study, ...changed }).study);

/** The number of steps that suits one kind of plot does not suit another, and a family's second range is a frequency. */
const choosePlot = (plan: StudyPlan, plot: StudyPlot): void =>
  change(plan, { plot, firstSteps: null, ...automatic('second') });

/** On a map, choosing the other axis's parameter swaps the axes. */
function chooseParameter(plan: StudyPlan, slot: Slot, id: ParameterId): void {
  const { study } = plan;
  const other = slot === 'first' ? 'second' : 'first';
  if (study.plot !== 'map' || study[other] !== id)
    return change(plan, { [slot]: id, [`${slot}From`]: null, [`${slot}To`]: null });
  const swapped = (['', 'From', 'To', 'Steps'] as const).flatMap((part) => [
    [`first${part}`, study[`second${part}`]],
    [`second${part}`, study[`first${part}`]],
  ]);
  change(plan, Object.fromEntries(swapped) as Partial<Study>);
}

function AxisFields({ plan, axis }: { plan: StudyPlan; axis: StudyAxis }): ReactNode {
  const unit = useStore((state) => state.lengthUnit);
  const { design, study } = plan;
  const { slot, id, range, values } = axis;
  const { kind, limits } = PARAMETERS[id];
  const name = capitalised(parameterName(id, design));
  const quantity = { length: lengthIn(unit), angle: ANGLE, frequency: FREQUENCY, number: NUMBER }[kind];
  const isFamilyFrequency = study.plot === 'family' && slot === 'second';
  const stepsLabel = study.plot === 'family' && slot === 'first' ? 'Curves' : 'Steps';
  const maxSteps = STEPS[study.plot][slot].max;
  const allowed = [study.first, ...choicesFor(design, study, slot)];
  const choices = PARAMETER_IDS.filter((each) => allowed.includes(each));

  function endField(end: 'From' | 'To'): ReactNode {
    const key = `${slot}${end}` as const;
    const [own, other] = end === 'From' ? range : ([range[1], range[0]] as const);
    return (
      <Field
        label={end}
        name={`${name} ${end.toLowerCase()}`}
        quantity={quantity}
        atHz={design.frequencyHz}
        limits={limits}
        value={study[key]}
        placeholder={`auto ${formatQuantity(quantity, own)}`}
        onEnter={(value) =>
          isValidRange(end === 'From' ? [value, other] : [other, value])
            ? change(plan, { [key]: value })
            : `${end === 'From' ? 'From must be below To' : 'To must be above From'}, which is ${formatParameter(id, other, unit)}.`
        }
        onClear={() => change(plan, { [key]: null })}
      />
    );
  }

  return (
    <fieldset className="form" aria-label={`Range of ${parameterName(id, design)}`}>
      {isFamilyFrequency ? (
        <p>Frequency</p>
      ) : (
        <Menu
          label={study.plot !== 'map' ? 'Parameter' : slot === 'first' ? 'Horizontal axis' : 'Vertical axis'}
          options={choices.map((each) => [each, capitalised(parameterName(each, design))])}
          value={id}
          onChange={(chosen) => chooseParameter(plan, slot, chosen)}
        />
      )}
      {endField('From')}
      {endField('To')}
      <Field
        label={stepsLabel}
        name={`${name} ${stepsLabel.toLowerCase()}`}
        quantity={NUMBER}
        limits={[MIN_STEPS, maxSteps]}
        value={study[`${slot}Steps`]}
        placeholder={`auto ${values.length}`}
        onEnter={(steps) =>
          Number.isInteger(steps)
            ? change(plan, { [`${slot}Steps`]: steps })
            : `The number of ${stepsLabel.toLowerCase()} must be a whole number.`
        }
        onClear={() => change(plan, { [`${slot}Steps`]: null })}
      />
    </fieldset>
  );
}

export function StudyForm({ plan }: { plan: StudyPlan }): ReactNode {
  const { study, axes } = plan;
  return (
    <section className="card form" aria-label="Study settings">
      <h2>Study</h2>
      <Menu
        label="Result"
        options={STUDY_RESULTS.map((result) => [
          result,
          result === 'impedance' ? 'Impedance' : capitalised(QUANTITIES[result].name),
        ])}
        value={study.result}
        onChange={(result) => change(plan, { result })}
      />
      <div className="field">
        Plot
        <Segmented<StudyPlot>
          label="Plot"
          options={[
            ['curve', 'Curve'],
            ...(study.result === 'bandwidth' ? [] : [['family', 'Family'] as const]),
            ['map', 'Map'],
          ]}
          value={study.plot}
          onChange={(plot) => choosePlot(plan, plot)}
        />
      </div>
      {hasHeldQuantity(study) && (
        <div className="field">
          Hold constant
          <Segmented
            label="Hold constant"
            options={[
              ['turns', 'Turns'],
              ['length', 'Length'],
            ]}
            value={study.holds}
            onChange={(holds) => change(plan, { holds })}
          />
        </div>
      )}
      {(study.plot === 'family' ? axes.toReversed() : axes).map((axis) => (
        <AxisFields key={axis.slot} plan={plan} axis={axis} />
      ))}
    </section>
  );
}
