// The fields for the user's band, limits and span. The band, gain and axial ratio are those of the Design view.
import type { ReactNode } from 'react';
import { DESIGN_LIMITS } from '../../core/design/design.ts';
import { REQUEST_LABELS, REQUEST_LIMITS, bandOf } from '../../core/search/request.ts';
import { formatMhz } from '../../core/units/format.ts';
import { requestOf } from '../../core/settings/constraints.ts';
import { isForOtherAntenna } from '../../core/settings/limits.ts';
import {
  DEFAULT_SETTINGS,
  MAX_VSWR_LIMITS,
  POINTS_LIMITS,
  SPAN_LIMITS_HZ,
  type RequestSettings,
  type SpanSettings,
} from '../../core/settings/settings.ts';
import { getState, updateSettings, useStore, type State } from '../../store/store.ts';
import { isSpanChosen } from '../../core/settings/span.ts';
import { spanProblemOf } from '../../store/sweep-plans.ts';
import { spanPlanOf } from '../solver/use-planned-sweeps.ts';
import { Field } from './Field.tsx';
import { DECIBELS, FREQUENCY, GAIN, NUMBER } from './quantities.ts';

const NO_BAND = { frequencyHz: null, upToHz: null };
const NO_LIMITS = { leastGainDbic: null, worstAxialRatioDb: null, maxVswr: null };

const inMhz = (frequencyHz: number): string => formatMhz(frequencyHz, FREQUENCY.digits);
const updateRequest = (change: Partial<RequestSettings>): void => updateSettings('request', change);
const updateSpan = (change: Partial<SpanSettings>): void => updateSettings('span', change);

/** The Design view accepts the edges in either order, and a lower edge that follows the design frequency. */
const lowerEdgeOf = (state: State): number | null =>
  state.request.upToHz === null ? state.request.frequencyHz : bandOf(requestOf(state))[0];
const upperEdgeOf = (state: State): number | null => state.request.upToHz && bandOf(requestOf(state))[1];

function enterLowerEdge(frequencyHz: number): string | void {
  const upToHz = upperEdgeOf(getState());
  if (upToHz !== null && frequencyHz > upToHz)
    return `The lower edge cannot be above the upper edge, ${inMhz(upToHz)}. Change or clear the upper edge first.`;
  updateRequest({ frequencyHz, upToHz });
}

function enterUpperEdge(upToHz: number): string | void {
  const lowerHz = lowerEdgeOf(getState());
  const frequencyHz = lowerHz ?? getState().design.frequencyHz;
  if (upToHz >= frequencyHz) return updateRequest({ frequencyHz, upToHz });
  return lowerHz === null
    ? 'Enter the lower edge first.'
    : `The upper edge cannot be below the lower edge, ${inMhz(lowerHz)}.`;
}

function Heading({ children, onClear }: { children: string; onClear: (() => void) | false }): ReactNode {
  return (
    <div className="subheading">
      <h3>{children}</h3>
      <button
        className="compact"
        aria-label={`Clear the ${children.toLowerCase()}`}
        disabled={!onClear}
        onClick={onClear || undefined}
      >
        Clear
      </button>
    </div>
  );
}

