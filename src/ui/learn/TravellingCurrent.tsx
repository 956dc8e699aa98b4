import { useEffect, useRef, useState, type ReactNode } from 'react';
import { fieldOnAxis } from '../../core/solver/wave.ts';
import { PALETTES } from '../../figures/palette.ts';
import type { FullWave } from '../../store/full-wave.ts';
import { useStore } from '../../store/store.ts';
import { STAGE, drawCurrent } from './draw-current.ts';
import { HandChoice } from '../controls/HandChoice.tsx';

const CYCLE_MS = 3000;
const STEPS_A_CYCLE = 12;
const PIXEL_RATIO = 2;

/** The solved current, slowed to a cycle in three seconds. It starts paused for those who ask for less motion. */
export function TravellingCurrent({ point }: Pick<FullWave, 'point'>): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const phaseRad = useRef(0);
  const [isPlaying, setPlaying] = useState(() => !matchMedia('(prefers-reduced-motion: reduce)').matches);
  const [steps, setSteps] = useState(0);
  const theme = useStore((state) => state.theme);

  useEffect(() => {
    const context = canvas.current?.getContext('2d');
    if (!context) return;
    if (!point) return context.clearRect(0, 0, STAGE.width, STAGE.height);
    const field = fieldOnAxis(
      point.result.currents,
      point.result.frequencyHz,
      point.design.reflector === 'infinite',
    );
    let before = performance.now();
    let request = 0;
    const frame = (now: number): void => {
      if (isPlaying) phaseRad.current += (2 * Math.PI * (now - before)) / CYCLE_MS;
      before = now;
      drawCurrent(
        context,
        point.result,
        field,
        phaseRad.current + (2 * Math.PI * steps) / STEPS_A_CYCLE,
        PALETTES[theme],
      );
      if (isPlaying) request = requestAnimationFrame(frame);
    };
    frame(before);
    return () => cancelAnimationFrame(request);
  }, [point, isPlaying, steps, theme]);

  return (
    <figure className="card figure" data-stale={point?.stale}>
      <div className="card-head inline">
        <h2>The current, slowed down</h2>
        <HandChoice />
        <button onClick={() => setPlaying(!isPlaying)}>{isPlaying ? 'Pause' : 'Play'}</button>
        <button disabled={isPlaying} onClick={() => setSteps(steps + 1)}>
          Step
        </button>
      </div>
      <canvas
        ref={canvas}
        width={PIXEL_RATIO * STAGE.width}
        height={PIXEL_RATIO * STAGE.height}
        role="img"
        aria-label="Crests of current move along the helix. Beside it, the field on the axis turns as they do."
      />
      <figcaption>
        Full-wave. A thick wire is a strong current: orange outward, grey back. On the right is the wire’s
        field along the axis, seen from behind.
      </figcaption>
    </figure>
  );
}
