import type { ReactNode } from 'react';
import { isTape } from '../../core/antenna/conductor.ts';
import type { DesignCandidate } from '../../core/search/candidates.ts';
import { fixed, formatList } from '../../core/units/format.ts';
import { workshopSizes } from '../../core/workshop/cutting-sizes.ts';
import { Qualified } from '../readouts/Qualified.tsx';

/** Smaller differences are reported as none. */
const NEGLIGIBLE = { gainDb: 0.05, percent: 2 };

interface ComparisonProps {
  candidate: DesignCandidate;
  conventional: DesignCandidate;
  /** The usable band is compared only if it is the candidate's goal. */
  comparesBand: boolean;
}

/** Phrases such as "1.2 dB more gain", one for each quantity. */
function differencesOf({ candidate, conventional, comparesBand }: ComparisonProps): string[] {
  const phrase = (
    noun: string,
    difference: number,
    negligible: number,
    format: (size: number) => string,
  ): string =>
    Math.abs(difference) < negligible
      ? `about the same ${noun}`
      : `${format(Math.abs(difference))} ${difference > 0 ? 'more' : 'less'} ${noun}`;
  const inPercent = (noun: string, valueOf: (each: DesignCandidate) => number): string =>
    phrase(
      noun,
      100 * (valueOf(candidate) / valueOf(conventional) - 1),
      NEGLIGIBLE.percent,
      (size) => `${fixed(size, 0)} %`,
    );
  const hasBands = comparesBand && candidate.usableHz && conventional.usableHz;
  return [
    phrase(
      'gain',
      candidate.gainDbic - conventional.gainDbic,
      NEGLIGIBLE.gainDb,
      (size) => `${fixed(size, 1)} dB`,
    ),
    ...(hasBands ? [inPercent('usable bandwidth', ({ usableHz }) => usableHz![1] - usableHz![0])] : []),
    inPercent(isTape(candidate.design) ? 'tape' : 'wire', ({ design }) => workshopSizes(design).wireToCutM),
    inPercent('overall length', ({ lengthM }) => lengthM),
  ];
}

/** What a candidate gains and costs. The comparison is uncertain if either design has a solver warning. */
export const ConventionalComparison = (props: ComparisonProps): ReactNode => (
  <p className="candidate-comparison">
    Compared with the conventional winding, it has{' '}
    <Qualified warnings={[...props.candidate.warnings, ...props.conventional.warnings]}>
      {formatList(differencesOf(props))}
    </Qualified>
    .
  </p>
);
