import type { ReactNode } from 'react';
import type { BuildErrorKind } from '../../core/design/build-errors.ts';
import type { BuildErrorLosses } from '../../core/search/error-losses.ts';
import { fixed, formatList } from '../../core/units/format.ts';
import type { Warning } from '../../core/warning.ts';
import { Facts, type Fact } from '../readouts/Facts.tsx';
import { Qualified } from '../readouts/Qualified.tsx';

const ERROR_NAMES: Record<BuildErrorKind, string> = {
  diameter: 'a 1 % diameter error',
  height: 'a 1 mm feed height error',
  width: 'a 2 % reflector width error',
  depth: 'a 5 % reflector depth error',
  plastic: 'the plastic’s tolerance',
};
/** A design that loses more gain than this to a single build error is reported as sensitive. */
const SENSITIVE_DB = 0.5;

interface BuildErrorsProps {
  losses: BuildErrorLosses;
  warnings: Warning[];
  isDetailed: boolean;
}

/** The loss of realised gain from each build error. The sensitivity warning is shown even if `isDetailed` is false. */
export function BuildErrors({ losses, warnings, isDetailed }: BuildErrorsProps): ReactNode {
  const critical = losses.filter(([, db]) => (db ?? 0) > SENSITIVE_DB).map(([kind]) => ERROR_NAMES[kind]);
  return (
    <>
      {isDetailed && (
        <Facts
          facts={losses.map(([kind, db]): Fact => [
            `Sensitivity to ${ERROR_NAMES[kind]}`,
            db === null ? 'Not solved' : <Qualified warnings={warnings}>{fixed(db, 2)} dB</Qualified>,
          ])}
        />
      )}
      {critical.length > 0 && (
        <p className="hint unreliable">This design is sensitive to {formatList(critical)}.</p>
      )}
    </>
  );
}
