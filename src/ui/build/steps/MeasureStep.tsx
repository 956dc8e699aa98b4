import type { ReactNode } from 'react';
import { DEFAULT_HALF_BAND } from '../../../core/match/choose-line.ts';
import { lineWarningsOf } from '../../../core/match/match.ts';
import { matchKindOf } from '../../../core/match/names.ts';
import { throughNetwork } from '../../../core/match/network.ts';
import { MAX_VSWR, vswr } from '../../../core/match/transmission-line.ts';
import { within, type Range } from '../../../core/numbers.ts';
import { formatImpedance, formatMhz, trimmed } from '../../../core/units/format.ts';
import { impedanceTrace } from '../../../figures/match/impedance-trace.ts';
import { isExact } from '../../../store/full-wave.ts';
import { useStore } from '../../../store/store.ts';
import { HowToSweep } from '../../match/HowToSweep.tsx';
import { MatchErrorTable } from '../../match/MatchErrorTable.tsx';
import { useMatch } from '../../match/use-match.ts';
import { Qualified } from '../../readouts/Qualified.tsx';
import { JobStatus } from '../../solver/JobStatus.tsx';
import { useFullWave } from '../../solver/use-full-wave.ts';
import { useJobs } from '../../solver/use-jobs.ts';
import type { SheetSubject } from '../sheet-subject.ts';
import { Folded, Instructions, StepBody } from './Step.tsx';

const PLOT = { left: 30, right: 296, top: 18, bottom: 118 };
/** The plot covers this fraction of the design frequency on each side. */
const HALF_SPAN = 0.15;

/** The VSWR that the analyser should show. It is drawn directly, so that the sheet prints without the plotting library. */
function ExpectedVswr({ design }: SheetSubject): ReactNode {
  const { sweep } = useFullWave();
  const { network, stale } = useMatch();
  const { frequencyHz, lineOhm } = design;
  const spanHz: Range = [(1 - HALF_SPAN) * frequencyHz, (1 + HALF_SPAN) * frequencyHz];
  const curve = (sweep ? impedanceTrace(sweep.result) : [])
    .filter((point) => within(point.frequencyHz, spanHz))
    .map(
      ({ frequencyHz: hz, impedanceOhm }) =>
        [hz, vswr(throughNetwork(impedanceOhm, network, hz), lineOhm)] as const,
    );
  const step = Math.max(1, Math.ceil(Math.min(...curve.map(([, ratio]) => ratio), MAX_VSWR ** 4) / MAX_VSWR));
  const ticks = [1, 1 + step, 1 + 2 * step];
  const x = (hz: number): number =>
    PLOT.left + ((PLOT.right - PLOT.left) * (hz - spanHz[0])) / (spanHz[1] - spanHz[0]);
  const y = (ratio: number): number => PLOT.bottom - ((PLOT.bottom - PLOT.top) * (ratio - 1)) / (2 * step);
  const path = curve.map(([hz, ratio]) => `${x(hz).toFixed(1)} ${y(ratio).toFixed(1)}`).join('L');
  return (
    <svg
      className="drawing"
      viewBox="0 0 320 138"
      role="img"
      aria-busy={sweep?.stale || stale}
      aria-label={`The expected VSWR from ${formatMhz(spanHz[0])} to ${formatMhz(spanHz[1])}.`}
    >
      <text x={PLOT.left} y={11}>
        Expected VSWR at the connector
      </text>
      {ticks.map((tick) => (
        <g key={tick}>
          <path className="grid" d={`M${PLOT.left} ${y(tick)}H${PLOT.right}`} />
          <text x={PLOT.left - 5} y={y(tick) + 4} textAnchor="end">
            {tick}
          </text>
        </g>
      ))}
      {[spanHz[0], frequencyHz, spanHz[1]].map((hz, i) => (
        <g key={i}>
          <path className="grid" d={`M${x(hz)} ${PLOT.top}V${PLOT.bottom}`} />
          <text x={x(hz)} y={PLOT.bottom + 14} textAnchor="middle">
            {i === 1 ? formatMhz(hz, 7) : trimmed(hz / 1e6)}
          </text>
        </g>
      ))}
      {/* The inner element clips the curve to the axes. */}
      <svg
        y={PLOT.top}
        height={PLOT.bottom - PLOT.top + 2}
        viewBox={`0 ${PLOT.top} 320 ${PLOT.bottom - PLOT.top + 2}`}
      >
        {path && <path className="front curve" strokeWidth={1.8} d={`M${path}`} />}
      </svg>
    </svg>
  );
}

function TrimTable({ design, unit }: SheetSubject): ReactNode {
  const { point } = useFullWave();
  const { stale, ...line } = useMatch();
  const isReady = useStore((state) => state.dragging === null) && isExact(point) && !stale;
  const { results, progress, failure } = useJobs(
    'assessMatch',
    isReady ? [[{ design, halfBand: DEFAULT_HALF_BAND, unit }, line]] : [],
  );
  const [match] = results;
  return match ? (
    <MatchErrorTable nominal={match.nominal.centre} errors={match.errors} halfBand={DEFAULT_HALF_BAND} />
  ) : (
    <JobStatus label="Solving" progress={progress} failure={failure} />
  );
}

export function MeasureStep(subject: SheetSubject): ReactNode {
  const { design } = subject;
  const { point } = useFullWave();
  const match = useMatch();
  const isMatched = matchKindOf(design) !== null;
  const impedance = point && (
    <span aria-busy={point.stale || match.stale}>
      <span className="value">
        <Qualified warnings={[...point.result.warnings, ...lineWarningsOf(match)]}>
          {formatImpedance(
            throughNetwork(point.result.impedanceOhm, match.network, point.result.frequencyHz),
          )}
        </Qualified>
      </span>
    </span>
  );
  return (
    <>
      <StepBody drawing={<ExpectedVswr {...subject} />}>
        <Instructions
          items={[
            <HowToSweep />,
            impedance && (
              <>
                At {formatMhz(design.frequencyHz, 7)}, expect an impedance of {impedance}. The solver assumes
                an ideal connector, so your curve will differ a little.
              </>
            ),
            isMatched &&
              `If the VSWR is above ${MAX_VSWR}, check for a short circuit at the connector, and then trim the match.`,
            'For advice on what to change, save the sweep as a Touchstone file and open it in the Match view.',
          ]}
        />
      </StepBody>
      {isMatched && (
        <Folded title="Which way to trim the match">
          <TrimTable {...subject} />
        </Folded>
      )}
    </>
  );
}
