import type { Design } from '../core/design/design.ts';
import { beamwidthLimitHz, MEASURED_RANGE } from '../core/empirical/measured-range.ts';
import { peakFrequencyHz } from '../core/empirical/peak-gain.ts';
import { circumferenceWl, frequencyAtHz } from '../core/helix.ts';
import { extent, linspace, within, sortedUnique, type Range } from '../core/numbers.ts';
import { rangeAroundC } from '../core/solver/band-sweep.ts';
import { withChosenEnds } from '../core/settings/span.ts';
import type { Axis, Series } from './figure.ts';
import type { Subject } from './scene.ts';
import { verticalLine } from './series.ts';

/** The range of C/λ in the figures of King and Wong's paper. */
const PAPER_AXIS_C: Range = [0.7, 1.3];

/** Curves are sampled well beyond the axes, because a drag moves the curve while the axes are frozen. */
const SAMPLED_C = sortedUnique(
  linspace([0.5, 0.675], 8),
  linspace(PAPER_AXIS_C, 81),
  linspace([1.325, 1.5], 8),
  MEASURED_RANGE.circumferenceWl,
);

/** An axis that spans a larger ratio is logarithmic, because a linear axis would compress the low-frequency designs. */
const MAX_LINEAR_RATIO = 4;
/** An imported file may start at 0 Hz, which a logarithmic axis cannot show. */
const MIN_AXIS_HZ = 1e4;

export function axisOver(title: string, range: Range): Axis {
  const ratio = range[1] / range[0];
  if (ratio <= MAX_LINEAR_RATIO) return { title, range };
  const steps = ratio > 300 ? [1] : ratio > 30 ? [1, 3] : [1, 2, 5];
  const logTicks = linspace([-7, 7], 15).flatMap((power) => steps.map((step) => Number(`${step}e${power}`)));
  return { title, range, logTicks: logTicks.filter((tick) => within(tick, range)) };
}

export const MHZ = 1e6;
export const FREQUENCY_TITLE = 'Frequency (MHz)';

/**
 * The solved band in C/λ, with a margin on each side. An outdated sweep is the best estimate until the new sweep
 * arrives.
 */
function bandRangeC({ sweep }: Subject): Range {
  return sweep ? rangeAroundC(sweep.design, sweep.summary.band) : PAPER_AXIS_C;
}

/** The ratio between an edge of the user's band and the end of the axis, so that the edge is visible. */
const BAND_MARGIN_RATIO = 1.02;

/** Whether an end of the frequency axis is the user's own. It is not if no part of the user's span can be solved. */
export const hasChosenEnd = ({ span, spanSweep }: Subject): boolean =>
  Boolean(span?.startHz ?? span?.stopHz) && spanSweep?.frequenciesHz.length !== 0 && !spanSweep?.failure;

/**
 * A bottom axis of frequency and a top axis of C/λ. They cover the band and the design frequency of `subject` and of
 * any `others`, the user's band, and any further frequencies that `extraFrequenciesHz` returns. A start or stop that the
 * user has chosen overrides all of these.
 */
export function frequencyAxes(
  subject: Subject,
  others: readonly Subject[] = [],
  extraFrequenciesHz: (rangeHz: Range) => number[] = () => [],
): { x: Axis; top: Axis } {
  const { design, span, limits } = subject;
  const ownHz = extent(
    [subject, ...others].flatMap((each) => [
      ...bandRangeC(each).map((c) => frequencyAtHz(each.design, c)),
      each.design.frequencyHz * 0.98,
      each.design.frequencyHz * 1.02,
      ...(each.spanSweep?.frequenciesHz ?? []),
    ]),
  );
  const automaticHz = extent([
    ...ownHz,
    ...(limits?.bandHz ?? []).flatMap((hz) => [hz / BAND_MARGIN_RATIO, hz * BAND_MARGIN_RATIO]),
    ...extraFrequenciesHz(ownHz).map((hz) => Math.max(hz, MIN_AXIS_HZ)),
  ]);
  const rangeHz = hasChosenEnd(subject) ? withChosenEnds(span!, automaticHz) : automaticHz;
  return {
    x: axisOver(FREQUENCY_TITLE, [rangeHz[0] / MHZ, rangeHz[1] / MHZ]),
    top: axisOver('C/λ', [circumferenceWl(design, rangeHz[0]), circumferenceWl(design, rangeHz[1])]),
  };
}

/** The points of the user's span, once they are solved. Every model is then plotted at those points. */
export const spanPointsMhz = ({ spanSweep }: Subject): number[] | undefined =>
  spanSweep?.result?.map(({ frequencyHz }) => frequencyHz / MHZ);

/** Frequencies at which to sample the empirical model. They include its peak and both ends of its valid range. */
export function sampleMhz(design: Design): number[] {
  const hertz = SAMPLED_C.map((each) => frequencyAtHz(design, each));
  return sortedUnique(hertz, [peakFrequencyHz(design), beamwidthLimitHz(design)]).map((each) => each / MHZ);
}

export const frequencyLine = (design: Design): Series => ({
  name: 'Frequency',
  ink: 'guide',
  mark: 'thin',
  decoration: true,
  hideInLegend: true,
  ...verticalLine(design.frequencyHz / MHZ),
});
