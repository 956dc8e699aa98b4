import { PAPER_HARDWARE, setC } from '../empirical/paper-antennas.ts';
import type { Helix } from '../helix.ts';
import { clamp, significant, within, type Range } from '../numbers.ts';
import { MATCH_FIELDS, DEFAULT_MATCH, type MatchChoice } from './match-choice.ts';
import {
  NO_DIELECTRIC,
  DIELECTRIC_SIZE_NAMES,
  scaledDielectric,
  type DielectricChoice,
} from './dielectric.ts';
import { reflectorKindOf, type ReflectorName } from './reflector-choice.ts';
import { UNSHAPED, type Shaping } from './shaping.ts';
import { IDEAL_WIRE, insulationOf, type ConductorChoice } from './wire.ts';

export const HANDEDNESSES = ['right', 'left'] as const;
export const SIZE_NAMES = [
  'wireDiameterM',
  'feedHeightM',
  'reflectorSizeM',
  'cupDepthM',
  'rimDiameterM',
  'boomDiameterM',
] as const;
export type SizeName = (typeof SIZE_NAMES)[number];

/** The values of the four sliders. */
export interface MainParameters extends Helix {
  frequencyHz: number;
}

/** How the antenna is built and matched. A size that is null is automatic: it scales with the helix's diameter. */
export interface Construction
  extends Record<SizeName, number | null>, ConductorChoice, DielectricChoice, MatchChoice {
  handedness: (typeof HANDEDNESSES)[number];
  reflector: ReflectorName;
  hasBoom: boolean;
  /** The distance from the axis to the feed wire, which may be 0. Null puts the feed below the start of the winding. */
  feedRadiusM: number | null;
}

/** A paraboloidal dish as the user describes it. */
export interface DishDescription {
  /** The polarisation of the signal in the sky. */
  signal: Construction['handedness'];
  focalRatio: number;
  /** If both the diameter and the depth are given, they override `focalRatio`. For an offset dish, give the width. */
  diameterM: number | null;
  depthM: number | null;
  /** The long axis of an offset dish's rim. It is used only if the diameter and the depth are also given. */
  heightM: number | null;
  isGrid: boolean;
}

/** A helical antenna with its match, without any dish. */
export type HelixDesign = MainParameters & Construction & Shaping;

/** An antenna as the user describes it. */
export interface Design extends HelixDesign {
  /** The dish that the helix feeds, if any. It does not affect the solution of the helix, and it is never scaled. */
  dish?: DishDescription;
}

const WIRE_NAMES = Object.keys(IDEAL_WIRE) as (keyof ConductorChoice)[];
const PLASTIC_FIELDS = Object.keys(NO_DIELECTRIC) as (keyof DielectricChoice)[];

/** Every field of a design except the main parameters and the winding's shape. */
export function constructionOf(design: Design): Construction {
  const names = [
    'handedness',
    'reflector',
    'hasBoom',
    'feedRadiusM',
    ...SIZE_NAMES,
    ...WIRE_NAMES,
    ...PLASTIC_FIELDS,
    ...MATCH_FIELDS,
  ] as const;
  return Object.assign({}, ...names.map((name) => ({ [name]: design[name] }))) as Construction;
}

export const DESIGN_LIMITS = {
  diameterM: [0.001, 5],
  pitchDeg: [4, 35],
  turns: [1, 50],
  frequencyHz: [30e6, 30e9],
} as const satisfies Record<keyof MainParameters, Range>;

export const SIZE_LIMITS_M: Range = [1e-6, 100];
export const FEED_RADIUS_LIMITS_M: Range = [0, SIZE_LIMITS_M[1]];

