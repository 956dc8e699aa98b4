// Shared parts of the figures from King and Wong's paper: one curve per antenna, slope guides and stated values.
import type { Estimate } from '../../core/empirical/estimates.ts';
import { paperDesign } from '../../core/design/presets.ts';
import { gainBeamwidthProduct, hpbwDeg } from '../../core/empirical/beamwidth.ts';
import { gainDbic } from '../../core/empirical/gain-curve.ts';
import {
  MEASURED_RANGE,
  beamwidthLimitHz,
  beamwidthWarnings,
  gainWarnings,
} from '../../core/empirical/measured-range.ts';
import { peakFrequencyHz } from '../../core/empirical/peak-gain.ts';
import { circumferenceWl, frequencyAtHz, type Helix } from '../../core/helix.ts';
import { extent, linspace, type Range } from '../../core/numbers.ts';
import { callout } from '../callouts.ts';
import { MHZ, FREQUENCY_TITLE } from '../frequency-axis.ts';
import type { Axis, Figure, Series } from '../figure.ts';
import { sortedUnique, sampled } from '../series.ts';

export type FamilyFormula = (helix: Helix, frequencyHz: number) => Estimate;

export const GAIN: FamilyFormula = (helix, hz) => ({
  value: gainDbic(helix, hz),
  warnings: gainWarnings(helix, hz),
});
export const BEAMWIDTH: FamilyFormula = (helix, hz) => ({
  value: hpbwDeg(helix, hz),
  warnings: beamwidthWarnings(helix, hz),
});
export const PRODUCT: FamilyFormula = (helix, hz) => ({
  value: gainBeamwidthProduct(helix, hz),
  warnings: beamwidthWarnings(helix, hz),
});

export const GAIN_TITLE = 'Gain (dBic)';
export const BEAMWIDTH_TITLE = 'Half-power beamwidth (°)';
export const PRODUCT_TITLE = 'Gain × beamwidth² (deg²)';

export const mhzAt = (helix: Helix, c: number): number => frequencyAtHz(helix, c) / MHZ;

export const shadeOf = (index: number, { length }: readonly unknown[]): number => index / (length - 1);

/** Returns the index of the point at which a curve's label is attached. */
export type Anchor = (curve: Series) => number;

const AT_END: Anchor = ({ x }) => x.length - 1;
export const AT_PEAK: Anchor = ({ y }) => y.indexOf(extent(y)[1]);

/** Labels a curve directly on the plot instead of in the legend. */
export function labelled(curve: Series, text = curve.name, anchor = AT_END): Series[] {
  const index = anchor(curve);
  return [{ ...curve, hideInLegend: true }, callout(text, curve.x[index]!, curve.y[index]!)];
}

/** The curve of one antenna against frequency, over the measured range of C/λ. */
export const againstFrequency = (helix: Helix, name: string, quantity: FamilyFormula): Series => ({
  name,
  ink: 'paper',
  mark: 'line',
  loads: paperDesign(helix),
  ...sampled(
    sortedUnique(
      linspace(MEASURED_RANGE.circumferenceWl, 101).map((c) => mhzAt(helix, c)),
      [peakFrequencyHz(helix) / MHZ, beamwidthLimitHz(helix) / MHZ],
    ),
    (mhz) => quantity(helix, mhz * MHZ),
  ),
});

/** Describes an antenna. The first item is the curve's label, so it must be unique within the set of antennas. */
export type DescribeHelix = (helix: Helix) => [label: string, ...details: string[]];

/** A labelled curve for each antenna. Choose an anchor at which the curves are far apart. */
export const family = (
  helices: readonly Helix[],
  describe: DescribeHelix,
  quantity: FamilyFormula,
  anchor = AT_END,
): Series[] =>
  helices.flatMap((helix, index) =>
    labelled(
      { ...againstFrequency(helix, describe(helix).join(', '), quantity), shade: shadeOf(index, helices) },
      describe(helix)[0],
      anchor,
    ),
  );

/** The paper's frequency axis, and a top axis of C/λ for the diameter of `helix`. */
export function paperAxes(helix: Helix): { x: Axis; top: Axis } {
  const range: Range = [640, 1130];
  return {
    x: { title: FREQUENCY_TITLE, range },
    top: {
      title: 'C/λ',
      range: [circumferenceWl(helix, range[0] * MHZ), circumferenceWl(helix, range[1] * MHZ)],
    },
  };
}

/** A guide line that shows a slope. Its vertical position is arbitrary. */
export function slopeGuide(
  text: string,
  overMhz: Range,
  valueAt: (frequencyRatio: number) => number,
  at: NonNullable<Series['label']>['at'],
): Series {
  const x = linspace(overMhz, 12);
  return {
    name: text,
    ink: 'guide',
    mark: 'dotted',
    x,
    y: x.map((mhz) => valueAt(mhz / overMhz[0])),
    label: { text, at },
    hideInLegend: true,
    decoration: true,
  };
}

/** A series of measured values that the paper's text states. */
export const statedSeries = (
  what: string,
  mark: Series['mark'],
  points: Pick<Series, 'x' | 'y'>,
  rest: Partial<Series> = {},
): Series => ({
  name: `Measured: ${what}`,
  ink: 'measured',
  mark,
  ...(mark === 'points' && { symbol: 'diamond' }),
  ...points,
  ...rest,
});

/** A numbered figure. Its caption is also its text alternative. */
export const paperFigure = (
  number: number,
  title: string,
  caption: string,
  rest: Pick<Figure, 'kind' | 'x' | 'y' | 'top' | 'right' | 'series'>,
): Figure => ({
  id: `paper-fig-${number}`,
  title: `Fig. ${number} · ${title}`,
  summary: caption,
  note: caption,
  ...rest,
});
