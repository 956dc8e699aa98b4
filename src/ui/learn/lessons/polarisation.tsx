import { CIRCULAR_DB } from '../../../core/design/dish-feed.ts';
import { lagPerTurnDeg } from '../../../core/solver/wave.ts';
import { fixed } from '../../../core/units/format.ts';
import { axialRatioFigure } from '../../../figures/radiation/axial-ratio-figure.ts';
import { FigureCard } from '../../plot/FigureCard.tsx';
import type { Lesson } from '../lesson.ts';
import { TravellingCurrent } from '../TravellingCurrent.tsx';

export const polarisation: Lesson = {
  title: 'Where does the rotation come from?',
  question: 'Nothing in a helix moves, and yet the field that it sends out turns once in every cycle. Why?',
  task: 'Follow one crest of current along the wire. Then lower the frequency to 500 MHz, or wind it the other way.',
  Show: ({ scene }) => (
    <>
      <TravellingCurrent point={scene.point} />
      <FigureCard figure={axialRatioFigure(scene)} />
    </>
  ),
  explain({ design }, { axialRatioDb, currents, gainDbic, directivityDbi }) {
    const isWoundHand = directivityDbi - gainDbic < 3;
    const isClockwise = (design.handedness === 'right') === isWoundHand;
    return axialRatioDb < CIRCULAR_DB
      ? [
          `The solved current lags by about ${fixed(lagPerTurnDeg(currents, design), 0)}° in each turn. Of that, 360° takes a crest once round the helix in every cycle, and the rest keeps pace with the field as it moves on to the next turn. Each turn acts as a short dipole that spins with the crest.`,
          `Seen from behind, the field turns ${isClockwise ? 'clockwise, which is right' : 'anticlockwise, which is left'}-hand polarisation. Its axial ratio is ${fixed(axialRatioDb, 1)} dB, where 0 dB is a perfect circle. The small rest is a wave that comes back from the tip and turns the other way.`,
        ]
      : [
          `The axial ratio is now ${fixed(axialRatioDb, 1)} dB: the field traces an ellipse, not a circle.`,
          'Too little of the wave is radiated on its way out, so a strong one comes back from the tip. The two make a standing wave, whose crests swell and shrink in place. A rotation each way adds up to a line.',
        ];
  },
};
