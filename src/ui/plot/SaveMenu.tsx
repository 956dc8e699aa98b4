import { useEffect, useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import { isEmpty, type Figure } from '../../figures/figure.ts';
import { fullWaveOf, isPinPending } from '../../store/full-wave.ts';
import { getState, setState } from '../../store/store.ts';
import { POOL } from '../../worker/shared-pool.ts';
import { usePopup } from '../use-popup.ts';
import { IconButton } from './IconButton.tsx';

const SAVE_FORMATS = ['png', 'svg', 'csv'] as const;
export type SaveFormat = (typeof SAVE_FORMATS)[number];

const CHECK_EVERY_MS = 200;

/** Whether some of the figure's data is still being solved. A curve that has never been solved is empty, not stale. */
function awaitsData(figure: Figure): boolean {
  if (figure.isComplete) return false;
  if (figure.progress !== undefined || figure.series.some(({ stale }) => stale)) return true;
  const { point, sweep } = fullWaveOf(getState());
  if (point?.isInterpolated || sweep?.isInterpolated) return true;
  return POOL.isSolving() || isPinPending(getState()) || (isEmpty(figure) && !POOL.isIdle());
}

interface PendingSaveProps {
  figure: Figure;
  /** The whole figure belongs to an earlier design. */
  isStale: boolean | undefined;
  format: SaveFormat;
  onReady: () => void;
  onEnd: () => void;
}

/** Saves a figure as soon as it has all its data. Until then, it shows that the download is waiting. */
export function PendingSave({ figure, isStale, format, onReady, onEnd }: PendingSaveProps): ReactNode {
  // The workers do not report when they are idle, so a timer polls them. Each check runs in a layout effect, so that no
  // result can arrive between the render of the figure and the check of the pool.
  const [checks, setChecks] = useState(0);
  const lastCheck = useRef(-1);
  const wasWaiting = useRef(false);
  const hasEnded = useRef(false);
  const status = useRef<HTMLParagraphElement>(null);

  useLayoutEffect(() => {
    if (hasEnded.current || lastCheck.current === checks) return;
    lastCheck.current = checks;
    const isWaiting = isStale === true || awaitsData(figure);
    // A result may lead to another solve, which starts only after this render. A wait therefore ends at the second
    // consecutive check that finds nothing to wait for.
    const isReady = !isWaiting && !wasWaiting.current;
    wasWaiting.current = isWaiting;
    if (!isReady) return;
    hasEnded.current = true;
    onReady();
    onEnd();
  });

  useEffect(() => {
    const element = status.current!;
    const timer = setInterval(() => setChecks((count) => count + 1), CHECK_EVERY_MS);
    return () => {
      clearInterval(timer);
      if (!hasEnded.current && !element.isConnected)
        setState({
          notice: `The ${format.toUpperCase()} file was not saved, because the figure was closed before it was solved.`,
        });
    };
  }, [format]);

  const cancel = (): void => {
    hasEnded.current = true;
    onEnd();
  };
  return (
    <p ref={status} className="hint no-print" role="status" hidden={checks === 0}>
      The {format.toUpperCase()} file will be saved when the solver has finished.{' '}
      <button className="compact" onClick={cancel}>
        Cancel
      </button>
    </p>
  );
}

/** A button that opens a figure's download formats. `titleId` is the id of the figure's title. */
export function SaveMenu({
  titleId,
  onSave,
}: {
  titleId: string;
  onSave: (format: SaveFormat) => void;
}): ReactNode {
  const { isOpen, close, button, container } = usePopup();
  return (
    <div className="save" {...container}>
      <IconButton
        {...button}
        label="Download"
        path="M7 1v8M3.5 5.5 7 9l3.5-3.5M1.5 12.5h11"
        aria-describedby={titleId}
      />
      {isOpen && (
        <div className="save-formats">
          {SAVE_FORMATS.map((format) => (
            <button
              key={format}
              className="quiet"
              onClick={() => {
                close();
                onSave(format);
              }}
            >
              Save as {format.toUpperCase()}
            </button>
          ))}
        </div>
      )}
    </div>
  );
}
