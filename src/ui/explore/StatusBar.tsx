import type { ReactNode } from 'react';
import { isBackfireDesign, isBuiltLikePaper, isUniformAndBare } from '../../core/design/models.ts';
import { performanceOf } from '../../core/design/performance.ts';
import { hasDielectric } from '../../core/design/dielectric.ts';
import { krausEstimate } from '../../core/empirical/estimates.ts';
import { beamwidthWarnings } from '../../core/empirical/measured-range.ts';
import { fixed, signed } from '../../core/units/format.ts';
import { MODEL_NAMES, type Subject } from '../../figures/scene.ts';
import { joinWarnings } from '../../figures/series.ts';
import { setState, useStore } from '../../store/store.ts';
import { Checkbox } from '../controls/Checkbox.tsx';
import { More } from '../controls/More.tsx';
import { Term } from '../explain/Term.tsx';
import { Dimensions } from '../readouts/Dimensions.tsx';
import { Qualified } from '../readouts/Qualified.tsx';
import { SolverProgress } from '../solver/SolverStatus.tsx';

/** States whether the empirical model applies to the design. */
function ModelValidity({ subject }: { subject: Subject }): ReactNode {
  const { design } = subject;
  if (isBackfireDesign(design))
    return <p className="status-text">The empirical model does not apply to a backfire helix.</p>;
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

/** How far the gain from Kraus's formula exceeds the gain in the main readout. */
function KrausExcess({ subject }: { subject: Subject }): ReactNode {
  const { design } = subject;
  const [gain] = performanceOf(design, subject).gainDbic;
  const kraus = krausEstimate(design, design.frequencyHz, 'gain15Dbi');
  if (gain.value === null || kraus.value === null || gain.stale || isBackfireDesign(design)) return '–';
  return (
    <span title={`Kraus’s gain minus the ${MODEL_NAMES[gain.source]} gain`}>
      <Qualified warnings={[...gain.warnings, ...kraus.warnings]}>
        {signed(kraus.value - gain.value, 1)} dB
      </Qualified>
    </span>
  );
}

/** The line under the readouts: optional overlays and details, the empirical model's validity, and the solver's status. */
export function StatusBar({ subject }: { subject: Subject }): ReactNode {
  const showKraus = useStore((state) => state.showKraus);
  const showEmerson = useStore((state) => state.showEmerson);
  const { point } = subject;
  return (
    <div className="status-bar">
      <More label="Formulas and sizes">
        <div className="status-bar">
          <Checkbox checked={showKraus} onChange={(checked) => setState({ showKraus: checked })}>
            Kraus
          </Checkbox>
          <span className="hint beside-check excess">
            <Term id="kraus">formula</Term>, gain error <KrausExcess subject={subject} />
          </span>
          <Checkbox checked={showEmerson} onChange={(checked) => setState({ showEmerson: checked })}>
            Emerson
          </Checkbox>
          <span className="hint beside-check">
            <Term id="emerson">formula</Term>
          </span>
          <Dimensions only={['spacing', 'wireLength']} />
          <span className="hint">
            <Term id="powerBalance">Solver check (power balance)</Term>{' '}
            {point?.stale === false ? `${fixed(100 * point.result.powerBalance, 1)} %` : '–'}
          </span>
        </div>
      </More>
      <ModelValidity subject={subject} />
      <SolverProgress />
    </div>
  );
}
