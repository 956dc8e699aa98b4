// Schedules the drawing of the picture. No animation frames are requested while the picture is paused or off screen,
// and the browser provides none while the tab is hidden.
import { framesPerUpdate, nextFrame } from '../frame-clock.ts';
import { observeSize } from '../observe-size.ts';
import type { Size } from './camera.ts';
import { compose, type Composition, type PictureInput } from './compose.ts';

export interface PictureRenderer {
  show: (input: PictureInput, isDragging: boolean) => void;
  play: (isPlaying: boolean) => void;
  /** Advances the wave by a twelfth of a cycle. */
  step: () => void;
  close: () => void;
}

const CYCLE_MS = 3000;
/** The wave is slow enough to look smooth at 25 to 30 frames per second. */
const WAVE_FRAME_MS = 30;
/** After a longer gap between frames, the wave resumes from where it stopped instead of jumping. */
const MAX_STEP_MS = 100;
const MAX_PIXEL_RATIO = 2;

export function createRenderer(canvas: HTMLCanvasElement, bar: HTMLElement): PictureRenderer {
  let input: PictureInput | undefined;
  let size: Size | undefined;
  let composition: Composition | undefined;
  let [isPlaying, isVisible, isDragging, isRunning, isChanged] = [false, false, false, false, false];
  let [phaseRad, lastDrawMs, lastDrawFrame] = [0, 0, -Infinity];
  let lockedPxPerM: number | undefined;

  function draw(): void {
    const context = canvas.getContext('2d');
    if (!context || !input || !size) return;
    const ratio = Math.min(MAX_PIXEL_RATIO, devicePixelRatio);
    const [width, height] = [Math.round(ratio * size.width), Math.round(ratio * size.height)];
    if (canvas.width !== width || canvas.height !== height || !composition) {
      Object.assign(canvas, { width, height });
      context.scale(ratio, ratio);
    }
    if (isChanged || !composition) {
      composition = compose(input, size, lockedPxPerM);
      bar.style.width = `${composition.bar.px}px`;
      bar.textContent = composition.bar.label;
    }
    composition.draw(context, phaseRad);
  }

  const needsFrame = (): boolean => isVisible && (isChanged || (isPlaying && Boolean(input?.point)));

  async function run(): Promise<void> {
    isRunning = true;
    try {
      while (needsFrame()) {
        const frame = await nextFrame();
        const sinceMs = performance.now() - lastDrawMs;
        // During a drag, a changed picture is throttled to leave frames for the plots. If only the wave has moved, the
        // picture is redrawn at half the usual rate.
        const isDue = isChanged
          ? !isDragging || frame - lastDrawFrame >= framesPerUpdate()
          : sinceMs >= (isDragging ? 2 : 1) * WAVE_FRAME_MS;
        if (!isDue || !needsFrame()) continue;
        if (isPlaying) phaseRad += (2 * Math.PI * Math.min(sinceMs, MAX_STEP_MS)) / CYCLE_MS;
        [lastDrawMs, lastDrawFrame] = [lastDrawMs + sinceMs, frame];
        draw();
        isChanged = false;
      }
    } finally {
      isRunning = false;
    }
  }

  function redraw(): void {
    isChanged = true;
    if (!isRunning) void run();
  }

  const visibilityObserver = new IntersectionObserver((entries) => {
    isVisible = entries.at(-1)!.isIntersecting;
    redraw();
  });
  const stopObservingSize = observeSize(canvas, ({ width, height }) => {
    size = width > 0 && height > 0 ? { width, height } : undefined;
    redraw();
  });
  visibilityObserver.observe(canvas);

  return {
    show(next, isNowDragging) {
      lockedPxPerM = isNowDragging ? (lockedPxPerM ?? composition?.pxPerM) : undefined;
      [input, isDragging] = [next, isNowDragging];
      redraw();
    },
    play(isNowPlaying) {
      isPlaying = isNowPlaying;
      redraw();
    },
    step() {
      phaseRad += Math.PI / 6;
      redraw();
    },
    close() {
      isVisible = false;
      visibilityObserver.disconnect();
      stopObservingSize();
    },
  };
}
