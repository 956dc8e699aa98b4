// Lesson: why Kraus's formula overestimates the gain.
import { isBackfireDesign, isUniformAndBare } from '../../../core/design/models.ts';
import { gainEstimate, krausEstimate } from '../../../core/empirical/estimates.ts';
import { gainDbic } from '../../../core/empirical/gain-curve.ts';
import { kraus } from '../../../core/empirical/kraus.ts';
import { MEASURED_RANGE } from '../../../core/empirical/measured-range.ts';
import { peakCircumferenceWl } from '../../../core/empirical/peak-gain.ts';
import { predict } from '../../../core/empirical/predict.ts';
import { frequencyAtHz } from '../../../core/helix.ts';
import { linspace, fromDb, toDb } from '../../../core/numbers.ts';
import { fixed, formatTurns, trimmed } from '../../../core/units/format.ts';
import { gainFigure } from '../../../figures/explore/gain-figure.ts';
import { cutFigure } from '../../../figures/radiation/cut-figure.ts';
import { joinWarnings } from '../../../core/warning.ts';
import { LESSON_SETUPS } from '../../../store/lessons.ts';
import { FigureCard } from '../../plot/FigureCard.tsx';
import type { Picture, Lesson } from '../lesson.ts';
import { pathThrough, scaleOf, type CanvasPoint } from '../picture-parts.tsx';

const { design: LESSON_DESIGN } = LESSON_SETUPS.textbook;
const PLOT = { left: 28, right: 350, top: 12, bottom: 222 };
const xOf = scaleOf(MEASURED_RANGE.circumferenceWl, [PLOT.left, PLOT.right]);
const yOf = scaleOf([7, 19], [PLOT.bottom, PLOT.top]);

const krausGain = (c: number): number => kraus(LESSON_DESIGN, frequencyAtHz(LESSON_DESIGN, c)).gain15Dbi;
const empiricalGain = (c: number): number => gainDbic(LESSON_DESIGN, frequencyAtHz(LESSON_DESIGN, c));
const curve = (gain: (c: number) => number): CanvasPoint[] =>
  linspace(MEASURED_RANGE.circumferenceWl, 61).map((c) => [xOf(c), yOf(gain(c))]);

const PEAK_C = peakCircumferenceWl(LESSON_DESIGN.turns);
const [GAP_TOP, GAP_BOTTOM] = [yOf(krausGain(PEAK_C)), yOf(empiricalGain(PEAK_C))];

const textbookGap: Picture = {
  caption: `Gain in dBic against circumference, for ${LESSON_DESIGN.turns} turns.`,
  Draw: () => (
    <>
      {[8, 12, 16].map((level) => (
        <g key={level}>
          <path className="grid" d={`M${PLOT.left} ${yOf(level)}H${PLOT.right}`} />
          <text x={PLOT.left - 6} y={yOf(level) + 4} textAnchor="end">
            {level}
          </text>
        </g>
      ))}
      <path className="dimension" d={`M${PLOT.left} ${PLOT.bottom}H${PLOT.right}`} />
      {[0.8, 1, 1.2].map((c) => (
        <text key={c} x={xOf(c)} y={PLOT.bottom + 18} textAnchor="middle">
          {c} λ
        </text>
      ))}
      <path className="gap" d={pathThrough([...curve(krausGain), ...curve(empiricalGain).reverse()])} />
      <path className="kraus" d={pathThrough(curve(krausGain))} />
      <path className="fitted" d={pathThrough(curve(empiricalGain))} />
      <path className="dimension" d={`M${xOf(PEAK_C)} ${GAP_TOP + 3}V${GAP_BOTTOM - 3}`} />
      <text className="key" x={xOf(PEAK_C) + 6} y={(GAP_TOP + GAP_BOTTOM) / 2 + 4}>
        {fixed(krausGain(PEAK_C) - empiricalGain(PEAK_C), 1)} dB
      </text>
      <text className="key" x={xOf(1.03)} y={yOf(krausGain(1.03)) - 10} textAnchor="end">
        Kraus’s formula
      </text>
      <text className="key" x={xOf(0.93)} y={yOf(empiricalGain(0.93)) + 20}>
        Empirical model
      </text>
    </>
  ),
};

/** A difference smaller than this is described as agreement. */
const AGREEMENT_DB = 0.5;

