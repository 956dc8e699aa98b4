import type { ReactNode } from 'react';
import { firesBackward, isUniformAndBare } from '../../core/design/models.ts';
import { OTHER_WINDING } from '../../core/design/performance.ts';
import { isShaped } from '../../core/design/shaping.ts';
import { POLARISATION, directHandOf } from '../../core/design/signal.ts';
import { windingOfDesign } from '../../core/design/to-antenna.ts';
import { beamwidthWarnings, gainWarnings } from '../../core/empirical/measured-range.ts';
import type { Answer } from '../../core/search/answers.ts';
import {
  BAND_MARGIN,
  bandOf,
  isHeld,
  type Candidate,
  type Goal,
  type Request,
} from '../../core/search/request.ts';
import type { SearchFix } from '../../core/search/setup.ts';
import { fixed, formatLength, formatMhzRange, formatTurns } from '../../core/units/format.ts';
import type { LengthUnit } from '../../core/units/length.ts';
import { reasons } from '../../figures/series.ts';
import { useStore } from '../../store/store.ts';
import { meshFacts } from '../build/reflector-facts.ts';
import { TermSubject } from '../explain/term-subject.ts';
import { Facts, type Fact } from '../readouts/Facts.tsx';
import { Qualified } from '../readouts/Qualified.tsx';
import { Faults } from '../review/Faults.tsx';
import { BuildErrors } from './BuildErrors.tsx';
import { LoadButton } from './LoadButton.tsx';
import { figureText, matchFacts, passedOverSentence } from './offer-facts.tsx';
import { mandrelWords } from './PartsNote.tsx';
import { reflectorFacts } from './reflector-facts.tsx';
import { SearchFixButton } from './SearchFixButton.tsx';

const GOAL_NAMES: Record<Goal, string> = {
  shortest: 'shortest',
  widest: 'widest band',
  highest: 'highest gain',
};

/** How a candidate misses the request's aim, if it does. All else that is wrong with it is in its review. */
function shortfallOf({ unmet, gainDbic, hpbwDeg }: Candidate, request: Request): string | null {
  if (unmet.includes('gain'))
    return `It fails the gain: ${fixed(gainDbic, 2)} for ${request.leastGainDbic} dBic.`;
  const width = hpbwDeg === null ? 'off axis' : `${fixed(hpbwDeg, 0)}°`;
  return unmet.includes('beamwidth') ? `It fails the beamwidth: ${width} for ${request.hpbwDeg}°.` : null;
}

const NO_MARGIN = `without a margin of ${100 * BAND_MARGIN} % in frequency on each side`;

function rejectionWords({ lengthM, faults }: NonNullable<Answer['rejected']>, unit: LengthUnit): string {
  const shorter = `A shorter design, of ${formatLength(lengthM, unit, 3)}, reaches the gain`;
  return faults.length > 0
    ? `${shorter} but fails the review. ${faults.map(({ message }) => message).join(' ')}`
    : `${shorter}, but ${NO_MARGIN}.`;
}

/** A design that fails is named for the demand that it keeps. */
function nameOf(candidate: Candidate | Answer, goals: readonly Goal[], request: Request): string {
  const { unmet } = candidate;
  const hasFaults = 'offer' in candidate && Boolean(candidate.offer?.faults.length);
  if (unmet.length > 0 || hasFaults)
    return request.longestM !== null && !unmet.includes('length')
      ? 'Nearest within the length'
      : `Nearest in ${request.aim}`;
  return goals
    .map((goal) => GOAL_NAMES[goal])
    .join(', ')
    .replace(/^./, (first) => first.toUpperCase());
}

interface CandidateCardProps {
  candidate: Candidate | Answer;
  goals: readonly Goal[];
  request: Request;
  /** The limits of the request under which this result is proven to pass. */
  easing?: SearchFix;
  /** Adds the figures that few choices turn on. */
  isDetailed: boolean;
  /** Of cards side by side, the first alone explains its labels. */
  isFirst: boolean;
}

