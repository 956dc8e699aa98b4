import { useMemo, useState } from 'react';
import type { Fault, Standard } from '../../core/review/fault.ts';
import { reviewOf } from '../../core/review/review.ts';
import { isSweepable, refusalFor } from '../../store/full-wave.ts';
import { standardOf } from '../../store/standard.ts';
import { useStore } from '../../store/store.ts';
import { useFullWave } from '../solver/use-full-wave.ts';

export interface Review {
  faults: readonly Fault[];
  /** The solver is still at work on this design, so the faults are those of the one before. */
  stale: boolean;
}

/** The limits that the page's design is checked against. The object changes only when its values do. */
export function useStandard(): Standard {
  const text = useStore((state) => JSON.stringify(standardOf(state)));
  return useMemo(() => JSON.parse(text) as Standard, [text]);
}

/** The review of the page's design. */
export function useReview(): Review {
  const design = useStore((state) => state.design);
  const standard = useStandard();
  const { point, sweep, hasFailed } = useFullWave();
  const isSolved =
    hasFailed ||
    ((point?.stale === false || refusalFor(design) !== null) &&
      (sweep?.stale === false || !isSweepable(design)));
  const [last, setLast] = useState<readonly Fault[]>([]);
  const faults = useMemo(
    () => isSolved && reviewOf({ ...standard, design, points: point ? [point.result] : [], sweep }),
    [isSolved, standard, design, point, sweep],
  );
  if (faults && faults !== last) setLast(faults);
  return { faults: faults || last, stale: !faults };
}
