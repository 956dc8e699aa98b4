import { useEffect, useRef, type ReactNode } from 'react';
import { useStore } from '../../../store/store.ts';
import { amendSweep, chooseSweep, refitAfter } from '../../../store/tuning/sweep-actions.ts';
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
import { JobStatus } from '../../solver/JobStatus.tsx';
import { HowToSweep } from '../HowToSweep.tsx';
import { FitAnswer } from './FitAnswer.tsx';
import { FITTER } from './fitter-controls.ts';
import { BeforeAndAfter, MeasuredAnswer } from './MeasuredAnswer.tsx';
import { Remedy } from './Remedies.tsx';
import { useStanding } from './use-standing.ts';

const STAGES = { fit: 'Fitting', advice: 'Finding the remedy' };

const nameOf = ({ measurement: { name, label } }: Sweep): string => (label ? `${name}, ${label}` : name);

interface Pair {
  workbench: Workbench;
  sweep: Sweep;
  before: Sweep | undefined;
}

function Work({ workbench: { running }, sweep, before }: Pair): ReactNode {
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
      <button onClick={() => amendSweep(halted.id, { halt: undefined })}>Try again</button>
    </div>
  );
}

/** For someone who made the change and swept again, without saying so in between. */
function ChangedSince({ workbench, sweep, before }: Pair): ReactNode {
  const { take, isCurrent } = useStanding(workbench, before);
  if (!before?.advice || !isCurrent || !isSameAntenna(before.against, sweep.against)) return null;
  const { tuneUp, unit } = before.advice;
  const changes = tuneUp.remedies.filter(({ change }) => change.kind !== 'leave');
  if (changes.length === 0) return null;
  return (
    <More label="If you changed the helix between the sweeps" isInUse={sweep.fit?.isDecisive === false}>
      {changes.map((remedy) => (
        <Remedy
          key={remedy.change.kind}
          remedy={remedy}
          unit={unit}
          onDone={take && ((design) => refitAfter(sweep.id, () => take(design, true)))}
        />
      ))}
    </More>
  );
}

/** The answer to the user's newest sweep: did it come out right, and if not, what to change. */
export function TuningCard(): ReactNode {
  const workbench = useStore((state) => state.workbench);
  const sweep = workbench && chosenSweep(workbench);
  const card = useRef<HTMLElement>(null);
  // On a phone the file is chosen at the foot of the page.
  useEffect(() => void card.current?.scrollIntoView({ block: 'nearest' }), [sweep?.id]);
  if (!sweep) return null;
  const before = sweepBefore(workbench, sweep);
  // If no earlier sweep can be compared with this one, the card says why the nearest cannot.
  const earlier = before ?? earlierSweeps(workbench, sweep)[0];
  const hasPhase = sweep.measurement.against === 'impedance';
  const pair = { workbench, sweep, before };
  return (
    <section ref={card} className="card stack tuning" aria-label="Your sweep">
      <div className="status-bar">
        <h2>Your sweep{workbench.sweeps.length === 1 && `: ${nameOf(sweep)}`}</h2>
        {workbench.sweeps.length > 1 && (
          <Menu
            label="Sweep"
            options={workbench.sweeps.map((each) => [each.id, nameOf(each)])}
            value={sweep.id}
            onChange={chooseSweep}
          />
        )}
      </div>
      <MeasuredAnswer sweep={sweep} />
      {earlier && <BeforeAndAfter before={earlier} after={sweep} />}
      {hasPhase ? (
        <FitAnswer workbench={workbench} sweep={sweep} />
      ) : (
        <p>
          The file has no phase, which the fit needs to find the band. Save the sweep from a vector analyser,
          as magnitude and phase or as R and X.
        </p>
      )}
      <Work {...pair} />
      {hasPhase && <ChangedSince {...pair} />}
      {hasPhase && !workbench.isKept && (
        <p className="hint">
          After a reload, this browser will not remember that the design came from a fit. Pin the drawn design
          to keep it.
        </p>
      )}
      <More label="How to sweep, and how far to trust the fit">
        <HowToSweep />
        <p>
          The fit reads the band from the ripple in your sweep, and the gain is the full-wave solver’s for the
          fitted helix. It has been checked against simulated sweeps only. A lossy cable makes the measured
          VSWR look better than it is.
        </p>
      </More>
    </section>
  );
}
