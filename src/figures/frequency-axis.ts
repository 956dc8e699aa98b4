import type { Design } from '../core/design/design.ts';
import { beamwidthLimitHz, MEASURED_RANGE } from '../core/empirical/measured-range.ts';
import { peakFrequencyHz } from '../core/empirical/peak-gain.ts';
import { circumferenceWl, frequencyAtHz } from '../core/helix.ts';
import { AXIAL_MODE_C } from '../core/design/to-antenna.ts';
import { extent, linspace, within, type Range } from '../core/numbers.ts';
import type { Axis, Series } from './figure.ts';
import { ascending, uprightLine } from './series.ts';

/** Curves run well past the axes, because the axes hold still while a drag moves the curve. */
const SAMPLED_C = ascending(
  linspace([0.35, 0.65], 7),
  linspace(AXIAL_MODE_C, 81),
  linspace([1.35, 2.45], 12),
  MEASURED_RANGE.circumferenceWl,
);

/** Over a wider ratio than this, a linear axis would crush the lower designs. */
const WIDEST_LINEAR_RATIO = 4;
/** A logarithmic axis cannot reach a file's 0 Hz. */
const LOWEST_HZ = 1e4;

function axisOver(title: string, range: Range): Axis {
  const ratio = range[1] / range[0];
  if (ratio <= WIDEST_LINEAR_RATIO) return { title, range };
  const steps = ratio > 300 ? [1] : ratio > 30 ? [1, 3] : [1, 2, 5];
  const logTicks = linspace([-7, 7], 15).flatMap((power) => steps.map((step) => Number(`${step}e${power}`)));
  return { title, range, logTicks: logTicks.filter((tick) => within(tick, range)) };
}

export const MHZ = 1e6;
export const FREQUENCY_TITLE = 'Frequency (MHz)';

/** Frequency below and C/λ above. They span the axial mode of the design and of any `others`, its frequency, and whatever `alsoHz` adds to that. */
export function frequencyAxes(
  design: Design,
  others: readonly Design[] = [],
  alsoHz: (rangeHz: Range) => number[] = () => [],
): { x: Axis; top: Axis } {
  const ownHz = extent(
    [design, ...others].flatMap((each) => [
      ...AXIAL_MODE_C.map((c) => frequencyAtHz(each, c)),
      each.frequencyHz * 0.98,
      each.frequencyHz * 1.02,
    ]),
  );
  const rangeHz = extent([...ownHz, ...alsoHz(ownHz).map((hz) => Math.max(hz, LOWEST_HZ))]);
  return {
    x: axisOver(FREQUENCY_TITLE, [rangeHz[0] / MHZ, rangeHz[1] / MHZ]),
    top: axisOver('C/λ', [circumferenceWl(design, rangeHz[0]), circumferenceWl(design, rangeHz[1])]),
  };
}

/** Where to sample the paper's model: the peak and each end of its supported range are among the points. */
export function sampleMhz(design: Design): number[] {
  const c = circumferenceWl(design, design.frequencyHz);
  const [low, high] = [SAMPLED_C[0]!, SAMPLED_C.at(-1)!];
  const beyond = c < low ? linspace([c, low], 20) : c > high ? linspace([high, c], 20) : [];
  const hertz = [...SAMPLED_C, ...beyond].map((each) => frequencyAtHz(design, each));
  return ascending(hertz, [peakFrequencyHz(design), beamwidthLimitHz(design)]).map((each) => each / MHZ);
}

export const frequencyLine = (design: Design): Series => ({
  name: 'Frequency',
  ink: 'guide',
  mark: 'thin',
  decoration: true,
  unlisted: true,
  ...uprightLine(design.frequencyHz / MHZ),
});
