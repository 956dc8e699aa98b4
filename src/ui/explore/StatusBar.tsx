import type { ReactNode } from 'react';
import { predict } from '../../core/empirical/predict.ts';
import { isWithinLimits, rescaled } from '../../core/design/design.ts';
import { isBuiltLikePaper } from '../../core/design/to-antenna.ts';
import { frequencyAtHz } from '../../core/helix.ts';
import { fixed, formatMhz } from '../../core/units/format.ts';
import { loadDesign } from '../../store/design-actions.ts';
import { SolverProgress } from '../solver/SolverStatus.tsx';
import { reasons } from '../../figures/series.ts';
import { setState, useStore } from '../../store/store.ts';
import { Check } from '../controls/Check.tsx';
import { Term } from '../explain/Term.tsx';
import { Qualified } from '../readouts/Qualified.tsx';

/** Says how far the paper's model can be trusted here, and switches the overlays. */
export function StatusBar(): ReactNode {
  const design = useStore((state) => state.design);
  const showKraus = useStore((state) => state.showKraus);
  const showEmerson = useStore((state) => state.showEmerson);
  const { warnings, kraus, gainDbic } = predict(design, design.frequencyHz);
  const fitted = rescaled({ ...design, frequencyHz: frequencyAtHz(design, 1) }, design.frequencyHz);
  const excessDb = kraus.gain15Dbi - gainDbic;
  return (
    <div className="status-bar">
      <p className={warnings.length > 0 ? 'standing doubtful' : 'standing'}>
        {warnings.length > 0 && `≈ Extrapolated: ${reasons(warnings)}. `}
        {!isBuiltLikePaper(design)
          ? 'King and Wong measured another wire and reflector.'
          : warnings.length === 0 && 'Within the range that King and Wong measured.'}
      </p>
      {warnings.some(({ code }) => code === 'circumference') && isWithinLimits(fitted) && (
        <button className="compact" onClick={() => loadDesign(fitted, 'Resize')}>
          Resize for {formatMhz(design.frequencyHz)}
        </button>
      )}
      <SolverProgress />
      <Check checked={showKraus} onChange={(checked) => setState({ showKraus: checked })}>
        Kraus
      </Check>
      <span className="hint beside-check">
        <Term id="kraus">excess</Term>{' '}
        <Qualified warnings={[...warnings.filter(({ code }) => code !== 'beamwidth'), ...kraus.warnings]}>
          {excessDb > 0 && '+'}
          {fixed(excessDb, 1)} dB
        </Qualified>
      </span>
      <Check checked={showEmerson} onChange={(checked) => setState({ showEmerson: checked })}>
        Emerson
      </Check>
      <span className="hint beside-check">
        <Term id="emerson">fit</Term>
      </span>
    </div>
  );
}
