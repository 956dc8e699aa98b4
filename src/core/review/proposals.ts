// For each kind of problem, the changes that are worth trying and the likely cause. fix-search.ts solves the changes.
import { withoutBend } from '../design/bend.ts';
import { fieldWords } from '../design/changes.ts';
import { DESIGN_LIMITS, sizesOf, type Design } from '../design/design.ts';
import { DIELECTRIC_LIMITS, NO_DIELECTRIC, dielectricSizesOf, isRoundCore } from '../design/dielectric.ts';
import { applyEdit, isOnFixedCore, woundOn } from '../design/fit-dielectric.ts';
import { firesBackward } from '../design/models.ts';
import { reflectorKindOf } from '../design/reflector-choice.ts';
import { changeOf, type Remedy } from '../design/remedy.ts';
import { isShaped } from '../design/shaping.ts';
import { antennaOf, refusalOf } from '../design/to-antenna.ts';
import { circumferenceWl } from '../helix.ts';
import { USUAL_HALF_BAND } from '../match/choose-line.ts';
import { matchWords } from '../match/names.ts';
import { recommendMatch } from '../match/recommend.ts';
import { significant } from '../numbers.ts';
import { workingHz } from '../solver/sweep-summary.ts';
import type { Task } from '../task.ts';
import { fixed, formatLength, formatTurns, listWords } from '../units/format.ts';
import { roundSizeM, type LengthUnit } from '../units/length.ts';
import type { Evidence, FaultCode } from './fault.ts';
import { changesIn, type Proposal, type TrialChange } from './fix.ts';
import { formerRefusalOf } from './former-refusal.ts';
import { fitsLength } from './making.ts';
import { WORST_VSWR } from './matching.ts';
import { retuneProposals } from './retune.ts';

/** A value right at a limit is often still outside the validated range, so these multiples of it are tried too. */
const FACTORS = [1.15, 1.4, 2, 3, 5];
/** The coarsest rounding of a suggested size, as a fraction of it. */
const ROUNDING = 0.1;
const TURNS_STEP = 0.25;
const TAPER_TURNS = 2;

/** The smallest change is preferred, unless a larger one gives clearly more gain. */
const smallestOf = (trials: TrialChange[]): Proposal => ({ trials, gainAllowanceDb: 0.5 });
const inOrder = (trials: TrialChange[]): Proposal => ({ trials, gainAllowanceDb: Infinity });

const rounded = (name: string, value: number, unit: LengthUnit): number =>
  /[a-z]M$/.test(name) && name !== 'conductivitySPerM' && value > 0
    ? roundSizeM(value, ROUNDING, unit)
    : significant(value, 2);

/** A limit, and then rounded values ever further from it on both sides. */
const valuesAround = (name: string, limit: number, unit: LengthUnit): number[] => [
  ...new Set([
    rounded(name, limit, unit),
    limit,
    ...FACTORS.flatMap((factor) => [limit * factor, limit / factor].map((each) => rounded(name, each, unit))),
  ]),
];

function refusalProposals({ design, sweep, unit }: Evidence): Proposal[] {
  const { reason, remedy } = refusalOf(design) ?? {};
  if (!remedy) return [];
  const at = (value: number): TrialChange => ({
    design: applyEdit(design, changeOf(design, { ...remedy, value })),
  });
  switch (remedy.name) {
    case 'frequencyHz': {
      if (!sweep) return [];
      const { peak, band } = sweep.summary;
      const bestHz = workingHz(peak.frequencyHz, band);
      return [inOrder([1, 0.95, 0.9].map((fraction) => at(significant(fraction * bestHz, 3))))];
    }
    case 'hasBoom':
      return [inOrder([{ ...at(0), title: 'Take the boom out' }])];
    case 'coreDiameterM': {
      const title = `Wind it on this ${design.core}`;
      const onIt =
        design.coreDiameterM === null ? [] : [{ title, design: woundOn(design, design.coreDiameterM) }];
      return [inOrder(onIt), inOrder([at(remedy.value)])];
    }
    default: {
      const part = remedy.name === 'knot' ? remedy.part : remedy.name;
      const trials = valuesAround(part, remedy.value, unit).map(at);
      // A reflector that only just reaches a feed under the winding would make the helix a backfire one.
      const mustFireForward = remedy.name === 'reflectorSizeM' && design.feedRadiusM === null;
      const isWorthSolving = (trial: TrialChange): boolean =>
        refusalOf(trial.design)?.reason !== reason && !(mustFireForward && firesBackward(trial.design));
      return [smallestOf(trials.filter(isWorthSolving))];
    }
  }
}

