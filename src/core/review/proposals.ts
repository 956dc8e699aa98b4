// For each kind of problem, the changes that are worth trying and the likely cause. fix-search.ts solves the changes.
import { isTape } from '../antenna/conductor.ts';
import { withoutBend } from '../design/bend.ts';
import { fieldLabel } from '../design/changes.ts';
import { DESIGN_LIMITS, sizesOf, type Design } from '../design/design.ts';
import { DIELECTRIC_LIMITS, NO_DIELECTRIC, dielectricSizesOf, isRoundCore } from '../design/dielectric.ts';
import { applyEdit, isOnFixedCore, woundOn } from '../design/fit-dielectric.ts';
import { isBackfireDesign } from '../design/models.ts';
import { reflectorKindOf } from '../design/reflector-choice.ts';
import { correctedFields, type Correction } from '../design/correction.ts';
import { isShaped } from '../design/shaping.ts';
import { antennaOf, refusalOf } from '../design/to-antenna.ts';
import { circumferenceWl } from '../helix.ts';
import { DEFAULT_HALF_BAND } from '../match/choose-line.ts';
import { describeMatch } from '../match/names.ts';
import { compareMatches } from '../match/recommend.ts';
import { MAX_VSWR } from '../match/transmission-line.ts';
import { significant } from '../numbers.ts';
import { recommendedFrequencyHz } from '../solver/sweep-summary.ts';
import type { Task } from '../task.ts';
import { fixed, formatLength, formatTurns, formatList } from '../units/format.ts';
import { roundSizeM, type LengthUnit } from '../units/length.ts';
import { reversedWinding } from './dish-check.ts';
import type { CheckInput, FaultCode } from './fault.ts';
import { describeFixChanges, type Proposal, type TrialChange } from './fix.ts';
import { formerRefusalOf } from './former-refusal.ts';
import { retuneProposals } from './retune.ts';
import { fitsLength } from './antenna-checks.ts';

/** A value right at a limit is often still outside the validated range, so it is also scaled by these factors. */
const FACTORS = [1.15, 1.4, 2, 3, 5];
/** The coarsest rounding of a suggested size, as a fraction of it. */
const ROUNDING = 0.1;
const TURNS_STEP = 0.25;
const TAPER_TURNS = 2;

/** A proposal that prefers the smallest change, unless a larger one gives clearly more gain. */
const preferSmallest = (trials: TrialChange[]): Proposal => ({ trials, gainAllowanceDb: 0.5 });
/** A proposal that prefers its first working trial, whatever the gain. */
const preferFirst = (trials: TrialChange[]): Proposal => ({ trials, gainAllowanceDb: Infinity });

const roundValue = (name: string, value: number, unit: LengthUnit): number =>
  /[a-z]M$/.test(name) && name !== 'conductivitySPerM' && value > 0
    ? roundSizeM(value, ROUNDING, unit)
    : significant(value, 2);

/** The values to try: the rounded limit, the exact limit, then rounded values further away on both sides. */
const valuesAround = (name: string, limit: number, unit: LengthUnit): number[] => [
  ...new Set([
    roundValue(name, limit, unit),
    limit,
    ...FACTORS.flatMap((factor) =>
      [limit * factor, limit / factor].map((each) => roundValue(name, each, unit)),
    ),
  ]),
];

