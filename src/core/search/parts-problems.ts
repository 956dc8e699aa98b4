// Diagnoses why a search finds no result with a set of parts, and suggests other sizes to try. It does not run the solver.
import { minValidatedHeightM } from '../antenna/conductor.ts';
import { STOCK_PIPES, stockPipeOf } from '../antenna/stock-pipe.ts';
import { STOCK_TAPES } from '../antenna/stock-conductors.ts';
import { constructionOf, type Design } from '../design/design.ts';
import { isRoundCore } from '../design/dielectric.ts';
import { reflectorKindOf } from '../design/reflector-choice.ts';
import { correctedFields } from '../design/correction.ts';
import { starterDesign } from '../design/starter.ts';
import { antennaOf, refusalOf } from '../design/to-antenna.ts';
import { circumferenceWl, wavelengthM } from '../helix.ts';
import { within, type Range } from '../numbers.ts';
import { formerRefusalOf } from '../review/former-refusal.ts';
import { thinWireWarnings } from '../solver/limits.ts';
import { fixed, formatLength, formatMhz } from '../units/format.ts';
import { roundSizeM, workshopSizeM } from '../units/length.ts';
import { windingThicknessM } from '../workshop/cutting-sizes.ts';
import { standardFeedDesign } from './dish-choice.ts';
import { widthNeededM } from './reflector-space.ts';
import { BAND_MARGIN } from './request.ts';
import { applyChange, mergeChanges, type SearchSetup, type SetupChange } from './setup.ts';
import { validatedFeedHeightM, type Parts } from './stock.ts';

/**
 * A `certain` diagnosis reports only problems that rule out any result. A `likely` one also reports problems that reduce
 * the gain, and suggests sizes further from each limit.
 */
export type Diagnosis = 'certain' | 'likely';

interface PartFault {
  /** An explanation for the user, in complete sentences. */
  cause: string;
  /** Missing if no setting can fix the problem. */
  change?: SetupChange;
}

interface CheckContext extends SearchSetup {
  parts: Parts;
  /** A typical helix made from these parts, for the centre of the band. */
  helix: Design;
  /** The highest frequency at which a result is solved. */
  highHz: number;
  minWidthM: number;
  diagnosis: Diagnosis;
  size: (metres: number) => string;
  /** The centre frequency, formatted for a message. */
  frequency: string;
}

const TYPICAL_TURNS = 6;
/** The helix diameters that work on a pipe, as ratios to the diameter for a circumference of one guided wavelength. */
const CORE_RATIO: Record<Diagnosis, Range> = { certain: [0.72, 1.5], likely: [0.88, 1.25] };
const BEST_CORE_RATIO = 1.05;
/** A reflector narrower than this many wavelengths reduces the gain. */
export const SMALL_REFLECTOR_WL = 0.6;
/** A feed wire that is higher than this many wavelengths radiates enough to distort the beam. */
const HIGH_FEED_WL = 0.12;
/** A suggested size clears its limit by this factor, because the search needs room to vary the winding. */
const HEADROOM: Record<Diagnosis, number> = { certain: 1.1, likely: 1.4 };
const MAX_PROBLEMS = 8;

function coreProblem(context: CheckContext): PartFault | null {
  const { parts, helix, request, unit, diagnosis, size, frequency } = context;
  if (parts.diameterM === undefined) return null;
  const construction = { ...parts.construction, coreDiameterM: null };
  const typicalM = standardFeedDesign(TYPICAL_TURNS, helix.frequencyHz, { construction }).diameterM;
  const ratio = parts.diameterM / typicalM;
  if (within(ratio, CORE_RATIO[diagnosis])) return null;
  const wireM = windingThicknessM(helix);
  const suggestedM = roundSizeM(BEST_CORE_RATIO * typicalM - wireM, 0.03, unit);
  const name = request?.mandrelM ? 'mandrel' : isRoundCore(helix) ? helix.core : 'pipe';
  const circumference = fixed(circumferenceWl(helix, helix.frequencyHz), 2);
  const cause = `The ${size(parts.diameterM - wireM)} ${name} is too ${ratio < 1 ? 'narrow' : 'wide'} for ${frequency}: it gives a circumference of ${circumference} λ. Its diameter should be about ${size(suggestedM)}.`;
  if (request?.mandrelM) return { cause, change: { request: { mandrelM: suggestedM } } };
  if (request && request.stock !== 'any') return { cause };
  const current = stockPipeOf(helix.coreDiameterM, helix.coreWallM);
  const mismatch = ({ diameterM }: { diameterM: number }): number =>
    Math.abs(Math.log(diameterM / suggestedM));
  const [pipe] = STOCK_PIPES[current?.series ?? (unit === 'in' ? 'inch' : 'metric')]
    .filter(
      ({ diameterM }) => helix.core === 'pipe' && within((diameterM + wireM) / typicalM, CORE_RATIO.likely),
    )
    .sort((one, other) => mismatch(one) - mismatch(other));
  const design = pipe
    ? { coreDiameterM: pipe.diameterM, coreWallM: pipe.wallM }
    : { coreDiameterM: suggestedM };
  return { cause, change: { design } };
}

