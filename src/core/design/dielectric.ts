// The former (called the core here) and the radome as the user specifies them, and the dielectric parts that result.
import type { Antenna, Dielectric } from '../antenna/antenna.ts';
import { outsideDiameterM, surfaceWidthM } from '../antenna/conductor.ts';
import { PLASTICS, type PlasticName } from '../antenna/materials.ts';
import { windingOf } from '../antenna/winding.ts';
import { significant, type Range } from '../numbers.ts';

export const CORES = ['air', 'pipe', 'rod', 'printed'] as const;
export type DielectricPart = 'core' | 'radome';

/**
 * Automatic sizes, in helix diameters, each with the minimum that can be printed or bought. An overhang is measured
 * from the top of the wire, so that a part's length follows the number of turns. Ribs extend inside the narrowest turn
 * and outside the widest, measured from the wire's surface.
 */
const AUTO_SIZES = {
  coreWallM: { diameters: 0.04, minM: 0.001 },
  coreOverhangM: { diameters: 0.1, minM: 0.005 },
  ribThicknessM: { diameters: 0.04, minM: 0.002 },
  ribInsideM: { diameters: 0.12, minM: 0.003 },
  ribOutsideM: { diameters: 0.06, minM: 0.003 },
  radomeWallM: { diameters: 0.04, minM: 0.001 },
  radomeOverhangM: { diameters: 0.2, minM: 0.01 },
};
type AutoSizeName = keyof typeof AUTO_SIZES;
const AUTO_SIZE_NAMES = Object.keys(AUTO_SIZES) as AutoSizeName[];

/** The core's and the radome's diameters are outside diameters. */
export type DielectricSizeName = AutoSizeName | `${DielectricPart}DiameterM`;
export const DIELECTRIC_SIZE_NAMES: readonly DielectricSizeName[] = [
  ...AUTO_SIZE_NAMES,
  'coreDiameterM',
  'radomeDiameterM',
];

/** A size that is null is automatic. A permittivity or loss tangent that is null is the material's typical value. */
export interface DielectricChoice
  extends
    Record<
      DielectricSizeName | `${DielectricPart}Permittivity` | `${DielectricPart}LossTangent`,
      number | null
    >,
    Record<`${DielectricPart}Material`, PlasticName> {
  core: (typeof CORES)[number];
  ribCount: number;
  hasRadome: boolean;
}

export const NO_DIELECTRIC: DielectricChoice = {
  core: 'air',
  coreMaterial: 'pvc',
  corePermittivity: null,
  coreLossTangent: null,
  coreDiameterM: null,
  coreWallM: null,
  coreOverhangM: null,
  ribCount: 4,
  ribThicknessM: null,
  ribInsideM: null,
  ribOutsideM: null,
  hasRadome: false,
  radomeMaterial: 'pvc',
  radomePermittivity: null,
  radomeLossTangent: null,
  radomeDiameterM: null,
  radomeWallM: null,
  radomeOverhangM: null,
};

export const DIELECTRIC_LIMITS = {
  permittivity: [1, 12],
  lossTangent: [0, 0.2],
  ribCount: [2, 12],
} as const satisfies Record<string, Range>;

/** The automatic inside diameter of a radome, divided by the diameter of what it covers. */
const RADOME_BORE_RATIO = 1.35;
/**
 * If the core's diameter differs from the winding's inside diameter by less than this fraction, the two are made equal.
 * Without this tolerance, rounding a size could make the core overlap the wire.
 */
const CONTACT_TOLERANCE = 2e-4;

/** The parts that are present, in the order of the antenna's `dielectrics`. */
export const dielectricParts = ({ core, hasRadome }: DielectricChoice): DielectricPart[] => [
  ...(core === 'air' ? [] : (['core'] as const)),
  ...(hasRadome ? (['radome'] as const) : []),
];

export const hasDielectric = (plastic: DielectricChoice): boolean => dielectricParts(plastic).length > 0;

export const isRoundCore = ({ core }: DielectricChoice): boolean => core === 'pipe' || core === 'rod';

export function materialOf(
  plastic: DielectricChoice,
  part: DielectricPart,
): { permittivity: number; lossTangent: number } {
  const typical = PLASTICS[plastic[`${part}Material`]];
  return {
    permittivity: plastic[`${part}Permittivity`] ?? typical.permittivity,
    lossTangent: plastic[`${part}LossTangent`] ?? typical.lossTangent,
  };
}

