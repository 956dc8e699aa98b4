import { useShallow } from 'zustand/react/shallow';
import type { Scene } from '../../figures/explore/scene.ts';
import { useStore } from '../../store/store.ts';

export const useScene = (): Scene =>
  useStore(
    useShallow(({ design, pins, showKraus, showEmerson }) => ({ design, pins, showKraus, showEmerson })),
  );