function conductorProblem({ helix, highHz, unit, size, frequency }: CheckContext): PartFault | null {
  const isTooThick = (change: Partial<Design>): boolean =>
    thinWireWarnings(antennaOf({ ...helix, ...change }))(highHz).some(({ code }) => code === 'thick-wire');
  if (!isTooThick({})) return null;
  const outside = `for ${frequency}, which puts every result outside the solver’s validated range`;
  if (!isTooThick({ tapeWidthM: null })) {
    const tape = STOCK_TAPES[unit].findLast(({ widthM }) => !isTooThick({ tapeWidthM: widthM }));
    return {
      cause: `The ${size(helix.tapeWidthM!)} tape is too wide ${outside}.`,
      change: tape && { design: { tapeWidthM: tape.widthM } },
    };
  }
  const { wireDiameterM } = starterDesign(helix.frequencyHz, unit);
  const isWireAtFault = !isTooThick({ wireDiameterM, tapeWidthM: null });
  return {
    cause: `The ${size(antennaOf(helix).wireDiameterM)} wire${isWireAtFault ? '' : ', with its insulation,'} is too thick ${outside}.`,
    change: isWireAtFault ? { design: { wireDiameterM } } : undefined,
  };
}

function feedProblem({ helix, unit, diagnosis, size, frequency }: CheckContext): PartFault | null {
  const antenna = antennaOf(helix);
  const { feedHeightM } = antenna;
  const [lowestM, validatedM] = [minValidatedHeightM(antenna), validatedFeedHeightM(helix, unit)];
  const generousM = workshopSizeM(HEADROOM.likely * lowestM, 0.1, unit);
  if (feedHeightM < lowestM) {
    const conductor =
      helix.tapeWidthM === null ? `${size(antenna.wireDiameterM)} wire` : `${size(helix.tapeWidthM)} tape`;
    return {
      cause: `The feed height, ${size(feedHeightM)}, is too low for ${conductor}, which needs about ${size(validatedM)} to clear the reflector.`,
      change: { design: { feedHeightM: diagnosis === 'certain' ? validatedM : generousM } },
    };
  }
  const heightWl = feedHeightM / wavelengthM(helix.frequencyHz);
  if (diagnosis === 'certain' || heightWl < HIGH_FEED_WL) return null;
  const typicalM = Math.max(generousM, starterDesign(helix.frequencyHz, unit).feedHeightM!);
  return {
    cause: `The feed height, ${size(feedHeightM)}, is ${fixed(heightWl, 2)} λ at ${frequency}. A feed wire of this length radiates and distorts the beam.`,
    change: { design: { feedHeightM: typicalM } },
  };
}

/** A reflector width of one wavelength, rounded. */
const typicalWidthM = ({ helix, unit }: CheckContext): number =>
  roundSizeM(wavelengthM(helix.frequencyHz), 0.1, unit);

function widthProblem(context: CheckContext): PartFault | null {
  const { request, helix, unit, diagnosis, size, frequency } = context;
  if (!request?.widestM) return null;
  const { widestM } = request;
  const neededM = widthNeededM(antennaOf(helix));
  const smallM = Math.max(SMALL_REFLECTOR_WL * wavelengthM(helix.frequencyHz), HEADROOM.certain * neededM);
  const isTooNarrow = widestM < context.minWidthM;
  if (!isTooNarrow && (diagnosis === 'certain' || widestM >= smallM)) return null;
  const widerM = diagnosis === 'certain' ? smallM : Math.max(smallM, typicalWidthM(context));
  return {
    cause: isTooNarrow
      ? `The maximum width, ${size(widestM)}, leaves no room for a helix and its reflector at ${frequency}.`
      : `The maximum width, ${size(widestM)}, allows only a small reflector at ${frequency}, which reduces the gain.`,
    change: { request: { widestM: roundSizeM(widerM, 0.05, unit) } },
  };
}

/** Changes the reflector's size. A cup's rim is widened too if necessary, because it cannot be narrower than the base. */
const resizeReflector = ({ rimDiameterM }: Design, reflectorSizeM: number): Partial<Design> => ({
  reflectorSizeM,
  ...(rimDiameterM !== null && { rimDiameterM: Math.max(rimDiameterM, reflectorSizeM) }),
});