function RequirementFields(): ReactNode {
  const request = useStore((state) => state.request);
  const [lowerHz, upperHz] = [useStore(lowerEdgeOf), useStore(upperEdgeOf)];
  const isElsewhere = useStore(isForOtherAntenna);
  const minGainDbic = request.aim === 'gain' ? request.leastGainDbic : null;
  const hasLimit = (minGainDbic ?? request.worstAxialRatioDb ?? request.maxVswr) !== null;
  const edge = { quantity: FREQUENCY, limits: DESIGN_LIMITS.frequencyHz, placeholder: 'none' };
  return (
    <>
      <Heading onClear={lowerHz !== null && (() => updateRequest(NO_BAND))}>Band</Heading>
      <Field
        label="Lower edge"
        {...edge}
        value={lowerHz}
        onEnter={enterLowerEdge}
        onClear={() => updateRequest(NO_BAND)}
      />
      <Field
        label="Upper edge"
        {...edge}
        value={upperHz}
        onEnter={enterUpperEdge}
        onClear={() => updateRequest({ frequencyHz: lowerHz, upToHz: null })}
      />
      {isElsewhere && (
        <p className="caution">
          This band is far from the design frequency, so the plots do not show it or the limits. Change or
          clear the band.
        </p>
      )}
      <div className="subgroup">
        <Heading onClear={hasLimit && (() => updateRequest(NO_LIMITS))}>Limits</Heading>
        <Field
          label={REQUEST_LABELS.leastGainDbic}
          quantity={GAIN}
          limits={REQUEST_LIMITS.leastGainDbic}
          value={minGainDbic}
          placeholder="none"
          onEnter={(leastGainDbic) => updateRequest({ leastGainDbic, aim: 'gain' })}
          onClear={() => updateRequest({ leastGainDbic: null })}
        >
          {request.aim === 'beamwidth' && (
            <p className="hint">Design is searching for a beamwidth. A minimum gain replaces that goal.</p>
          )}
        </Field>
        <Field
          label={REQUEST_LABELS.worstAxialRatioDb}
          quantity={DECIBELS}
          limits={REQUEST_LIMITS.worstAxialRatioDb}
          value={request.worstAxialRatioDb}
          placeholder="none"
          onEnter={(worstAxialRatioDb) => updateRequest({ worstAxialRatioDb })}
          onClear={() => updateRequest({ worstAxialRatioDb: null })}
        />
        <Field
          label="Maximum VSWR"
          quantity={NUMBER}
          limits={MAX_VSWR_LIMITS}
          value={request.maxVswr}
          placeholder="none"
          onEnter={(maxVswr) => updateRequest({ maxVswr })}
          onClear={() => updateRequest({ maxVswr: null })}
        />
        <p className="hint">
          The plots in Explore, Radiation and Match check these limits{' '}
          {lowerHz === null
            ? 'at the design frequency'
            : upperHz === null
              ? `at ${inMhz(lowerHz)}`
              : 'over the band'}
          .
        </p>
      </div>
    </>
  );
}

function SpanFields(): ReactNode {
  const span = useStore((state) => state.span);
  const { startHz, stopHz, points } = span;
  const problem = useStore((state) => (isSpanChosen(state.span) ? spanProblemOf(spanPlanOf(state)) : null));
  const end = { quantity: FREQUENCY, limits: SPAN_LIMITS_HZ, placeholder: 'automatic' };
  const pointsError = `The number of points must be a whole number from ${POINTS_LIMITS.join(' to ')}.`;
  return (
    <div className="subgroup">
      <Heading onClear={isSpanChosen(span) && (() => updateSpan(DEFAULT_SETTINGS.span))}>Sweep</Heading>
      <Field
        label="Start"
        {...end}
        value={startHz}
        onEnter={(hz) =>
          stopHz !== null && hz >= stopHz
            ? `The start must be below the stop, ${inMhz(stopHz)}. Change or clear the stop first.`
            : updateSpan({ startHz: hz })
        }
        onClear={() => updateSpan({ startHz: null })}
      />
      <Field
        label="Stop"
        {...end}
        value={stopHz}
        onEnter={(hz) =>
          startHz !== null && hz <= startHz
            ? `The stop must be above the start, ${inMhz(startHz)}.`
            : updateSpan({ stopHz: hz })
        }
        onClear={() => updateSpan({ stopHz: null })}
      />
      <Field
        label="Points"
        quantity={NUMBER}
        limits={POINTS_LIMITS}
        outOfRange={() => pointsError}
        value={points}
        placeholder="automatic"
        onEnter={(count) => (Number.isInteger(count) ? updateSpan({ points: count }) : pointsError)}
        onClear={() => updateSpan({ points: null })}
      />
      <div role="status">{problem && <p className="caution">{problem}</p>}</div>
      <p className="hint">
        The frequency plots and exports use this sweep, of up to {POINTS_LIMITS[1]} points.
      </p>
    </div>
  );
}

export default function LimitFields(): ReactNode {
  return (
    <div className="group">
      <RequirementFields />
      <SpanFields />
    </div>
  );
}
