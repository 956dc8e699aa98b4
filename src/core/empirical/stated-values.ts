/**
 * The measured values that King and Wong state in their text. The project has no other data from their measurements.
 * `over` is the range of C/λ to which a value applies.
 */
export const STATED = {
  peakC: { turns5: 1.155, fixedLength: 1.135, turns35: 1.07 },
  bandwidth3DbPercent: { turns5: 42, turns35: 21 },
  gainSlope: { turns5: 2.5, turns10: 3, turns35: 6 },
  /** HPBW · c · √L for set A. */
  beamwidthFactor: { range: [61, 70], over: [0.8, 1.2] },
  /** G / (c² L) for set A. */
  gainFactor: { range: [4.2, 7.7], over: [0.8, 1.2] },
  /** Gθ² for set A. */
  product: { range: [24_000, 31_500], over: [0.8, 1.16] },
  axialRatioDb: { under: 1.5, over: [0.8, 1.2] },
  vswr: { under: 1.9, overHz: [650e6, 1100e6] },
  meanProduct: {
    turns5: { value: 31_000, over: [0.75, 1.2] },
    turns35: { value: 18_000, over: [0.75, 1.1] },
  },
} as const;
