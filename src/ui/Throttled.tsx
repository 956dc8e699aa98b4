import { useLayoutEffect, useState, type ReactNode } from 'react';
import { createStore, type StoreApi } from 'zustand';
import { getState, StoreContext, subscribe, type State } from '../store/store.ts';
import { framesPerUpdate, nextFrame } from './frame-clock.ts';

/** Keeps a copy of the store up to date. During a drag with slow frames, updates every nth frame, offset by `slot`. */
function mirrorStore(copy: StoreApi<State>, slot: number): () => void {
  let isWaiting = false;
  const update = (): void => copy.setState(getState(), true);
  async function updateInSlot(): Promise<void> {
    isWaiting = true;
    while (((await nextFrame()) + slot) % framesPerUpdate() !== 0);
    isWaiting = false;
    update();
  }
  update();
  return subscribe(({ dragging }, before) => {
    if (dragging === null || dragging !== before.dragging || framesPerUpdate() === 1) update();
    else if (!isWaiting) void updateInSlot();
  });
}

/**
 * Limits how often its children render during a drag, so that the slider stays responsive. When frames are slow, the
 * children update in every second or third frame, and parts with different slots update in different frames. All the
 * children see the same state, except those inside a nested `Throttled`.
 */
export function Throttled({ slot, children }: { slot: number; children: ReactNode }): ReactNode {
  const [copy] = useState(() => createStore(getState));
  useLayoutEffect(() => mirrorStore(copy, slot), [copy, slot]);
  return <StoreContext value={copy}>{children}</StoreContext>;
}
