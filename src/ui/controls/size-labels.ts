import type { SizeName } from '../../core/design/design.ts';

export const SIZE_LABELS: Record<SizeName, string> = {
  wireDiameterM: 'Wire diameter',
  feedHeightM: 'Feed height',
  reflectorSizeM: 'Reflector width',
  cupDepthM: 'Cup depth',
  rimDiameterM: 'Rim diameter',
  boomDiameterM: 'Boom diameter',
};
