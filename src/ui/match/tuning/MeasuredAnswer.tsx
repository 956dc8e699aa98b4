import type { ReactNode } from 'react';
import type { ExpectedBeam } from '../../../core/tuning/band-remedies.ts';
import { NEARBY, measuredVswr, vswrText, type MeasuredVswr } from '../../../core/tuning/measured-vswr.ts';
import { fixed, formatMhz, formatMhzRange } from '../../../core/units/format.ts';
import { reasons } from '../../../figures/series.ts';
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
  <Qualified warnings={warnings}>{vswrText(vswr)}</Qualified>
);

const Gain = ({ gainDbic, warnings }: ExpectedBeam): ReactNode => (
  <Qualified warnings={warnings}>{fixed(gainDbic, 1)}</Qualified>
);

/** The best is one of the file's points, so a reading between two of them can be lower. */
function bestSentence({ here, best }: MeasuredVswr): string {
  const [value, place] = [vswrText(best.vswr), formatMhz(best.frequencyHz, 5)];
  if (here && here.vswr < best.vswr && vswrText(here.vswr) !== value)
    return `That is read between points. The best ${best.isOfPart ? 'near it' : 'of them'} is ${value}, at ${place}.`;
  return `${best.isOfPart ? `Within ${100 * NEARBY} % it` : here ? 'It' : 'Its VSWR'} is best, ${value}, at ${place}.`;
}

/** What the file itself says, which needs no solve. */
export function MeasuredAnswer({ sweep }: { sweep: Sweep }): ReactNode {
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
        {bestSentence(reading)}
      </p>
      {here && here.warnings.length > 0 && (
        <p className="hint doubtful">≈ Not vouched for: {reasons(here.warnings)}.</p>
      )}
    </>
  );
}

/** Whether a change helped. A gain is given only where both fits are sure of it, at the page's frequency. */
export function BeforeAndAfter({ before, after }: { before: Sweep; after: Sweep }): ReactNode {
  const frequencyHz = useStore((state) => state.design.frequencyHz);
  const [was, now] = [useVswr(before).here, useVswr(after).here];
  const [wasBeam, nowBeam] = [before, after].map(({ advice }) =>
    advice?.tuneUp.frequencyHz === frequencyHz ? advice.tuneUp.built : null,
  );
  const lineOhm = useStore((state) => state.design.lineOhm);
  const name = before === after.replaced ? 'the last file of this name' : before.measurement.name;
  const obstacle = whyNotComparable(before.measurement, after.measurement, lineOhm);
  if (obstacle)
    return (
      <p className="hint">
        This sweep is not compared with {name}, because {obstacle}.
      </p>
    );
  if (!was || !now) return null;
  return (
    <div className="status-bar">
      <p>
        Since {name}, the VSWR has gone from <Vswr {...was} /> to <Vswr {...now} />
        {wasBeam && nowBeam && (
          <>
            , and the expected gain from <Gain {...wasBeam} /> to <Gain {...nowBeam} /> dBic
          </>
        )}
        .
      </p>
      <button onClick={() => swapSweeps(before, after)}>Swap before and after</button>
    </div>
  );
}
