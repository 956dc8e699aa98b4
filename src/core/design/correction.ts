// When the solver refuses an antenna, its error names a field of the `Antenna` and the nearest valid value. This module
// finds the control of the `Design` that sets that field, and the value that the control needs.
import type { Antenna, Knot } from '../antenna/antenna.ts';
import { within } from '../numbers.ts';
import { DESIGN_LIMITS, SIZE_LIMITS_M, type Design, type SizeName } from './design.ts';
import {
  dielectricParts,
  dielectricSizesOf,
  envelopeOf,
  type DielectricChoice,
  type DielectricPart,
  type DielectricSizeName,
} from './dielectric.ts';
import { coneChange, flatPitchChange, knotChange, taperChange } from './reshape.ts';
import { SHAPING_LIMITS, tracedProfile } from './shaping.ts';
import { WIRE_LIMITS } from './wire.ts';

/** A new value for one control. The value is a size or an angle as the control shows it, never a stored ratio. */
export type Correction = { value: number } & (
  | {
      name:
        | SizeName
        | DielectricSizeName
        | 'hasBoom'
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

/** For each field of an `Antenna`, the control that sets it directly. */
const CONTROL_NAMES: Record<string, Exclude<Correction['name'], 'knot'> | undefined> = {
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

/** The fields of the design that change when a correction is applied. */
export function correctedFields(design: Design, correction: Correction): Partial<Design> {
  switch (correction.name) {
    case 'knot':
      return knotChange(design, correction.index, correction.part, correction.value);
    case 'flatPitchDeg':
      return flatPitchChange(design, correction.value);
    case 'tipDiameterM':
      return taperChange(design, correction.value);
    case 'topDiameterM':
      return coneChange(design, correction.value);
    case 'conductivitySPerM':
      return { material: 'other', conductivitySPerM: correction.value };
    case 'hasBoom':
      return { hasBoom: false };
    default:
      return { [correction.name]: correction.value };
  }
}

/** Finds the control that sets a knot of the antenna's profile. Some knots are generated, not entered by the user. */
function profileCorrection(
  design: Design,
  knotIndex: number,
  part: keyof Knot,
  nearest: number,
): Correction | undefined {
  const traced = tracedProfile(design)[knotIndex];
  if (!traced) return undefined;
  const { knot, bodyIndex, isFlat } = traced;
  // A diameter is moved slightly inside the valid range, so that storing it as a ratio cannot round it back outside.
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

/** The correction that gives a field of the design's antenna this value. Undefined if no one control can set it. */
export function correctionFor(design: Design, field: string, value: number): Correction | undefined {
  const [, knotIndex, part] = /^profile\.(\d+)\.(turn|diameterM|pitchDeg)$/.exec(field) ?? [];
  const name = CONTROL_NAMES[field];
  const correction = part
    ? profileCorrection(design, Number(knotIndex), part as keyof Knot, value)
    : name && { name, value };
  if (!correction) return undefined;
  const change = correctedFields(design, correction);
  const isWithinLimits = (Object.keys(LIMITS) as (keyof typeof LIMITS)[]).every((each) => {
    const changed = change[each];
    return typeof changed !== 'number' || within(changed, LIMITS[each]);
  });
  return isWithinLimits ? correction : undefined;
}

/** The dielectric part to which a field of the antenna belongs, such as the former for "dielectrics.0.lengthM". */
export const partOfField = (choice: DielectricChoice, field: string): DielectricPart | undefined =>
  dielectricParts(choice)[Number(/^dielectrics\.(\d+)\./.exec(field)?.[1])];

/** Rewrites the solver's message to say "the former" or "the radome" instead of "the part", "the tube" or "part 1". */
export const withPartName = (reason: string, part: DielectricPart): string =>
  reason
    .replace(/^the (part|tube)\b(?!s)/, part === 'core' ? 'the former' : 'the radome')
    .replace(/\bpart 1$/, 'the former');

/** As `correctionFor`, for a field of a dielectric part. */
export function dielectricCorrection(
  design: Design,
  antenna: Antenna,
  field: string,
  nearest: number,
): Correction | undefined {
  const part = partOfField(design, field)!;
  const { kind, innerDiameterM, outerDiameterM } =
    antenna.dielectrics![dielectricParts(design).indexOf(part)]!;
  const { insideM, outsideM, topM } = envelopeOf(antenna);
  const wallsM = 2 * dielectricSizesOf(design, antenna).radomeWallM;
  const setSize = (name: DielectricSizeName, value: number): Correction | undefined =>
    within(value, SIZE_LIMITS_M) ? { name, value } : undefined;
  switch (field.split('.').at(-1)) {
    case 'lengthM':
      return setSize(`${part}OverhangM`, nearest - topM);
    case 'thicknessM':
      return setSize('ribThicknessM', nearest);
    case 'innerDiameterM':
      return part === 'core' ? { name: 'hasBoom', value: 0 } : setSize('radomeDiameterM', nearest + wallsM);
    case 'outerDiameterM':
      if (kind === 'ribs') return setSize('ribOutsideM', (nearest - outsideM) / 2);
      if (nearest > outerDiameterM) return setSize(`${part}WallM`, (nearest - innerDiameterM) / 2);
      if (part === 'core') return setSize('coreDiameterM', outerDiameterM > insideM ? insideM : nearest);
      // The solver treats a radome that is too narrow as a former, and so would suggest a still smaller diameter.
      return setSize('radomeDiameterM', Math.max(nearest, outsideM + wallsM));
    default:
      return undefined;
  }
}
