// The design that each lesson starts with. The lessons' text and figures are in ui/learn.
import { PAPER_DESIGN, type Design, type MainParameters } from '../core/design/design.ts';
import { diameterForM } from '../core/helix.ts';
import { significant, type Range } from '../core/numbers.ts';

export const LESSON_IDS = [
  'circumference',
  'turns',
  'pitch',
  'polarisation',
  'textbook',
  'reflector',
  'taper',
] as const;
export type LessonId = (typeof LESSON_IDS)[number];

interface LessonSetup {
  design: Design;
  /** Ranges for the sliders that must reach further than usual in this lesson. */
  sliderRanges?: Partial<Record<keyof MainParameters, Range>>;
}

/** The circumference is one wavelength at 1000 MHz, so that the frequency in GHz equals C/λ. */
const OVER_PLANE: Design = {
  ...PAPER_DESIGN,
  diameterM: significant(diameterForM(1e9, 1), 4),
  pitchDeg: 13,
  turns: 6,
  frequencyHz: 1e9,
  reflector: 'infinite',
  hasBoom: false,
};

export const LESSON_SETUPS: Record<LessonId, LessonSetup> = {
  circumference: {
    design: { ...OVER_PLANE, frequencyHz: 60e6 },
    sliderRanges: { frequencyHz: [60e6, 1900e6] },
  },
  turns: { design: PAPER_DESIGN },
  pitch: { design: PAPER_DESIGN },
  polarisation: { design: OVER_PLANE, sliderRanges: { frequencyHz: [400e6, 1300e6] } },
  textbook: { design: PAPER_DESIGN },
  reflector: { design: { ...OVER_PLANE, reflector: 'disc', reflectorSizeM: 0.12 } },
  // The frequency is near peak gain, where the wave reflected from the tip of an untapered helix is strong.
  taper: { design: { ...OVER_PLANE, frequencyHz: 1200e6, turns: 8, taperTurns: 2, taperRatio: 0.65 } },
};
