// Lesson: how gain and bandwidth depend on the number of turns.
import { peakEstimate } from '../../../core/empirical/estimates.ts';
import { shapeWarnings } from '../../../core/empirical/measured-range.ts';
import { peakGainDbic } from '../../../core/empirical/peak-gain.ts';
import { predict } from '../../../core/empirical/predict.ts';
import { fromDb } from '../../../core/numbers.ts';
import { fixed, trimmed } from '../../../core/units/format.ts';
import { bandwidthFigure, peakGainFigure } from '../../../figures/explore/turns-figures.ts';
import { LESSON_SETUPS } from '../../../store/lessons.ts';
import { FigureCard } from '../../plot/FigureCard.tsx';
import type { Picture, Lesson } from '../lesson.ts';
import { BOX, Antenna } from '../picture-parts.tsx';

const DESIGNS = [5, 10, 20].map((turns) => ({ ...LESSON_SETUPS.turns.design, turns }));
const LINEAR_GAINS = DESIGNS.map((design) => fromDb(peakGainDbic(design)));
/** The gain that each helix would have if gain were proportional to length. */
const IN_PROPORTION = DESIGNS.map(({ turns }) => (LINEAR_GAINS[0]! * turns) / DESIGNS[0]!.turns);
const LEFT = 6;
const UNITS_PER_GAIN = (BOX.width - 2 * LEFT) / IN_PROPORTION.at(-1)!;
const ROW = 82;

const doubledTurns: Picture = {
  caption: 'Empirical peak gain (filled bar) and length (open bar), relative to the shortest helix.',
  Draw: () =>
    DESIGNS.map((design, i) => (
      <g key={design.turns} transform={`translate(${LEFT} ${4 + i * ROW})`}>
        <Antenna design={design} at={[0, 24]} unitsPerM={165} />
        <text x={BOX.width - 2 * LEFT} y={20} textAnchor="end">
          {design.turns} turns
        </text>
        <text className="key" x={BOX.width - 2 * LEFT} y={37} textAnchor="end">
          {fixed(peakGainDbic(design), 1)} dBic
        </text>
        <rect className="outline" y={53} width={IN_PROPORTION[i]! * UNITS_PER_GAIN} height={17} />
        <rect className="bar" y={53} width={LINEAR_GAINS[i]! * UNITS_PER_GAIN} height={17} />
        <text className="on-bar" x={6} y={66}>
          × {fixed(LINEAR_GAINS[i]! / LINEAR_GAINS[0]!, 1)}
        </text>
        {i > 0 && (
          <text x={IN_PROPORTION[i]! * UNITS_PER_GAIN + (i === 1 ? 26 : -5)} y={66} textAnchor="end">
            × {design.turns / DESIGNS[0]!.turns}
          </text>
        )}
      </g>
    )),
};

export const turns: Lesson = {
  title: 'Does twice the length give twice the gain?',
  question:
    'An array of two equal antennas has twice the gain of one, which is 3 dB more. Does doubling the turns of a helix do the same?',
  picture: doubledTurns,
  task: 'Increase the number of turns from 10 to 20, and then to 35. Watch both plots.',
  Show: ({ scene }) => (
    <>
      <FigureCard figure={peakGainFigure(scene)} />
      <FigureCard figure={bandwidthFigure(scene)} />
    </>
  ),
  explain({ design }) {
    // Compare the design with a helix of half as many turns. If that is below the measured minimum of 5 turns, compare
    // it with a helix of twice as many.
    const half = { ...design, turns: design.turns >= 10 ? design.turns / 2 : design.turns };
    const whole = { ...design, turns: 2 * half.turns };
    const [short, long] = [predict(half, design.frequencyHz), predict(whole, design.frequencyHz)];
    const isExtrapolated = [half, whole].some((helix) => shapeWarnings(helix).length > 0);
    const isBeyondFit = peakEstimate(whole).value === null;
    return [
      isBeyondFit
        ? 'The empirical model does not apply so far from the pitch angles that King and Wong measured. Use the solver’s curves instead.'
        : `According to the empirical model${isExtrapolated ? ', extrapolated beyond its measured range' : ''}, going from ${trimmed(half.turns)} to ${trimmed(whole.turns)} turns adds ${fixed(long.peakGainDbic - short.peakGainDbic, 1)} dB of gain, and changes the bandwidth from ${fixed(short.bandwidth3DbPercent, 0)} % to ${fixed(long.bandwidth3DbPercent, 0)} %.`,
      'A helix is a travelling-wave antenna. One wave feeds all the turns in sequence, and its phase velocity along the axis is slightly below the speed of light. Each turn therefore lags a little further behind the field radiated by the first. The last turns of a long helix have a large phase error, so they add less gain.',
      'The phase error per turn also changes with frequency, and it accumulates along the helix. A longer helix therefore goes out of phase after a smaller change of frequency, so its bandwidth is narrower.',
    ];
  },
};
