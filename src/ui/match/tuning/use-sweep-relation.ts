import type { Design } from '../../../core/design/design.ts';
import { useStore } from '../../../store/store.ts';
import { loadDerivedDesign } from '../../../store/tuning/sweep-actions.ts';
import { adviceKeyOf, appliesToDesign, type Sweep, type Workbench } from '../../../store/tuning/workbench.ts';
import { useMatch } from '../use-match.ts';

interface SweepRelation {
  /** Whether the page's design is the sweep's nominal design, or was derived from it. */
  isForPageDesign: boolean;
  /** Whether the sweep's advice was computed for the page's design and frequency. */
  isCurrent: boolean;
  /** Loads a design derived from the sweep, keeping the page's matching line. Undefined until that line is known. */
  load: ((design: Design, isChanged: boolean) => void) | undefined;
}

/** How a sweep relates to the design on the page. */
export function useSweepRelation(workbench: Workbench, sweep: Sweep | undefined): SweepRelation {
  const design = useStore((state) => state.design);
  const key = useStore(adviceKeyOf);
  const { part, stale, problem } = useMatch();
  const isLineKnown = design.network === 'none' || (!stale && Boolean(part ?? problem));
  const isForPageDesign = sweep !== undefined && appliesToDesign(workbench, sweep, design);
  return {
    isForPageDesign,
    isCurrent: isForPageDesign && sweep.advice?.key === key,
    load:
      isForPageDesign && isLineKnown
        ? (helix, isChanged) => loadDerivedDesign(sweep, { design: helix, isChanged }, part)
        : undefined,
  };
}