export function CandidateCard({
  candidate,
  goals,
  request,
  easing,
  isDetailed,
  isFirst,
}: CandidateCardProps): ReactNode {
  const unit = useStore((state) => state.lengthUnit);
  const { design, lengthM, gainDbic, hpbwDeg, axialRatioDb, usableHz } = candidate;
  const answer = 'offer' in candidate ? candidate : null;
  const offer = answer?.offer;
  const warnings = answer?.warnings ?? [
    ...bandOf(request).flatMap((hz) => gainWarnings(design, hz)),
    ...beamwidthWarnings(design, design.frequencyHz),
    ...(isUniformAndBare(design) ? [] : [OTHER_WINDING]),
  ];
  const name = nameOf(candidate, goals, request);
  const shortfall = shortfallOf(candidate, request);
  const marked = (text: string): ReactNode => <Qualified warnings={warnings}>{text}</Qualified>;
  const [narrowest, widest] = windingOfDesign(design).diametersM.map((each) => formatLength(each, unit));
  const ratio = offer ? figureText(offer.axialRatioDb, 1, 'dB') : `${fixed(axialRatioDb ?? NaN, 1)} dB`;
  const pitch = isShaped({ ...design, flatTurns: 0 }) ? 'shaped' : `${fixed(design.pitchDeg, 1)}°`;
  const beamwidth: Fact = [
    'Beamwidth',
    hpbwDeg === null ? 'Off axis' : marked(`${fixed(hpbwDeg, 1)}°`),
    'beamwidth',
  ];
  const matched = offer ? matchFacts(offer, warnings) : [];
  const chosen = answer && request.widestM !== null ? reflectorFacts(answer, unit) : null;
  const headline: Fact[] = [
    ['Gain', marked(offer ? figureText(offer.gainDbic, 2, 'dBic') : `${fixed(gainDbic, 2)} dBic`), 'gain'],
    ...(request.aim === 'beamwidth' ? [beamwidth] : []),
    ['Usable band', usableHz ? marked(formatMhzRange(...usableHz)) : '–', 'usableBand'],
    ['Overall length', formatLength(lengthM, unit), 'overallLength'],
    ['Winding', `${formatTurns(design.turns)}, ${pitch}`, 'pitch'],
    ...(chosen?.headline ?? []),
    ...(answer && isHeld(request) ? [['Wound on', mandrelWords(design, unit)] as Fact] : []),
    ...matched.slice(0, 2),
  ];
  const details: Fact[] = [
    ...(chosen?.details ?? []),
    ...matched.slice(2),
    ...(request.aim === 'beamwidth' ? [] : [beamwidth]),
    ['Axial ratio', axialRatioDb === null ? '–' : marked(ratio), 'axialRatio'],
    ['Diameter', narrowest === widest ? widest : `${narrowest} to ${widest}`, 'diameter'],
    ...meshFacts(design, bandOf(request)[1], unit),
  ];
  const facts = [...headline, ...(isDetailed ? details : [])];
  return (
    <article className="candidate" data-source={answer ? 'fullWave' : 'paper'} aria-label={name}>
      <div className="card-head">
        <h3>{name}</h3>
        {offer ? <LoadButton offer={offer} name={name} /> : null}
      </div>
      <p className="hint">
        {offer ? 'Full-wave, confirmed' : `${answer ? 'Best so far' : 'King & Wong'}, not yet confirmed`}
      </p>
      <TermSubject value={design}>
        <Facts facts={isFirst ? facts : facts.map(([label, value]): Fact => [label, value])} />
      </TermSubject>
      {answer?.losses && <BuildErrors losses={answer.losses} warnings={warnings} isDetailed={isDetailed} />}
      {isDetailed && offer?.passedOver && <p className="hint">{passedOverSentence(offer)}</p>}
      {firesBackward(design) && (
        <p className="caution">
          This is a backfire antenna: its beam points backwards, past the reflector and away from the tip. It
          is wound {design.handedness}-handed, and radiates {POLARISATION[directHandOf(design)]}.
        </p>
      )}
      {answer?.hasMargin === false && !shortfall && offer?.faults.length === 0 && (
        <p className="hint doubtful">It meets the request, but {NO_MARGIN}.</p>
      )}
      {answer?.rejected && <p className="hint">{rejectionWords(answer.rejected, unit)}</p>}
      {shortfall && <p className="error">{shortfall}</p>}
      {offer ? (
        <Faults faults={offer.faults.map((fault) => ({ ...fault, remedies: [] }))} stale={false} />
      ) : (
        warnings.length > 0 && <p className="hint doubtful">≈ {reasons(warnings)}.</p>
      )}
      {easing && <SearchFixButton fix={easing} />}
    </article>
  );
}
