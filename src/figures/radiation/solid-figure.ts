import { backfireLabel } from '../../core/design/polarisation.ts';
import { extent, toDb, toRadians } from '../../core/numbers.ts';
import { squintDeg, totalPowerCut } from '../../core/solver/pattern.ts';
import type { Simulation } from '../../core/solver/result.ts';
import { fixed } from '../../core/units/format.ts';
import type { Solved } from '../../store/full-wave.ts';
import type { Figure } from '../figure.ts';
import { geometryOf } from '../geometry/antenna-geometry.ts';
import { joinWarnings } from '../../core/warning.ts';
import { antennaTraces, extentOf } from './antenna-traces.ts';
import { ANGLE_TITLE } from './cut-figure.ts';

/** The distance from the pattern's centre to its peak. The scene's unit of length is 1 dB. */
const DYNAMIC_RANGE_DB = 30;
/** Limits on the drawn antenna's extent and radius, as fractions of the distance from the centre to the beam peak. */
const MAX_ANTENNA_EXTENT = 0.62;
const MAX_ANTENNA_RADIUS = 0.3;
/** The space between the antenna and the pattern, in the scene's units. */
const ANTENNA_GAP = 2.5;
/** The camera's distance depends on the scene's proportions. It would crop a scene that is narrower than this. */
const MIN_WIDTH_TO_HEIGHT = 0.65;

type SurfaceGrid = number[][];

/** The height at which to draw the reflector, so that the antenna is on the axis just clear of the pattern's rear. */
function reflectorHeight(
  { x, y, z }: Record<'x' | 'y' | 'z', SurfaceGrid>,
  antenna: { height: number; radius: number },
  isBackfire: boolean,
): number {
  const [bottom, top] = extent(
    z.flatMap((cut, i) => cut.filter((_, j) => Math.hypot(x[i]![j]!, y[i]![j]!) <= antenna.radius)),
  );
  return isBackfire ? Math.max(0, top) + ANTENNA_GAP : Math.min(0, bottom) - ANTENNA_GAP - antenna.height;
}

/** An invisible trace that centres the scene on the axis, and makes it wide enough for its height. */
function boundsTrace(radius: number, height: number): object {
  const half = Math.max(radius, (MIN_WIDTH_TO_HEIGHT * height) / 2);
  const corners = [-half, half, half];
  return {
    type: 'mesh3d',
    name: 'Bounds',
    x: corners,
    y: corners,
    z: [0, 0, 0],
    i: [0],
    j: [1],
    k: [2],
    hoverinfo: 'skip',
  };
}

/**
 * The 3D pattern. The surface's distance from its centre, and its colour, give the total directivity in dB. The surface
 * is opaque, so the antenna is drawn outside it, on the same axis and on the side away from the beam.
 */
export function solidFigure({ design, result }: Solved<Required<Simulation>>): Figure {
  const { pattern, warnings, isBackfire = false } = result;
  const peakDb = pattern.peak.directivityDbi;
  const minDb = peakDb - DYNAMIC_RANGE_DB;
  // The first azimuth is repeated to close the surface.
  const phis = [...pattern.phiDeg, 360];
  const levels = phis.map((_, i) => totalPowerCut(pattern, i % pattern.phiDeg.length).map(toDb));
  const coordinates = (component: (theta: number, phi: number) => number): SurfaceGrid =>
    levels.map((cut, i) =>
      cut.map(
        (level, j) =>
          Math.max(0, level - minDb) * component(toRadians(pattern.thetaDeg[j]!), toRadians(phis[i]!)),
      ),
    );
  const surface = {
    x: coordinates((theta, phi) => Math.sin(theta) * Math.cos(phi)),
    y: coordinates((theta, phi) => Math.sin(theta) * Math.sin(phi)),
    z: coordinates((theta) => Math.cos(theta)),
  };

  const geometry = geometryOf(design);
  const { extentM, radiusM, heightM } = extentOf(geometry);
  const scale = DYNAMIC_RANGE_DB * Math.min(MAX_ANTENNA_EXTENT / extentM, MAX_ANTENNA_RADIUS / radiusM);
  const antenna = { height: scale * heightM, radius: scale * radiusM };
  const reflectorZ = reflectorHeight(surface, antenna, isBackfire);
  const [bottom, top] = extent([...surface.z.flat(), reflectorZ, reflectorZ + antenna.height]);
  const radius = extent([...surface.x.flat(), ...surface.y.flat()].map(Math.abs))[1];

  const axis = { title: '', range: [-DYNAMIC_RANGE_DB, DYNAMIC_RANGE_DB] } as const;
  const backward = backfireLabel(design);
  const warningNote = warnings.length > 0 ? `≈ ${joinWarnings(warnings)}. ` : '';
  const note = `${warningNote}Distance from the centre and colour both show the total directivity, down to ${DYNAMIC_RANGE_DB} dB below the peak. The antenna is drawn ${isBackfire ? 'above' : 'below'} its pattern, and its feed is green.`;

  return {
    id: 'pattern-3d',
    kind: 'solid',
    title: 'Pattern in 3D',
    summary: `The 3D pattern of a ${design.handedness}-handed helix. The peak is ${fixed(peakDb, 1)} dBi, ${squintDeg(result)}° from the axis${backward ? `, ${backward}` : ''}.`,
    note: `${note} Drag sideways to rotate.`,
    savedNote: note,
    x: axis,
    y: axis,
    series: [],
    field: {
      source: pattern,
      traces: (palette) => [
        ...antennaTraces(geometry, scale, palette, reflectorZ),
        {
          type: 'surface',
          name: 'Pattern',
          ...surface,
          surfacecolor: levels,
          cmin: minDb,
          cmax: peakDb,
          // Viridis rises evenly in lightness, so its order is clear with any colour vision and in greyscale.
          colorscale: 'Viridis',
          // The light is mostly ambient, and the rest comes from near the camera, so that the surface keeps the
          // colours of the colour bar.
          lighting: { ambient: 0.72, diffuse: 0.34, specular: 0.05, roughness: 0.6, fresnel: 0.1 },
          lightposition: { x: -60, y: 120, z: 0 },
          colorbar: {
            title: { text: 'dBi', font: { size: 12, color: palette.text } },
            tickfont: { size: 12, color: palette.text },
            dtick: 5,
            ticks: 'outside',
            ticklen: 3,
            tickcolor: palette.edge,
            thickness: 14,
            len: 0.8,
            outlinewidth: 0,
          },
          contours: { x: { highlight: false }, y: { highlight: false }, z: { highlight: false } },
          hoverinfo: 'skip',
        },
        boundsTrace(radius, top - bottom),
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
