import type { ReactNode } from 'react';
import { isTape } from '../../core/antenna/conductor.ts';
import { shapeOf } from '../../core/antenna/reflector.ts';
import { isBackfireDesign, isUniformAndBare } from '../../core/design/models.ts';
import { OTHER_WINDING } from '../../core/design/performance.ts';
import { isShaped } from '../../core/design/shaping.ts';
import { POLARISATION, directHandednessOf } from '../../core/design/polarisation.ts';
import { antennaOf, windingOfDesign } from '../../core/design/to-antenna.ts';
import { beamwidthWarnings, gainWarnings } from '../../core/empirical/measured-range.ts';
import type { DesignCandidate } from '../../core/search/candidates.ts';
import {
  BAND_MARGIN,
  CONVENTIONAL_PITCH_DEG,
  bandOf,
  overridesParts,
  type CandidateEstimate,
  type Goal,
  type DesignRequest,
} from '../../core/search/request.ts';
import type { VerifiedChange } from '../../core/search/setup.ts';
import { fixed, formatLength, formatMhzRange, formatMeasured, formatTurns } from '../../core/units/format.ts';
import type { LengthUnit } from '../../core/units/length.ts';
import { workshopSizes } from '../../core/workshop/cutting-sizes.ts';
import { joinWarnings } from '../../core/warning.ts';
import { useStore } from '../../store/store.ts';
import { meshFacts } from '../build/reflector-facts.ts';
import { TermSubject } from '../explain/term-subject.ts';
import { Facts, type Fact } from '../readouts/Facts.tsx';
import { Qualified } from '../readouts/Qualified.tsx';
import { Faults } from '../review/Faults.tsx';
import { BuildErrors } from './BuildErrors.tsx';
import { CandidatePicture, type PictureScale } from './CandidatePicture.tsx';
import { ConventionalComparison } from './ConventionalComparison.tsx';
import { LoadButton } from './LoadButton.tsx';
import { formatBandValue, matchFacts, skippedMatchSentence } from './candidate-facts.tsx';
import { describeMandrel } from './PartsNote.tsx';
import { SearchFixButton } from './PartsAlert.tsx';

const GOAL_NAMES: Record<Goal, string> = {
  shortest: 'shortest',
  widest: 'widest band',
  highest: 'highest gain',
  conventional: 'conventional winding',
};

/** Describes how a candidate misses the required gain or beamwidth. The design checks report all other problems. */
function shortfallOf({ unmet, gainDbic, hpbwDeg }: CandidateEstimate, request: DesignRequest): string | null {
  if (unmet.includes('gain'))
    return `Gain is ${fixed(gainDbic, 2)} dBic, below the required ${request.leastGainDbic} dBic.`;
  if (!unmet.includes('beamwidth')) return null;
  return hpbwDeg === null
    ? `The beam is off the axis, so the target beamwidth of ${request.hpbwDeg}° is not met.`
    : `Beamwidth is ${fixed(hpbwDeg, 0)}°, which misses the target of ${request.hpbwDeg}°.`;
}

const NO_MARGIN = `without a ${100 * BAND_MARGIN} % frequency margin on each side of the band`;

function rejectionText(
  { lengthM, faults }: NonNullable<DesignCandidate['rejected']>,
  unit: LengthUnit,
): string {
  const shorter = `A shorter design, ${formatLength(lengthM, unit, 3)} long, reaches the required gain`;
  return faults.length > 0
    ? `${shorter} but fails a design check. ${faults.map(({ message }) => message).join(' ')}`
    : `${shorter}, but ${NO_MARGIN}.`;
}

