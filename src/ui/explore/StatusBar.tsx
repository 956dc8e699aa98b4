import { lazy, type ReactNode } from 'react';
import { isBackfireDesign, isBuiltLikePaper, isUniformAndBare } from '../../core/design/models.ts';
import { hasDielectric } from '../../core/design/dielectric.ts';
import { beamwidthWarnings } from '../../core/empirical/measured-range.ts';
import { detuningOf } from '../../core/solver/sweep-summary.ts';
import { formatMhz, formatMhzRange } from '../../core/units/format.ts';
import type { Subject } from '../../figures/scene.ts';
import { joinWarnings } from '../../core/warning.ts';
import { More } from '../controls/More.tsx';
import { Boundary } from '../shell/Boundary.tsx';
import { SolverProgress } from '../solver/SolverStatus.tsx';

const FormulaPanel = lazy(() => import('../explain/FormulaPanel.tsx'));

/**
 * Above its 3 dB band, a backfire helix passes the design checks for as long as its beam stays on the axis, because the
 * wider beam suits a deep dish. The user still needs to know that the frequency is outside the band.
 */
function BackfireStatus({ subject: { design, sweep } }: { subject: Subject }): ReactNode {
  if (design.dish)
    return (
      <p className="status-text">
        The plots are of the feed alone, whose own gain and band are not those of the dish.
      </p>
    );
  const band = sweep?.summary.band;
  const isAboveBand =
    band?.isHighFound &&
    design.frequencyHz > band.highHz &&
    detuningOf(sweep!.result, sweep!.summary, design.frequencyHz) === null;
  return isAboveBand ? (
    <p className="status-text unreliable">
      {formatMhz(design.frequencyHz, 7)} is above the helix’s band, {formatMhzRange(band.lowHz, band.highHz)}.
      The backfire beam is wider there, and has less gain.
    </p>
  ) : (
    <p className="status-text">The empirical model does not apply to a backfire helix.</p>
  );
}

/** States whether the empirical model applies to the design. */
function ModelValidity({ subject }: { subject: Subject }): ReactNode {
  const { design } = subject;
  if (isBackfireDesign(design)) return <BackfireStatus subject={subject} />;
  const warningText = joinWarnings(beamwidthWarnings(design, design.frequencyHz));
  if (!isUniformAndBare(design)) {
    return (
      <p className="status-text">
        The empirical model assumes a uniform helix of bare wire
        {hasDielectric(design) && ' in air'}.
      </p>
    );
  }
  return (
    <p className={warningText ? 'status-text unreliable' : 'status-text'}>
      {warningText && `≈ The empirical model is extrapolated: ${warningText}. `}
      {!isBuiltLikePaper(design)
        ? 'Your wire or reflector differs from King and Wong’s, so their values are only a guide.'
        : !warningText && 'This helix is within the range that King and Wong measured.'}
    </p>
  );
}

/** The line under the readouts: the formulas and overlays, the empirical model's validity, and the solver's status. */
export const StatusBar = ({ subject }: { subject: Subject }): ReactNode => (
  <div className="status-bar">
    <More label="Formulas">
      <Boundary name="The formulas">
        <FormulaPanel subject={subject} />
      </Boundary>
    </More>
    <ModelValidity subject={subject} />
    <SolverProgress />
  </div>
);
