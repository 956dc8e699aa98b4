import { useEffect, useRef, type ReactNode } from 'react';
import { useStore } from '../../../store/store.ts';
import { updateSweep, chooseSweep, refitAfter } from '../../../store/tuning/sweep-actions.ts';
import {
  chosenSweep,
  earlierSweeps,
  isSameAntenna,
  sweepBefore,
  type Sweep,
  type Workbench,
} from '../../../store/tuning/workbench.ts';
import { Menu } from '../../controls/Menu.tsx';
import { More } from '../../controls/More.tsx';
import { OpenFilesButton } from '../../measurements/Measurements.tsx';
import { JobStatus } from '../../solver/JobStatus.tsx';
import { HowToSweep } from '../HowToSweep.tsx';
import { FitResult } from './FitResult.tsx';
import { FITTER } from './fitter-controls.ts';
import { BeforeAndAfter, MeasuredResult } from './MeasuredResult.tsx';
import { BandFixRow } from './TuningAdvice.tsx';
import { useSweepRelation } from './use-sweep-relation.ts';
import './tuning.css';

const STAGES = { fit: 'Fitting', advice: 'Looking for a fix' };

const nameOf = ({ measurement: { name, label } }: Sweep): string => (label ? `${name}, ${label}` : name);

interface SweepPairProps {
  workbench: Workbench;
  sweep: Sweep;
  before: Sweep | undefined;
}

function FitProgress({ workbench: { running }, sweep, before }: SweepPairProps): ReactNode {
  const halted = [sweep, before].find((each) => each?.halt);
  if (running)
    return (
      <div className="status-bar">
        <JobStatus
          label={running.id === sweep.id ? STAGES[running.stage] : 'Fitting the earlier sweep'}
          progress={running.progress}
        />
        <button onClick={FITTER.cancel}>Cancel</button>
      </div>
    );
  if (!halted) return null;
  const { failure } = halted.halt!;
  return (
    <div className="status-bar">
      {failure ? (
        <JobStatus label={STAGES.fit} progress={null} failure={failure} />
      ) : (
        <p>The fit of {halted === sweep ? 'this' : 'the earlier'} sweep was cancelled.</p>
      )}
      <button onClick={() => updateSweep(halted.id, { halt: undefined })}>Try again</button>
    </div>
  );
}

/** Lets the user confirm a fix late, after they have already carried it out and measured a new sweep. */
function ConfirmEarlierFix({ workbench, sweep, before }: SweepPairProps): ReactNode {
  const { load, isCurrent } = useSweepRelation(workbench, before);
  if (!before?.advice || !isCurrent || !isSameAntenna(before.against, sweep.against)) return null;
  const changes = before.advice.tuneUp.fixes.filter(({ change }) => change.kind !== 'leave');
  if (changes.length === 0) return null;
  return (
    <More label="If you changed the helix between the sweeps" isInUse={sweep.fit?.isDecisive === false}>
      {changes.map((fix) => (
        <BandFixRow
          key={fix.change.kind}
          fix={fix}
          onDone={load && ((design) => refitAfter(sweep.id, () => load(design, true)))}
        />
      ))}
    </More>
  );
}

const TITLE = 'After building: measure and tune';

const BeforeMeasuring = (): ReactNode => (
  <section className="card stack" aria-label={TITLE}>
    <h2>{TITLE}</h2>
    <HowToSweep />
    <div className="inline">
      <OpenFilesButton>Open your sweep…</OpenFilesButton>
      <span className="hint">The page compares it with this design, and tells you what to adjust.</span>
    </div>
  </section>
);

/** The results for the chosen sweep: whether the helix was built correctly and, if not, what to change. */
export function TuningCard(): ReactNode {
  const workbench = useStore((state) => state.workbench);
  const sweep = workbench && chosenSweep(workbench);
  const card = useRef<HTMLElement>(null);
  // On a phone, the file picker is at the bottom of the page, far from this card.
  useEffect(() => void card.current?.scrollIntoView({ block: 'nearest' }), [sweep?.id]);
  if (!sweep) return <BeforeMeasuring />;
  const before = sweepBefore(workbench, sweep);
  // If no earlier sweep is comparable, use the most recent one, so that the card can explain why it is not compared.
  const earlier = before ?? earlierSweeps(workbench, sweep)[0];
  const hasPhase = sweep.measurement.against === 'impedance';
  const pair = { workbench, sweep, before };
  return (
    <section ref={card} className="card stack tuning" aria-label="Your sweep">
      <div className="status-bar">
        <h2>Measure and tune. Your sweep{workbench.sweeps.length === 1 && `: ${nameOf(sweep)}`}</h2>
        {workbench.sweeps.length > 1 && (
          <Menu
            label="Sweep"
            options={workbench.sweeps.map((each) => [each.id, nameOf(each)])}
            value={sweep.id}
            onChange={chooseSweep}
          />
        )}
      </div>
      <MeasuredResult sweep={sweep} />
      {earlier && <BeforeAndAfter before={earlier} after={sweep} />}
      {hasPhase ? (
        <FitResult workbench={workbench} sweep={sweep} />
      ) : (
        <p>
          The file has no phase data, which the fit needs to find the band. Save the sweep from a VNA, as
          magnitude and phase or as R and X.
        </p>
      )}
      <FitProgress {...pair} />
      {hasPhase && <ConfirmEarlierFix {...pair} />}
      <More label="How to sweep, and how far to trust the fit">
        <HowToSweep />
        <p>
          The fit finds the band from the ripple in your sweep, and the full-wave solver then calculates the
          gain of the fitted helix. The method has been checked against simulated sweeps only. A lossy cable
          makes the measured VSWR look better than it is.
        </p>
      </More>
    </section>
  );
}