/** For each of the solver's warnings, the values that cause it, and whether each should be raised (1) or lowered (−1). */
const WARNING_CAUSES: Record<string, Partial<Record<keyof Design, 1 | -1>>> = {
  'thick-wire': { wireDiameterM: -1, insulationThicknessM: -1, tapeWidthM: -1 },
  'close-wire': { feedHeightM: 1, wireDiameterM: -1, tapeWidthM: -1 },
  'strip-wide': { stripWidthM: -1, stripEndWidthM: -1 },
  'strip-high': { feedHeightM: -1 },
  'strip-overhang': { reflectorSizeM: 1, stripWidthM: -1 },
  'rib-edge': { ribInsideM: 1, ribOutsideM: 1 },
  'few-ribs': { ribCount: 1 },
  'feed-in-plastic': { feedRadiusM: 1 },
  'thick-plastic': { coreWallM: -1, radomeWallM: -1 },
};

function warningProposals({ design, points, unit }: Evidence): Proposal[] {
  const values = { ...design, ...sizesOf(design), ...dielectricSizesOf(design, antennaOf(design)) };
  const [warning] = points[0]!.warnings;
  const causes = Object.entries(WARNING_CAUSES[warning!.code] ?? {}) as [keyof Design, 1 | -1][];
  return causes.map(([name, direction]) => {
    const value = values[name];
    if (typeof value !== 'number') return inOrder([]);
    const tried = FACTORS.map((factor) => value * factor ** direction).map((each) =>
      name === 'ribCount'
        ? Math.min(Math.ceil(each), DIELECTRIC_LIMITS.ribCount[1])
        : rounded(name, each, unit),
    );
    return smallestOf([...new Set(tried)].map((each) => ({ design: applyEdit(design, { [name]: each }) })));
  });
}

/**
 * Sizes that can spoil the pattern, in circumferences of the helix, which in its band are about wavelengths. A size
 * outside `sound` is a suspect, and the `usual` values are tried in its place.
 */
const PATTERN_SIZES = [
  { name: 'feedHeightM', sound: [0, 0.1], usual: [0.05, 0.03], effect: 'so the feed wire radiates too' },
  {
    name: 'reflectorSizeM',
    sound: [0.55, Infinity],
    usual: [0.75, 1],
    effect: 'which is small for a forward beam',
  },
  { name: 'cupDepthM', sound: [0, 1], usual: [0.4, 0.25], effect: 'so the cup acts as a waveguide' },
] as const;

function suspectSizes(design: Design): (typeof PATTERN_SIZES)[number][] {
  const sizes = sizesOf(design);
  const { sizeLabels } = reflectorKindOf(design);
  const isBackfireFeed = design.feedRadiusM !== null && firesBackward(design);
  return PATTERN_SIZES.filter(({ name, sound: [least, most] }) => {
    const circumferences = sizes[name] / (Math.PI * design.diameterM);
    const applies = name === 'feedHeightM' || (name in sizeLabels && !isBackfireFeed);
    return applies && (circumferences < least || circumferences > most);
  });
}

function* patternProposals(evidence: Evidence): Task<Proposal[]> {
  const { design, unit } = evidence;
  const sizes = suspectSizes(design).map(({ name, usual }) =>
    smallestOf(
      usual.map((each) => ({
        design: { ...design, [name]: rounded(name, each * Math.PI * design.diameterM, unit) },
      })),
    ),
  );
  return [...sizes, ...(yield* retuneProposals(evidence))];
}

/** The wave reflected from the open end spoils the axial ratio, and a tapered end weakens that reflection. */
function taperProposal(design: Design): Proposal {
  const canTaper =
    !isShaped({ ...design, flatTurns: 0 }) && !isRoundCore(design) && design.turns >= 2 * TAPER_TURNS;
  return inOrder(
    canTaper ? [{ title: 'Add a tapered end', design: { ...design, taperTurns: TAPER_TURNS } }] : [],
  );
}

