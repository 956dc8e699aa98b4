// Decides whether a touch on a figure scrolls the page or rotates a 3D figure.
import { useRef, type DOMAttributes, type TouchEvent } from 'react';

/** A touch must move this far before its direction is judged. */
const SLOP_PX = 6;

interface TouchStroke {
  x: number;
  y: number;
  isRotating: boolean;
}

/** Plotly's polar, Smith and 3D charts capture touches. Stopping the event lets the page scroll, and makes a tap a click. */
const keepFromPlotly = (event: TouchEvent): void => event.stopPropagation();

/**
 * Returns touch handlers for a plot's container. If a touch starts by moving horizontally, all its moves are reported
 * to `onRotate`. The container's `touch-action` style lets all other touches scroll the page.
 */
export function useTouch(onRotate?: (acrossPx: number, downPx: number) => void): DOMAttributes<HTMLElement> {
  const stroke = useRef<TouchStroke | null>(null);
  return {
    onTouchStartCapture: keepFromPlotly,
    onTouchMoveCapture: keepFromPlotly,
    onTouchEndCapture: keepFromPlotly,
    onPointerDown: ({ pointerType, isPrimary, clientX: x, clientY: y }) => {
      stroke.current = pointerType !== 'mouse' && isPrimary ? { x, y, isRotating: false } : null;
    },
    onPointerMove: ({ clientX: x, clientY: y }) => {
      if (!stroke.current || !onRotate) return;
      const [across, down] = [x - stroke.current.x, y - stroke.current.y];
      if (!stroke.current.isRotating && Math.abs(across) < Math.max(SLOP_PX, Math.abs(down))) return;
      stroke.current = { x, y, isRotating: true };
      onRotate(across, down);
    },
    onPointerUp: () => (stroke.current = null),
    onPointerCancel: () => (stroke.current = null),
  };
}
