// The design that each lesson starts with, and what its controls can change. The lessons' text and figures are in ui/learn.
import { isSameDesign, PAPER_DESIGN, type Design, type MainParameters } from '../core/design/design.ts';
import { diameterForM } from '../core/helix.ts';
import { significant, within, type Range } from '../core/numbers.ts';
import type { LessonId } from '../core/settings/settings.ts';

interface LessonSetup {
  design: Design;
  /** The sliders that the lesson shows, in order. Its explanation is written and tested for these ranges. */
  sliderRanges: Partial<Record<keyof MainParameters, Range>>;
  /** Alternatives that the lesson offers, each as a change to the design. */
  choice?: { label: string; options: readonly (readonly [name: string, change: Partial<Design>])[] };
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

/** Half a wavelength at 1000 MHz. A disc much smaller than this would make the helix a backfire antenna. */
const SMALL_DISC: Partial<Design> = { reflector: 'disc', reflectorSizeM: 0.15 };

export const LESSON_SETUPS: Record<LessonId, LessonSetup> = {
  circumference: {
    design: { ...OVER_PLANE, frequencyHz: 60e6 },
    sliderRanges: { frequencyHz: [60e6, 1900e6] },
  },
  array: {
    design: { ...OVER_PLANE, turns: 10 },
    sliderRanges: { frequencyHz: [650e6, 1400e6], turns: [8, 20] },
  },
  turns: { design: PAPER_DESIGN, sliderRanges: { turns: [5, 40] } },
  pitch: { design: PAPER_DESIGN, sliderRanges: { pitchDeg: [5, 25] } },
  polarisation: {
    design: OVER_PLANE,
    sliderRanges: { frequencyHz: [400e6, 1300e6] },
    choice: {
      label: 'Winding direction',
      options: [
        ['Right', { handedness: 'right' }],
        ['Left', { handedness: 'left' }],
      ],
    },
  },
  textbook: { design: PAPER_DESIGN, sliderRanges: { turns: [1, 35], frequencyHz: [670e6, 1180e6] } },
  reflector: {
    design: { ...OVER_PLANE, ...SMALL_DISC },
    sliderRanges: { frequencyHz: [750e6, 1300e6] },
    choice: {
      label: 'Reflector',
      options: [
        ['Small disc', SMALL_DISC],
        ['Large disc', { reflector: 'disc', reflectorSizeM: null }],
        ['Cup', { reflector: 'cup', reflectorSizeM: null }],
        ['Infinite plane', { reflector: 'infinite', reflectorSizeM: null }],
      ],
    },
  },
  taper: {
    // The frequency is near peak gain, where the wave reflected from the tip of an untapered helix is strong.
    design: { ...OVER_PLANE, frequencyHz: 1200e6, turns: 8, taperTurns: 2, taperRatio: 0.65 },
    sliderRanges: { frequencyHz: [750e6, 1350e6] },
    choice: {
      label: 'Diameter at the tip',
      options: [
        ['No taper', { taperRatio: 1 }],
        ['80 %', { taperRatio: 0.8 }],
        ['65 %', { taperRatio: 0.65 }],
        ['50 %', { taperRatio: 0.5 }],
      ],
    },
  },
};

/** Whether a lesson's own controls can produce a design. A link or a typed value can bring any other. */
export function isWithinLesson(id: LessonId, design: Design): boolean {
  const { design: start, sliderRanges, choice } = LESSON_SETUPS[id];
  const names = Object.keys(sliderRanges) as (keyof MainParameters)[];
  const moved = { ...start, ...Object.fromEntries(names.map((name) => [name, design[name]])) };
  return (
    names.every((name) => within(design[name], sliderRanges[name]!)) &&
    (choice?.options ?? [['', {}]]).some(([, change]) => isSameDesign({ ...moved, ...change }, design))
  );
}
