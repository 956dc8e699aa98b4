// The labels of a design's sizes, shared by the controls, the fixes and the build sheet.
import type { SizeName } from './design.ts';
import type { DielectricSizeName } from './dielectric.ts';

export const SIZE_LABELS: Record<SizeName, string> = {
  wireDiameterM: 'Wire diameter',
  feedHeightM: 'Feed height',
  reflectorSizeM: 'Reflector width',
  cupDepthM: 'Cup depth',
  rimDiameterM: 'Rim diameter',
  boomDiameterM: 'Boom diameter',
};

export const PLASTIC_LABELS: Record<DielectricSizeName, string> = {
  coreDiameterM: 'Former diameter',
  coreWallM: 'Pipe wall',
  coreOverhangM: 'Former overhang',
  ribThicknessM: 'Rib thickness',
  ribInsideM: 'Rib depth inside wire',
  ribOutsideM: 'Rib depth outside wire',
  radomeDiameterM: 'Radome diameter',
  radomeWallM: 'Radome wall',
  radomeOverhangM: 'Radome overhang',
};

export const TAPE_WIDTH_LABEL = 'Tape width';
export const FEED_WIRE_LABEL = 'Feed wire diameter';
export const FEED_RADIUS_LABEL = 'Feed offset from axis';
