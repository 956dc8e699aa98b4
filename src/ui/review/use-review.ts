import { useMemo, useState } from 'react';
import type { Fault, Standard } from '../../core/review/fault.ts';
import { reviewOf } from '../../core/review/review.ts';
import { isSweepable, refusalFor } from '../../store/full-wave.ts';
import { standardOf } from '../../store/standard.ts';
import { useStore } from '../../store/store.ts';
import { useFullWave } from '../solver/use-full-wave.ts';

export interface DesignCheckState {
  faults: readonly Fault[];
  /** True while the solver is still working on this design. The faults are then those of the previous design. */
  stale: boolean;
}

/** The limits that the page's design is checked against. The object changes only when its values do. */
export function useStandard(): Standard {
  const text = useStore((state) => JSON.stringify(standardOf(state)));
  return useMemo(() => JSON.parse(text) as Standard, [text]);
}

/** Runs the design checks on the page's design. */
export function useReview(): DesignCheckState {
  const design = useStore((state) => state.design);
  const constraints = useStandard();
  const { point, sweep, hasFailed } = useFullWave();
  const isSolved =
    hasFailed ||
    ((point?.stale === false || refusalFor(design) !== null) &&
      (sweep?.stale === false || !isSweepable(design)));
  const [last, setLast] = useState<readonly Fault[]>([]);
  const faults = useMemo(
    () => isSolved && reviewOf({ ...constraints, design, points: point ? [point.result] : [], sweep }),
    [isSolved, constraints, design, point, sweep],
  );
  if (faults && faults !== last) setLast(faults);
  return { faults: faults || last, stale: !faults };
}
