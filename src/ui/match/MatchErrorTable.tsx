import type { ReactNode } from 'react';
import { subtract } from '../../core/complex.ts';
import { MATCH_ERROR_M } from '../../core/design/build-errors.ts';
import type { ErrorOutcome } from '../../core/match/outcome.ts';
import type { Simulation } from '../../core/solver/result.ts';
import { fixed, formatLength, formatMhz, signed, trimmed } from '../../core/units/format.ts';
import { useStore } from '../../store/store.ts';
import { Qualified } from '../readouts/Qualified.tsx';
import { ResultTable } from './ResultTable.tsx';

const ERROR_NAMES: Record<ErrorOutcome['change'], string> = {
  higher: 'Higher',
  lower: 'Lower',
  longer: 'Longer',
  shorter: 'Shorter',
  wider: 'Wider',
  narrower: 'Narrower',
};

/**
 * A table of the effect of each build error on a match. The table also shows which way to trim the match. `nominal` is
 * the solution with no error, at the centre of the band.
 */
export function MatchErrorTable({
  nominal,
  errors,
  halfBand,
}: {
  nominal: Simulation;
  errors: readonly ErrorOutcome[];
  halfBand: number;
}): ReactNode {
  const unit = useStore((state) => state.lengthUnit);
  function cellsOf({ outcome }: ErrorOutcome): ReactNode[] {
    if (!outcome) return ['Short circuit, or too close to solve'];
    const { re, im } = subtract(outcome.centre.impedanceOhm, nominal.impedanceOhm);
    return [fixed(outcome.worstVswr, 2), `${signed(re, 1)} Ω`, `${signed(im, 1)} Ω`].map((text, index) => (
      <Qualified key={index} warnings={[...outcome.warnings, ...nominal.warnings]}>
        {text}
      </Qualified>
    ));
  }
  const hasTwoParts = errors.some(({ part }) => part !== errors[0]!.part);
  const nameOf = ({ part, change }: ErrorOutcome): string =>
    hasTwoParts ? `${ERROR_NAMES[change]} ${part}` : ERROR_NAMES[change];
  return (
    <ResultTable
      caption={`Each row is a change of ${formatLength(MATCH_ERROR_M, unit, 2)}. To trim the match, measure R and X at the connector at ${formatMhz(nominal.frequencyHz, 7)}, and make the change that brings R closer to the feed line’s impedance and X closer to zero.`}
      columns={[
        'Change',
        `Worst VSWR within ±${trimmed(100 * halfBand, 3)}\u00a0%`,
        'Change in R',
        'Change in X',
      ]}
      rows={errors.map((error) => [nameOf(error), cellsOf(error)])}
    />
  );
}