/** Describes the reflector that the search chose, and the gain that it adds. */
function reflectorFacts(
  { design, discComparison, warnings }: DesignCandidate,
  unit: LengthUnit,
): { headline: Fact[]; details: Fact[] } {
  const { hasWall, baseDiameterM, rimDiameterM, depthM } = shapeOf(antennaOf(design).reflector);
  const size = (metres: number): string => formatLength(metres, unit);
  const kind = !hasWall ? 'Disc' : rimDiameterM > baseDiameterM ? 'Cone' : 'Cup';
  const headline: Fact[] = [
    ['Reflector', `${kind}, ${size(rimDiameterM)}${hasWall ? ` × ${size(depthM)} deep` : ''}`],
  ];
  const details: Fact[] = kind === 'Cone' ? [['Cone base diameter', size(baseDiameterM)]] : [];
  if (discComparison) {
    const added = `${discComparison.addedDb > 0 ? '+' : ''}${fixed(discComparison.addedDb, 1)} dB`;
    headline.push(['Compared with a disc', <Qualified warnings={warnings}>{added}</Qualified>]);
    details.push([
      'Comparison disc',
      `${size(discComparison.discDiameterM)}, with its own optimised winding`,
    ]);
  }
  return { headline, details };
}

/**
 * A card's title: the goals for which the candidate is best, or "Closest …" if it fails a requirement or a check. The
 * conventional winding is named either way, because it is shown for comparison.
 */
function nameOf(
  candidate: CandidateEstimate | DesignCandidate,
  goals: readonly Goal[],
  request: DesignRequest,
): string {
  const { unmet } = candidate;
  const hasFaults = 'warnings' in candidate && Boolean(candidate.matched?.faults.length);
  const closest =
    request.longestM !== null && !unmet.includes('length')
      ? 'closest within the maximum length'
      : `closest to the required ${request.aim}`;
  const isFailing = unmet.length > 0 || hasFaults;
  return goals
    .map((goal) => (isFailing && goal !== 'conventional' ? closest : GOAL_NAMES[goal]))
    .join(', ')
    .replace(/^./, (first) => first.toUpperCase());
}

interface CandidateCardProps {
  candidate: CandidateEstimate | DesignCandidate;
  goals: readonly Goal[];
  request: DesignRequest;
  /** The scale that the pictures of all the cards share. */
  pictureScale: PictureScale;
  /** The confirmed candidate with a conventional winding, if there is one. */
  conventional?: DesignCandidate;
  /** Relaxed limits under which this candidate has been verified to pass. */
  relaxation?: VerifiedChange;
  /** Also shows the values that seldom decide the choice. */
  isDetailed: boolean;
  /** Only the first card in a row offers explanations of its labels. */
  isFirst: boolean;
}

