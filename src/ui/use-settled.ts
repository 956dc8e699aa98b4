import { useState } from 'react';
import { useStore } from '../store/store.ts';

/** A value that holds still through a drag, for what is too slow to follow one. */
export function useSettled<Value>(value: Value): Value {
  const isDragging = useStore((state) => state.dragging !== null);
  const [settled, setSettled] = useState(value);
  if (!isDragging && settled !== value) setSettled(value);
  return isDragging ? settled : value;
}