const autoSizeM = (name: AutoSizeName, diameterM: number): number =>
  Math.max(AUTO_SIZES[name].diameters * diameterM, AUTO_SIZES[name].minM);

/** The inside diameter, outside diameter and height of the winding, including any insulation. */
export function envelopeOf(antenna: Antenna): { insideM: number; outsideM: number; topM: number } {
  const { diametersM, end } = windingOf(antenna);
  const wireM = outsideDiameterM(antenna);
  return {
    insideM: diametersM[0] - wireM,
    outsideM: diametersM[1] + wireM,
    topM: end.heightM + surfaceWidthM(antenna) / 2,
  };
}

/** Every dielectric size in metres, with the automatic ones fitted to the antenna's winding. */
export function dielectricSizesOf(
  plastic: DielectricChoice,
  antenna: Antenna,
): Record<DielectricSizeName, number> {
  const { insideM, outsideM } = envelopeOf(antenna);
  const sizes = Object.fromEntries(
    AUTO_SIZE_NAMES.map((name) => [name, plastic[name] ?? autoSizeM(name, antenna.diameterM)]),
  ) as Record<AutoSizeName, number>;
  const coreM = plastic.coreDiameterM ?? insideM;
  const coveredM = outsideM + (plastic.core === 'printed' ? 2 * sizes.ribOutsideM : 0);
  return {
    ...sizes,
    coreDiameterM: Math.abs(coreM - insideM) < CONTACT_TOLERANCE * insideM ? insideM : coreM,
    radomeDiameterM: plastic.radomeDiameterM ?? RADOME_BORE_RATIO * coveredM + 2 * sizes.radomeWallM,
  };
}

export function dielectricsOf(plastic: DielectricChoice, antenna: Antenna): Dielectric[] {
  const { insideM, outsideM, topM } = envelopeOf(antenna);
  const sizes = dielectricSizesOf(plastic, antenna);
  return dielectricParts(plastic).map((part): Dielectric => {
    const common = { lengthM: topM + sizes[`${part}OverhangM`], ...materialOf(plastic, part) };
    if (part === 'core' && plastic.core === 'printed') {
      const [count, thicknessM] = [plastic.ribCount, sizes.ribThicknessM];
      // With a smaller bore, neighbouring ribs would overlap.
      const minBoreM = (count * thicknessM) / 2;
      return {
        kind: 'ribs',
        count,
        thicknessM,
        innerDiameterM: Math.max(insideM - 2 * sizes.ribInsideM, Math.min(minBoreM, insideM)),
        outerDiameterM: outsideM + 2 * sizes.ribOutsideM,
        ...common,
      };
    }
    const outerDiameterM = sizes[`${part}DiameterM`];
    const isSolid = part === 'core' && plastic.core === 'rod';
    const innerDiameterM = isSolid ? 0 : Math.max(0, outerDiameterM - 2 * sizes[`${part}WallM`]);
    return { kind: 'tube', innerDiameterM, outerDiameterM, ...common };
  });
}

/** Multiplies the sizes by a factor. An automatic size stays automatic, unless its minimum would stop it from scaling. */
export function scaledDielectric(
  design: DielectricChoice & { diameterM: number },
  factor: number,
  digits: number,
): Partial<DielectricChoice> {
  const isUsed = (name: AutoSizeName): boolean => {
    if (name.startsWith('radome')) return design.hasRadome;
    if (name.startsWith('rib')) return design.core === 'printed';
    return name === 'coreWallM' ? design.core === 'pipe' : design.core !== 'air';
  };
  const frozenSizeM = (name: DielectricSizeName): number | null => {
    if (name === 'coreDiameterM' || name === 'radomeDiameterM' || !isUsed(name)) return null;
    const { diameters, minM } = AUTO_SIZES[name];
    const isAtMinimum = diameters * design.diameterM * Math.min(1, factor) < minM;
    return isAtMinimum ? autoSizeM(name, design.diameterM) : null;
  };
  return Object.fromEntries(
    DIELECTRIC_SIZE_NAMES.map((name) => {
      const metres = design[name] ?? frozenSizeM(name);
      return [name, metres === null ? null : significant(metres * factor, digits)];
    }),
  );
}
