// The keys of link format 2. Once a key has been released, its name and meaning must not change.
import {
  FEED_RADIUS_LIMITS_M,
  DESIGN_LIMITS,
  HANDEDNESSES,
  SIZE_LIMITS_M,
  type DishDescription,
  type HelixDesign,
} from '../design/design.ts';
import { PLASTIC_NAMES } from '../antenna/materials.ts';
import { CORES, DIELECTRIC_LIMITS } from '../design/dielectric.ts';
import { KNOT_LIMITS, MAX_KNOTS, SHAPING_LIMITS, type RelativeKnot } from '../design/shaping.ts';
import { INSULATIONS, MATERIALS, WIRE_LIMITS } from '../design/wire.ts';
import { LENGTH_UNITS } from '../units/length.ts';
import { DISH_LIMITS, type Dish } from '../dish/dish.ts';
import { MATCH_LIMITS, MEDIA, NETWORK_KINDS, type MatchChoice } from '../design/match-choice.ts';
import { REFLECTORS } from '../design/reflector-choice.ts';
import { AIMS, REQUEST_LIMITS, STOCKS, WINDINGS } from '../search/request.ts';
import {
  BUILD_PARTS,
  MAX_VSWR_LIMITS,
  POINTS_LIMITS,
  PURPOSES,
  SPAN_LIMITS_HZ,
  VIEW_IDS,
  LESSON_IDS,
  type SpanSettings,
  type RequestSettings,
  type WithOptionalFrequency,
  type SliderCentres,
  type DisplaySettings,
} from '../settings/settings.ts';
import { FORMER_KEYS } from './former-keys.ts';
import { flag, numberIn, oneOf, integerIn, type LinkEntry, type Schema } from './schema.ts';

const KNOT_FIELDS = ['share', 'diameterRatio', 'pitchRatio'] as const;

function readKnot(text: string): RelativeKnot | undefined {
  const parts = text.split('_');
  const [share, diameterRatio, pitchRatio] = KNOT_FIELDS.map((name, i) =>
    numberIn(name, name, KNOT_LIMITS[name]).read(parts[i] ?? ''),
  );
  if (share === undefined || diameterRatio === undefined || pitchRatio === undefined) return undefined;
  return parts.length === KNOT_FIELDS.length ? { share, diameterRatio, pitchRatio } : undefined;
}

/** Knots are separated by `*` and their fields by `_`, because a URL holds those characters without escaping. */
const KNOTS_ENTRY: LinkEntry<readonly RelativeKnot[] | null> = {
  key: 'knots',
  label: 'the table of knots',
  read(text) {
    const parts = text.split('*', MAX_KNOTS + 1);
    const knots = parts.flatMap((part) => readKnot(part) ?? []);
    const isInOrder = knots.every(({ share }, i) => i === 0 || share >= knots[i - 1]!.share);
    return knots.length === parts.length && knots.length <= MAX_KNOTS && isInOrder ? knots : undefined;
  },
  write: (knots) => (knots ?? []).map((knot) => KNOT_FIELDS.map((name) => knot[name]).join('_')).join('*'),
};

export const DISPLAY_KEYS: Schema<DisplaySettings> = {
  view: oneOf('view', 'the view', VIEW_IDS),
  lengthUnit: oneOf('unit', 'the length unit', LENGTH_UNITS),
  purpose: oneOf('for', 'the design purpose', PURPOSES),
  buildPart: oneOf('print', 'the part to print', BUILD_PARTS),
  ...FORMER_KEYS,
  lesson: oneOf('lesson', 'the lesson', LESSON_IDS),
  showKraus: flag('kraus', 'the Kraus overlay'),
  showEmerson: flag('emerson', 'the Emerson overlay'),
  showPaperFullWave: flag('paper.solved', 'the full-wave curves in Paper'),
};