function refusalProposals({ design, sweep, unit }: CheckInput): Proposal[] {
  const { reason, correction } = refusalOf(design) ?? {};
  if (!correction) return [];
  const trialWith = (value: number): TrialChange => ({
    design: applyEdit(design, correctedFields(design, { ...correction, value })),
  });
  switch (correction.name) {
    case 'frequencyHz': {
      if (!sweep) return [];
      const { peak, band } = sweep.summary;
      const bestHz = recommendedFrequencyHz(peak.frequencyHz, band);
      return [preferFirst([1, 0.95, 0.9].map((fraction) => trialWith(significant(fraction * bestHz, 3))))];
    }
    case 'hasBoom':
      return [preferFirst([{ ...trialWith(0), title: 'Remove the boom' }])];
    case 'coreDiameterM': {
      const title = `Wind the helix on this ${design.core}`;
      const onCore =
        design.coreDiameterM === null ? [] : [{ title, design: woundOn(design, design.coreDiameterM) }];
      return [preferFirst(onCore), preferFirst([trialWith(correction.value)])];
    }
    default: {
      const part = correction.name === 'knot' ? correction.part : correction.name;
      const trials = valuesAround(part, correction.value, unit).map(trialWith);
      // If the feed is under the winding, a reflector that only just reaches the feed would give a backfire beam.
      const mustFireForward = correction.name === 'reflectorSizeM' && design.feedRadiusM === null;
      const isWorthSolving = (trial: TrialChange): boolean =>
        refusalOf(trial.design)?.reason !== reason && !(mustFireForward && isBackfireDesign(trial.design));
      return [preferSmallest(trials.filter(isWorthSolving))];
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

function warningProposals({ design, points, unit }: CheckInput): Proposal[] {
  const values = { ...design, ...sizesOf(design), ...dielectricSizesOf(design, antennaOf(design)) };
  const [warning] = points[0]!.warnings;
  const causes = Object.entries(WARNING_CAUSES[warning!.code] ?? {}) as [keyof Design, 1 | -1][];
  return causes.map(([name, direction]) => {
    const value = values[name];
    if (typeof value !== 'number') return preferFirst([]);
    const tried = FACTORS.map((factor) => value * factor ** direction).map((each) =>
      name === 'ribCount'
        ? Math.min(Math.ceil(each), DIELECTRIC_LIMITS.ribCount[1])
        : roundValue(name, each, unit),
    );
    return preferSmallest(
      [...new Set(tried)].map((each) => ({ design: applyEdit(design, { [name]: each }) })),
    );
  });
}

/**
 * Sizes that can spoil the pattern, in helix circumferences. Within the band, a circumference is about one wavelength.
 * A size outside its `acceptable` range is a likely cause of a poor pattern, and the `typical` values are tried instead.
 */
const PATTERN_SIZES = [
  {
    name: 'feedHeightM',
    acceptable: [0, 0.1],
    typical: [0.05, 0.03],
    effect: 'so the feed wire radiates too',
  },
  {
    name: 'reflectorSizeM',
    acceptable: [0.55, Infinity],
    typical: [0.75, 1],
    effect: 'which is small for a forward beam',
  },
  { name: 'cupDepthM', acceptable: [0, 1], typical: [0.4, 0.25], effect: 'so the cup acts as a waveguide' },
] as const;

function suspectSizes(design: Design): (typeof PATTERN_SIZES)[number][] {
  const sizes = sizesOf(design);
  const { sizeLabels } = reflectorKindOf(design);
  const isBackfireFeed = design.feedRadiusM !== null && isBackfireDesign(design);
  return PATTERN_SIZES.filter(({ name, acceptable: [min, max] }) => {
    const circumferences = sizes[name] / (Math.PI * design.diameterM);
    const applies = name === 'feedHeightM' || (name in sizeLabels && !isBackfireFeed);
    return applies && (circumferences < min || circumferences > max);
  });
}

function* patternProposals(input: CheckInput): Task<Proposal[]> {
  const { design, unit } = input;
  const sizes = suspectSizes(design).map(({ name, typical }) =>
    preferSmallest(
      typical.map((each) => ({
        design: { ...design, [name]: roundValue(name, each * Math.PI * design.diameterM, unit) },
      })),
    ),
  );
  return [...sizes, ...(yield* retuneProposals(input))];
}

/** The wave reflected from the open end spoils the axial ratio, and a tapered end weakens that reflection. */
function taperProposal(design: Design): Proposal {
  const canTaper =
    !isShaped({ ...design, flatTurns: 0 }) && !isRoundCore(design) && design.turns >= 2 * TAPER_TURNS;
  return preferFirst(
    canTaper ? [{ title: 'Add a tapered end', design: { ...design, taperTurns: TAPER_TURNS } }] : [],
  );
}

function* matchProposal({ design, unit }: CheckInput): Task<Proposal> {
  const matches = yield* compareMatches({ design, halfBand: DEFAULT_HALF_BAND, unit });
  const found = matches?.ranked.map((kind) => matches.found[kind]!) ?? [];
  return preferFirst(
    found
      .filter(({ nominal }) => nominal.worstVswr <= MAX_VSWR)
      .map(({ design: matched }) => ({
        title: `Match with ${describeMatch(matched.network === 'none' ? matched : withoutBend(matched))}`,
        design: matched,
        replacesMatch: true,
      })),
  );
}

function lengthProposal({ design, longestM }: CheckInput): Proposal {
  const trials: TrialChange[] = [];
  let turns = TURNS_STEP * Math.floor(design.turns / TURNS_STEP);
  for (; turns >= DESIGN_LIMITS.turns[0] && trials.length < 1 / TURNS_STEP; turns -= TURNS_STEP) {
    const cut = applyEdit(design, { turns });
    if (fitsLength(cut, longestM)) trials.push({ title: `Shorten to ${formatTurns(turns)}`, design: cut });
  }
  return preferFirst(trials);
}

function formerProposal({ design, printing, unit }: CheckInput): Proposal {
  if (isTape(design)) {
    const onPipe: Design = { ...design, core: 'pipe', coreMaterial: NO_DIELECTRIC.coreMaterial };
    return preferFirst([{ title: 'Wind the tape on a pipe', design: onPipe }]);
  }
  const { reason, correction } = formerRefusalOf(design, printing) ?? {};
  if (!correction) return preferFirst([]);
  if ('option' in correction)
    return preferFirst([{ design, printing: { [correction.option]: correction.metres } }]);
  return preferSmallest(
    valuesAround(correction.size, correction.metres, unit)
      .map((metres) => ({ design: applyEdit(design, { [correction.size]: metres }) }))
      .filter((trial) => formerRefusalOf(trial.design, printing)?.reason !== reason),
  );
}

/** The changes to try for a fault. The design must have this fault, and must have been swept if the solver allows that. */
export function* proposalsFor(code: FaultCode, input: CheckInput): Task<Proposal[]> {
  switch (code) {
    case 'refused':
      return refusalProposals(input);
    case 'flagged':
      return warningProposals(input);
    case 'outside-band':
    case 'off-axis':
      return yield* patternProposals(input);
    case 'not-circular':
      return [taperProposal(input.design), ...(yield* patternProposals(input))];
    case 'unmatched':
    case 'sensitive-match':
      return [yield* matchProposal(input)];
    case 'wrong-polarisation':
      return [preferFirst([reversedWinding(input.design)])];
    case 'too-long':
      return [lengthProposal(input)];
    case 'not-printable':
      return [formerProposal(input)];
  }
}

/** One sentence for each size that is far from typical and so may be what spoils the pattern. */
export const suspectSentences = ({ design, unit }: CheckInput): string[] =>
  suspectSizes(design).map(({ name, effect }) => {
    const metres = sizesOf(design)[name];
    const wavelengths = circumferenceWl({ diameterM: metres }, design.frequencyHz) / Math.PI;
    return `The ${fieldLabel(name)} is ${formatLength(metres, unit)} (${fixed(wavelengths, 2)} λ), ${effect}.`;
  });

function limitSentence(design: Design, correction: Correction | undefined, unit: LengthUnit): string[] {
  if (!correction || correction.name === 'hasBoom') return [];
  const changes = describeFixChanges(
    design,
    { design: { ...design, ...correctedFields(design, correction) } },
    unit,
  );
  return [`Setting ${formatList(changes)} would meet this limit, but would leave another problem.`];
}

/** Sentences that name the cause of a problem for which no fix was found, if the problem's own message omits it. */
export function causeSentences(code: FaultCode, input: CheckInput): string[] {
  const { design, unit } = input;
  const circumference = fixed(circumferenceWl(design, design.frequencyHz), 2);
  switch (code) {
    case 'refused':
      return limitSentence(design, refusalOf(design)?.correction, unit);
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
    case 'sensitive-match':
      return ['No bend, strip or line was found that tolerates a larger error.'];
    case 'too-long':
      return ['With few enough turns to fit, this helix would fail another check.'];
    case 'flagged':
    case 'wrong-polarisation':
    case 'not-printable':
      return ['No change was found that corrects this without causing another problem.'];
  }
}
