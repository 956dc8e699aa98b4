import {
  PAPER_HARDWARE,
  PAPER_PITCHES_DEG,
  SET_C_TURNS,
  setA,
  setB,
  setC,
} from '../empirical/paper-antennas.ts';
import { peakFrequencyHz } from '../empirical/peak-gain.ts';
import { diameterForM, pitchForSpacingDeg, wavelengthM, type Helix } from '../helix.ts';
import { significant } from '../numbers.ts';
import { formatLength } from '../units/format.ts';
import { PAPER_DESIGN, isSameHelix, type Design, type DishDescription } from './design.ts';

export interface Preset {
  group: string;
  name: string;
  design: Design;
  /**
   * Set for a dish feed, which is loaded on the user's own dish. If the user has not described one, these values replace
   * those of the default dish. A published feed gives only the polarisation that follows from its winding.
   */
  dishDefaults?: Partial<DishDescription>;
}

/**
 * One of King and Wong's helices, with the wire, feed and reflector that they used. The frequency is the default
 * frequency or the frequency of peak gain, whichever is lower.
 */
export const paperDesign = (helix: Helix): Design => ({
  ...PAPER_DESIGN,
  ...(helix.diameterM === PAPER_DESIGN.diameterM ? {} : PAPER_HARDWARE),
  ...helix,
  frequencyHz: Math.min(PAPER_DESIGN.frequencyHz, significant(peakFrequencyHz(helix), 3)),
});

/** A published antenna. Details that its report omits take default values: a disc reflector and no boom. */
function publishedPreset(
  name: string,
  mhz: number,
  turns: number,
  diameterM: number,
  spacingM: number,
  rest: Partial<Design>,
): Preset {
  const pitchDeg = significant(pitchForSpacingDeg(diameterM, spacingM), 7);
  return {
    group: 'Published builds',
    name: `${name}, ${mhz} MHz`,
    design: {
      ...PAPER_DESIGN,
      reflector: 'disc',
      hasBoom: false,
      frequencyHz: significant(mhz * 1e6, 12),
      turns,
      diameterM,
      pitchDeg,
      ...rest,
    },
  };
}

/** King and Wong measured three sets of helices, and varied one dimension in each. */
export type PaperSet = 'A' | 'B' | 'C';

export interface PaperPreset extends Omit<Preset, 'group'> {
  set: PaperSet;
  /** The dimension that distinguishes the helix from the others in its set. */
  label: string;
}

const paperPreset = (set: PaperSet, label: string, helix: Helix): PaperPreset => ({
  set,
  label,
  name: `King and Wong, ${label}`,
  design: paperDesign(helix),
});

/** The antennas of King and Wong's paper, in the order of its figures. The Paper view offers them. */
export const PAPER_PRESETS: readonly PaperPreset[] = [
  ...PAPER_PITCHES_DEG.map((pitchDeg) => paperPreset('A', `${pitchDeg}° pitch angle`, setA(pitchDeg))),
  ...PAPER_PITCHES_DEG.map(setB).map((helix) =>
    paperPreset('B', `${formatLength(helix.diameterM, 'in', 3)} diameter`, helix),
  ),
  ...SET_C_TURNS.map((turns) => paperPreset('C', `${turns} turns`, setC(turns))),
];

const HRPT_WAVELENGTH_M = wavelengthM(1700e6);

/** The designs in the sidebar's menu. */
export const PRACTICAL_PRESETS: readonly Preset[] = [
  // This helix is fed on the axis. The horizontal run and the flat first section, close above the disc, match it to 50 Ω.
  {
    group: 'Example designs',
    name: 'Backfire dish feed, 1700 MHz',
    design: {
      ...PAPER_DESIGN,
      frequencyHz: 1700e6,
      diameterM: 0.046,
      pitchDeg: 14,
      turns: 6,
      reflector: 'disc',
      reflectorSizeM: 0.048,
      hasBoom: false,
      wireDiameterM: 0.002,
      feedHeightM: 0.002,
      feedRadiusM: 0,
      flatTurns: 0.14,
      flatPitchRatio: 0.08,
      network: 'none',
    },
    dishDefaults: { signal: 'right', diameterM: 0.9, focalRatio: 0.35 },
  },
  {
    dishDefaults: { signal: 'right' },
    ...publishedPreset(
      'HRPT dish feed',
      1700,
      5.5,
      significant(diameterForM(1700e6, 1), 7),
      0.14 * HRPT_WAVELENGTH_M,
      {
        handedness: 'left',
        reflectorSizeM: significant(0.75 * HRPT_WAVELENGTH_M, 7),
      },
    ),
  },
  // The report gives a 40 mm inside diameter, wound from 3 mm tube, so the centre-to-centre diameter is 43 mm.
  {
    dishDefaults: { signal: 'left' },
    ...publishedPreset('Satellite uplink dish feed', 2400, 2.5, 0.043, 0.025, { wireDiameterM: 0.003 }),
  },
  publishedPreset('13 cm long helix', 2400, 15.8, 0.0432, 0.0335, { wireDiameterM: 0.003 }),
  publishedPreset('23 cm long helix', 1296, 14.9, 0.086, 0.067, { wireDiameterM: 0.006 }),
  publishedPreset('Rocket telemetry', 869.525, 13.25, 0.1097, 0.0362, {
    wireDiameterM: 0.006,
    reflectorSizeM: 0.4,
  }),
  // The 60 × 50 mm plate is modelled as a square of equal area.
  publishedPreset('FPV video', 5800, 4.9, 0.0188, 0.0163, {
    reflector: 'square',
    reflectorSizeM: significant(Math.sqrt(0.06 * 0.05), 4),
  }),
];

export const PRESETS: readonly Omit<Preset, 'group'>[] = [...PAPER_PRESETS, ...PRACTICAL_PRESETS];

export const presetNameOf = (design: Design): string | undefined =>
  PRESETS.find((preset) => isSameHelix(preset.design, design))?.name;
