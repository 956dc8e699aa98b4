// Why a set of parts gives a search no result, and which other sizes are worth a try. Nothing here is solved.
import { lowestTrustedHeightM } from '../antenna/conductor.ts';
import { STOCK_PIPES, stockPipeOf } from '../antenna/stock-pipe.ts';
import { STOCK_TAPES } from '../antenna/stock-tape.ts';
import { constructionOf, type Design } from '../design/design.ts';
import { isRoundCore } from '../design/dielectric.ts';
import { reflectorKindOf } from '../design/reflector-choice.ts';
import { changeOf } from '../design/remedy.ts';
import { starterDesign } from '../design/starter.ts';
import { antennaOf, refusalOf } from '../design/to-antenna.ts';
import { circumferenceWl, wavelengthM } from '../helix.ts';
import { within, type Range } from '../numbers.ts';
import { formerRefusalOf } from '../review/former-refusal.ts';
import { thinWireWarnings } from '../solver/limits.ts';
import { fixed, formatLength, formatMhz } from '../units/format.ts';
import { roundSizeM, workshopSizeM } from '../units/length.ts';
import { overWireM } from '../workshop/cutting-sizes.ts';
import { feedDesign } from './dish-choice.ts';
import { widthNeededM } from './reflector-space.ts';
import { BAND_MARGIN } from './request.ts';
import { changed, merged, type SearchSetup, type SetupChange } from './setup.ts';
import { trustedFeedHeightM, type Parts } from './stock.ts';

/** `certain` finds only what rules out a result. `likely` adds what costs gain, and keeps further from each limit. */
export type Diagnosis = 'certain' | 'likely';

interface PartFault {
  /** A sentence. */
  cause: string;
  /** Missing if no setting answers it. */
  change?: SetupChange;
}

interface Examined extends SearchSetup {
  parts: Parts;
  /** An ordinary helix in these parts, for the middle of the band. */
  helix: Design;
  /** The highest frequency at which a result is solved. */
  highHz: number;
  leastWidthM: number;
  diagnosis: Diagnosis;
  size: (metres: number) => string;
  /** The middle of the band, in words. */
  frequency: string;
}

const USUAL_TURNS = 6;
/** The diameters that work on a pipe, as ratios to that of a helix one guided wavelength in circumference. */
const CORE_RATIO: Record<Diagnosis, Range> = { certain: [0.72, 1.5], likely: [0.88, 1.25] };
const BEST_CORE_RATIO = 1.05;
/** A reflector narrower than this many wavelengths costs gain. */
export const SMALL_REFLECTOR_WL = 0.6;
/** In wavelengths. A higher feed wire radiates enough to spoil the beam. */
const HIGH_FEED_WL = 0.12;
/** A value is taken this far past the limit that it failed, since the search needs room to vary the winding. */
const HEADROOM: Record<Diagnosis, number> = { certain: 1.1, likely: 1.4 };
const MOST_PROBLEMS = 8;

function coreProblem(examined: Examined): PartFault | null {
  const { parts, helix, request, unit, diagnosis, size, frequency } = examined;
  if (parts.diameterM === undefined) return null;
  const construction = { ...parts.construction, coreDiameterM: null };
  const usualM = feedDesign(USUAL_TURNS, helix.frequencyHz, { construction }).diameterM;
  const ratio = parts.diameterM / usualM;
  if (within(ratio, CORE_RATIO[diagnosis])) return null;
  const wireM = overWireM(helix);
  const wantedM = roundSizeM(BEST_CORE_RATIO * usualM - wireM, 0.03, unit);
  const name = request?.mandrelM ? 'mandrel' : isRoundCore(helix) ? helix.core : 'pipe';
  const circumference = fixed(circumferenceWl(helix, helix.frequencyHz), 2);
  const cause = `The ${size(parts.diameterM - wireM)} ${name} is too ${ratio < 1 ? 'narrow' : 'wide'} for ${frequency}: a turn on it is ${circumference} λ in circumference. It should be about ${size(wantedM)} across.`;
  if (request?.mandrelM) return { cause, change: { request: { mandrelM: wantedM } } };
  if (request && request.stock !== 'any') return { cause };
  const present = stockPipeOf(helix.coreDiameterM, helix.coreWallM);
  const misfit = ({ diameterM }: { diameterM: number }): number => Math.abs(Math.log(diameterM / wantedM));
  const [pipe] = STOCK_PIPES[present?.series ?? (unit === 'in' ? 'inch' : 'metric')]
    .filter(
      ({ diameterM }) => helix.core === 'pipe' && within((diameterM + wireM) / usualM, CORE_RATIO.likely),
    )
    .sort((one, other) => misfit(one) - misfit(other));
  const design = pipe ? { coreDiameterM: pipe.diameterM, coreWallM: pipe.wallM } : { coreDiameterM: wantedM };
  return { cause, change: { design } };
}

