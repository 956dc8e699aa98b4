import { useState } from 'react';
import { useStore } from '../store/store.ts';

/** Returns `value`, but frozen during a drag. Use it for anything that is too slow to update in every frame. */
export function useSettled<Value>(value: Value): Value {
  const isDragging = useStore((state) => state.dragging !== null);
  const [settled, setSettled] = useState(value);
  if (!isDragging && settled !== value) setSettled(value);
  return isDragging ? settled : value;
}
