import { useMemo } from 'react';
import type { Design } from '../../core/design/design.ts';
import { antennaOf } from '../../core/design/to-antenna.ts';
import type { Fault } from '../../core/review/fault.ts';
import { checkDesign } from '../../core/review/review.ts';
import type { SolveRequest } from '../../core/solver/solve-request.ts';
import { summarise } from '../../core/solver/sweep-summary.ts';
import { isSweepable, refusalFor } from '../../store/full-wave.ts';
import { useSolves, type JobResults } from '../solver/use-jobs.ts';
import { useConstraints } from './use-design-checks.ts';

/** The solves that the design checks need: first at the design's frequency, and then over its band. */
function requestsFor(design: Design): SolveRequest[] {
  if (refusalFor(design)) return [];
  const antenna = antennaOf(design);
  return [
    { antenna, frequenciesHz: [design.frequencyHz] },
    ...(isSweepable(design) ? [{ antenna, sweep: 'band' } as const] : []),
  ];
}

/**
 * Solves designs that a button could load, and gives the faults that the page would then show for each. The results
 * are in order, up to the first design that is still being solved.
 */
export function useTrials(designs: readonly Design[]): JobResults<Fault[]> {
  const key = JSON.stringify(designs);
  const constraints = useConstraints();
  const trials = useMemo(
    () => (JSON.parse(key) as Design[]).map((design) => ({ design, requests: requestsFor(design) })),
    [key],
  );
  const { results: solved, progress, failure } = useSolves(trials.flatMap(({ requests }) => requests));
  const results = useMemo(() => {
    const unread = [...solved];
    const found: Fault[][] = [];
    for (const { design, requests } of trials) {
      if (unread.length < requests.length) break;
      const [points = [], result] = unread.splice(0, requests.length);
      const sweep = result ? { result, summary: summarise(result) } : null;
      found.push(checkDesign({ ...constraints, design, points, sweep }));
    }
    return found;
  }, [solved, trials, constraints]);
  return { results, progress, failure };
}
