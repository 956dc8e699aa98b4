import type { ReactNode } from 'react';
import { bandFrequenciesHz, type MatchOutcome } from '../../core/match/outcome.ts';
import { mismatchLossDb } from '../../core/match/transmission-line.ts';
import { fixed, formatImpedance, formatMhz, trimmed } from '../../core/units/format.ts';
import { joinWarnings } from '../../core/warning.ts';
import { Menu } from '../controls/Menu.tsx';
import { Qualified } from '../readouts/Qualified.tsx';
import { MatchErrorTable } from './MatchErrorTable.tsx';
import { ResultTable } from './ResultTable.tsx';
import { TrimGuide } from './TrimGuide.tsx';
import type { MatchComparisonState } from './use-comparison.ts';
import './match.css';

export const MATCH_DETAILS_TITLE = 'Band, build errors and which way to trim';
const HALF_BANDS = [0.01, 0.025, 0.05, 0.1];

function Results({ outcomes, lineOhm }: { outcomes: readonly MatchOutcome[]; lineOhm: number }): ReactNode {
  const rows: [string, (outcome: MatchOutcome) => string][] = [
    ['Worst VSWR in the band', (one) => fixed(one.worstVswr, 2)],
    ['VSWR', (one) => fixed(one.vswr, 2)],
    ['Impedance', (one) => formatImpedance(one.centre.impedanceOhm)],
    ['Gain (dBic)', (one) => fixed(one.centre.gainDbic, 1)],
    [
      'Gain after mismatch (dBic)',
      ({ centre }) => fixed(centre.gainDbic - mismatchLossDb(centre.impedanceOhm, lineOhm), 1),
    ],
    ['Axial ratio (dB)', (one) => fixed(one.centre.axialRatioDb, 1)],
  ];
  return (
    <ResultTable
      caption={`Results at ${formatMhz(outcomes[0]!.centre.frequencyHz, 7)}`}
      columns={['Result', 'Before the match', 'After the match']}
      rows={rows.map(([name, text]) => [
        name,
        outcomes.map((outcome, index) => (
          <Qualified key={index} warnings={outcome.warnings}>
            {text(outcome)}
          </Qualified>
        )),
      ])}
    />
  );
}

/** The band that matches are designed for, and the selected match's performance and sensitivity to build errors. */
export function MatchDetails({ comparisonState }: { comparisonState: MatchComparisonState }): ReactNode {
  const { request, comparison, own, stale, setHalfBand } = comparisonState;
  const outcomes = own && comparison ? [comparison.unmatched, own.nominal] : [];
  const warnings = [...outcomes, ...(own?.errors ?? []).map(({ outcome }) => outcome)].flatMap(
    (one) => one?.warnings ?? [],
  );
  function bandText(halfBand: number): string {
    const [lowHz, highHz] = bandFrequenciesHz({ ...request, halfBand }, 2);
    return `±${trimmed(100 * halfBand, 3)} %: ${trimmed(lowHz! / 1e6)}–${formatMhz(highHz!)}`;
  }
  const halfBands = [...new Set([...HALF_BANDS, request.halfBand])].sort((one, other) => one - other);
  return (
    <section className="card stack" aria-label={MATCH_DETAILS_TITLE} aria-busy={stale}>
      <div className="inline">
        <Menu<string>
          label="Band"
          options={halfBands.map((half) => [String(half), bandText(half)])}
          value={String(request.halfBand)}
          onChange={(half) => setHalfBand(Number(half))}
        />
      </div>
      {own && comparison && (
        <div className="columns match-tables">
          <Results outcomes={outcomes} lineOhm={request.design.lineOhm} />
          {own.errors.length > 0 && (
            <MatchErrorTable nominal={own.nominal.centre} errors={own.errors} halfBand={request.halfBand} />
          )}
        </div>
      )}
      <TrimGuide />
      {warnings.length > 0 && (
        <p className="hint unreliable">≈ These values may be inaccurate: {joinWarnings(warnings)}.</p>
      )}
    </section>
  );
}
