// Draws the radiated field: either the beam, or the rotating field on the axis. The beam is a pattern cut in the plane
// of the axis and the feed. Its radius is proportional to the field strength of both polarisations together.
import { instantaneousValue, type Complex } from '../../core/complex.ts';
import { linspace, toRadians } from '../../core/numbers.ts';
import { totalPowerCut, type Pattern } from '../../core/solver/pattern.ts';
import type { Camera, Pixel } from './camera.ts';
import type { PictureColours } from './colours.ts';
import type { DrawingContext } from './solids.ts';

/** The beam's outline in polar coordinates. Angles are measured from the axis, positive towards the top of the picture. */
export type Lobes = readonly { angleRad: number; radiusPx: number }[];

/** A beam with this directivity (13 dBi) reaches the edge of the picture. A weaker beam is drawn shorter. */
const FULL_DIRECTIVITY = 20;
const MARGIN_PX = 8;
/** The beam is filled once at each of these scales, so that its colour deepens towards the centre. */
const FILL_SCALES = [1, 0.86, 0.68];
/** Wavefronts are not drawn if they would be closer together than this. */
const MIN_WAVEFRONT_SPACING_PX = 14;
const CYCLE_RAD = linspace([0, 2 * Math.PI], 61);

/** Returns the outline from −180° to 180°, scaled to fit the picture. Over an infinite plane it has only the front half. */
export function lobesOf(pattern: Pattern, { width, height, centre }: Camera): Lobes {
  const half = (phiDeg: number, side: number): { angleRad: number; field: number }[] =>
    totalPowerCut(pattern, pattern.phiDeg.indexOf(phiDeg)).map((power, i) => ({
      angleRad: side * toRadians(pattern.thetaDeg[i]!),
      field: Math.sqrt(power),
    }));
  const cut = [...half(180, -1).reverse(), ...half(0, 1)];
  const [aheadPx, behindPx, sidewaysPx] = [width - centre[0], centre[0], height / 2].map(
    (px) => px - MARGIN_PX,
  );
  let scale = Math.max(aheadPx!, behindPx!) / Math.sqrt(FULL_DIRECTIVITY);
  for (const { angleRad, field } of cut) {
    const [along, across] = [field * Math.cos(angleRad), field * Math.sin(angleRad)];
    scale = Math.min(
      scale,
      (along > 0 ? aheadPx! : behindPx!) / Math.abs(along),
      sidewaysPx! / Math.abs(across),
    );
  }
  return cut.map(({ angleRad, field }) => ({ angleRad, radiusPx: Math.max(0, scale) * field }));
}

/** The beam is drawn faint and dashed if the result is outdated or has warnings. */
export function drawBeam(
  context: CanvasRenderingContext2D,
  lobes: Lobes,
  { centre: [x, y] }: Camera,
  isReliable: boolean,
  colours: PictureColours,
): void {
  context.save();
  context.fillStyle = context.strokeStyle = colours.fullWave;
  for (const size of isReliable ? FILL_SCALES : [1]) {
    context.beginPath();
    for (const { angleRad, radiusPx } of lobes)
      context.lineTo(x + size * radiusPx * Math.cos(angleRad), y - size * radiusPx * Math.sin(angleRad));
    context.closePath();
    context.globalAlpha = size === 1 ? 0.08 : 0.05;
    context.fill();
    if (size < 1) continue;
    context.globalAlpha = isReliable ? 0.9 : 0.65;
    context.lineWidth = isReliable ? 1.5 : 1;
    context.setLineDash(isReliable ? [] : [6, 4]);
    context.stroke();
  }
  context.restore();
}

/**
 * Draws wavefronts inside the beam. They are one wavelength apart and move out by one wavelength per cycle. They show
 * only the wavelength and the speed: their phase does not come from the solver.
 */
export function drawWavefronts(
  context: CanvasRenderingContext2D,
  lobes: Lobes,
  { centre: [x, y], width }: Camera,
  wavelengthPx: number,
  phaseRad: number,
  colours: PictureColours,
): void {
  if (wavelengthPx < MIN_WAVEFRONT_SPACING_PX) return;
  context.beginPath();
  for (let px = wavelengthPx * ((phaseRad / (2 * Math.PI)) % 1); px < width; px += wavelengthPx) {
    let isInside = false;
    for (const { angleRad, radiusPx } of lobes) {
      if (radiusPx > px)
        context[isInside ? 'lineTo' : 'moveTo'](x + px * Math.cos(angleRad), y - px * Math.sin(angleRad));
      isInside = radiusPx > px;
    }
  }
  context.strokeStyle = `${colours.fullWave}40`;
  context.lineWidth = 2;
  context.stroke();
}

/** Draws the field vector on the axis and its polarisation ellipse, seen from behind: x is up and y is to the right. */
export function drawPolarisationEllipse(
  { context, camera: { width, height }, colours }: DrawingContext,
  field: Record<'x' | 'y', Complex>,
  phaseRad: number,
): void {
  const [x, y] = [0.84 * width, height / 2];
  const peak = Math.max(
    ...CYCLE_RAD.map((at) => Math.hypot(instantaneousValue(field.x, at), instantaneousValue(field.y, at))),
  );
  const scale = Math.min(0.12 * width, 0.4 * height) / (peak || 1);
  const tip = (at: number): Pixel => [
    x + scale * instantaneousValue(field.y, at),
    y - scale * instantaneousValue(field.x, at),
  ];
  const strokes: [Pixel[], string, number][] = [
    [CYCLE_RAD.map(tip), colours.edge, 1],
    [[[x, y], tip(phaseRad)], colours.fullWave, 3],
    [[tip(phaseRad), tip(phaseRad - 0.01)], colours.fullWave, 10],
  ];
  for (const [points, colour, widthPx] of strokes) {
    context.beginPath();
    for (const point of points) context.lineTo(...point);
    context.strokeStyle = colour;
    context.lineWidth = widthPx;
    context.stroke();
  }
}
