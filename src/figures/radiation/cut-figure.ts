import { backfireLabel, directHandednessOf } from '../../core/design/polarisation.ts';
import { squintDeg, type Pattern } from '../../core/solver/pattern.ts';
import { fixed, formatMhz } from '../../core/units/format.ts';
import type { Scene } from '../scene.ts';
import { measuredGain } from '../measured-series.ts';
import type { Figure, Series } from '../figure.ts';

export const DYNAMIC_RANGE_DB = 35;
export const ANGLE_TITLE = 'Angle from the axis (°)';

/**
 * Polar axes whose outer ring is the peak rounded up to a multiple of 5 dB. The ring is at least 15 dBic, the gain
 * of a good helix, so that the pattern has room to grow during a drag.
 */
export function polarAxes(peakDbi: number): Pick<Figure, 'kind' | 'x' | 'y'> {
  const rim = Math.max(15, 5 * Math.ceil(peakDbi / 5));
  return {
    kind: 'polar',
    x: { title: ANGLE_TITLE, range: [-180, 180] },
    y: { title: 'Directivity (dBic)', range: [rim - DYNAMIC_RANGE_DB, rim] },
  };
}

/** The pattern cut of one polarisation in the plane at azimuth `phiDeg`. Negative angles are at `phiDeg` + 180°. */
export function cutOf(
  pattern: Pattern,
  handedness: 'right' | 'left',
  phiDeg: number,
): Pick<Series, 'x' | 'y'> {
  const half = (phi: number): number[] => pattern[`${handedness}Dbic`][pattern.phiDeg.indexOf(phi)]!;
  return {
    x: [
      ...pattern.thetaDeg
        .slice(1)
        .reverse()
        .map((theta) => -theta),
      ...pattern.thetaDeg,
    ],
    y: [
      ...half(phiDeg + 180)
        .slice(1)
        .reverse(),
      ...half(phiDeg),
    ],
  };
}

export function cutFigure(
  { point, measurements }: Pick<Scene, 'point' | 'measurements'>,
  phiDeg: 0 | 90,
): Figure {
  const copolar = point ? directHandednessOf(point.design) : 'right';
  const backward = point && backfireLabel(point.design);
  const series = (['right', 'left'] as const).map((handedness): Series => {
    const cut = point ? cutOf(point.result.pattern, handedness, phiDeg) : { x: [], y: [] };
    return {
      name: handedness === 'right' ? 'RHCP' : 'LHCP',
      ink: 'fullWave',
      mark: handedness === copolar ? 'line' : 'thin',
      shade: handedness === copolar ? 0.5 : 0.95,
      stale: point?.stale,
      ...cut,
      supported: cut.x.map(() => point?.result.warnings.length === 0),
    };
  });
  const peak = point?.result.pattern.peak;
  return {
    id: `pattern-${phiDeg}`,
    title: phiDeg === 0 ? 'Pattern in the plane of the feed' : 'Pattern in the perpendicular plane',
    summary: peak
      ? `At ${formatMhz(point.result.frequencyHz)} the pattern peaks at ${fixed(peak.directivityDbi, 1)} dBi, ${squintDeg(point.result)}° from the axis${backward ? `, ${backward}` : ''}.`
      : 'The pattern has not been calculated yet.',
    note: `Full-wave directivity in dBic, in the φ = ${phiDeg}° plane. ${backward ? 'The backfire beam is at 180°.' : 'The angle is measured from the helix axis.'}`,
    ...polarAxes(peak?.directivityDbi ?? 15),
    series: [...series, ...measuredGain(measurements, 'angle', peak?.directivityDbi ?? 15)],
  };
}