export function CandidateCard({
  candidate,
  goals,
  request,
  pictureScale,
  conventional,
  relaxation,
  isDetailed,
  isFirst,
}: CandidateCardProps): ReactNode {
  const unit = useStore((state) => state.lengthUnit);
  const { design, lengthM, gainDbic, hpbwDeg, axialRatioDb, usableHz } = candidate;
  const solved = 'warnings' in candidate ? candidate : null;
  const matchedDesign = solved?.matched;
  const warnings = solved?.warnings ?? [
    ...bandOf(request).flatMap((hz) => gainWarnings(design, hz)),
    ...beamwidthWarnings(design, design.frequencyHz),
    ...(isUniformAndBare(design) ? [] : [OTHER_WINDING]),
  ];
  const name = nameOf(candidate, goals, request);
  const shortfall = shortfallOf(candidate, request);
  const qualified = (text: string): ReactNode => <Qualified warnings={warnings}>{text}</Qualified>;
  const [narrowest, widest] = windingOfDesign(design).diametersM.map((each) => formatLength(each, unit));
  const axialRatioText = matchedDesign
    ? formatBandValue(matchedDesign.axialRatioDb, 1, 'dB')
    : `${fixed(axialRatioDb ?? NaN, 1)} dB`;
  const pitch = isShaped({ ...design, flatTurns: 0 }) ? 'shaped' : `${fixed(design.pitchDeg, 1)}°`;
  const beamwidth: Fact = [
    'Beamwidth',
    hpbwDeg === null ? 'Off axis' : qualified(`${fixed(hpbwDeg, 1)}°`),
    'beamwidth',
  ];
  const matched = matchedDesign ? matchFacts(matchedDesign, warnings, unit) : [];
  const reflector = solved && request.widestM !== null ? reflectorFacts(solved, unit) : null;
  // Most trials are solved only within the requested band.
  const noBand = solved && !matchedDesign ? 'Not yet known' : 'None';
  const headline: Fact[] = [
    [
      'Gain',
      qualified(
        matchedDesign ? formatBandValue(matchedDesign.gainDbic, 2, 'dBic') : `${fixed(gainDbic, 2)} dBic`,
      ),
      'gain',
    ],
    ...(request.aim === 'beamwidth' ? [beamwidth] : []),
    ['Usable band', usableHz ? qualified(formatMhzRange(...usableHz)) : noBand, 'usableBand'],
    ['Overall length', formatLength(lengthM, unit), 'overallLength'],
    [
      `${isTape(design) ? 'Tape' : 'Wire'} to cut`,
      formatMeasured(workshopSizes(design).wireToCutM, unit),
      'wireToCut',
    ],
    ['Winding', `${formatTurns(design.turns)}, ${pitch}`, 'pitch'],
    ...(reflector?.headline ?? []),
    ...(solved && overridesParts(request) ? [['Wound on', describeMandrel(design, unit)] as Fact] : []),
    ...matched.slice(0, 2),
  ];
  const details: Fact[] = [
    ...(reflector?.details ?? []),
    ...matched.slice(2),
    ...(request.aim === 'beamwidth' ? [] : [beamwidth]),
    ['Axial ratio', axialRatioDb === null ? '–' : qualified(axialRatioText), 'axialRatio'],
    ['Diameter', narrowest === widest ? widest : `${narrowest} to ${widest}`, 'diameter'],
    ...meshFacts(design, bandOf(request)[1], unit),
  ];
  const facts = [...headline, ...(isDetailed ? details : [])];
  return (
    <article className="candidate" data-source={solved ? 'fullWave' : 'paper'} aria-label={name}>
      <div className="card-head">
        <h3>{name}</h3>
        {matchedDesign ? <LoadButton matched={matchedDesign} name={name} /> : null}
      </div>
      <CandidatePicture design={design} {...pictureScale} />
      {!matchedDesign && (
        <p className="hint">{solved ? 'Best so far' : 'King & Wong estimate'}, not yet confirmed</p>
      )}
      <TermSubject value={design}>
        <Facts facts={isFirst ? facts : facts.map(([label, value]): Fact => [label, value])} />
      </TermSubject>
      {solved?.matched && conventional && conventional !== solved && (
        <ConventionalComparison
          candidate={solved}
          conventional={conventional}
          comparesBand={goals.includes('widest')}
        />
      )}
      {solved === conventional && (
        <p className="hint candidate-comparison">
          This is a uniform helix with the textbook pitch angle of {CONVENTIONAL_PITCH_DEG.join('° to ')}°.
        </p>
      )}
      {solved?.losses && <BuildErrors losses={solved.losses} warnings={warnings} isDetailed={isDetailed} />}
      {isDetailed && matchedDesign?.skippedMatch && (
        <p className="hint">{skippedMatchSentence(matchedDesign)}</p>
      )}
      {isBackfireDesign(design) && (
        <p className="caution">
          This is a backfire antenna: its beam points backwards, past the reflector and away from the tip. It
          has a {design.handedness}-hand winding and radiates {POLARISATION[directHandednessOf(design)]}.
        </p>
      )}
      {solved?.hasMargin === false && !shortfall && matchedDesign?.faults.length === 0 && (
        <p className="hint unreliable">This design meets the requirements, but {NO_MARGIN}.</p>
      )}
      {solved?.rejected && <p className="hint">{rejectionText(solved.rejected, unit)}</p>}
      {shortfall && <p className="error">{shortfall}</p>}
      {matchedDesign ? (
        <Faults faults={matchedDesign.faults} stale={false} />
      ) : (
        warnings.length > 0 && (
          <p className="hint unreliable">Values marked ≈ are uncertain: {joinWarnings(warnings)}.</p>
        )
      )}
      {relaxation && <SearchFixButton fix={relaxation} />}
    </article>
  );
}