function conductorProblem({ helix, highHz, unit, size, frequency }: Examined): PartFault | null {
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

function feedProblem({ helix, unit, diagnosis, size, frequency }: Examined): PartFault | null {
  const antenna = antennaOf(helix);
  const { feedHeightM } = antenna;
  const [lowestM, trustedM] = [lowestTrustedHeightM(antenna), trustedFeedHeightM(helix, unit)];
  const roomyM = workshopSizeM(HEADROOM.likely * lowestM, 0.1, unit);
  if (feedHeightM < lowestM) {
    const conductor =
      helix.tapeWidthM === null ? `${size(antenna.wireDiameterM)} wire` : `${size(helix.tapeWidthM)} tape`;
    return {
      cause: `The feed height, ${size(feedHeightM)}, is too low for ${conductor}, which needs about ${size(trustedM)} to clear the reflector.`,
      change: { design: { feedHeightM: diagnosis === 'certain' ? trustedM : roomyM } },
    };
  }
  const heightWl = feedHeightM / wavelengthM(helix.frequencyHz);
  if (diagnosis === 'certain' || heightWl < HIGH_FEED_WL) return null;
  const usualM = Math.max(roomyM, starterDesign(helix.frequencyHz, unit).feedHeightM!);
  return {
    cause: `The feed height, ${size(feedHeightM)}, is ${fixed(heightWl, 2)} λ at ${frequency}. So long a feed wire radiates, and spoils the beam.`,
    change: { design: { feedHeightM: usualM } },
  };
}

/** A reflector one wavelength across, in a round size. */
const usualWidthM = ({ helix, unit }: Examined): number =>
  roundSizeM(wavelengthM(helix.frequencyHz), 0.1, unit);

function widthProblem(examined: Examined): PartFault | null {
  const { request, helix, unit, diagnosis, size, frequency } = examined;
  if (!request?.widestM) return null;
  const { widestM } = request;
  const neededM = widthNeededM(antennaOf(helix));
  const smallM = Math.max(SMALL_REFLECTOR_WL * wavelengthM(helix.frequencyHz), HEADROOM.certain * neededM);
  const isEmpty = widestM < examined.leastWidthM;
  if (!isEmpty && (diagnosis === 'certain' || widestM >= smallM)) return null;
  const widerM = diagnosis === 'certain' ? smallM : Math.max(smallM, usualWidthM(examined));
  return {
    cause: isEmpty
      ? `A width of ${size(widestM)} leaves no room for a helix and its reflector at ${frequency}.`
      : `A width of ${size(widestM)} leaves room for only a small reflector at ${frequency}, which costs gain.`,
    change: { request: { widestM: roundSizeM(widerM, 0.05, unit) } },
  };
}

/** A cup's rim is widened with its base, since it may not be the narrower. */
const reflectorOf = ({ rimDiameterM }: Design, reflectorSizeM: number): Partial<Design> => ({
  reflectorSizeM,
  ...(rimDiameterM !== null && { rimDiameterM: Math.max(rimDiameterM, reflectorSizeM) }),
});

function reflectorProblem(examined: Examined): PartFault | null {
  const { helix, diagnosis, size, frequency } = examined;
  const { reflectorSizeM } = helix;
  if (diagnosis === 'certain' || reflectorSizeM === null || reflectorKindOf(helix).isInfinite) return null;
  const acrossWl = reflectorSizeM / wavelengthM(helix.frequencyHz);
  if (acrossWl >= SMALL_REFLECTOR_WL || refusalOf(helix)) return null;
  return {
    cause: `The ${size(reflectorSizeM)} reflector is only ${fixed(acrossWl, 2)} λ across at ${frequency}, which costs gain.`,
    change: { design: reflectorOf(helix, usualWidthM(examined)) },
  };
}

/** A size somewhat past its limit, on the side that works. */
function pastLimitM({ unit, diagnosis }: Examined, limitM: number, isFloor: boolean): number {
  const factor = HEADROOM[diagnosis];
  return limitM > 0 ? workshopSizeM(isFloor ? limitM * factor : limitM / factor, 0.05, unit) : 0;
}

function refusalProblem(examined: Examined): PartFault | null {
  const { helix, highHz, frequency } = examined;
  const refusal = refusalOf(helix, highHz);
  if (!refusal) return null;
  const cause = `A helix for ${frequency} cannot be solved with these parts: ${refusal.reason}.`;
  const { remedy } = refusal;
  // The search chooses the winding, so only a change of parts can help.
  if (!remedy || !(remedy.name in constructionOf(helix))) return { cause };
  const { name, value } = remedy;
  const presentM = helix[name as keyof Design];
  if (!name.endsWith('M') || typeof presentM !== 'number')
    return { cause, change: { design: changeOf(helix, remedy) } };
  const sizeM = pastLimitM(examined, value, value > presentM);
  if (name !== 'reflectorSizeM') return { cause, change: { design: { [name]: sizeM } } };
  // The smallest reflector that the solver takes makes a backfire helix.
  return { cause, change: { design: reflectorOf(helix, Math.max(sizeM, usualWidthM(examined))) } };
}

function formerProblem({ helix, printing, frequency }: Examined): PartFault | null {
  const refusal = helix.core === 'printed' && formerRefusalOf(helix, printing);
  if (!refusal) return null;
  const { reason, remedy } = refusal;
  return {
    cause: `The former of a helix for ${frequency} cannot be printed: ${reason}.`,
    change:
      remedy &&
      ('size' in remedy
        ? { design: { [remedy.size]: remedy.metres } }
        : { printing: { [remedy.option]: remedy.metres } }),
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

/** What a search makes of its settings. */
export interface SearchedParts {
  bandHz: Range;
  parts: Parts;
  /** The least width that holds a helix in these parts, where the search chooses the reflector. */
  leastWidthM?: number;
}

/** The problems of the parts, each found once those before it are put right. `change` answers them all, if any does. */
export function diagnose<Given extends SearchSetup>(
  setup: Given,
  partsOf: (setup: Given) => SearchedParts,
  diagnosis: Diagnosis,
): { causes: string[]; change: SetupChange | null } {
  const causes: string[] = [];
  let change: SetupChange = {};
  while (causes.length < MOST_PROBLEMS) {
    const now = changed(setup, change);
    const { bandHz, parts, leastWidthM = 0 } = partsOf(now);
    const middleHz = (bandHz[0] + bandHz[1]) / 2;
    const examined: Examined = {
      ...now,
      parts,
      leastWidthM,
      helix: feedDesign(USUAL_TURNS, middleHz, parts),
      highHz: bandHz[1] * (1 + BAND_MARGIN),
      diagnosis,
      size: (metres) => formatLength(metres, setup.unit, 3),
      frequency: formatMhz(middleHz, 7),
    };
    const problem = CHECKS.reduce<PartFault | null>((found, check) => found ?? check(examined), null);
    if (!problem) return { causes, change: causes.length > 0 ? change : null };
    if (causes.includes(problem.cause)) break;
    causes.push(problem.cause);
    if (!problem.change) break;
    change = merged(change, problem.change);
  }
  return { causes, change: null };
}