const formatProduct = (product: number): string => (Math.round(product / 100) * 100).toLocaleString('en');

/** Says how one of the formula's assumptions changes its gain. */
const effectOf = (excessDb: number): string =>
  Math.abs(excessDb) < 0.05
    ? 'That makes no difference here.'
    : `That ${excessDb > 0 ? 'raises' : 'lowers'} its gain by ${fixed(Math.abs(excessDb), 1)} dB.`;

export const textbook: Lesson = {
  title: 'Why does the textbook overestimate gain?',
  question:
    'Most books use Kraus’s formula, G = 15 (C/λ)² L/λ, for circumference C and length L. Why is the measured gain of a long helix only about half of that?',
  picture: textbookGap,
  task: 'Change the number of turns and the frequency, and compare Kraus’s curve with the empirical model and the solver.',
  terms: [
    ['kraus', 'Kraus’s formula'],
    ['gain', 'gain'],
    ['beamwidth', 'half-power beamwidth'],
    ['sidelobe', 'sidelobe level'],
  ],
  Show: ({ scene }) => (
    <>
      <FigureCard figure={gainFigure({ ...scene, showKraus: true })} />
      <FigureCard figure={cutFigure(scene, 0)} />
    </>
  ),
  explain({ design }, { gainDbic, hpbwDeg, beamOnAxis }) {
    const model = predict(design, design.frequencyHz);
    const fit = gainEstimate(design, design.frequencyHz);
    const solved = `The solver gives ${fixed(gainDbic, 1)} dBic`;
    if (isBackfireDesign(design) || !isUniformAndBare(design))
      return [
        `${solved}, but the formulas do not apply here. They assume a uniform helix of bare wire in air, with a forward beam.`,
      ];
    if (fit.value === null || krausEstimate(design, design.frequencyHz, 'hpbwDeg').value === null)
      return [
        `${solved}, but the formulas do not apply here. They assume several turns, a circumference of about 1 λ and a pitch angle of about 13°. This helix has ${formatTurns(design.turns)}, a circumference of ${trimmed(model.circumferenceWl, 2)} λ and a pitch angle of ${trimmed(design.pitchDeg)}°.`,
      ];
    const { gain15Dbi, hpbwDeg: krausDeg, warnings } = model.kraus;
    const excessDb = gain15Dbi - gainDbic;
    const verdict =
      Math.abs(excessDb) < AGREEMENT_DB
        ? 'Here the formula and the solver agree.'
        : `The formula is ${fixed(Math.abs(excessDb), 1)} dB too ${excessDb > 0 ? 'high' : 'low'}.`;
    const results = `Kraus’s formula gives ${fixed(gain15Dbi, 1)} dBi${warnings.length > 0 ? `, although it is outside its range (${joinWarnings(warnings)})` : ''}. King and Wong’s empirical model gives ${fixed(model.gainDbic, 1)} dBic${fit.warnings.length > 0 ? ' when extrapolated' : ''}, and the solver gives ${fixed(gainDbic, 1)} dBic. ${verdict}`;
    const noMaximum =
      'The formula has no maximum. It keeps rising with frequency and length, even after the turns of a real helix have drifted out of phase.';
    if (!beamOnAxis)
      return [results, 'At this frequency, the main beam is no longer on the axis.', noMaximum];
    // The gain is the product Gθ² divided by θ², so the error is exactly the sum of the errors in those two.
    const [assumed, actual] = [fromDb(gain15Dbi) * krausDeg ** 2, fromDb(gainDbic) * hpbwDeg ** 2];
    return [
      results,
      `The formula makes two assumptions. First, it takes the half-power beamwidth as ${fixed(krausDeg, 0)}°, and the solver finds ${fixed(hpbwDeg, 0)}°. ${effectOf(2 * toDb(hpbwDeg / krausDeg))} Second, it puts all the power in the main beam, so that gain × beamwidth² is ${formatProduct(assumed)}. The solver finds ${formatProduct(actual)}${actual < assumed ? ', because some power goes into other lobes and the opposite polarisation' : ''}. ${effectOf(toDb(assumed / actual))}`,
      excessDb < AGREEMENT_DB
        ? 'This helix is short in wavelengths, so its reflector provides much of the gain. The formula ignores the reflector, which offsets its overestimate. With 4 turns or more, the formula is too high at every frequency on the slider.'
        : noMaximum,
    ];
  },
};
