// The two-dimensional static field of a wire and the matching strip under it, over the ground plane, by the boundary
// element method. x runs outwards from the wire's centre, and y up from the ground plane. Lengths may be in any one
// unit. With 4πε₀ = 1:
//   a line charge λ at distance r, with its image at r′, gives the potential 2λ ln(r′/r);
//   the metal is at potential 1, and its free charge is ε times its total charge, ε being that of the medium beside it;
//   where ε steps from ε₁ to ε₂ along x, D_x is continuous, so the bound charge is σ = (ε₁ − ε₂)/(ε₁ + ε₂) · E_x / 2π.
// The result is the potential coefficient P = 1/C′. For a wire alone in air it is 2 acosh(h/a), and Z = 30 P Ω.
import { linspace, sum } from '../../numbers.ts';
import { gradedBreaks } from '../numerics/grading.ts';
import { solveDense } from '../numerics/dense.ts';

/** A vertical slab of dielectric, from the ground plane up to `top`. */
export interface Slab {
  fromX: number;
  toX: number;
  top: number;
  permittivity: number;
}

export interface CrossSection {
  radius: number;
  /** Height of the wire's centre. */
  height: number;
  /** Width of the strip, or 0 if there is none. */
  width: number;
  slabs: readonly Slab[];
}

interface Panel {
  x: number;
  y: number;
  /** The panel's direction, as a unit vector. */
  alongX: number;
  alongY: number;
  length: number;
}

const WIRE_PANELS = 16;
const STRIP_PANELS = 14;
const FACE_FINENESS = 2;
/**
 * A dielectric surface closer to the strip's edge than this fraction of the strip's width is treated as at the
 * edge.
 */
const MIN_FACE_DISTANCE = 0.002;
/** Dielectric further from the metal than this many times the wire's height is ignored. */
const DIELECTRIC_RANGE = 5;

function panelsThrough(points: readonly (readonly [x: number, y: number])[]): Panel[] {
  return points.slice(1).map(([x, y], i) => {
    const [fromX, fromY] = points[i]!;
    const length = Math.hypot(x - fromX, y - fromY);
    return {
      x: (x + fromX) / 2,
      y: (y + fromY) / 2,
      alongX: (x - fromX) / length,
      alongY: (y - fromY) / length,
      length,
    };
  });
}

/**
 * The potential and E_x at a point, due to a unit surface charge on a panel. With u measured along the panel and v
 * perpendicular to it,   ∫ ln(u² + v²) du = u ln(u² + v²) − 2u + 2v atan(u/v).
 * A panel produces no normal field at a point on itself.
 */
function fieldOf(panel: Panel, x: number, y: number): [potential: number, fieldX: number] {
  const { alongX, alongY, length } = panel;
  const along = (x - panel.x) * alongX + (y - panel.y) * alongY;
  const v = (y - panel.y) * alongX - (x - panel.x) * alongY;
  const [near, far] = [along - length / 2, along + length / 2];
  const [nearLog, farLog] = [Math.log(near * near + v * v || 1), Math.log(far * far + v * v || 1)];
  const angle = v === 0 ? 0 : Math.atan(far / v) - Math.atan(near / v);
  const potential = -(far * farLog - near * nearLog - 2 * length + 2 * v * angle);
  return [potential, (farLog - nearLog) * alongX - 2 * angle * alongY];
}

/**
 * Panels are finer towards the strip's edges, where the charge is singular, and at each dielectric surface it
 * crosses.
 */
function stripPanels({ radius, height, width }: CrossSection, faces: readonly number[]): Panel[] {
  const crossed = faces.filter((x) => Math.abs(x) < (0.5 - MIN_FACE_DISTANCE) * width);
  const cuts = [...new Set([-width / 2, ...crossed, width / 2])].sort((a, b) => a - b);
  const edges = cuts.slice(1).flatMap((to, i) => {
    const length = to - cuts[i]!;
    const count = Math.ceil(STRIP_PANELS * Math.sqrt(length / width) - 1e-9);
    return linspace([Math.PI, 0], count + 1)
      .slice(1)
      .map((angle) => to + (length / 2) * (Math.cos(angle) - 1));
  });
  return panelsThrough([-width / 2, ...edges].map((x) => [x, height - radius]));
}

