import { circumferenceWl } from '../../../core/helix.ts';
import { fixed } from '../../../core/units/format.ts';
import { currentFigure } from '../../../figures/radiation/current-figure.ts';
import { cutFigure } from '../../../figures/radiation/cut-figure.ts';
import { FigureCard } from '../../plot/FigureCard.tsx';
import type { Lesson } from '../lesson.ts';

/** Beyond this angle from the axis, a beam counts as sideways. */
const BROADSIDE_DEG = 60;

export const circumference: Lesson = {
  title: 'Why one wavelength round?',
  question:
    'A coil of wire is no obvious shape for a beam. How big must one turn be, before a helix points along its axis?',
  task: 'Raise the frequency slowly, from one end of its slider to the other, and watch the pattern.',
  Show: ({ scene }) => (
    <>
      <FigureCard figure={cutFigure(scene, 0)} />
      <FigureCard figure={currentFigure(scene)} />
    </>
  ),
  explain({ design }, { beamOnAxis, pattern, directivityDbi, hpbwDeg }) {
    const c = circumferenceWl(design, design.frequencyHz);
    const now = `One turn is now ${fixed(c, 2)} of a wavelength.`;
    const { thetaDeg } = pattern.peak;
    if (c < 0.75 && !beamOnAxis) {
      return [
        `${now} The strongest radiation is ${thetaDeg}° from the axis${thetaDeg > BROADSIDE_DEG ? ', out to the side' : ''}, and the axis gets only ${fixed(directivityDbi, 1)} dBi.`,
        'On so small a turn the current barely changes from one side to the other, where it flows in the opposite direction. Seen from the axis, the two sides cancel. What is left is the climb of the wire, which radiates like a plain whip: sideways while the wire is short, and in a cone once it is long. Keep going up.',
      ];
    }
    if (beamOnAxis && c < 1.35) {
      return [
        `${now} There is a beam along the axis: ${fixed(directivityDbi, 1)} dBi, and ${fixed(hpbwDeg, 0)}° wide.`,
        'Half a turn is now about half a wavelength, so the current has reversed by the time that the wire has. The two sides of each turn push the same way, and add. The wave also reaches each next turn nearly in step with the field from those behind it. Keep going up, to see it fail.',
      ];
    }
    return [
      `${now} The single beam has broken up: the strongest lobe is ${thetaDeg}° from the axis, and the axis gets ${fixed(directivityDbi, 1)} dBi.`,
      'The current now changes so fast along the wire that the turns fall out of step on the axis, and come into step in other directions. So a helix works only while its turn is within about a quarter of one wavelength.',
    ];
  },
};
