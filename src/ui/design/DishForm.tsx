import type { ReactNode } from 'react';
import { DESIGN_LIMITS } from '../../core/design/design.ts';
import { DISH_LIMITS, type Dish } from '../../core/dish/dish.ts';
import { focalRatioOf } from '../../core/dish/geometry.ts';
import { editDish, followDesignFrequency } from '../../store/dish-actions.ts';
import { enterFrequency } from '../../store/resize-offer.ts';
import { useStore } from '../../store/store.ts';
import { Checkbox } from '../controls/Checkbox.tsx';
import { Field } from '../controls/Field.tsx';
import { More } from '../controls/More.tsx';
import { FREQUENCY, NUMBER, lengthIn } from '../controls/quantities.ts';
import { Segmented } from '../controls/Segmented.tsx';
import { FrequencyNotice } from './FrequencyNotice.tsx';

export function DishForm({ dish }: { dish: Dish }): ReactNode {
  const length = lengthIn(useStore((state) => state.lengthUnit));
  const size = (label: string, name: 'diameterM' | 'depthM' | 'heightM'): ReactNode => (
    <Field
      label={label}
      quantity={length}
      atHz={dish.frequencyHz}
      limits={DISH_LIMITS.sizeM}
      value={dish[name]}
      placeholder="optional"
      onEnter={(metres) => editDish({ [name]: metres })}
      onClear={() => editDish({ [name]: null })}
    />
  );
  return (
    <section className="card form" aria-label="Dish">
      <h2>Dish</h2>
      <Field
        label="Signal frequency"
        quantity={FREQUENCY}
        limits={DESIGN_LIMITS.frequencyHz}
        value={dish.frequencyHz}
        onEnter={(frequencyHz) => {
          enterFrequency(frequencyHz);
          followDesignFrequency();
        }}
      />
      <FrequencyNotice bandHz={[dish.frequencyHz, dish.frequencyHz]} onFollow={followDesignFrequency} />
      <div className="field">
        Signal polarisation
        <Segmented
          label="Signal polarisation"
          options={[
            ['right', 'RHCP'],
            ['left', 'LHCP'],
          ]}
          value={dish.signal}
          onChange={(signal) => editDish({ signal })}
        />
      </div>
      <Field
        label="f/D"
        quantity={NUMBER}
        limits={DISH_LIMITS.focalRatio}
        value={focalRatioOf(dish)}
        onEnter={(focalRatio) => editDish({ focalRatio, depthM: null, heightM: null })}
      />
      {size('Dish diameter or width', 'diameterM')}
      <More
        label="Depth, offset or grid"
        isInUse={dish.depthM !== null || dish.heightM !== null || dish.isGrid}
      >
        <div className="form">
          {size('Dish depth', 'depthM')}
          {size('Offset dish height', 'heightM')}
          <Checkbox checked={dish.isGrid} onChange={(isGrid) => editDish({ isGrid })}>
            Grid dish (3 dB loss)
          </Checkbox>
          {dish.isGrid && (
            <p className="caution">
              A grid dish reflects only one linear polarisation, so it loses half of a helical feed’s power.
              The dish gain, in dBi, includes that loss. An RHCP or LHCP signal loses a further 3 dB.
            </p>
          )}
          <p className="hint">
            Measure the depth from a straight edge laid across the rim. The depth and the diameter set f/D.
          </p>
        </div>
      </More>
    </section>
  );
}
