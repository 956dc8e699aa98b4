import { useState, type ReactNode } from 'react';
import { bendOf } from '../../core/design/bend.ts';
import { matchOf } from '../../core/match/match.ts';
import { MATCH_KINDS, describeMatch, type MatchKind } from '../../core/match/names.ts';
import { bandFrequenciesHz, type FoundMatch, type MatchOutcome } from '../../core/match/outcome.ts';
import { mismatchLossDb } from '../../core/match/transmission-line.ts';
import { fixed, formatImpedance, formatMhz, trimmed } from '../../core/units/format.ts';
import { joinWarnings } from '../../figures/series.ts';
import { useStore } from '../../store/store.ts';
import { Menu } from '../controls/Menu.tsx';
import { Qualified } from '../readouts/Qualified.tsx';
import { JobStatus } from '../solver/JobStatus.tsx';
import { BendSizes } from './BendSizes.tsx';
import { KIND_NAMES, KIND_SUMMARIES, loadingText, shortfallText, slotText } from './match-text.ts';
import { MatchErrorTable } from './MatchErrorTable.tsx';
import { formatPartSize } from './part-size.ts';
import { ResultTable } from './ResultTable.tsx';
import { SolderedStrip } from './SolderedStrip.tsx';
import type { MatchComparisonState } from './use-comparison.ts';
import './match.css';

export const MATCH_DETAILS_TITLE = 'Bend, strip and line in detail';
const HALF_BANDS = [0.01, 0.025, 0.05, 0.1];

function FoundSizes({
  unmatched,
  match: { design, nominal },
}: {
  unmatched: MatchOutcome;
  match: FoundMatch;
}): ReactNode {
  const unit = useStore((state) => state.lengthUnit);
  const bend = bendOf(design);
  if (!bend) {
    const { cable, lengthM } = matchOf(design, unmatched.centre, unit).part!;
    return (
      <p>
        This match is {describeMatch(design)}
        {cable
          ? `: ${formatPartSize(lengthM, unit)} of ${trimmed(cable.ohm)} Ω cable (${cable.name}).`
          : `, ${formatPartSize(lengthM, unit)} long. Load it to see its other dimensions.`}
      </p>
    );
  }
  if (design.stripTurns === 0) return <BendSizes design={design} bend={bend} warnings={nominal.warnings} />;
  const slot = slotText(design, unit);
  return (
    <div>
      <SolderedStrip design={design} warnings={nominal.warnings} />
      {slot && <p className="hint">{slot}</p>}
    </div>
  );
}

function Results({
  unmatched,
  match: { design, nominal },
}: {
  unmatched: MatchOutcome;
  match: FoundMatch;
}): ReactNode {
  const rows: [string, (outcome: MatchOutcome) => string][] = [
    ['Worst VSWR in the band', (one) => fixed(one.worstVswr, 2)],
    ['VSWR', (one) => fixed(one.vswr, 2)],
    ['Impedance', (one) => formatImpedance(one.centre.impedanceOhm)],
    ['Gain (dBic)', (one) => fixed(one.centre.gainDbic, 1)],
    [
      'Gain after mismatch (dBic)',
      ({ centre }) => fixed(centre.gainDbic - mismatchLossDb(centre.impedanceOhm, design.lineOhm), 1),
    ],
    ['Axial ratio (dB)', (one) => fixed(one.centre.axialRatioDb, 1)],
  ];
  return (
    <ResultTable
      caption={`Results at ${formatMhz(design.frequencyHz, 7)}`}
      columns={['Result', 'Unmatched', 'Matched']}
      rows={rows.map(([name, text]) => [
        name,
        [unmatched, nominal].map((outcome, index) => (
          <Qualified key={index} warnings={outcome.warnings}>
            {text(outcome)}
          </Qualified>
        )),
      ])}
    />
  );
}

/** The dimensions, performance and sensitivity to build errors of one kind of match at a time. */
export function MatchDetails({ comparisonState }: { comparisonState: MatchComparisonState }): ReactNode {
  const current = useStore((state) => state.design);
  const { request, comparison, objections, recommended, progress, setHalfBand, isLoaded, load } =
    comparisonState;
  const [chosen, setChosen] = useState<MatchKind>();
  const kind = chosen ?? recommended ?? comparison?.ranked[0] ?? 'bend';
  const match = comparison?.found[kind];
  const recommendedMatch = recommended ? comparison!.found[recommended]! : undefined;
  const canLoad = match && objections[kind] === null;
  const note = canLoad && !isLoaded(match) && loadingText(current, match.design, request.unit);
  const shortfall = comparison && shortfallText(kind, comparison, recommendedMatch, request);
  const outcomes = match
    ? [match.nominal, comparison.unmatched, ...match.errors.map(({ outcome }) => outcome)]
    : [];
  const warnings = outcomes.flatMap((one) => one?.warnings ?? []);
  function bandText(halfBand: number): string {
    const [lowHz, highHz] = bandFrequenciesHz({ ...request, halfBand }, 2);
    return `±${trimmed(100 * halfBand)} %: ${trimmed(lowHz! / 1e6)}–${formatMhz(highHz!)}`;
  }
  return (
    <section className="card stack" aria-label={MATCH_DETAILS_TITLE}>
      <div className="status-bar bend">
        <p className="status-text">{KIND_SUMMARIES[kind]}</p>
        <Menu
          label="Kind"
          options={MATCH_KINDS.map((each) => [each, KIND_NAMES[each]])}
          value={kind}
          onChange={setChosen}
        />
        <Menu<string>
          label="Band"
          options={HALF_BANDS.map((half) => [String(half), bandText(half)])}
          value={String(request.halfBand)}
          onChange={(half) => setHalfBand(Number(half))}
        />
        <JobStatus label="Searching" progress={progress} />
        {canLoad && (
          <button onClick={() => load(match)}>
            {isLoaded(match) ? 'Loaded' : `Load this ${match.design.network === 'cable' ? 'cable' : kind}`}
          </button>
        )}
      </div>
      {note && <p className="hint">{note}</p>}
      {objections[kind] && (
        <p className="caution">
          This {kind} cannot be loaded, because the design would fail a check. {objections[kind]}
        </p>
      )}
      {shortfall && <p className="caution">{shortfall}</p>}
      {match && (
        <div className="columns bend">
          {!isLoaded(match) && <FoundSizes unmatched={comparison.unmatched} match={match} />}
          <Results unmatched={comparison.unmatched} match={match} />
          <MatchErrorTable nominal={match.nominal.centre} errors={match.errors} />
        </div>
      )}
      {warnings.length > 0 && (
        <p className="hint unreliable">≈ These values may be inaccurate: {joinWarnings(warnings)}.</p>
      )}
    </section>
  );
}
