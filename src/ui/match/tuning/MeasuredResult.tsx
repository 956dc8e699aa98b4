import type { ReactNode } from 'react';
import type { ExpectedBeam } from '../../../core/tuning/band-fixes.ts';
import {
  NEARBY_FRACTION,
  measuredVswr,
  formatVswr,
  type MeasuredVswr,
} from '../../../core/tuning/measured-vswr.ts';
import { fixed, formatMhz, formatMhzRange } from '../../../core/units/format.ts';
import { joinWarnings } from '../../../core/warning.ts';
import { useStore } from '../../../store/store.ts';
import { isSimulated, whyNotComparable } from '../../../store/tuning/comparison.ts';
import { swapSweeps } from '../../../store/tuning/sweep-actions.ts';
import type { Sweep } from '../../../store/tuning/workbench.ts';
import { Qualified } from '../../readouts/Qualified.tsx';

function useVswr({ measurement }: Sweep): MeasuredVswr {
  const lineOhm = useStore((state) => state.design.lineOhm);
  const frequencyHz = useStore((state) => state.design.frequencyHz);
  return measuredVswr(measurement, lineOhm, frequencyHz);
}

const Vswr = ({ vswr, warnings }: NonNullable<MeasuredVswr['here']>): ReactNode => (
  <Qualified warnings={warnings}>{formatVswr(vswr)}</Qualified>
);

const Gain = ({ gainDbic, warnings }: ExpectedBeam): ReactNode => (
  <Qualified warnings={warnings}>{fixed(gainDbic, 1)}</Qualified>
);

/** Reports the lowest VSWR among the file's points. The interpolated VSWR at the design frequency can be lower. */
function minimumSentence({ here, best }: MeasuredVswr): string {
  const [value, frequency] = [formatVswr(best.vswr), formatMhz(best.frequencyHz, 5)];
  const scope = best.isLocal ? ` within ${100 * NEARBY_FRACTION} % of this frequency` : '';
  if (here && here.vswr < best.vswr && formatVswr(here.vswr) !== value)
    return `This value is interpolated. The lowest VSWR at a sweep point${scope} is ${value}, at ${frequency}.`;
  return `The lowest VSWR${scope} is ${value}, at ${frequency}.`;
}

/** The VSWR read directly from the file, which needs no solve. */
export function MeasuredResult({ sweep }: { sweep: Sweep }): ReactNode {
  const frequency = formatMhz(
    useStore((state) => state.design.frequencyHz),
    7,
  );
  const reading = useVswr(sweep);
  const { here, spanHz } = reading;
  const source = isSimulated(sweep.measurement) ? 'Simulated' : 'Measured';
  return (
    <>
      <p className="answer">
        {here ? (
          <>
            {source} VSWR{' '}
            <strong>
              <Vswr {...here} />
            </strong>{' '}
            at {frequency}.
          </>
        ) : (
          `${frequency} lies outside this sweep of ${formatMhzRange(...spanHz)}.`
        )}{' '}
        {minimumSentence(reading)}
      </p>
      {here && here.warnings.length > 0 && (
        <p className="hint unreliable">≈ This value is approximate: {joinWarnings(here.warnings)}.</p>
      )}
    </>
  );
}

/** Shows whether a change helped. Gains are compared only if both fits are decisive and are for the page's frequency. */
export function BeforeAndAfter({ before, after }: { before: Sweep; after: Sweep }): ReactNode {
  const frequencyHz = useStore((state) => state.design.frequencyHz);
  const [oldVswr, newVswr] = [useVswr(before).here, useVswr(after).here];
  const [oldBeam, newBeam] = [before, after].map(({ advice }) =>
    advice?.tuneUp.frequencyHz === frequencyHz ? advice.tuneUp.built : null,
  );
  const lineOhm = useStore((state) => state.design.lineOhm);
  const name = before === after.replaced ? 'the previous file of this name' : before.measurement.name;
  const obstacle = whyNotComparable(before.measurement, after.measurement, lineOhm);
  if (obstacle)
    return (
      <p className="hint">
        This sweep is not compared with {name}, because {obstacle}.
      </p>
    );
  if (!oldVswr || !newVswr) return null;
  return (
    <div className="status-bar">
      <p>
        Since {name}, the VSWR has gone from <Vswr {...oldVswr} /> to <Vswr {...newVswr} />
        {oldBeam && newBeam && (
          <>
            , and the expected gain from <Gain {...oldBeam} /> to <Gain {...newBeam} /> dBic
          </>
        )}
        .
      </p>
      <button onClick={() => swapSweeps(before, after)}>Swap before and after</button>
    </div>
  );
}
