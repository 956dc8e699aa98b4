import { useMemo } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { matchChoiceOf } from '../../core/design/match-choice.ts';
import { NO_LINE, matchOf, ownMatchOf, type Match } from '../../core/match/match.ts';
import { useStore } from '../../store/store.ts';
import { useFullWave } from '../solver/use-full-wave.ts';

/**
 * The design's matching line, designed for the most recently solved feed impedance. `stale` is true if that impedance
 * belongs to an earlier design. The user's own line needs no solve, so it is never stale.
 */
export function useMatch(): Match & { stale: boolean } {
  const choice = useStore(useShallow((state) => matchChoiceOf(state.design)));
  const unit = useStore((state) => state.lengthUnit);
  const ownLineDesign = useStore(({ design }) => (design.network === 'own' ? design : null));
  const { point, sweep } = useFullWave();
  const source = choice.matchHz === null ? point : sweep;
  return useMemo(
    () =>
      ownLineDesign
        ? { ...ownMatchOf(ownLineDesign), stale: false }
        : {
            ...(source ? matchOf({ ...source.design, ...choice }, source.result, unit) : NO_LINE),
            stale: source?.stale ?? false,
          },
    [choice, source, unit, ownLineDesign],
  );
}
