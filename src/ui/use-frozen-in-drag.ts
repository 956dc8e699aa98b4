import { useState } from 'react';
import { useStore } from '../store/store.ts';

/** Returns `value`, but frozen during a drag. Use it for anything that is too slow to update in every frame. */
export function useFrozenInDrag<Value>(value: Value): Value {
  const isDragging = useStore((state) => state.dragging !== null);
  const [frozen, setFrozen] = useState(value);
  if (!isDragging && frozen !== value) setFrozen(value);
  return isDragging ? frozen : value;
}
