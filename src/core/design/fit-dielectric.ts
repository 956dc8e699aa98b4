// Edits that keep the winding, former, feed and boom consistent with each other.
import { isFeedOutside } from '../antenna/winding.ts';
import { clamp, significant } from '../numbers.ts';
import { DESIGN_LIMITS, sizesOf, type Design } from './design.ts';
import { NO_DIELECTRIC, envelopeOf, isRoundCore, dielectricSizesOf } from './dielectric.ts';
import { antennaOf, windingOfDesign } from './to-antenna.ts';

const insideM = (design: Design): number => envelopeOf(antennaOf(design)).insideM;

/** Whether the wire lies on a pipe or rod whose diameter the user has set. */
export const isOnFixedCore = (design: Design): boolean =>
  isRoundCore(design) &&
  design.coreDiameterM !== null &&
  dielectricSizesOf(design, antennaOf(design)).coreDiameterM === insideM(design);

/** The design with its narrowest turn lying on a core of this diameter. */
export function woundOn(design: Design, coreDiameterM: number): Design {
  // The inside diameter is linear in the helix's diameter, whether or not the wire's size is automatic.
  const [currentM, doubledM] = [insideM(design), insideM({ ...design, diameterM: 2 * design.diameterM })];
  const diameterM = design.diameterM * (1 + (coreDiameterM - currentM) / (doubledM - currentM));
  return { ...design, coreDiameterM, diameterM: clamp(significant(diameterM, 9), DESIGN_LIMITS.diameterM) };
}

/** Whether the pipe or rod stands inside the winding without touching the wire. */
export const isAroundCore = (design: Design): boolean =>
  isRoundCore(design) && dielectricSizesOf(design, antennaOf(design)).coreDiameterM < insideM(design);

/**
 * A core narrower than this fraction of the winding's inside diameter is thin: shrinking the helix onto it would move
 * the band away from the design frequency.
 */
const THIN_CORE_RATIO = 0.75;

/**
 * Sets the core's diameter, and winds the helix on it. The helix is left unchanged if the new core is thin, or if the
 * old core stood clear of the wire and the new one does too.
 */
export function withCoreDiameter(design: Design, coreDiameterM: number): Design {
  const isInside = coreDiameterM < (isAroundCore(design) ? 1 : THIN_CORE_RATIO) * insideM(design);
  return isInside ? { ...design, coreDiameterM } : woundOn(design, coreDiameterM);
}

/**
 * Moves the winding off its core, which keeps its size. The helix returns to `previousDiameterM` if that clears the
 * core, and otherwise grows until the core counts as thin.
 */
export function clearOfCore(design: Design, previousDiameterM = design.diameterM): Design {
  const { coreDiameterM } = dielectricSizesOf(design, antennaOf(design));
  const before = { ...design, coreDiameterM, diameterM: previousDiameterM };
  return isAroundCore(before)
    ? before
    : { ...woundOn(design, coreDiameterM / THIN_CORE_RATIO), coreDiameterM };
}

/** Changes the kind of former, with its default material and automatic sizes. The diameter carries over between pipe and rod. */
export function withCore(design: Design, core: Design['core']): Design {
  const defaults = Object.entries(NO_DIELECTRIC).filter(([name]) => /^(core|rib)/.test(name));
  const coreMaterial = core === 'printed' ? 'petg' : NO_DIELECTRIC.coreMaterial;
  const next: Design = { ...design, ...Object.fromEntries(defaults), core, coreMaterial };
  return { ...next, coreDiameterM: isRoundCore(design) && isRoundCore(next) ? design.coreDiameterM : null };
}

export function hitsBoom(design: Design): boolean {
  const { boomDiameterM } = sizesOf(design);
  const parts = design.hasBoom ? (antennaOf(design).dielectrics ?? []) : [];
  return parts.some(({ innerDiameterM }) => innerDiameterM < boomDiameterM);
}

const WIRE_SIZES = ['wireDiameterM', 'tapeWidthM', 'insulation', 'insulationThicknessM'];

/**
 * Applies a change and keeps the wire on its core. If the conductor changes, the helix is resized to fit the same core.
 * If the helix's diameter or shape changes, the core's diameter becomes automatic, so that it follows the winding.
 */
function editOnCore(design: Design, change: Partial<Design>): Design {
  const next = { ...design, ...change };
  if ('coreDiameterM' in change || !isOnFixedCore(design) || isOnFixedCore(next)) return next;
  return WIRE_SIZES.some((name) => name in change)
    ? woundOn(next, design.coreDiameterM!)
    : { ...next, coreDiameterM: null };
}

/** Applies a change. If the winding shrinks so that the feed would be outside it, the feed returns to its default place. */
export function applyEdit(design: Design, change: Partial<Design>): Design {
  const next = editOnCore(design, change);
  const { feedRadiusM } = next;
  if (feedRadiusM === null || feedRadiusM !== design.feedRadiusM) return next;
  return isFeedOutside(feedRadiusM, windingOfDesign(next).start.diameterM)
    ? { ...next, feedRadiusM: null }
    : next;
}
