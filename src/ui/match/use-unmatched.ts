import { useState } from 'react';
import type { Design } from '../../core/design/design.ts';
import { hasBendOrStrip } from '../../core/design/shaping.ts';
import { antennaOf } from '../../core/design/to-antenna.ts';
import type { Simulation } from '../../core/solver/result.ts';
import { isSweepable, refusalFor, type DisplayedResult } from '../../store/full-wave.ts';
import { useStore } from '../../store/store.ts';
import { useFullWave } from '../solver/use-full-wave.ts';
import { useSolves } from '../solver/use-jobs.ts';
import { useFrozenInDrag } from '../use-frozen-in-drag.ts';

/**
 * The results before the match. A line is outside the solved antenna, so with a line they are the design's own. A bend
 * or a strip is inside it, so `bare`, the design without them, is solved as well. Only then is `sweep` present.
 */
export function useUnmatched(bare: Design): {
  point: DisplayedResult<Simulation> | null;
  sweep?: Simulation[];
} {
  const isInWinding = useStore(({ design }) => hasBendOrStrip(design));
  const frequencyHz = useFrozenInDrag(useStore(({ design }) => design.frequencyHz));
  const isDragging = useStore((state) => state.dragging !== null);
  const own = useFullWave().point;
  const antenna = antennaOf(bare);
  const isWanted = isInWinding && !refusalFor(bare) && isSweepable(bare);
  const [points, sweep] = useSolves(
    isWanted
      ? [
          { antenna, frequenciesHz: [frequencyHz] },
          { antenna, sweep: 'band' },
        ]
      : [],
  ).results;
  const [last, setLast] = useState(points);
  if (points && points !== last) setLast(points);
  if (!isInWinding) return { point: own };
  const result = isWanted && (points ?? last)?.[0];
  return {
    point: result ? { design: bare, result, stale: isDragging || !points } : null,
    sweep: isDragging ? undefined : sweep,
  };
}
