import type { Size } from './picture/camera.ts';

/**
 * Reports an element's size now and whenever it changes, and returns a function that stops. After a change, observation
 * pauses until the next frame, because a browser raises an error if an observed size changes twice in one frame.
 */
export function observeSize(element: Element, onSize: (size: Size) => void): () => void {
  let last: Size | undefined;
  let frame = 0;
  const observer = new ResizeObserver((entries) => {
    const { width, height } = entries.at(-1)!.contentRect;
    if (width === last?.width && height === last.height) return;
    last = { width, height };
    observer.disconnect();
    frame = requestAnimationFrame(() => observer.observe(element));
    onSize(last);
  });
  observer.observe(element);
  return () => {
    cancelAnimationFrame(frame);
    observer.disconnect();
  };
}
