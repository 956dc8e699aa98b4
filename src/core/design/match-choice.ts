// The matching line, as the user chooses it. A bend is part of the winding: see `flatTurns` in shaping.ts.
import type { Range } from '../numbers.ts';

export const NETWORK_KINDS = ['none', 'taper', 'quarterWave', 'section', 'cable', 'own'] as const;
export const MEDIA = ['strip', 'wire', 'microstrip'] as const;

/** A line that the user has made. It follows nothing, and counts only while the network is 'own'. */
export interface OwnLine {
  /** A cable is given by its impedance and velocity factor. Any other line is in the `medium`, and given by its sizes. */
  isOwnCable: boolean;
  ownLengthM: number;
  /** A strip's width, or a wire's diameter. */
  ownWidthM: number;
  /** The air under a strip or a wire. Microstrip has its board's thickness instead. */
  ownGapM: number;
  ownOhm: number;
  ownVelocityFactor: number;
}

export const USUAL_OWN_LINE: OwnLine = {
  isOwnCable: false,
  ownLengthM: 0.05,
  ownWidthM: 0.005,
  ownGapM: 0.002,
  ownOhm: 75,
  // Solid polyethylene.
  ownVelocityFactor: 0.66,
};

export interface MatchChoice extends OwnLine {
  /** Of the feed line. */
  lineOhm: number;
  network: (typeof NETWORK_KINDS)[number];
  /** The frequency that the network is made for. Null follows the design's. */
  matchHz: number | null;
  medium: (typeof MEDIA)[number];
  /** Null follows the helix's diameter. */
  stripHeightM: number | null;
  boardThicknessM: number;
  boardPermittivity: number;
}

export const USUAL_MATCH: MatchChoice = {
  lineOhm: 50,
  network: 'section',
  matchHz: null,
  medium: 'strip',
  stripHeightM: null,
  boardThicknessM: 0.0016,
  boardPermittivity: 4.4,
  ...USUAL_OWN_LINE,
};

export const MATCH_LIMITS = {
  lineOhm: [10, 600],
  boardPermittivity: [1, 20],
  ownVelocityFactor: [0.1, 1],
} as const satisfies Record<string, Range>;

export type LineForm = MatchChoice['medium'] | 'cable';

/** Either a section of stock cable that is designed for the antenna, or the user's own cable. */
export const isCable = ({ network, isOwnCable }: MatchChoice): boolean =>
  network === 'cable' || (network === 'own' && isOwnCable);

export const lineFormOf = (choice: MatchChoice): LineForm => (isCable(choice) ? 'cable' : choice.medium);

/**
 * The match to start from for another antenna, or for a better line: always a line that is designed for the antenna.
 * The sizes of the user's own line are left alone, so that they can return to it.
 */
export const designedMatch = ({ network }: MatchChoice): Pick<MatchChoice, 'network' | 'matchHz'> => ({
  network: network === 'none' || network === 'own' ? USUAL_MATCH.network : network,
  matchHz: null,
});

export const MATCH_FIELDS = Object.keys(USUAL_MATCH) as (keyof MatchChoice)[];

/** A design's match, without the rest of it. */
export const matchChoiceOf = (design: MatchChoice): MatchChoice =>
  Object.assign({}, ...MATCH_FIELDS.map((name) => ({ [name]: design[name] }))) as MatchChoice;
