import { backfireLabel } from '../../core/design/polarisation.ts';
import { toDb, toRadians } from '../../core/numbers.ts';
import { squintDeg, totalPowerCut } from '../../core/solver/pattern.ts';
import type { Simulation } from '../../core/solver/result.ts';
import { fixed } from '../../core/units/format.ts';
import type { Solved } from '../../store/full-wave.ts';
import type { Figure } from '../figure.ts';
import { geometryOf } from '../geometry/antenna-geometry.ts';
import { colourOf } from '../palette.ts';
import { joinWarnings } from '../series.ts';
import { antennaTraces, extentOf } from './antenna-traces.ts';
import { ANGLE_TITLE, DYNAMIC_RANGE_DB } from './cut-figure.ts';

/** Limits on the drawn antenna's extent and radius, as fractions of the distance from the centre to the beam peak. */
const MAX_ANTENNA_EXTENT = 0.8;
const MAX_ANTENNA_RADIUS = 0.4;
const PATTERN_OPACITY = 0.3;

/** The 3D pattern, drawn around its antenna. The surface's distance from the centre is the total directivity in dB. */
export function solidFigure({ design, result }: Solved<Required<Simulation>>): Figure {
  const { pattern, warnings } = result;
  const peakDb = pattern.peak.directivityDbi;
  const minDb = peakDb - DYNAMIC_RANGE_DB;
  // The first azimuth is repeated to close the surface.
  const phis = [...pattern.phiDeg, 360];
  const levels = phis.map((_, i) => totalPowerCut(pattern, i % pattern.phiDeg.length).map(toDb));
  const coordinates = (component: (theta: number, phi: number) => number): number[][] =>
    levels.map((cut, i) =>
      cut.map(
        (level, j) =>
          Math.max(0, level - minDb) * component(toRadians(pattern.thetaDeg[j]!), toRadians(phis[i]!)),
      ),
    );
  const axis = { title: '', range: [-DYNAMIC_RANGE_DB, DYNAMIC_RANGE_DB] } as const;
  const geometry = geometryOf(design);
  const { extentM, radiusM } = extentOf(geometry);
  const scale = DYNAMIC_RANGE_DB * Math.min(MAX_ANTENNA_EXTENT / extentM, MAX_ANTENNA_RADIUS / radiusM);
  const backward = backfireLabel(design);
  const warningNote = warnings.length > 0 ? `≈ ${joinWarnings(warnings)}. ` : '';

  return {
    id: 'pattern-3d',
    kind: 'solid',
    title: 'Pattern in 3D',
    summary: `The 3D pattern of a ${design.handedness}-handed helix. The peak is ${fixed(peakDb, 1)} dBi, ${squintDeg(result)}° from the axis${backward ? `, ${backward}` : ''}.`,
    note: `${warningNote}Total directivity, over a ${DYNAMIC_RANGE_DB} dB range. The feed is green. Drag sideways to rotate.`,
    x: axis,
    y: axis,
    series: [],
    field: {
      source: pattern,
      traces: (palette) => [
        ...antennaTraces(geometry, scale, palette),
        {
          type: 'surface',
          name: 'Pattern',
          opacity: PATTERN_OPACITY,
          x: coordinates((theta, phi) => Math.sin(theta) * Math.cos(phi)),
          y: coordinates((theta, phi) => Math.sin(theta) * Math.sin(phi)),
          z: coordinates((theta) => Math.cos(theta)),
          surfacecolor: levels,
          cmin: minDb,
          cmax: peakDb,
          colorscale: [
            [0, palette.rule],
            ...[0.4, 0.75, 1].map((at, i) => [
              at,
              colourOf({ ink: 'fullWave', shade: [0, 0.45, 0.7][i] }, palette),
            ]),
          ],
          colorbar: { title: { text: 'dBi' }, thickness: 8, len: 0.8, outlinewidth: 0 },
          contours: { x: { highlight: false }, y: { highlight: false }, z: { highlight: false } },
          hoverinfo: 'skip',
        },
      ],
      table: () => [
        ['Azimuth (°)', ANGLE_TITLE, 'Directivity (dBi)'],
        ...pattern.phiDeg.flatMap((phi, i) =>
          pattern.thetaDeg.map((theta, j) => [phi, theta, Number(levels[i]![j]!.toFixed(3))]),
        ),
      ],
    },
  };
}
