import { PALETTES, type Palette } from '../../figures/palette.ts';
import type { Theme } from '../../store/store.ts';

export interface PictureColours extends Palette {
  /** Sheet metal in the light and in the shade. */
  lit: string;
  shaded: string;
  /** The wire where the current is zero, and the wire's outline. */
  wire: string;
  outline: string;
  /** Peak current: positive flows away from the feed, and negative flows towards it. */
  positive: string;
  negative: string;
  plastic: string;
}

export const PICTURE_COLOURS: Record<Theme, PictureColours> = {
  light: {
    ...PALETTES.light,
    lit: '#f0f2f4',
    shaded: '#a6aeb8',
    wire: '#d9d4cc',
    outline: '#3a3f47',
    positive: '#ec4a0c',
    negative: '#0a8fa8',
    plastic: '#8c9a78',
  },
  dark: {
    ...PALETTES.dark,
    lit: '#707b88',
    shaded: '#2b323b',
    wire: '#7d7f84',
    outline: '#090b0e',
    positive: '#ff8a3a',
    negative: '#3fd6ee',
    plastic: '#b5c4a1',
  },
};
