import type { ReactNode } from 'react';
import { isSameDesign, type MainParameters } from '../../core/design/design.ts';
import { editDesign } from '../../store/design-actions.ts';
import type { LessonId } from '../../core/settings/settings.ts';
import { LESSON_SETUPS } from '../../store/lessons.ts';
import { useStore } from '../../store/store.ts';
import { Segmented } from '../controls/Segmented.tsx';
import { Slider } from '../controls/Slider.tsx';

/** The sliders and the choice that a lesson offers. */
export function LessonControls({ id }: { id: LessonId }): ReactNode {
  const { sliderRanges, choice } = LESSON_SETUPS[id];
  const chosen = useStore(
    ({ design }) => choice?.options.find(([, change]) => isSameDesign(design, { ...design, ...change }))?.[0],
  );
  return (
    <section className="card lesson-controls" aria-label="The lesson’s controls">
      {choice && (
        <div className="inline">
          <span aria-hidden>{choice.label}</span>
          <Segmented
            label={choice.label}
            options={choice.options.map(([name]) => [name, name])}
            value={chosen ?? ''}
            onChange={(picked) => editDesign(choice.options.find(([name]) => name === picked)![1])}
          />
        </div>
      )}
      {(Object.keys(sliderRanges) as (keyof MainParameters)[]).map((name) => (
        <Slider key={name} name={name} step={name === 'turns' ? 1 : undefined} />
      ))}
    </section>
  );
}
