import { useEffect, type ReactNode } from 'react';
import { useStore as useSlice } from 'zustand';
import { useShallow } from 'zustand/react/shallow';
import { exportObstacle, type ExportFormat } from '../../core/library/export-formats.ts';
import { printingOf } from '../../core/settings/constraints.ts';
import type { DesignSettings } from '../../core/settings/settings.ts';
import { isSpanChosen } from '../../core/settings/span.ts';
import { formatMhz } from '../../core/units/format.ts';
import { awaitsMatch } from '../../store/design-actions.ts';
import { useStore } from '../../store/store.ts';
import { OpenFilesButton } from '../measurements/Measurements.tsx';
import { JobStatus } from '../solver/JobStatus.tsx';
import { EXPORT_STATUS, asSentence, cancelExport, startExport } from './export-job.ts';
import './export.css';

const LABELS: Record<Exclude<ExportFormat, 'link'>, string> = {
  json: 'Design (.json)',
  sweep: 'Sweep (.csv)',
  s1p: 'Matched impedance (.s1p)',
  's1p-feed': 'Feed impedance (.s1p)',
  nec: 'NEC-2 deck (.nec)',
  ffs: 'CST far-field source (.ffs)',
  cut: 'GRASP cuts (.cut)',
  pattern: 'Gain and phase (.csv)',
  centreline: 'Wire centre line (.csv)',
  dxf: 'Reflector (.dxf)',
  svg: 'Reflector (.svg)',
  stl: 'Printed former (.stl)',
  '3mf': 'Printed former (.3mf)',
};

interface ExportGroupProps {
  heading: string;
  formats: (keyof typeof LABELS)[];
  settings: DesignSettings;
  children?: ReactNode;
}

function ExportGroup({ heading, formats, settings, children }: ExportGroupProps): ReactNode {
  const isAwaitingMatch = useStore(awaitsMatch);
  const isBusy = useSlice(EXPORT_STATUS, ({ progress }) => progress !== null);
  const obstacles = formats.map((format) => exportObstacle(settings, format));
  return (
    <div role="group" aria-label={heading}>
      <h2>{heading}</h2>
      <div className="export-formats">
        {formats.map((format, i) => (
          <button
            key={format}
            disabled={obstacles[i] !== null}
            // A button that became disabled would lose the focus, which closes the menu.
            aria-disabled={isAwaitingMatch || isBusy}
            onClick={() => isAwaitingMatch || isBusy || startExport(format)}
          >
            {LABELS[format]}
          </button>
        ))}
        {children}
      </div>
      {[...new Set(obstacles)].map(
        (obstacle) =>
          obstacle && (
            <p key={obstacle} className="hint">
              {asSentence(obstacle)}
            </p>
          ),
      )}
    </div>
  );
}

function ExportProgress(): ReactNode {
  const { progress, outcome } = useSlice(EXPORT_STATUS);
  const isAwaitingMatch = useStore(awaitsMatch);
  return (
    <div className="export-status" role="status">
      {isAwaitingMatch && <p className="hint">Waiting for the new helix’s match…</p>}
      {progress !== null && (
        <div className="inline">
          <JobStatus label="Preparing the file" progress={progress} />
          <button className="compact" onClick={cancelExport}>
            Cancel
          </button>
        </div>
      )}
      {outcome && <p className="hint">{outcome.summary}</p>}
      {outcome?.cautions.map((caution) => (
        <p key={caution} className="caution">
          {caution}
        </p>
      ))}
    </div>
  );
}

/** The contents of the Export menu. */
export default function ExportPanel(): ReactNode {
  const settings = useStore(
    useShallow((state): DesignSettings => {
      const { design, request, lengthUnit, lesson } = state;
      return { design, request, lengthUnit, lesson, ...printingOf(state) };
    }),
  );
  const hasSpan = useStore(({ span }) => isSpanChosen(span));
  useEffect(() => {
    EXPORT_STATUS.setState({ isMenuOpen: true });
    return () => EXPORT_STATUS.setState({ isMenuOpen: false, outcome: null });
  }, []);
  const { design, lesson } = settings;
  const frequency = formatMhz(design.frequencyHz, 7);
  const group = (heading: string, formats: ExportGroupProps['formats'], children?: ReactNode): ReactNode => (
    <ExportGroup {...{ heading, formats, settings, children }} />
  );
  return (
    <>
      {group('Design', ['json'], !lesson && <OpenFilesButton>Open a saved design…</OpenFilesButton>)}
      {group(
        `Sweep of ${hasSpan ? 'your span' : 'the band'}`,
        design.network === 'none' ? ['sweep', 's1p-feed'] : ['sweep', 's1p', 's1p-feed'],
      )}
      {group(`Pattern at ${frequency}`, ['ffs', 'cut', 'pattern'])}
      {group(`Wire model ${hasSpan ? 'for your span' : `at ${frequency}`}`, ['nec'])}
      {group('Geometry', ['centreline', 'dxf', 'svg', 'stl', '3mf'])}
      <ExportProgress />
    </>
  );
}