function* matchProposal({ design, unit }: Evidence): Task<Proposal> {
  const matches = yield* recommendMatch({ design, halfBand: USUAL_HALF_BAND, unit });
  const found = matches?.ranked.map((kind) => matches.found[kind]!) ?? [];
  return inOrder(
    found
      .filter(({ after }) => after.worstVswr <= WORST_VSWR)
      .map(({ design: matched }) => ({
        title: `Match it with ${matchWords(matched.network === 'none' ? matched : withoutBend(matched))}`,
        design: matched,
        replacesMatch: true,
      })),
  );
}

function lengthProposal({ design, longestM }: Evidence): Proposal {
  const trials: TrialChange[] = [];
  let turns = TURNS_STEP * Math.floor(design.turns / TURNS_STEP);
  for (; turns >= DESIGN_LIMITS.turns[0] && trials.length < 1 / TURNS_STEP; turns -= TURNS_STEP) {
    const cut = applyEdit(design, { turns });
    if (fitsLength(cut, longestM)) trials.push({ title: `Cut it to ${formatTurns(turns)}`, design: cut });
  }
  return inOrder(trials);
}

function formerProposal({ design, printing, unit }: Evidence): Proposal {
  if (design.tapeWidthM !== null) {
    const onPipe: Design = { ...design, core: 'pipe', coreMaterial: NO_DIELECTRIC.coreMaterial };
    return inOrder([{ title: 'Wind it on a pipe', design: onPipe }]);
  }
  const { reason, remedy } = formerRefusalOf(design, printing) ?? {};
  if (!remedy) return inOrder([]);
  if ('option' in remedy) return inOrder([{ design, printing: { [remedy.option]: remedy.metres } }]);
  return smallestOf(
    valuesAround(remedy.size, remedy.metres, unit)
      .map((metres) => ({ design: applyEdit(design, { [remedy.size]: metres }) }))
      .filter((trial) => formerRefusalOf(trial.design, printing)?.reason !== reason),
  );
}

/** The design in `evidence` must have this problem, and must have been swept if the solver allows that. */
export function* proposalsFor(code: FaultCode, evidence: Evidence): Task<Proposal[]> {
  switch (code) {
    case 'refused':
      return refusalProposals(evidence);
    case 'flagged':
      return warningProposals(evidence);
    case 'outside-band':
    case 'off-axis':
      return yield* patternProposals(evidence);
    case 'not-circular':
      return [taperProposal(evidence.design), ...(yield* patternProposals(evidence))];
    case 'unmatched':
      return [yield* matchProposal(evidence)];
    case 'too-long':
      return [lengthProposal(evidence)];
    case 'not-printable':
      return [formerProposal(evidence)];
  }
}

/** Sentences that name each size that is far from usual, and that may be what spoils the pattern. */
export const suspectSentences = ({ design, unit }: Evidence): string[] =>
  suspectSizes(design).map(({ name, effect }) => {
    const metres = sizesOf(design)[name];
    const wavelengths = circumferenceWl({ diameterM: metres }, design.frequencyHz) / Math.PI;
    return `The ${fieldWords(name)} is ${formatLength(metres, unit)} (${fixed(wavelengths, 2)} λ), ${effect}.`;
  });

function limitSentence(design: Design, remedy: Remedy | undefined, unit: LengthUnit): string[] {
  if (!remedy || remedy.name === 'hasBoom') return [];
  const changes = changesIn(design, { design: { ...design, ...changeOf(design, remedy) } }, unit);
  return [`Setting ${listWords(changes)} would meet this limit, but would leave another problem.`];
}

/** Sentences that name the cause of a problem for which no fix was found, where its own message does not. */
export function causeSentences(code: FaultCode, evidence: Evidence): string[] {
  const { design, unit } = evidence;
  const circumference = fixed(circumferenceWl(design, design.frequencyHz), 2);
  switch (code) {
    case 'refused':
      return limitSentence(design, refusalOf(design)?.remedy, unit);
    case 'outside-band':
    case 'off-axis':
      return [
        isOnFixedCore(design)
          ? `The ${formatLength(design.coreDiameterM!, unit)} ${design.core} makes the circumference ${circumference} λ.`
          : `The circumference is ${circumference} λ.`,
        'Try a new helix for this frequency.',
      ];
    case 'not-circular':
      return ['The usual cause is the wave reflected from the open end, which more turns would weaken.'];
    case 'unmatched':
      return ['No bend, strip or line was found that matches this feed without causing another problem.'];
    case 'too-long':
      return ['With few enough turns to fit, this helix would fail another check.'];
    case 'flagged':
    case 'not-printable':
      return ['No change was found that corrects this without causing another problem.'];
  }
}
