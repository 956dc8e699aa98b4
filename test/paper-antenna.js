const INCH = 0.0254;

/** King and Wong's set C, from the dimensions in their text. */
export const paperAntenna = (turns) => ({
  diameterM: 4.23 * INCH,
  pitchDeg: 12.8,
  turns,
  wireDiameterM: (3 / 16) * INCH,
  feedHeightM: 0.8 * INCH,
  boomDiameterM: 1.125 * INCH,
  reflector: { kind: 'cup', diameterM: 10.3 * INCH, depthM: 5 * INCH },
});

export const overPlane = (antenna) => ({
  ...antenna,
  boomDiameterM: undefined,
  reflector: { kind: 'infinite' },
});

/** The frequency at which the circumference is c wavelengths. */
export const frequencyAt = ({ diameterM }, c) => (c * 299_792_458) / (Math.PI * diameterM);

export const steps = (from, to, count) =>
  Array.from({ length: count }, (_, i) => from + ((to - from) * i) / (count - 1));
