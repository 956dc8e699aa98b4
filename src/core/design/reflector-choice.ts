// The kinds of reflector that the user can choose, and how each maps to the solver's reflector.
import type { Reflector } from '../antenna/antenna.ts';
import { shapeOf } from '../antenna/reflector.ts';

export const REFLECTORS = ['cup', 'disc', 'square', 'infinite'] as const;
export type ReflectorName = (typeof REFLECTORS)[number];
export type ReflectorSizeName = 'reflectorSizeM' | 'cupDepthM' | 'rimDiameterM';

export interface ReflectorKind {
  /** The name in a menu. */
  label: string;
  /** The name inside a sentence. */
  noun: string;
  /** The sizes that this kind has, with their labels on the build sheet. */
  sizeLabels: Partial<Record<ReflectorSizeName, string>>;
  /** The automatic size in helix diameters, which is about one wavelength. A cup uses King and Wong's proportions instead. */
  autoSizeDiameters?: number;
  /** The diameter that the solver uses, divided by `reflectorSizeM`. */
  diameterPerSize: number;
  isSquare: boolean;
  isInfinite: boolean;
  hasWall: boolean;
}

const ROUND_AND_FLAT = { diameterPerSize: 1, isSquare: false, isInfinite: false, hasWall: false };

const KINDS: Record<ReflectorName, ReflectorKind> = {
  cup: {
    ...ROUND_AND_FLAT,
    label: 'Cup or cone',
    noun: 'cup',
    sizeLabels: { reflectorSizeM: 'Cup diameter', cupDepthM: 'Cup depth', rimDiameterM: 'Rim diameter' },
    hasWall: true,
  },
  disc: {
    ...ROUND_AND_FLAT,
    label: 'Disc',
    noun: 'disc',
    sizeLabels: { reflectorSizeM: 'Disc diameter' },
    autoSizeDiameters: 3,
  },
  // A square plate is solved as a disc of equal area.
  square: {
    ...ROUND_AND_FLAT,
    label: 'Square plate',
    noun: 'square plate',
    sizeLabels: { reflectorSizeM: 'Square plate side' },
    autoSizeDiameters: 2.7,
    diameterPerSize: 2 / Math.sqrt(Math.PI),
    isSquare: true,
  },
  infinite: {
    ...ROUND_AND_FLAT,
    label: 'Infinite plane',
    noun: 'infinite plane',
    sizeLabels: {},
    isInfinite: true,
  },
};

export const reflectorKindOf = ({ reflector }: { reflector: ReflectorName }): ReflectorKind =>
  KINDS[reflector];

export const reflectorSizeNames = (kind: ReflectorKind): ReflectorSizeName[] =>
  Object.keys(kind.sizeLabels) as ReflectorSizeName[];

export function toSolverReflector(kind: ReflectorKind, sizes: Record<ReflectorSizeName, number>): Reflector {
  if (kind.isInfinite) return { kind: 'infinite' };
  const diameterM = sizes.reflectorSizeM * kind.diameterPerSize;
  return kind.hasWall
    ? { kind: 'cup', diameterM, depthM: sizes.cupDepthM, rimDiameterM: sizes.rimDiameterM }
    : { kind: 'disc', diameterM };
}

/** The inverse of `toSolverReflector`: the fields of a design that describe the given reflector. */
export function fromSolverReflector(
  reflector: Reflector,
): { reflector: ReflectorName } & Record<ReflectorSizeName, number | null> {
  const { isInfinite, hasWall, baseDiameterM, rimDiameterM, depthM } = shapeOf(reflector);
  return {
    reflector: reflector.kind,
    reflectorSizeM: isInfinite ? null : baseDiameterM,
    cupDepthM: hasWall ? depthM : null,
    rimDiameterM: hasWall ? rimDiameterM : null,
  };
}