export const MATCH_KEYS: Schema<MatchChoice> = {
  lineOhm: numberIn('z0', 'the feed line impedance', MATCH_LIMITS.lineOhm),
  network: oneOf('net', 'the matching network', NETWORK_KINDS),
  matchHz: numberIn('at', 'the matching frequency', DESIGN_LIMITS.frequencyHz),
  medium: oneOf('medium', 'the matching line construction', MEDIA),
  stripHeightM: numberIn('strip', 'the strip height', SIZE_LIMITS_M),
  boardThicknessM: numberIn('board', 'the board thickness', SIZE_LIMITS_M),
  boardPermittivity: numberIn('er', 'the board permittivity', MATCH_LIMITS.boardPermittivity),
  isOwnCable: flag('own.cable', 'the custom line type'),
  ownLengthM: numberIn('own.l', 'the custom line length', SIZE_LIMITS_M),
  ownWidthM: numberIn('own.w', 'the custom line width', SIZE_LIMITS_M),
  ownGapM: numberIn('own.gap', 'the gap under the line', SIZE_LIMITS_M),
  ownOhm: numberIn('own.z', 'the cable impedance', MATCH_LIMITS.lineOhm),
  ownVelocityFactor: numberIn('own.vf', 'the cable velocity factor', MATCH_LIMITS.ownVelocityFactor),
};

export const DESIGN_KEYS: Schema<HelixDesign> = {
  diameterM: numberIn('d', 'the diameter', DESIGN_LIMITS.diameterM),
  pitchDeg: numberIn('a', 'the pitch angle', DESIGN_LIMITS.pitchDeg),
  turns: numberIn('n', 'the number of turns', DESIGN_LIMITS.turns),
  frequencyHz: numberIn('f', 'the frequency', DESIGN_LIMITS.frequencyHz),
  handedness: oneOf('hand', 'the winding direction', HANDEDNESSES),
  reflector: oneOf('reflector', 'the reflector', REFLECTORS),
  hasBoom: flag('boom', 'the boom'),
  wireDiameterM: numberIn('wire', 'the wire diameter', SIZE_LIMITS_M),
  feedHeightM: numberIn('feed', 'the feed height', SIZE_LIMITS_M),
  feedRadiusM: numberIn('feed.r', 'the feed point’s distance from the axis', FEED_RADIUS_LIMITS_M),
  reflectorSizeM: numberIn('size', 'the reflector size', SIZE_LIMITS_M),
  cupDepthM: numberIn('depth', 'the cup depth', SIZE_LIMITS_M),
  rimDiameterM: numberIn('rim', 'the rim diameter', SIZE_LIMITS_M),
  boomDiameterM: numberIn('tube', 'the boom diameter', SIZE_LIMITS_M),
  material: oneOf('metal', 'the conductor material', MATERIALS),
  conductivitySPerM: numberIn('metal.s', 'the conductivity', WIRE_LIMITS.conductivitySPerM),
  tapeWidthM: numberIn('tape', 'the tape width', SIZE_LIMITS_M),
  insulation: oneOf('coat', 'the insulation', INSULATIONS),
  insulationThicknessM: numberIn('coat.t', 'the insulation thickness', SIZE_LIMITS_M),
  insulationPermittivity: numberIn(
    'coat.er',
    'the insulation permittivity',
    WIRE_LIMITS.insulationPermittivity,
  ),
  insulationLossTangent: numberIn(
    'coat.loss',
    'the insulation loss tangent',
    WIRE_LIMITS.insulationLossTangent,
  ),
  core: oneOf('core', 'the former', CORES),
  coreMaterial: oneOf('core.of', 'the former material', PLASTIC_NAMES),
  corePermittivity: numberIn('core.er', 'the former permittivity', DIELECTRIC_LIMITS.permittivity),
  coreLossTangent: numberIn('core.loss', 'the former loss tangent', DIELECTRIC_LIMITS.lossTangent),
  coreDiameterM: numberIn('core.d', 'the former diameter', SIZE_LIMITS_M),
  coreWallM: numberIn('core.t', 'the former wall thickness', SIZE_LIMITS_M),
  coreOverhangM: numberIn('core.over', 'the former overhang', SIZE_LIMITS_M),
  ribCount: integerIn('rib.n', 'the number of ribs', DIELECTRIC_LIMITS.ribCount),
  ribThicknessM: numberIn('rib.t', 'the rib thickness', SIZE_LIMITS_M),
  ribInsideM: numberIn('rib.in', 'the rib depth inside the wire', SIZE_LIMITS_M),
  ribOutsideM: numberIn('rib.out', 'the rib depth outside the wire', SIZE_LIMITS_M),
  hasRadome: flag('radome', 'the radome'),
  radomeMaterial: oneOf('radome.of', 'the radome material', PLASTIC_NAMES),
  radomePermittivity: numberIn('radome.er', 'the radome permittivity', DIELECTRIC_LIMITS.permittivity),
  radomeLossTangent: numberIn('radome.loss', 'the radome loss tangent', DIELECTRIC_LIMITS.lossTangent),
  radomeDiameterM: numberIn('radome.d', 'the radome diameter', SIZE_LIMITS_M),
  radomeWallM: numberIn('radome.t', 'the radome wall thickness', SIZE_LIMITS_M),
  radomeOverhangM: numberIn('radome.over', 'the radome overhang', SIZE_LIMITS_M),
  flatTurns: numberIn('flat.n', 'the turns in the low-pitch section', SHAPING_LIMITS.flatTurns),
  flatPitchRatio: numberIn('flat.a', 'the pitch of the low-pitch section', SHAPING_LIMITS.flatPitchRatio),
  stripTurns: numberIn('strip.n', 'the matching strip length', SHAPING_LIMITS.stripTurns),
  stripWidthM: numberIn('strip.w', 'the matching strip width', SIZE_LIMITS_M),
  stripEndWidthM: numberIn('strip.end', 'the matching strip end width', [0, SIZE_LIMITS_M[1]]),
  taperTurns: numberIn('taper.n', 'the turns in the end taper', SHAPING_LIMITS.taperTurns),
  taperRatio: numberIn('taper.d', 'the end taper diameter', SHAPING_LIMITS.taperRatio),
  coneRatio: numberIn('cone', 'the top diameter of the conical winding', SHAPING_LIMITS.coneRatio),
  knots: KNOTS_ENTRY,
  ...MATCH_KEYS,
};