function reflectorProblem(context: CheckContext): PartFault | null {
  const { helix, diagnosis, size, frequency } = context;
  const { reflectorSizeM } = helix;
  if (diagnosis === 'certain' || reflectorSizeM === null || reflectorKindOf(helix).isInfinite) return null;
  const widthWl = reflectorSizeM / wavelengthM(helix.frequencyHz);
  if (widthWl >= SMALL_REFLECTOR_WL || refusalOf(helix)) return null;
  return {
    cause: `The ${size(reflectorSizeM)} reflector is only ${fixed(widthWl, 2)} λ across at ${frequency}, which reduces the gain.`,
    change: { design: resizeReflector(helix, typicalWidthM(context)) },
  };
}

/** Returns a rounded size that clears a limit by the headroom: above a minimum, or below a maximum. */
function clearOfLimitM({ unit, diagnosis }: CheckContext, limitM: number, isMinimum: boolean): number {
  const factor = HEADROOM[diagnosis];
  return limitM > 0 ? workshopSizeM(isMinimum ? limitM * factor : limitM / factor, 0.05, unit) : 0;
}

function refusalProblem(context: CheckContext): PartFault | null {
  const { helix, highHz, frequency } = context;
  const refusal = refusalOf(helix, highHz);
  if (!refusal) return null;
  const cause = `A helix for ${frequency} cannot be solved with these parts: ${refusal.reason}.`;
  const { correction } = refusal;
  // The search chooses the winding, so only a change of parts can help.
  if (!correction || !(correction.name in constructionOf(helix))) return { cause };
  const { name, value } = correction;
  const currentM = helix[name as keyof Design];
  if (!name.endsWith('M') || typeof currentM !== 'number')
    return { cause, change: { design: correctedFields(helix, correction) } };
  const sizeM = clearOfLimitM(context, value, value > currentM);
  if (name !== 'reflectorSizeM') return { cause, change: { design: { [name]: sizeM } } };
  // The smallest reflector that the solver accepts would give a backfire helix, so a wider one is suggested.
  return { cause, change: { design: resizeReflector(helix, Math.max(sizeM, typicalWidthM(context))) } };
}

function formerProblem({ helix, printing, frequency }: CheckContext): PartFault | null {
  const refusal = helix.core === 'printed' && formerRefusalOf(helix, printing);
  if (!refusal) return null;
  const { reason, correction } = refusal;
  return {
    cause: `The former for a ${frequency} helix cannot be printed: ${reason}.`,
    change:
      correction &&
      ('size' in correction
        ? { design: { [correction.size]: correction.metres } }
        : { printing: { [correction.option]: correction.metres } }),
  };
}

/** Each part is checked before those whose sizes depend on it. */
const CHECKS = [
  coreProblem,
  conductorProblem,
  feedProblem,
  widthProblem,
  reflectorProblem,
  refusalProblem,
  formerProblem,
];

/** The band and the parts that a search derives from its settings. */
export interface SearchedParts {
  bandHz: Range;
  parts: Parts;
  /** The minimum width that can hold a helix made from these parts. It matters only if the search chooses the reflector. */
  minWidthM?: number;
}

/**
 * Finds the problems with the parts one at a time, fixing each before it looks for the next. The returned `change` fixes
 * all of them. `change` is null if there are no problems, or if any problem cannot be fixed.
 */
export function diagnose<Setup extends SearchSetup>(
  setup: Setup,
  partsOf: (setup: Setup) => SearchedParts,
  diagnosis: Diagnosis,
): { causes: string[]; change: SetupChange | null } {
  const causes: string[] = [];
  let change: SetupChange = {};
  while (causes.length < MAX_PROBLEMS) {
    const updated = applyChange(setup, change);
    const { bandHz, parts, minWidthM = 0 } = partsOf(updated);
    const middleHz = (bandHz[0] + bandHz[1]) / 2;
    const context: CheckContext = {
      ...updated,
      parts,
      minWidthM,
      helix: standardFeedDesign(TYPICAL_TURNS, middleHz, parts),
      highHz: bandHz[1] * (1 + BAND_MARGIN),
      diagnosis,
      size: (metres) => formatLength(metres, setup.unit, 3),
      frequency: formatMhz(middleHz, 7),
    };
    const problem = CHECKS.reduce<PartFault | null>((found, check) => found ?? check(context), null);
    if (!problem) return { causes, change: causes.length > 0 ? change : null };
    if (causes.includes(problem.cause)) break;
    causes.push(problem.cause);
    if (!problem.change) break;
    change = mergeChanges(change, problem.change);
  }
  return { causes, change: null };
}
