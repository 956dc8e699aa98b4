import type { ReactNode } from 'react';
import { predict } from '../../core/empirical/predict.ts';
import { fixed } from '../../core/units/format.ts';
import { reasons } from '../../figures/series.ts';
import { setState, useStore } from '../../store/store.ts';
import { Check } from '../controls/Check.tsx';
import { Qualified } from '../readouts/Qualified.tsx';

/** Says how far the paper's model can be trusted here, and switches the overlays. */
export function StatusBar(): ReactNode {
  const design = useStore((state) => state.design);
  const showKraus = useStore((state) => state.showKraus);
  const showEmerson = useStore((state) => state.showEmerson);
  const { warnings, kraus, gainDbic } = predict(design, design.frequencyHz);
  const excessDb = kraus.gain15Dbi - gainDbic;
  return (
    <div className="status-bar">
      <p className={warnings.length > 0 ? 'standing doubtful' : 'standing'}>
        {warnings.length > 0
          ? `≈ Extrapolated: ${reasons(warnings)}.`
          : 'Within the range that King and Wong measured.'}
      </p>
      <Check checked={showKraus} onChange={(checked) => setState({ showKraus: checked })}>
        Kraus
        <span className="hint">
          <Qualified warnings={[...warnings.filter(({ code }) => code !== 'beamwidth'), ...kraus.warnings]}>
            {excessDb > 0 && '+'}
            {fixed(excessDb, 1)} dB
          </Qualified>
        </span>
      </Check>
      <Check checked={showEmerson} onChange={(checked) => setState({ showEmerson: checked })}>
        Emerson
      </Check>
    </div>
  );
}
