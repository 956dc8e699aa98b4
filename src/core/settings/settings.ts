// The settings that a link holds, and their defaults.
import { PAPER_DESIGN, type Design } from '../design/design.ts';
import type { Dish } from '../dish/dish.ts';
import type { Range } from '../numbers.ts';
import type { DesignRequest } from '../search/request.ts';
import { DEFAULT_STUDY, type Study } from '../study/study.ts';
import type { LengthUnit } from '../units/length.ts';
import { DEFAULT_FORMER_OPTIONS, type FormerOptions } from '../workshop/former/options.ts';

export const VIEW_IDS = ['explore', 'radiation', 'match', 'design', 'build', 'paper', 'learn'] as const;
export type ViewId = (typeof VIEW_IDS)[number];

export const LESSON_IDS = [
  'circumference',
  'array',
  'turns',
  'pitch',
  'polarisation',
  'textbook',
  'reflector',
  'taper',
] as const;
export type LessonId = (typeof LESSON_IDS)[number];

export const BUILD_PARTS = ['sheet', 'wrap', 'spacer', 'reflector', 'former'] as const;
export type BuildPart = (typeof BUILD_PARTS)[number];

/** What the Design view shows: a search for a stand-alone antenna, a search for a dish feed, or a parameter study. */
export const PURPOSES = ['antenna', 'dish', 'study'] as const;
export type Purpose = (typeof PURPOSES)[number];

export const MAX_PINS = 4;
export const MAX_PIN_NAME_LENGTH = 40;

export interface Pin {
  /** From 0 to 3. The slot sets the pin's colour, so removing one pin does not recolour the others. */
  slot: number;
  name: string;
  design: Design;
}

export const pinLetter = (slot: number): string => String.fromCharCode(65 + slot);

export const pinName = (typed: string, slot: number): string =>
  [...typed.trim()].slice(0, MAX_PIN_NAME_LENGTH).join('') || `Design ${pinLetter(slot)}`;

/** The centres of the Diameter and Frequency sliders, each of which covers only a range around its centre. */
export type SliderCentres = Pick<Design, 'diameterM' | 'frequencyHz'>;

export interface DisplaySettings extends FormerOptions {
  view: ViewId;
  lengthUnit: LengthUnit;
  purpose: Purpose;
  buildPart: BuildPart;
  lesson: LessonId | null;
  showKraus: boolean;
  showEmerson: boolean;
  /** Whether the Paper view adds the full-wave curves of the paper's own antennas. */
  showPaperFullWave: boolean;
}

/** A group of settings whose frequency may be null, which means the frequency of the present design. */
export type WithOptionalFrequency<Group> = Omit<Group, 'frequencyHz'> & { frequencyHz: number | null };

/** The user's requirements. The Design view searches for them, and the plots are checked against them. */
export interface RequestSettings extends Omit<WithOptionalFrequency<DesignRequest>, 'leastGainDbic'> {
  /** Null if the user has not set it. The search then uses `DEFAULT_GAIN_DBIC`. */
  leastGainDbic: number | null;
  /** Only the plots use this limit. The search always chooses the best match that it can find. */
  maxVswr: number | null;
}

export const DEFAULT_GAIN_DBIC = 12;
export const MAX_VSWR_LIMITS: Range = [1.01, 20];

/** The sweep for the frequency plots and the exports. A null value is automatic. The start is below the stop. */
export interface SpanSettings {
  startHz: number | null;
  stopHz: number | null;
  points: number | null;
}

/** A span may extend beyond the design frequencies, to show the roll-off of a helix at either extreme. */
export const SPAN_LIMITS_HZ: Range = [1e6, 100e9];
export const POINTS_LIMITS: Range = [2, 1001];
/** The number of points in a span, unless the user sets it. */
export const DEFAULT_POINTS = 201;

/** Everything that a link holds. */
export interface Settings extends DisplaySettings {
  design: Design;
  centre: SliderCentres;
  /** During a lesson, the user's own design. It is restored when the lesson ends. */
  beforeLesson: { design: Design; centre: SliderCentres } | null;
  pins: readonly Pin[];
  request: RequestSettings;
  /**
   * The dish in the Design view's form while the design has none. When the design takes the dish, this returns to its
   * default, and when the design loses its dish, that dish moves here. See `spareDishAfter` in `store/history.ts`.
   */
  spareDish: WithOptionalFrequency<Dish>;
  study: Study;
  span: SpanSettings;
}

/** The settings that decide a design's results, checks and files. A design file holds these, except `lesson`. */
export type DesignSettings = Pick<Settings, 'design' | 'request' | 'lengthUnit' | 'lesson'> & FormerOptions;

export const centreOf = ({ diameterM, frequencyHz }: SliderCentres): SliderCentres => ({
  diameterM,
  frequencyHz,
});

/** Links omit values that equal these defaults, so changing a default requires a new link version. */
export const DEFAULT_SETTINGS: Settings = {
  view: 'explore',
  lengthUnit: 'mm',
  purpose: 'antenna',
  buildPart: 'sheet',
  ...DEFAULT_FORMER_OPTIONS,
  lesson: null,
  beforeLesson: null,
  showKraus: false,
  showEmerson: false,
  showPaperFullWave: false,
  design: PAPER_DESIGN,
  centre: centreOf(PAPER_DESIGN),
  pins: [],
  request: {
    frequencyHz: null,
    upToHz: null,
    aim: 'gain',
    leastGainDbic: null,
    hpbwDeg: 40,
    longestM: null,
    widestM: null,
    worstAxialRatioDb: null,
    maxVswr: null,
    winding: 'uniform',
    stock: 'any',
    mandrelM: null,
  },
  spareDish: {
    frequencyHz: null,
    signal: 'right',
    focalRatio: 0.5,
    diameterM: null,
    depthM: null,
    heightM: null,
    isGrid: false,
  },
  study: DEFAULT_STUDY,
  span: { startHz: null, stopHz: null, points: null },
};
