// Composes the picture, painting its parts from back to front.
import { isBackfireDesign } from '../../core/design/models.ts';
import type { DielectricPart } from '../../core/design/dielectric.ts';
import type { Design } from '../../core/design/design.ts';
import { reflectorKindOf } from '../../core/design/reflector-choice.ts';
import { windingOfDesign } from '../../core/design/to-antenna.ts';
import { wavelengthM } from '../../core/helix.ts';
import { fieldOnAxis } from '../../core/solver/wave.ts';
import { formatLength } from '../../core/units/format.ts';
import { geometryOf } from '../../figures/geometry/antenna-geometry.ts';
import type { FullWave } from '../../store/full-wave.ts';
import type { State } from '../../store/store.ts';
import { drawBeam, drawWavefronts, drawPolarisationEllipse, lobesOf } from './beam.ts';
import { cameraFor, type Camera, type Size } from './camera.ts';
import { PICTURE_COLOURS } from './colours.ts';
import { drawBoom, drawPlastic, drawReflector, drawStrip, type Side } from './solids.ts';
import { drawWire, projectWire, tapePainter } from './wire.ts';

export interface PictureInput
  extends Pick<State, 'design' | 'theme' | 'lengthUnit'>, Pick<FullWave, 'point'> {
  /** What is drawn with the antenna: its beam, or the field on its axis. */
  shows: 'beam' | 'field';
}

export interface Composition {
  pxPerM: number;
  bar: { px: number; label: string };
  draw: (context: CanvasRenderingContext2D, phaseRad: number) => void;
}

/** A thin wire is drawn wider than scale, so that its colour is visible, but not so wide that the turns merge. */
const MIN_WIRE_WIDTH = { px: 1.5, ofDiameter: 0.1, ofSpacing: 0.3 };
const OPACITY: Record<DielectricPart, number> = { core: 0.22, radome: 0.07 };

/** Whether a result is for the current design and has no warnings. */
export const isReliable = (point: FullWave['point']): boolean =>
  point?.stale === false && point.result.warnings.length === 0;

function minWireWidthPx(design: Design, pxPerM: number): number {
  const { start, end, diametersM, turns } = windingOfDesign(design);
  const spacingM = (end.heightM - start.heightM) / turns;
  const minM = Math.min(MIN_WIRE_WIDTH.ofDiameter * diametersM[1], MIN_WIRE_WIDTH.ofSpacing * spacingM);
  return Math.max(MIN_WIRE_WIDTH.px, minM * pxPerM);
}

/** The scale bar is one wavelength long, halved as often as needed to fit in 40 % of the picture's width. */
function scaleBar(camera: Camera, { design, lengthUnit }: PictureInput): Composition['bar'] {
  const lambdaM = wavelengthM(design.frequencyHz);
  const divisor = 2 ** Math.max(0, Math.ceil(Math.log2((lambdaM * camera.pxPerM) / (0.4 * camera.width))));
  const name = divisor === 1 ? 'λ' : `λ/${divisor}`;
  return {
    px: (lambdaM / divisor) * camera.pxPerM,
    label: `${name} = ${formatLength(lambdaM / divisor, lengthUnit)}`,
  };
}

/** Precomputes everything that does not depend on the wave's phase, and returns a function that draws one frame. */
export function compose(input: PictureInput, size: Size, lockedPxPerM?: number): Composition {
  const { design, point, shows } = input;
  const colours = PICTURE_COLOURS[input.theme];
  const geometry = geometryOf(design);
  const { wireM, wireDiameterM, tapeEdgesM, reflector, boom, plastic, strip } = geometry;
  const camera = cameraFor(geometry, size, lockedPxPerM, isBackfireDesign(design));
  const { pxPerM } = camera;
  const result = point?.result;
  const segments = projectWire(wireM, result?.currents ?? [], camera);
  const drawTape = tapeEdgesM && tapePainter(segments, tapeEdgesM, camera);
  const widthPx = Math.max(
    wireDiameterM * pxPerM,
    drawTape ? MIN_WIRE_WIDTH.px : minWireWidthPx(design, pxPerM),
  );
  const lobes = result && shows === 'beam' && lobesOf(result.pattern, camera);
  const field =
    result &&
    shows === 'field' &&
    fieldOnAxis(result.currents, result.frequencyHz, reflectorKindOf(point.design).isInfinite);
  const intensity = isReliable(point) ? 1 : 0.55;

  function draw(context: CanvasRenderingContext2D, phaseRad: number): void {
    const drawing = { context, camera, colours };
    const drawPlasticPart = (role: DielectricPart, side: Side): void => {
      for (const part of plastic) if (part.role === role) drawPlastic(drawing, part, side, OPACITY[role]);
    };
    const style = { widthPx, phaseRad, intensity };
    const drawWinding = (side: Side): void =>
      drawTape ? drawTape(drawing, side, style) : drawWire(drawing, segments, side, style);
    context.fillStyle = colours.panel;
    context.fillRect(0, 0, size.width, size.height);
    drawReflector(drawing, reflector, 'far');
    if (lobes) drawBeam(context, lobes, camera, isReliable(point), colours);
    if (lobes && isReliable(point))
      drawWavefronts(context, lobes, camera, wavelengthM(result.frequencyHz) * pxPerM, phaseRad, colours);
    drawPlasticPart('radome', 'far');
    drawStrip(drawing, strip, 'far');
    drawWinding('far');
    drawPlasticPart('core', 'far');
    if (boom) drawBoom(drawing, boom);
    drawPlasticPart('core', 'near');
    drawStrip(drawing, strip, 'near');
    drawWinding('near');
    drawPlasticPart('radome', 'near');
    drawReflector(drawing, reflector, 'near');
    context.globalAlpha = intensity ** 2;
    if (field) drawPolarisationEllipse(drawing, field, phaseRad);
    context.globalAlpha = 1;
  }
  return { pxPerM, bar: scaleBar(camera, input), draw };
}
