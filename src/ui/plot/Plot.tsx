import {
  useEffect,
  useEffectEvent,
  useMemo,
  useRef,
  useState,
  type CSSProperties,
  type KeyboardEvent,
  type ReactNode,
} from 'react';
import type { Figure, Series } from '../../figures/figure.ts';
import { marginsOf, plotAreaOf } from '../../figures/layout.ts';
import { PALETTES } from '../../figures/palette.ts';
import { withZoom } from '../../figures/zoom.ts';
import { loadDesign } from '../../store/design-actions.ts';
import { useStore } from '../../store/store.ts';
import { observeSize } from '../observe-size.ts';
import { connectGestures, type GestureHandlers, type Gestures } from './gestures.ts';
import { IconButton } from './IconButton.tsx';
import { erase, paint } from './painter.ts';
import type { ZoomControl } from './use-zoom.ts';
import { flatActions, solidActions } from './zoom-actions.ts';

/** A click on a zoomed plot waits this long before it loads a design, because a double click only resets the zoom. */
const DOUBLE_CLICK_MS = 400;

const DIRECTIONS = [
  { name: 'left', key: 'ArrowLeft', right: -1, up: 0, path: 'M9 3 5 7l4 4' },
  { name: 'right', key: 'ArrowRight', right: 1, up: 0, path: 'M5 3l4 4-4 4' },
  { name: 'up', key: 'ArrowUp', right: 0, up: 1, path: 'M3 9l4-4 4 4' },
  { name: 'down', key: 'ArrowDown', right: 0, up: -1, path: 'M3 5l4 4 4-4' },
];

/** Loads the design at a clicked point, if it has one. `series` is undefined for a point of the figure's field. */
function loadClicked({ field }: Figure, series: Series | undefined, x: number, y: number): void {
  const loads = series ? series.loads : field?.loads;
  const design = loads?.(x, y);
  if (design) loadDesign(design, series?.name ?? 'Point of the parameter study');
}

/**
 * The drawing area of a figure, with its zoom controls. It fills its parent, and throws to the error boundary if
 * drawing fails.
 */
export function Plot({ figure, control }: { figure: Figure; control: ZoomControl }): ReactNode {
  const [element, setElement] = useState<HTMLDivElement | null>(null);
  const gestures = useRef<Gestures>(null);
  const pendingClick = useRef<ReturnType<typeof setTimeout>>(undefined);
  const [size, setSize] = useState({ width: 0, height: 0 });
  const [outline, setOutline] = useState<CSSProperties>();
  const [failure, setFailure] = useState<{ error: unknown } | null>(null);
  const theme = useStore((state) => state.theme);
  const isSolid = figure.kind === 'solid';
  // A 3D figure has no axes to freeze, and is too slow to redraw merely because a drag has started or ended.
  const dragging = useStore((state) => (isSolid ? null : state.dragging));
  const { zoom } = control;
  const shown = useMemo(() => withZoom(figure, zoom), [figure, zoom]);
  const actions = isSolid
    ? solidActions(element!)
    : flatActions(figure, control, plotAreaOf(shown, size.width, size.height));

  const gestureHandlers = useEffectEvent((): GestureHandlers => ({
    ...actions,
    onSelect(from, to, isDone) {
      const selected = actions.selection?.(from, to);
      setOutline(selected?.outline);
      if (selected && isDone) control.show(selected.region);
    },
    onEnd: () => setOutline(undefined),
    onDoubleClick() {
      clearTimeout(pendingClick.current);
      actions.reset();
    },
  }));

  useEffect(() => {
    if (!element) return;
    const stopObserving = observeSize(element, () =>
      setSize({ width: element.clientWidth, height: element.clientHeight }),
    );
    gestures.current = connectGestures(element, () => gestureHandlers());
    return () => {
      stopObserving();
      gestures.current?.disconnect();
      erase(element);
    };
  }, [element]);

  useEffect(() => {
    if (!element || size.width === 0 || size.height === 0) return;
    paint(element, {
      figure: shown,
      palette: PALETTES[theme],
      ...size,
      freezeAxes: dragging !== null,
      onPick(series, x, y) {
        if (gestures.current?.wasGesture()) return;
        const load = (): void => loadClicked(shown, series, x, y);
        if (shown.isZoomed) pendingClick.current = setTimeout(load, DOUBLE_CLICK_MS);
        else load();
      },
      onError: (error) => setFailure({ error }),
    });
  }, [element, shown, theme, size, dragging]);

  if (failure) throw failure.error;

  // The arrow keys scroll the page until there is something to pan. A polar plot pans only along its radius.
  const canPan = isSolid || zoom !== null;
  const directions = DIRECTIONS.filter(({ up }) => canPan && (up !== 0 || figure.kind !== 'polar'));
  /** The buttons that reset and pan disappear with the zoom, so the plot takes the focus. */
  const keepFocus = (): void => element?.focus({ preventScroll: true });
  function onKeyDown(event: KeyboardEvent): void {
    const { key, ctrlKey, metaKey, altKey } = event;
    if (ctrlKey || metaKey || altKey) return;
    const direction = directions.find((each) => each.key === key);
    if (direction) actions.pan(direction.right, direction.up);
    else if (key === '+' || key === '=') actions.step(1);
    else if (key === '-') actions.step(-1);
    else if (key === '0') actions.reset();
    else return;
    event.preventDefault();
    keepFocus();
  }

  const { t, r, b } = marginsOf(shown);
  const isCartesian = !figure.kind || figure.kind === 'plain' || figure.kind === 'map';
  return (
    <div
      className="plot"
      style={{ '--axes-height': `${t + b}px` } as CSSProperties}
      data-dragging={dragging}
      data-kind={figure.kind}
      data-zoomed={shown.isZoomed}
      onKeyDown={onKeyDown}
    >
      <div
        ref={setElement}
        role="img"
        aria-label={figure.summary}
        aria-keyshortcuts="Plus - 0 ArrowLeft ArrowRight ArrowUp ArrowDown"
        tabIndex={0}
      />
      {outline && <span className="zoom-region" style={outline} />}
      <span
        className="zoom-buttons"
        style={isCartesian ? { bottom: b + 2, right: r + 2 } : { bottom: 0, right: 0 }}
      >
        {canPan && (
          <button
            className="quiet"
            aria-label={isSolid ? 'Reset view' : 'Reset zoom'}
            title="Double-click the plot, or press 0"
            onClick={() => {
              actions.reset();
              keepFocus();
            }}
          >
            Reset
          </button>
        )}
        {directions.map(({ name, right, up, path }) => (
          <IconButton
            key={name}
            label={`${isSolid ? 'Rotate' : 'Pan'} ${name}`}
            path={path}
            onClick={() => actions.pan(right, up)}
          />
        ))}
        <IconButton label="Zoom out" path="M2.5 7h9" onClick={() => actions.step(-1)} />
        <IconButton
          label="Zoom in"
          title={`Zoom in. You can also ${isSolid ? '' : 'drag across the plot, '}pinch, or scroll with Ctrl held.`}
          path="M2.5 7h9M7 2.5v9"
          onClick={() => actions.step(1)}
        />
      </span>
    </div>
  );
}
