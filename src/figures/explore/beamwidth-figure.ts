import type { Design } from '../../core/design/design.ts';
import { hpbwDeg } from '../../core/empirical/beamwidth.ts';
import { kraus } from '../../core/empirical/kraus.ts';
import { beamwidthWarnings, shapeWarnings } from '../../core/empirical/measured-range.ts';
import { fixed, formatMhz } from '../../core/units/format.ts';
import type { Figure, Series } from '../figure.ts';
import { remembered } from '../../core/remembered.ts';
import { solvedSeries } from '../solved-series.ts';
import { reasons, sampled, snapped, visibleExtent, type Sample } from '../series.ts';
import { MHZ, frequencyAxes, frequencyLine, sampleMhz } from '../frequency-axis.ts';
import { krausSeries } from './kraus-series.ts';
import { PAPER_NAME, designSeries, type Scene } from '../scene.ts';

const WIDEST_DEG = 180;

const beamwidthOf =
  (design: Design) =>
  (mhz: number): Sample => ({
    value: hpbwDeg(design, mhz * MHZ),
    warnings: beamwidthWarnings(design, mhz * MHZ),
  });

const beamwidthCurve = remembered((design: Design) => sampled(sampleMhz(design), beamwidthOf(design)));

export function beamwidthFigure(scene: Scene): Figure {
  const { design } = scene;
  const axes = frequencyAxes(
    design,
    scene.pins.map((pin) => pin.design),
  );
  const series: Series[] = [
    frequencyLine(design),
    ...(scene.showKraus
      ? [krausSeries('Kraus', 'hpbwDeg', sampleMhz(design), (mhz) => kraus(design, mhz * MHZ))]
      : []),
    ...designSeries(scene, PAPER_NAME, beamwidthCurve, (each) =>
      sampled([each.frequencyHz / MHZ], beamwidthOf(each)),
    ),
    ...solvedSeries(scene, (point) => (point.beamOnAxis ? point.hpbwDeg : null)),
  ];
  // Far below their own bands, pinned designs have beams so wide that they would flatten the rest.
  const own = visibleExtent(
    series.filter(({ ink }) => !ink.startsWith('pin')),
    frequencyAxes(design).x.range,
  );
  const marked = visibleExtent(
    series.filter(({ mark }) => mark === 'points'),
    axes.x.range,
  );
  return {
    id: 'beamwidth',
    title: 'Beamwidth against frequency',
    summary: `By the empirical formula, the half-power beamwidth is ${fixed(hpbwDeg(design, design.frequencyHz), 0)}° at ${formatMhz(design.frequencyHz)}. It narrows as frequency rises, up to the peak of gain.`,
    note: `Dashed is extrapolated: ${reasons(shapeWarnings(design)) || 'C/λ under 0.75, or past the peak, where a real beam broadens'}.`,
    ...axes,
    y: {
      title: 'Half-power beamwidth (°)',
      range: snapped([0, Math.min(WIDEST_DEG, Math.max(own[1], marked[1]) * 1.05)], 10),
    },
    series,
  };
}
