import { useShallow } from 'zustand/react/shallow';
import { fullWaveOf, type FullWave } from '../../store/full-wave.ts';
import { useStore } from '../../store/store.ts';

export const useFullWave = (): FullWave => useStore(useShallow(fullWaveOf));
