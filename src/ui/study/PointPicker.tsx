import { useState, type ReactNode } from 'react';
import { within } from '../../core/numbers.ts';
import { formatParameter, parameterName } from '../../core/study/parameters.ts';
import { planKeyOf, positionOf } from '../../core/study/plan.ts';
import { QUANTITIES, bestCell, messagesOf, quantitiesOf } from '../../core/study/results.ts';
import { formatList, formatMhz, formatTurns, capitalised } from '../../core/units/format.ts';
import {
  cellAt,
  describeFailure,
  formatValue,
  nearestIndex,
  type StudyScene,
} from '../../figures/study/study-figure.ts';
import { loadDesign } from '../../store/design-actions.ts';
import { Menu } from '../controls/Menu.tsx';

/**
 * Reads and loads any point without a pointer. Until the user chooses one, it shows the best point, or else the point
 * nearest to the design.
 */
export function PointPicker({ scene, isStale }: { scene: StudyScene; isStale: boolean }): ReactNode {
  const { plan, unit, limits, cells, isSolving } = scene;
  const studyKey = planKeyOf(plan) + plan.study.result;
  const [chosen, setChosen] = useState<{ studyKey: string; indices: readonly number[] } | null>(null);
  const best = bestCell(scene, scene.bandHz);
  const position = positionOf(plan, plan.design);
  const indices =
    (chosen?.studyKey === studyKey ? chosen : best)?.indices ??
    plan.axes.map(({ values }, i) => nearestIndex(values, position[i]!));
  const cell = cellAt(scene, indices[0]!, indices[1]);
  const quantities = quantitiesOf(plan.study.result);
  const results = quantities.map((id) => cell.results[id]);
  const messages = messagesOf(results).join('; ');
  const isRefused = results[0]?.warnings[0]?.code === 'refused';
  const isComplete = cells.every(({ isSolved }) => isSolved);
  const { best: direction } = QUANTITIES[quantities[0]!];
  const values = quantities.map((id, i) => `${QUANTITIES[id].name}: ${formatValue(scene, id, results[i])}`);
  const turns = plan.heldLengthM !== null && !isRefused ? `, with ${formatTurns(cell.design.turns)}` : '';
  const isInBand =
    plan.axes.some(({ id }) => id === 'frequency') &&
    scene.bandHz &&
    within(cell.design.frequencyHz, scene.bandHz);
  const remarks = [
    messages && `${capitalised(messages)}.`,
    cell === best &&
      `It is the ${direction} reliable value${isComplete ? '' : ' so far'}${isInBand ? ' in your band' : ''}${limits.length > 0 ? ` that meets your limits at ${formatMhz(cell.design.frequencyHz, 7)}` : ''}.`,
    cell.failed.length > 0 &&
      `It fails your limits: ${formatList(cell.failed.map((limit) => describeFailure(scene, limit)))}.`,
    direction && !best && isComplete && limits.length > 0 && 'No point reliably meets all your limits.',
  ];
  return (
    <section className="card stack" aria-label="Load a point">
      <div className="study-row">
        <h2>Load a point</h2>
        {plan.axes.map(({ id, slot, values: steps }, axis) => (
          <Menu
            key={slot}
            label={`At ${parameterName(id, plan.design)}`}
            options={steps.map((value, i) => [String(i), formatParameter(id, value, unit)])}
            value={String(indices[axis])}
            onChange={(index) => setChosen({ studyKey, indices: indices.with(axis, Number(index)) })}
          />
        ))}
        <button
          disabled={isRefused || isStale}
          onClick={() => loadDesign(cell.design, 'Point of the parameter study')}
        >
          Load
        </button>
      </div>
      <p role="status" aria-busy={isSolving || isStale}>
        {isStale ? (
          <span className="hint">The values will be updated for this design.</span>
        ) : (
          <>
            <strong className={messages ? 'unreliable' : undefined}>
              {capitalised(values.join(', '))}
              {turns}.
            </strong>{' '}
            {remarks.filter(Boolean).join(' ')}
          </>
        )}
      </p>
    </section>
  );
}
