import { useMemo, useState, type ReactNode } from 'react';
import { solidFigure } from '../../figures/radiation/solid-figure.ts';
import { useSettled } from '../use-settled.ts';
import { FigureCard } from '../plot/FigureCard.tsx';
import { useFullWave } from '../solver/use-full-wave.ts';

function hasWebGl(): boolean {
  const context = document.createElement('canvas').getContext('webgl');
  context?.getExtension('WEBGL_lose_context')?.loseContext();
  return context !== null;
}

/** The 3D pattern, whose code is fetched only when it is asked for. */
export function SolidPattern(): ReactNode {
  const [status, setStatus] = useState<'closed' | 'open' | 'impossible'>('closed');
  const { point } = useFullWave();

  // A surface takes many frames to draw, so it waits for the end of a drag.
  const pattern = useSettled(point?.result.pattern);
  const figure = useMemo(
    () => (status === 'open' && pattern ? solidFigure(pattern) : null),
    [status, pattern],
  );

  if (figure)
    return (
      <FigureCard figure={figure} isStale={point?.stale !== false || pattern !== point.result.pattern} />
    );
  return (
    <section className="card placeholder" aria-label="Pattern in 3D">
      {status === 'impossible' ? (
        <p role="alert">
          The 3D pattern needs WebGL, which is switched off in this browser. The two cuts show the same
          solution.
        </p>
      ) : (
        <button disabled={!point} onClick={() => setStatus(hasWebGl() ? 'open' : 'impossible')}>
          Show the 3D pattern
        </button>
      )}
    </section>
  );
}
