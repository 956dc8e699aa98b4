import { useMemo, useState } from 'react';
import type { SizeTolerance } from '../../core/match/sensitivity.ts';
import type { Fault, Constraints } from '../../core/review/fault.ts';
import { antennaFaults, lineOf } from '../../core/review/antenna-checks.ts';
import { isExact, isSweepable, refusalFor } from '../../store/full-wave.ts';
import { designConstraintsOf } from '../../core/settings/constraints.ts';
import { awaitsMatch } from '../../store/design-actions.ts';
import { useStore } from '../../store/store.ts';
import { useFullWave } from '../solver/use-full-wave.ts';
import { useJobs } from '../solver/use-jobs.ts';

export interface DesignCheckState {
  faults: readonly Fault[];
  /** True while the solver is still working on this design. The faults are then those of the previous design. */
  stale: boolean;
}

/** The limits that the page's design is checked against. The object changes only when its values do. */
export function useConstraints(): Constraints {
  const text = useStore((state) => JSON.stringify(designConstraintsOf(state)));
  return useMemo(() => JSON.parse(text) as Constraints, [text]);
}

/** Runs the design checks on the page's design. `tolerances` are those of its match, once they have been solved. */
export function useDesignChecks(): DesignCheckState & { tolerances?: readonly SizeTolerance[] } {
  const design = useStore((state) => state.design);
  const constraints = useConstraints();
  const { point, sweep, hasFailed } = useFullWave();
  const isAwaitingMatch = useStore(awaitsMatch);
  const isSolved =
    !isAwaitingMatch &&
    (hasFailed ||
      ((isExact(point) || refusalFor(design) !== null) && (isExact(sweep) || !isSweepable(design))));
  const input = useMemo(
    () => (isSolved ? { ...constraints, design, points: point ? [point.result] : [], sweep } : null),
    [isSolved, constraints, design, point, sweep],
  );
  const isDragging = useStore((state) => state.dragging !== null);
  const feed = input?.points[0];
  const { results, failure } = useJobs(
    'matchTolerances',
    feed && !isDragging ? [[design, feed.impedanceOhm, lineOf(input), input.unit]] : [],
  );
  const [tolerances] = results;
  const isPrinted = design.core === 'printed';
  const former = useJobs(
    'formerFaults',
    isPrinted && !isDragging ? [[{ design, printing: constraints.printing }]] : [],
  );
  const [formerResult] = former.results;
  const isComplete =
    (!feed || isDragging || tolerances !== undefined || failure !== null) &&
    (!isPrinted || formerResult !== undefined || former.failure !== null);
  const [last, setLast] = useState<readonly Fault[]>([]);
  const faults = useMemo(
    () => input && isComplete && [...antennaFaults({ ...input, tolerances }), ...(formerResult ?? [])],
    [input, isComplete, tolerances, formerResult],
  );
  if (faults && faults !== last) setLast(faults);
  return { faults: faults || last, stale: !faults, tolerances };
}
