import { spacingM, type Helix } from '../helix.ts';
import { toRadians } from '../numbers.ts';
import { inches } from '../units/length.ts';

/** The parts common to all of King and Wong's antennas. */
export const PAPER_HARDWARE = {
  wireDiameterM: inches(3 / 16),
  feedHeightM: inches(0.8),
  reflectorSizeM: inches(10.3),
  cupDepthM: inches(5),
  boomDiameterM: inches(1.125),
} as const;

const FIXED_LENGTH_M = inches(30);
export const PAPER_PITCHES_DEG: readonly number[] = [12.5, 13.5, 14.5];
export const SET_C_TURNS: readonly number[] = [5, 10, 12, 15, 18, 22, 26, 30, 35];

/** Set A: 4.3 in diameter and 30 in long, so the pitch angle determines the number of turns. */
export function setA(pitchDeg: number): Helix {
  const diameterM = inches(4.3);
  return { diameterM, pitchDeg, turns: FIXED_LENGTH_M / spacingM({ diameterM, pitchDeg }) };
}

/** Set B: 10 turns in 30 in. The paper's text omits the diameters, so they are derived from set A's pitch angles. */
export function setB(pitchDeg: number): Helix {
  const turns = 10;
  return { diameterM: FIXED_LENGTH_M / (turns * Math.PI * Math.tan(toRadians(pitchDeg))), pitchDeg, turns };
}

/** Set C: 4.23 in diameter, with a pitch angle of 12.8°. */
export const setC = (turns: number): Helix => ({ diameterM: inches(4.23), pitchDeg: 12.8, turns });
