import type { ReactNode } from 'react';
import type { Design } from '../../../core/design/design.ts';
import type { BandFix } from '../../../core/tuning/band-fixes.ts';
import { findingSentence, matchSentence, noTrimSentence } from '../../../core/tuning/tune-up-text.ts';
import { joinWarnings } from '../../../core/warning.ts';
import type { CachedTuningAdvice } from '../../../store/tuning/workbench.ts';
import { More } from '../../controls/More.tsx';
import { Qualified } from '../../readouts/Qualified.tsx';

interface ConfirmFixProps {
  /** Called with the changed design when the user has carried out a fix. If undefined, the button is disabled. */
  onDone: ((design: Design) => void) | undefined;
}

/** One change to the built helix, with a button for the user to confirm that it has been made. */
export function BandFixRow({ fix, onDone }: ConfirmFixProps & { fix: BandFix }): ReactNode {
  return (
    <div className="status-bar" role="group" aria-label={fix.label}>
      <p className="value">
        <Qualified warnings={fix.expected.warnings}>{fix.label}</Qualified>
      </p>
      {fix.change.kind !== 'leave' && (
        <button disabled={!onDone} onClick={() => onDone?.(fix.design)}>
          I have done this
        </button>
      )}
    </div>
  );
}

/** Shows the fit's result, the best fix for the band, and how to adjust the match. The other fixes are collapsed. */
export function TuningAdvice({
  advice: { tuneUp, unit },
  isCurrent,
  onDone,
}: ConfirmFixProps & { advice: CachedTuningAdvice; isCurrent: boolean }): ReactNode {
  const [best, ...others] = tuneUp.fixes;
  const noTrimText = noTrimSentence(tuneUp);
  const findingWarnings = [...tuneUp.built.warnings, ...tuneUp.nominal.warnings];
  const warningText = joinWarnings([
    ...findingWarnings,
    ...tuneUp.fixes.flatMap(({ expected }) => expected.warnings),
  ]);
  const row = (fix: BandFix): ReactNode => (
    <BandFixRow key={fix.change.kind} fix={fix} onDone={isCurrent ? onDone : undefined} />
  );
  return (
    <div className="stack" role="group" aria-label="Fit result and fixes" aria-busy={!isCurrent}>
      <p className="answer value">
        <Qualified warnings={findingWarnings}>{findingSentence(tuneUp)}</Qualified>
      </p>
      {noTrimText && <p className="value">{noTrimText}</p>}
      {row(best!)}
      <p className="value">{matchSentence(tuneUp, unit)}</p>
      {warningText && (
        <p className="hint unreliable">≈ Outside the solver’s validated range: {warningText}.</p>
      )}
      {others.length > 0 && <More label="Other fixes">{others.map(row)}</More>}
    </div>
  );
}
