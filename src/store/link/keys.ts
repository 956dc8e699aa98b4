// The keys of link format 1. A released key keeps its name and its meaning.
import { DESIGN_LIMITS, HANDS, REFLECTORS, SIZE_LIMITS_M, type Design } from '../../core/design/design.ts';
import { LENGTH_UNITS } from '../../core/units/length.ts';
import { VIEW_IDS, type Centre, type Display } from '../settings.ts';
import { flag, numberIn, oneOf, type Schema } from './schema.ts';

export const DISPLAY_KEYS: Schema<Display> = {
  view: oneOf('view', 'the view', VIEW_IDS),
  lengthUnit: oneOf('unit', 'the length unit', LENGTH_UNITS),
  showKraus: flag('kraus', 'the Kraus overlay'),
  showEmerson: flag('emerson', 'the Emerson overlay'),
};

export const DESIGN_KEYS: Schema<Design> = {
  diameterM: numberIn('d', 'the diameter', DESIGN_LIMITS.diameterM),
  pitchDeg: numberIn('a', 'the pitch angle', DESIGN_LIMITS.pitchDeg),
  turns: numberIn('n', 'the turns', DESIGN_LIMITS.turns),
  frequencyHz: numberIn('f', 'the frequency', DESIGN_LIMITS.frequencyHz),
  handedness: oneOf('hand', 'the hand', HANDS),
  reflector: oneOf('reflector', 'the reflector', REFLECTORS),
  hasBoom: flag('boom', 'the boom'),
  wireDiameterM: numberIn('wire', 'the wire diameter', SIZE_LIMITS_M),
  feedHeightM: numberIn('feed', 'the feed height', SIZE_LIMITS_M),
  reflectorSizeM: numberIn('size', 'the reflector’s size', SIZE_LIMITS_M),
  cupDepthM: numberIn('depth', 'the cup’s depth', SIZE_LIMITS_M),
  rimDiameterM: numberIn('rim', 'the rim diameter', SIZE_LIMITS_M),
  boomDiameterM: numberIn('tube', 'the boom diameter', SIZE_LIMITS_M),
};

export const CENTRE_KEYS: Schema<Centre> = {
  diameterM: numberIn('d0', 'the diameter slider’s centre', DESIGN_LIMITS.diameterM),
  frequencyHz: numberIn('f0', 'the frequency slider’s centre', DESIGN_LIMITS.frequencyHz),
};