/**
 * Panels on a dielectric surface are finer at the height of the wire's centre, where a wall may touch the wire, and at
 * the strip's height. At the strip's height, a panel must be as small as the distance to the strip's edge. Otherwise
 * the result would jump as that edge enters the dielectric.
 */
function facePanels({ radius, height, width }: CrossSection, x: number, top: number): Panel[] {
  const [fine, level] = [Math.max(radius / 3, (Math.abs(x) - radius) / 4), height - radius];
  const fromEdge = Math.max(Math.abs(Math.abs(x) - width / 2), MIN_FACE_DISTANCE * width);
  const atLevel = Math.min(fine, fromEdge / 4);
  const heights = [
    0,
    ...gradedBreaks(level, Infinity, atLevel, level / 2, FACE_FINENESS),
    ...gradedBreaks(radius, atLevel, fine, radius, FACE_FINENESS).map((up) => level + up),
    ...gradedBreaks((DIELECTRIC_RANGE - 1) * height, fine, Infinity, Infinity, FACE_FINENESS).map(
      (up) => height + up,
    ),
  ];
  return panelsThrough(heights.map((y) => [x, y])).filter(
    ({ y }) => y < top && Math.hypot(x, y - height) > radius,
  );
}

/** Returns the potential coefficient P, and the fraction of the charge that is on the wire rather than the strip. */
export function potentialCoefficientOf(section: CrossSection): {
  coefficient: number;
  wireChargeFraction: number;
} {
  const { radius, height, width, slabs } = section;
  const permittivityAt = (x: number, y: number): number =>
    slabs.find(({ fromX, toX, top }) => fromX < x && x < toX && y < top)?.permittivity ?? 1;
  const faces = slabs
    .flatMap(({ fromX, toX, top }) => [fromX, toX].map((x) => ({ x, top })))
    .filter(({ x }) => Math.abs(x) < width / 2 + DIELECTRIC_RANGE * height);
  const wire = panelsThrough(
    linspace([0, 2 * Math.PI], WIRE_PANELS + 1).map((angle) => [
      radius * Math.sin(angle),
      height - radius * Math.cos(angle),
    ]),
  );
  const metal = [
    ...wire,
    ...(width > 0
      ? stripPanels(
          section,
          faces.map(({ x }) => x),
        )
      : []),
  ];
  const panels = [...metal, ...faces.flatMap(({ x, top }) => facePanels(section, x, top))];

  const size = panels.length;
  const matrix = new Float64Array(size * size);
  const tinyStep = 1e-9 * radius;
  panels.forEach(({ x, y }, row) => {
    const [before, after] = [permittivityAt(x - tinyStep, y), permittivityAt(x + tinyStep, y)];
    const contrast = (before - after) / (before + after) / (2 * Math.PI);
    panels.forEach((source, column) => {
      // The image's field at a point is minus the panel's own at the point's mirror image.
      const [direct, image] = [fieldOf(source, x, y), fieldOf(source, x, -y)];
      matrix[row * size + column] =
        row < metal.length
          ? direct[0] - image[0]
          : Number(row === column) - contrast * (direct[1] - image[1]);
    });
  });
  const densities = solveDense(
    matrix,
    Float64Array.from(panels, (_, row) => Number(row < metal.length)),
  );
  const charges = metal.map(({ x, y, length }, i) => permittivityAt(x, y) * densities[i]! * length);
  return {
    coefficient: 1 / sum(charges),
    wireChargeFraction: sum(charges.slice(0, wire.length)) / sum(charges),
  };
}