/** King and Wong's 10-turn helix, with their cup and their boom. */
export const PAPER_DESIGN: Design = {
  ...setC(10),
  frequencyHz: 950e6,
  handedness: 'right',
  reflector: 'cup',
  hasBoom: true,
  wireDiameterM: null,
  feedHeightM: null,
  feedRadiusM: null,
  reflectorSizeM: null,
  cupDepthM: null,
  rimDiameterM: null,
  boomDiameterM: null,
  ...IDEAL_WIRE,
  ...NO_DIELECTRIC,
  ...UNSHAPED,
  ...DEFAULT_MATCH,
};

/** Every size in metres. Automatic sizes keep the proportions of King and Wong's antenna. */
export function sizesOf(design: Design): Record<SizeName, number> {
  const { diameterM } = design;
  const { autoSizeDiameters } = reflectorKindOf(design);
  const size = (name: keyof typeof PAPER_HARDWARE): number =>
    design[name] ?? PAPER_HARDWARE[name] * (diameterM / PAPER_DESIGN.diameterM);
  const reflectorSizeM = autoSizeDiameters
    ? (design.reflectorSizeM ?? autoSizeDiameters * diameterM)
    : size('reflectorSizeM');
  return {
    wireDiameterM: size('wireDiameterM'),
    feedHeightM: size('feedHeightM'),
    reflectorSizeM,
    cupDepthM: size('cupDepthM'),
    rimDiameterM: design.rimDiameterM ?? reflectorSizeM,
    boomDiameterM: size('boomDiameterM'),
  };
}

/** The same shape, with every size multiplied by a factor and rounded to some significant digits. */
export function scaledDesign(design: Design, factor: number, digits = 7): Design {
  const scale = (metres: number): number => significant(metres * factor, digits);
  const result = {
    ...design,
    ...scaledDielectric(design, factor, digits),
    diameterM: scale(design.diameterM),
  };
  for (const name of [...SIZE_NAMES, ...(['feedRadiusM', 'tapeWidthM', 'stripEndWidthM'] as const)])
    result[name] = design[name] === null ? null : scale(design[name]);
  if (design.stripTurns > 0) result.stripWidthM = scale(design.stripWidthM);
  const insulation = insulationOf(design);
  if (insulation) result.insulationThicknessM = scale(insulation.thicknessM);
  return result;
}

/** Scales a design to another frequency. The conductivity is not scaled, so the loss changes slightly. */
export function scaledToFrequency(design: Design, frequencyHz: number): Design {
  const factor = design.frequencyHz / frequencyHz;
  const { matchHz, stripHeightM } = design;
  return {
    ...scaledDesign(design, factor),
    frequencyHz,
    matchHz: matchHz && clamp(significant(matchHz / factor, 7), DESIGN_LIMITS.frequencyHz),
    stripHeightM: stripHeightM && clamp(significant(stripHeightM * factor, 7), SIZE_LIMITS_M),
  };
}

export const isWithinLimits = (design: Design): boolean =>
  (Object.keys(DESIGN_LIMITS) as (keyof MainParameters)[]).every((name) =>
    within(design[name], DESIGN_LIMITS[name]),
  ) &&
  [...SIZE_NAMES, ...DIELECTRIC_SIZE_NAMES, ...(['insulationThicknessM', 'tapeWidthM'] as const)].every(
    (name) => design[name] === null || within(design[name], SIZE_LIMITS_M),
  );

export const isSameDish = (one: DishDescription | undefined, other: DishDescription | undefined): boolean =>
  one && other
    ? (Object.keys(one) as (keyof DishDescription)[]).every((name) => one[name] === other[name])
    : one === other;

/** Whether two designs are the same apart from their dishes. */
export const isSameHelix = (one: Design, other: Design): boolean =>
  (Object.keys(one) as (keyof Design)[]).every((name) =>
    name === 'knots'
      ? JSON.stringify(one.knots) === JSON.stringify(other.knots)
      : name === 'dish' || one[name] === other[name],
  );

export const isSameDesign = (one: Design, other: Design): boolean =>
  isSameHelix(one, other) && isSameDish(one.dish, other.dish);
