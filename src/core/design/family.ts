// A family is the set of helices that differ only in turns and size. Their results against C/λ do not depend on the
// size, so one normalised helix is solved for all of its scaled copies.
import { scaledAntenna, type Antenna } from '../antenna/antenna.ts';
import { significant } from '../numbers.ts';
import { canSweep } from '../solver/band-sweep.ts';
import type { Simulation } from '../solver/result.ts';
import { CONDUCTIVITY_S_PER_M } from '../solver/winding-limits.ts';
import { scaledDesign, type Design } from './design.ts';
import { DEFAULT_MATCH } from './match-choice.ts';
import { antennaOf } from './to-antenna.ts';
import { conductivityOf } from './wire.ts';

export type Family = Omit<Design, 'turns' | 'frequencyHz'>;

/** Sizes are rounded to `shared` significant digits, so that helices that differ only by rounding share one family. */
const DIGITS = { shared: 5, exact: 12 };

/**
 * The diameter to which a helix is normalised, so that all its scaled copies share one solve. It is 1 m, or 1 mm if
 * the scaled conductivity would otherwise be below the solver's limit.
 */
export const standardDiameterM = ({
  diameterM,
  conductivitySPerM = Infinity,
}: Pick<Antenna, 'diameterM' | 'conductivitySPerM'>): number =>
  conductivitySPerM * diameterM < CONDUCTIVITY_S_PER_M[0] ? 0.001 : 1;

/** Normalises a design's size, handedness and match. Conductivity is scaled inversely to size, which preserves the loss. */
function scaledFamily(design: Design, digits: number): Family {
  const conductivitySPerM = conductivityOf(design);
  const factor = standardDiameterM({ diameterM: design.diameterM, conductivitySPerM }) / design.diameterM;
  const normalised: Design = {
    ...scaledDesign(design, factor, digits),
    handedness: 'right',
    ...DEFAULT_MATCH,
    ...(conductivitySPerM !== undefined && {
      material: 'other',
      conductivitySPerM: significant(conductivitySPerM / factor, digits),
    }),
  };
  return Object.fromEntries(
    Object.entries(normalised)
      .filter(([name]) => name !== 'turns' && name !== 'frequencyHz' && name !== 'dish')
      // The family's JSON is used as a key, so it must not depend on the order of the design's fields.
      .sort(([one], [other]) => (one < other ? -1 : 1)),
  ) as Family;
}

/** The family's antenna with the given number of turns. `frequencyHz` is a dummy, since an `Antenna` has none. */
export const memberOf = (family: Family, turns: number): Antenna =>
  antennaOf({ ...family, turns, frequencyHz: 1 });

/** The design's family. Sizes are not rounded if rounding would take them past one of the solver's limits. */
export function familyOf(design: Design): Family {
  const rounded = scaledFamily(design, DIGITS.shared);
  return canSweep(memberOf(rounded, design.turns)) ? rounded : scaledFamily(design, DIGITS.exact);
}

/**
 * The antenna at a standard diameter and with a right-hand winding, so that similar helices share one band sweep.
 * `restore` converts that sweep to the frequencies of the given antenna.
 */
export function standardAntennaOf(antenna: Antenna): {
  standard: Antenna;
  restore: (sweep: readonly Simulation[]) => Simulation[];
} {
  const standard = scaledAntenna(
    { ...antenna, handedness: 'right' },
    standardDiameterM(antenna) / antenna.diameterM,
  );
  const ratio = standard.diameterM / antenna.diameterM;
  return {
    standard,
    restore: (sweep) =>
      sweep.map((point) => ({ ...point, frequencyHz: Math.round(point.frequencyHz * ratio) })),
  };
}
