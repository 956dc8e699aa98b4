import { PAPER_DESIGN, type Design } from '../core/design/design.ts';
import type { LengthUnit } from '../core/units/length.ts';

export const VIEW_IDS = ['explore', 'radiation', 'paper'] as const;
export type ViewId = (typeof VIEW_IDS)[number];

export const MAX_PINS = 4;
export const MAX_PIN_NAME_LENGTH = 40;

export interface Pin {
  /** 0 to 3. It fixes the pin's colour, so removing one pin does not recolour the others. */
  slot: number;
  name: string;
  design: Design;
}

/** The middle of the travel of the two sliders that cover only a neighbourhood. */
export type Centre = Pick<Design, 'diameterM' | 'frequencyHz'>;

export interface Display {
  view: ViewId;
  lengthUnit: LengthUnit;
  showKraus: boolean;
  showEmerson: boolean;
}

/** Everything that a link holds. */
export interface Settings extends Display {
  design: Design;
  centre: Centre;
  pins: readonly Pin[];
}

export const centreOf = ({ diameterM, frequencyHz }: Centre): Centre => ({ diameterM, frequencyHz });

/** Links leave out what equals these, so changing one needs a new link version. */
export const DEFAULT_SETTINGS: Settings = {
  view: 'explore',
  lengthUnit: 'mm',
  showKraus: false,
  showEmerson: false,
  design: PAPER_DESIGN,
  centre: centreOf(PAPER_DESIGN),
  pins: [],
};
