// What the paper's figures have in common: a curve for each antenna of a set, guide slopes and stated values.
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
import { linspace, type Range } from '../../core/numbers.ts';
import { MHZ, FREQUENCY_TITLE } from '../frequency-axis.ts';
import type { Axis, Figure, Series } from '../figure.ts';
import { ascending, sampled, type Sample } from '../series.ts';

export type Quantity = (helix: Helix, frequencyHz: number) => Sample;

export const GAIN: Quantity = (helix, hz) => ({
  value: gainDbic(helix, hz),
  warnings: gainWarnings(helix, hz),
});
export const BEAMWIDTH: Quantity = (helix, hz) => ({
  value: hpbwDeg(helix, hz),
  warnings: beamwidthWarnings(helix, hz),
});
export const PRODUCT: Quantity = (helix, hz) => ({
  value: gainBeamwidthProduct(helix, hz),
  warnings: beamwidthWarnings(helix, hz),
});

export const GAIN_TITLE = 'Gain (dBic)';
export const BEAMWIDTH_TITLE = 'Half-power beamwidth (°)';
export const PRODUCT_TITLE = 'Gain × beamwidth² (deg²)';

export const mhzAt = (helix: Helix, c: number): number => frequencyAtHz(helix, c) / MHZ;

export const shadeOf = (index: number, { length }: readonly unknown[]): number => index / (length - 1);

/** A curve against frequency for each antenna, over the circumferences that were measured. */
export const family = (
  helices: readonly Helix[],
  name: (helix: Helix) => string,
  quantity: Quantity,
): Series[] =>
  helices.map((helix, index) => ({
    name: name(helix),
    ink: 'paper',
    shade: shadeOf(index, helices),
    mark: 'line',
    loads: paperDesign(helix),
    ...sampled(
      ascending(
        linspace(MEASURED_RANGE.circumferenceWl, 101).map((c) => mhzAt(helix, c)),
        [peakFrequencyHz(helix) / MHZ, beamwidthLimitHz(helix) / MHZ],
      ),
      (mhz) => quantity(helix, mhz * MHZ),
    ),
  }));

/** The paper's band of frequencies, with C/λ above it for one diameter. */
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

/** A line that shows only a slope. Its height means nothing. */
export function guide(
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
    unlisted: true,
    decoration: true,
  };
}

/** Values that the paper's text states as measured. */
export const stated = (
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

/** The caption serves as the text summary too. */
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
