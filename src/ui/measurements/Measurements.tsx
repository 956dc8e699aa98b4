import { lazy, useEffect, useState, type ReactNode } from 'react';
import { openFiles } from '../../store/measurement-actions.ts';
import { useStore } from '../../store/store.ts';
import { Boundary } from '../shell/Boundary.tsx';
import { FileEntry } from './FileEntry.tsx';
import './measurements.css';

const TableQuestion = lazy(() => import('./TableQuestion.tsx'));

/** Opens files that are dropped anywhere on the page. Returns true while files are being dragged over the page. */
function useFileDrop(): boolean {
  const [isOver, setOver] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const handle = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setOver(event.type === 'dragover');
      if (event.type === 'drop') void openFiles([...event.dataTransfer.files]);
    };
    for (const type of ['dragover', 'dragleave', 'drop'] as const)
      addEventListener(type, handle, { signal: listening.signal });
    return () => listening.abort();
  }, []);
  return isOver;
}

/** Asks what the columns of a table mean, if an opened file needs that. */
function PendingQuestion(): ReactNode {
  const question = useStore((state) => state.questions[0]);
  return (
    question && (
      <Boundary name="The table import dialog" fallback={null}>
        <TableQuestion key={question.table.fileName} {...question} />
      </Boundary>
    )
  );
}

/** Accepts dropped files on a page that does not show the list of measurements. */
export function FileDrop(): ReactNode {
  useFileDrop();
  return <PendingQuestion />;
}

const FILE_INPUT_ID = 'file-input';

/** Opens the page's one file picker, which is in the list of measurements. */
export const OpenFilesButton = ({ children }: { children: ReactNode }): ReactNode => (
  <button onClick={() => document.getElementById(FILE_INPUT_ID)?.click()}>{children}</button>
);

export function Measurements(): ReactNode {
  const measurements = useStore((state) => state.measurements);
  const isOver = useFileDrop();
  return (
    <section className="group" aria-label="Measurements" data-drop={isOver}>
      <h2>Measurements</h2>
      <OpenFilesButton>Choose or drop a file…</OpenFilesButton>
      <input
        id={FILE_INPUT_ID}
        type="file"
        multiple
        hidden
        aria-label="Measurement file"
        onChange={({ target }) => {
          void openFiles([...(target.files ?? [])]);
          // Clear the input, so that the same file can be chosen again after the antenna is trimmed and remeasured.
          target.value = '';
        }}
      />
      {measurements.length === 0 && (
        <p className="hint">
          Touchstone, CSV, the output of NEC, EZNEC or FEKO, or a saved design. Nothing is uploaded.
        </p>
      )}
      {measurements.length > 0 && (
        <ul className="plain">
          {[...new Set(measurements.map(({ name }) => name))].map((name) => (
            <FileEntry
              key={name}
              name={name}
              measurements={measurements.filter((each) => each.name === name)}
            />
          ))}
        </ul>
      )}
      <PendingQuestion />
    </section>
  );
}
