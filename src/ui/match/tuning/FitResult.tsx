import type { ReactNode } from 'react';
import { asBuilt } from '../../../core/tuning/as-built.ts';
import type { SweepFit } from '../../../core/tuning/fit-sweep.ts';
import { joinWarnings } from '../../../core/warning.ts';
import { loadDesign } from '../../../store/design-actions.ts';
import { useStore } from '../../../store/store.ts';
import { refit } from '../../../store/tuning/sweep-actions.ts';
import {
  basisFor,
  findDerivedDesign,
  isSameAntenna,
  type Sweep,
  type Workbench,
} from '../../../store/tuning/workbench.ts';
import { More } from '../../controls/More.tsx';
import { TuningAdvice } from './TuningAdvice.tsx';
import { useSweepRelation } from './use-sweep-relation.ts';

interface FitProps {
  workbench: Workbench;
  sweep: Sweep;
}

/** The button that loads the fitted helix as the design, or a note that this has been done. */
function LoadFittedHelix({ workbench, sweep, fit }: FitProps & { fit: SweepFit }): ReactNode {
  const design = useStore((state) => state.design);
  const { load } = useSweepRelation(workbench, sweep);
  const built = asBuilt(sweep.against, fit);
  const derived = findDerivedDesign(workbench, design);
  if (derived && isSameAntenna(built, design))
    return <p role="status">The design is now the fitted helix.</p>;
  const isChanged = derived?.isChanged && !isSameAntenna(sweep.against, design);
  return (
    <div className="status-bar">
      {isChanged && (
        <p role="status">The design now includes your change. Sweep again to see whether it helped.</p>
      )}
      <button disabled={!load} onClick={() => load?.(built, false)}>
        Use the fitted helix as the design
      </button>
    </div>
  );
}

/** The result of fitting a sweep that includes phase data. Numbers are shown only if the fit is decisive. */
export function FitResult({ workbench, sweep }: FitProps): ReactNode {
  const design = useStore((state) => state.design);
  const { isForPageDesign, isCurrent, load } = useSweepRelation(workbench, sweep);
  const { id, fit, advice } = sweep;
  const refitButton = <button onClick={() => refit(id)}>Fit the sweep to this design</button>;
  if (!isForPageDesign)
    return (
      <>
        <p className="caution">
          <span>This sweep was opened with another design.</span>
          {refitButton}
          <button onClick={() => loadDesign(sweep.against, 'Back to the sweep’s design')}>
            Return to that design
          </button>
        </p>
        {advice && (
          <More label="Results for that design">
            <TuningAdvice advice={advice} isCurrent={false} onDone={undefined} />
          </More>
        )}
      </>
    );
  if (!fit) return null;
  if (!fit.isDecisive)
    return (
      <p className="caution">
        <span>The fit is inconclusive: {joinWarnings(fit.warnings)}.</span>
        {!isSameAntenna(basisFor(workbench, design).against, sweep.against) && refitButton}
      </p>
    );
  return (
    <>
      {advice && (
        <TuningAdvice
          advice={advice}
          isCurrent={isCurrent}
          onDone={load && ((changed) => load(changed, true))}
        />
      )}
      <LoadFittedHelix workbench={workbench} sweep={sweep} fit={fit} />
    </>
  );
}
