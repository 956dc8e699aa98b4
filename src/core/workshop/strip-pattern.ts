// The flat pattern for cutting the matching strip from sheet metal.
import type { Antenna } from '../antenna/antenna.ts';
import { stripSections } from '../antenna/strip-surface.ts';
import { windingOf } from '../antenna/winding.ts';
import type { FlatPiece, FlatPoint } from './flat-piece.ts';

/** With this many sections, the chords deviate from the true curve by at most 0.004 % of its radius. */
const SECTIONS_PER_TURN = 360;
/** The wire's line is extended this far past the feed end, so that it is still visible after the strip is cut out. */
const LEAD_MM = 6;

/**
 * Returns the strip's outline as seen from the tip of the helix, with the wire's line marked. That line starts at
 * `leadMm`, just before the feed.
 *
 * A rising strip is part of a helicoid. Flattening it preserves the length and the in-plane curvature of its centre
 * line, so a line across the strip rotates by cos α dφ as the wire advances by dφ around the axis. At a constant pitch
 * angle α, the result is an arc of radius R / cos² α. The remaining twist strains the edges by only (w sin 2α / R)² / 32.
 */
export function stripPatternOf(antenna: Antenna): { piece: FlatPiece; leadMm: FlatPoint } | null {
  const sections = stripSections(antenna, SECTIONS_PER_TURN);
  if (sections.length === 0) return null;
  const { sense } = windingOf(antenna);
  let [xMm, yMm, acrossRad] = [0, 0, 0];
  const lines = sections.map((section, i) => {
    const before = sections[i - 1];
    if (before) {
      const azimuthStepRad = 2 * Math.PI * (section.turn - before.turn);
      const runMm = 250 * (before.diameterM + section.diameterM) * azimuthStepRad;
      const alongMm = Math.hypot(runMm, 1000 * (section.gapM - before.gapM));
      const outwardMm = 500 * (section.diameterM - before.diameterM);
      const rotationRad = (azimuthStepRad * runMm) / alongMm;
      const [cos, sin] = [Math.cos(acrossRad + rotationRad / 2), Math.sin(acrossRad + rotationRad / 2)];
      xMm += outwardMm * cos - alongMm * sin;
      yMm += outwardMm * sin + alongMm * cos;
      acrossRad += rotationRad;
    }
    const pointAt = (side: number): { at: FlatPoint } => {
      const offsetMm = 500 * side * section.widthM;
      return { at: [xMm + offsetMm * Math.cos(acrossRad), sense * (yMm + offsetMm * Math.sin(acrossRad))] };
    };
    return { inner: pointAt(-1), centre: pointAt(0), outer: pointAt(1) };
  });
  const leadMm: FlatPoint = [0, -sense * LEAD_MM];
  const outline = [...lines.map(({ outer }) => outer), ...lines.map(({ inner }) => inner).reverse()];
  const wire = [{ at: leadMm }, ...lines.map(({ centre }) => centre)];
  return {
    leadMm,
    piece: {
      name: 'strip',
      paths: [
        { layer: 'cut', corners: outline, isClosed: true },
        { layer: 'mark', corners: wire, isClosed: false },
      ],
      holes: [],
    },
  };
}
