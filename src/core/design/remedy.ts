// Which of a design's fields answers a refusal of its antenna, and the change that does it.
import type { Knot } from '../antenna/antenna.ts';
import { within } from '../numbers.ts';
import { DESIGN_LIMITS, SIZE_LIMITS_M, type Design, type SizeName } from './design.ts';
import type { DielectricRemedy } from './dielectric-remedy.ts';
import { coneChange, flatPitchChange, knotChange, taperChange } from './reshape.ts';
import { SHAPING_LIMITS, tracedProfile } from './shaping.ts';
import { WIRE_LIMITS } from './wire.ts';

/** The value is in the units that the user sees, never a ratio. */
export type Remedy = { value: number } & (
  | {
      name:
        | SizeName
        | DielectricRemedy['name']
        | 'feedRadiusM'
        | 'tapeWidthM'
        | 'stripWidthM'
        | 'stripEndWidthM'
        | 'frequencyHz'
        | 'diameterM'
        | 'pitchDeg'
        | 'conductivitySPerM'
        | 'insulationThicknessM'
        | 'insulationPermittivity'
        | 'insulationLossTangent'
        | 'flatPitchDeg'
        | 'tipDiameterM'
        | 'topDiameterM';
    }
  | { name: 'knot'; index: number; part: keyof Knot }
);

const DESIGN_NAMES: Record<string, Exclude<Remedy['name'], 'knot'> | undefined> = {
  frequencyHz: 'frequencyHz',
  wireDiameterM: 'wireDiameterM',
  tapeWidthM: 'tapeWidthM',
  'strip.widthM': 'stripWidthM',
  'strip.endWidthM': 'stripEndWidthM',
  feedHeightM: 'feedHeightM',
  feedRadiusM: 'feedRadiusM',
  boomDiameterM: 'boomDiameterM',
  'reflector.diameterM': 'reflectorSizeM',
  'reflector.depthM': 'cupDepthM',
  'reflector.rimDiameterM': 'rimDiameterM',
  conductivitySPerM: 'conductivitySPerM',
  'insulation.thicknessM': 'insulationThicknessM',
  'insulation.permittivity': 'insulationPermittivity',
  'insulation.lossTangent': 'insulationLossTangent',
};

export function changeOf(design: Design, remedy: Remedy): Partial<Design> {
  switch (remedy.name) {
    case 'knot':
      return knotChange(design, remedy.index, remedy.part, remedy.value);
    case 'flatPitchDeg':
      return flatPitchChange(design, remedy.value);
    case 'tipDiameterM':
      return taperChange(design, remedy.value);
    case 'topDiameterM':
      return coneChange(design, remedy.value);
    case 'conductivitySPerM':
      return { material: 'other', conductivitySPerM: remedy.value };
    case 'hasBoom':
      return { hasBoom: false };
    default:
      return { [remedy.name]: remedy.value };
  }
}

/** The profile has knots that the user never typed, so each is traced to the control that set it. */
function profileRemedy(design: Design, at: number, part: keyof Knot, nearest: number): Remedy | undefined {
  const traced = tracedProfile(design)[at];
  if (!traced) return undefined;
  const { knot, bodyIndex, isFlat } = traced;
  // A hair past the limit, so that storing it as a ratio cannot round it back over.
  const value = part === 'diameterM' ? nearest * (1 + 1e-9 * Math.sign(nearest - knot.diameterM)) : nearest;
  if (part === 'pitchDeg' && isFlat) return { name: 'flatPitchDeg', value };
  if (design.knots)
    return bodyIndex === undefined ? undefined : { name: 'knot', index: bodyIndex, part, value };
  if (part === 'pitchDeg') return { name: 'pitchDeg', value };
  if (part === 'turn') return undefined;
  if (knot.turn === design.turns && design.taperTurns > 0) return { name: 'tipDiameterM', value };
  if (knot.turn === design.turns && design.coneRatio !== 1) return { name: 'topDiameterM', value };
  return knot.diameterM === design.diameterM ? { name: 'diameterM', value } : undefined;
}

const LIMITS = {
  diameterM: DESIGN_LIMITS.diameterM,
  pitchDeg: DESIGN_LIMITS.pitchDeg,
  ...SHAPING_LIMITS,
  ...WIRE_LIMITS,
  insulationThicknessM: SIZE_LIMITS_M,
  tapeWidthM: SIZE_LIMITS_M,
};

/** For a field of the design's antenna and its nearest value. Undefined if no one control can give that. */
export function remedyOf(design: Design, field: string, value: number): Remedy | undefined {
  const [, at, part] = /^profile\.(\d+)\.(turn|diameterM|pitchDeg)$/.exec(field) ?? [];
  const name = DESIGN_NAMES[field];
  const remedy = part
    ? profileRemedy(design, Number(at), part as keyof Knot, value)
    : name && { name, value };
  if (!remedy) return undefined;
  const change = changeOf(design, remedy);
  const isInReach = (Object.keys(LIMITS) as (keyof typeof LIMITS)[]).every((each) => {
    const changed = change[each];
    return typeof changed !== 'number' || within(changed, LIMITS[each]);
  });
  return isInReach ? remedy : undefined;
}
