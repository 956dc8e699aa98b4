import { lazy, useState, type ReactNode } from 'react';
import { bandOf } from '../../core/search/request.ts';
import { formatMhz, trimmed } from '../../core/units/format.ts';
import { requestOf } from '../../core/settings/constraints.ts';
import { isForOtherAntenna } from '../../core/settings/limits.ts';
import { useStore, type State } from '../../store/store.ts';
import { Boundary } from '../shell/Boundary.tsx';

const LimitFields = lazy(() => import('./LimitFields.tsx'));

const formatRange = (lowHz: number, highHz: number): string =>
  `${lowHz === highHz ? '' : `${trimmed(lowHz / 1e6, 7)}–`}${formatMhz(highHz, 7)}`;

/** Lists what the user has set. It is empty if nothing is set. */
function describeSettings(state: State): string {
  const { frequencyHz, upToHz, aim, leastGainDbic, worstAxialRatioDb, maxVswr } = state.request;
  const { startHz, stopHz, points } = state.span;
  const band = (frequencyHz ?? upToHz) && formatRange(...bandOf(requestOf(state)));
  const requirements = isForOtherAntenna(state)
    ? [`${band} (not applied)`]
    : [
        band,
        aim === 'gain' && leastGainDbic !== null && `gain ≥ ${trimmed(leastGainDbic)} dBic`,
        worstAxialRatioDb && `axial ratio ≤ ${trimmed(worstAxialRatioDb)} dB`,
        maxVswr && `VSWR ≤ ${trimmed(maxVswr)}`,
      ];
  const span =
    startHz && stopHz
      ? formatRange(startHz, stopHz)
      : ((startHz && `from ${formatMhz(startHz, 7)}`) ?? (stopHz && `to ${formatMhz(stopHz, 7)}`));
  return [...requirements, span && `sweep ${span}`, points && `${points} points`]
    .flatMap((item) => (item ? item.replaceAll(' ', '\u00a0') : []))
    .join(', ');
}

/** A collapsible section for the user's band and limits, and for the span of the sweep. */
export function BandAndLimits(): ReactNode {
  const description = useStore(describeSettings);
  const [isOpen, setOpen] = useState(false);
  return (
    <details className="fold" onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>
        Band and limits
        <span className={description ? 'hint below' : 'hint'}>{description || 'none set'}</span>
      </summary>
      {isOpen && (
        <Boundary name="The band and limits">
          <LimitFields />
        </Boundary>
      )}
    </details>
  );
}
