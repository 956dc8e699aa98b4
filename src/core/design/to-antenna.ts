// From a design as the user holds it to what the solver takes, and from the solver's refusals back again.
import { circumferenceWl, frequencyAtHz } from '../helix.ts';
import { InputError } from '../input-error.ts';
import { linspace, significant, within, type Range } from '../numbers.ts';
import type { Antenna, Reflector } from '../solver/antenna.ts';
import { checkJob } from '../solver/limits.ts';
import { PAPER_DESIGN, SIZE_NAMES, sizesOf, type Design, type SizeName } from './design.ts';

/** The diameter of the disc that has a square's area, over the square's side. */
export const DISC_PER_SQUARE = 2 / Math.sqrt(Math.PI);

/** The part of C/λ that sweeps and figures cover, unless the frequency lies outside it. */
export const AXIAL_MODE_C: Range = [0.7, 1.3];

export function antennaOf(design: Design): Antenna {
  const { diameterM, pitchDeg, turns, handedness } = design;
  const { wireDiameterM, feedHeightM, reflectorSizeM, cupDepthM, rimDiameterM, boomDiameterM } =
    sizesOf(design);
  const reflectors: Record<Design['reflector'], Reflector> = {
    infinite: { kind: 'infinite' },
    disc: { kind: 'disc', diameterM: reflectorSizeM },
    square: { kind: 'disc', diameterM: reflectorSizeM * DISC_PER_SQUARE },
    cup: { kind: 'cup', diameterM: reflectorSizeM, depthM: cupDepthM, rimDiameterM },
  };
  return {
    diameterM,
    pitchDeg,
    turns,
    handedness,
    wireDiameterM,
    feedHeightM,
    reflector: reflectors[design.reflector],
    ...(design.hasBoom && { boomDiameterM }),
  };
}

/** Whether the wire, cavity and tube are within a quarter of the proportions that King and Wong measured. */
export function isBuiltLikePaper(design: Design): boolean {
  const [sizes, papers] = [sizesOf(design), sizesOf({ ...PAPER_DESIGN, diameterM: design.diameterM })];
  return (
    design.reflector === 'cup' &&
    design.hasBoom &&
    SIZE_NAMES.every((name) => within(sizes[name] / papers[name], [0.75, 1.25]))
  );
}

export interface Refusal {
  reason: string;
  /** The one change that answers the reason. */
  remedy?: { name: SizeName | 'frequencyHz'; value: number };
}

const DESIGN_NAMES: Record<string, SizeName | 'frequencyHz' | undefined> = {
  frequencyHz: 'frequencyHz',
  wireDiameterM: 'wireDiameterM',
  feedHeightM: 'feedHeightM',
  boomDiameterM: 'boomDiameterM',
  'reflector.diameterM': 'reflectorSizeM',
  'reflector.depthM': 'cupDepthM',
  'reflector.rimDiameterM': 'rimDiameterM',
};

/** Why the solver would refuse the design at this frequency, or null. */
export function refusalOf(design: Design, frequencyHz = design.frequencyHz): Refusal | null {
  try {
    checkJob(antennaOf(design), [frequencyHz]);
    return null;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const name = DESIGN_NAMES[error.field];
    if (name === undefined || error.nearest === undefined) return { reason: error.reason };
    const isSide = name === 'reflectorSizeM' && design.reflector === 'square';
    return {
      reason: error.reason,
      remedy: { name, value: isSide ? error.nearest / DISC_PER_SQUARE : error.nearest },
    };
  }
}

/** The axial mode, and out to the design's own frequency in steps, so that a small move needs no new sweep. */
export function sweepRangeC(design: Design): Range {
  const tenths = 10 * circumferenceWl(design, design.frequencyHz);
  // A short helix's band runs past the figures at the top, and a flat one's at the bottom.
  const low = design.pitchDeg < 10 ? 0.6 : AXIAL_MODE_C[0];
  const high = design.turns < 15 ? 1.5 : AXIAL_MODE_C[1];
  return [Math.min(low, Math.floor(tenths) / 10), Math.max(high, Math.ceil(tenths) / 10)];
}

/** Frequencies over that range, less any that the solver would refuse. */
export function sweepFrequenciesHz(design: Design): number[] {
  // The echo from the open end ripples faster on a longer helix.
  return linspace(sweepRangeC(design), design.turns > 20 ? 241 : 161)
    .map((c) => significant(frequencyAtHz(design, c), 7))
    .filter((frequencyHz) => refusalOf(design, frequencyHz) === null);
}