export const CENTRE_KEYS: Schema<SliderCentres> = {
  diameterM: numberIn('d0', 'the diameter slider’s centre', DESIGN_LIMITS.diameterM),
  frequencyHz: numberIn('f0', 'the frequency slider’s centre', DESIGN_LIMITS.frequencyHz),
};

export const REQUEST_KEYS: Schema<RequestSettings> = {
  frequencyHz: numberIn('want.f', 'the required frequency', DESIGN_LIMITS.frequencyHz),
  upToHz: numberIn('want.to', 'the upper frequency', DESIGN_LIMITS.frequencyHz),
  aim: oneOf('want.aim', 'the design goal', AIMS),
  leastGainDbic: numberIn('want.gain', 'the minimum gain', REQUEST_LIMITS.leastGainDbic),
  hpbwDeg: numberIn('want.beam', 'the required beamwidth', REQUEST_LIMITS.hpbwDeg),
  longestM: numberIn('want.length', 'the maximum length', REQUEST_LIMITS.longestM),
  widestM: numberIn('want.width', 'the maximum width', REQUEST_LIMITS.widestM),
  worstAxialRatioDb: numberIn('want.ar', 'the maximum axial ratio', REQUEST_LIMITS.worstAxialRatioDb),
  maxVswr: numberIn('want.vswr', 'the maximum VSWR', MAX_VSWR_LIMITS),
  winding: oneOf('want.vary', 'the winding type', WINDINGS),
  stock: oneOf('want.stock', 'the stock sizes', STOCKS),
  mandrelM: numberIn('want.on', 'the mandrel diameter', DESIGN_LIMITS.diameterM),
};

export const SPAN_KEYS: Schema<SpanSettings> = {
  startHz: numberIn('span.from', 'the start of the sweep', SPAN_LIMITS_HZ),
  stopHz: numberIn('span.to', 'the stop of the sweep', SPAN_LIMITS_HZ),
  points: integerIn('span.n', 'the number of points', POINTS_LIMITS),
};

/** Whether the dish belongs to the design. Without this key, the dish's keys describe the spare dish. */
export const FEED_KEYS: Schema<{ isFeed: boolean }> = { isFeed: flag('dish', 'the use as a dish feed') };

export const DISH_KEYS: Schema<DishDescription> = {
  signal: oneOf('dish.hand', 'the signal polarisation', HANDEDNESSES),
  focalRatio: numberIn('dish.fd', 'the dish f/D', DISH_LIMITS.focalRatio),
  diameterM: numberIn('dish.d', 'the dish diameter', DISH_LIMITS.sizeM),
  depthM: numberIn('dish.depth', 'the dish depth', DISH_LIMITS.sizeM),
  heightM: numberIn('dish.h', 'the dish height', DISH_LIMITS.sizeM),
  isGrid: flag('dish.grid', 'the dish type'),
};

export const SPARE_DISH_KEYS: Schema<WithOptionalFrequency<Dish>> = {
  frequencyHz: numberIn('dish.f', 'the signal frequency', DESIGN_LIMITS.frequencyHz),
  ...DISH_KEYS,
};
