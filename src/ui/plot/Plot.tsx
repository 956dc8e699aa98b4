import { useEffect, useRef, useState, type ReactNode } from 'react';
import type { Figure, Series } from '../../figures/figure.ts';
import { PALETTES } from '../../figures/palette.ts';
import { loadDesign } from '../../store/design-actions.ts';
import { useStore } from '../../store/store.ts';
import { erase, paint, rotate } from './painter.ts';
import { useTouch } from './touch.ts';

/** Loads the design that a series represents at `x`, if it has one. */
export function loadSeriesDesign({ loads, name }: Series, x: number): void {
  const design = typeof loads === 'function' ? loads(x) : loads;
  if (design) loadDesign(design, name);
}

/** The drawing area of a figure. It fills its parent, and throws to the error boundary if drawing fails. */
export function Plot({ figure }: { figure: Figure }): ReactNode {
  const target = useRef<HTMLDivElement>(null);
  const [size, setSize] = useState({ width: 0, height: 0 });
  const [failure, setFailure] = useState<{ error: unknown } | null>(null);
  const theme = useStore((state) => state.theme);
  const isSolid = figure.kind === 'solid';
  // A 3D figure has no axes to freeze, and is too slow to redraw merely because a drag has started or ended.
  const dragging = useStore((state) => (isSolid ? null : state.dragging));
  const touch = useTouch(
    isSolid ? (acrossPx, downPx) => rotate(target.current!, acrossPx, downPx) : undefined,
  );

  useEffect(() => {
    const element = target.current!;
    const observer = new ResizeObserver(() =>
      setSize({ width: element.clientWidth, height: element.clientHeight }),
    );
    observer.observe(element);
    return () => {
      observer.disconnect();
      erase(element);
    };
  }, []);

  useEffect(() => {
    if (size.width === 0 || size.height === 0) return;
    paint(target.current!, {
      figure,
      palette: PALETTES[theme],
      ...size,
      freezeAxes: dragging !== null,
      onPick: (series, x, y) =>
        series
          ? loadSeriesDesign(series, x)
          : figure.field?.loads && loadDesign(figure.field.loads(x, y), 'Point on the gain map'),
      onError: (error) => setFailure({ error }),
    });
  }, [figure, theme, size, dragging]);

  if (failure) throw failure.error;
  return (
    <div className="plot" data-dragging={dragging} data-kind={figure.kind} {...touch}>
      <div ref={target} role="img" aria-label={figure.summary} />
    </div>
  );
}
