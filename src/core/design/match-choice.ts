// The user's settings for the matching line. A bend is part of the winding instead: see `flatTurns` in shaping.ts.
import type { Range } from '../numbers.ts';

export const NETWORK_KINDS = ['none', 'taper', 'quarterWave', 'section', 'cable', 'own'] as const;
export const MEDIA = ['strip', 'wire', 'microstrip'] as const;

/** A line with dimensions that the user has entered. It is never resized, and applies only while `network` is 'own'. */
export interface OwnLine {
  /** A cable is specified by its impedance and velocity factor. Any other line is specified by `medium` and its dimensions. */
  isOwnCable: boolean;
  ownLengthM: number;
  /** A strip's width, or a wire's diameter. */
  ownWidthM: number;
  /** The air gap under a strip or a wire. Microstrip uses `boardThicknessM` instead. */
  ownGapM: number;
  ownOhm: number;
  ownVelocityFactor: number;
}

export const DEFAULT_OWN_LINE: OwnLine = {
  isOwnCable: false,
  ownLengthM: 0.05,
  ownWidthM: 0.005,
  ownGapM: 0.002,
  ownOhm: 75,
  // Solid polyethylene.
  ownVelocityFactor: 0.66,
};

export const OWN_LINE_FIELDS = Object.keys(DEFAULT_OWN_LINE) as (keyof OwnLine)[];

/** Picks the user's own line out of a design. */
export const ownLineOf = (choice: OwnLine): Partial<OwnLine> =>
  Object.fromEntries(OWN_LINE_FIELDS.map((name) => [name, choice[name]]));

export interface MatchChoice extends OwnLine {
  /** Characteristic impedance of the feed line. */
  lineOhm: number;
  network: (typeof NETWORK_KINDS)[number];
  /** The frequency that the network is designed for. Null means the design frequency. */
  matchHz: number | null;
  medium: (typeof MEDIA)[number];
  /** Null means a height in proportion to the helix diameter. */
  stripHeightM: number | null;
  boardThicknessM: number;
  boardPermittivity: number;
}

export const DEFAULT_MATCH: MatchChoice = {
  lineOhm: 50,
  network: 'section',
  matchHz: null,
  medium: 'strip',
  stripHeightM: null,
  boardThicknessM: 0.0016,
  boardPermittivity: 4.4,
  ...DEFAULT_OWN_LINE,
};

export const MATCH_LIMITS = {
  lineOhm: [10, 600],
  boardPermittivity: [1, 20],
  ownVelocityFactor: [0.1, 1],
} as const satisfies Record<string, Range>;

export type LineForm = MatchChoice['medium'] | 'cable';

/** Whether the matching line is a cable: either an automatically designed section of stock cable, or the user's own. */
export const isCable = ({ network, isOwnCable }: MatchChoice): boolean =>
  network === 'cable' || (network === 'own' && isOwnCable);

export const lineFormOf = (choice: MatchChoice): LineForm => (isCable(choice) ? 'cable' : choice.medium);

/**
 * The starting settings for matching another antenna, or for finding a better line. The network is always one that is
 * designed automatically. The dimensions of the user's own line are left unchanged, so that the user can return to it.
 */
export const designedMatch = ({ network }: MatchChoice): Pick<MatchChoice, 'network' | 'matchHz'> => ({
  network: network === 'none' || network === 'own' ? DEFAULT_MATCH.network : network,
  matchHz: null,
});

export const MATCH_FIELDS = Object.keys(DEFAULT_MATCH) as (keyof MatchChoice)[];

/** Picks the match settings out of a design. */
export const matchChoiceOf = (design: MatchChoice): MatchChoice =>
  Object.assign({}, ...MATCH_FIELDS.map((name) => ({ [name]: design[name] }))) as MatchChoice;
