import { useMemo } from 'react';
import { matchFor, type Match } from '../../core/design/match.ts';
import { useStore } from '../../store/store.ts';
import { useFullWave } from '../solver/use-full-wave.ts';

const NO_MATCH: Match = { network: null, part: null };

/** The chosen network, designed for the latest solved impedance. It is as stale as that is. */
export function useMatch(): Match {
  const choice = useStore((state) => state.match);
  const { point } = useFullWave();
  return useMemo(
    () => (point ? matchFor(choice, point.design, point.result.impedanceOhm) : NO_MATCH),
    [choice, point],
  );
}
