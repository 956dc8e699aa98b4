// Triangle meshes of an antenna's parts, for the 3D figures.
import type { StripSection } from '../../core/antenna/strip-surface.ts';
import type { Point } from '../../core/antenna/winding.ts';
import { toRadians, type Range } from '../../core/numbers.ts';
import type { AntennaStructure, AxialRing, PlasticGeometry, ReflectorGeometry } from './antenna-geometry.ts';

/** Vertex coordinates (x, y, z) and the vertex indices of each triangle (i, j, k), as Plotly's mesh3d takes them. */
export type TriangleMesh = Record<'x' | 'y' | 'z' | 'i' | 'j' | 'k', number[]>;

const TUBE_SIDES = 8;
const CIRCLE_SIDES = 48;

const minus = (a: Point, b: Point): Point => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];

const cross = (a: Point, b: Point): Point => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

function unit([x, y, z]: Point): Point {
  const length = Math.hypot(x, y, z);
  return [x / length, y / length, z / length];
}

const anglesOf = (sides: number): number[] =>
  Array.from({ length: sides }, (_, side) => (2 * Math.PI * (side + 0.5)) / sides);

/** Joins each closed ring of points to the next. */
function skin(rings: readonly Point[][]): TriangleMesh {
  const mesh: TriangleMesh = { x: [], y: [], z: [], i: [], j: [], k: [] };
  rings.forEach((ring, index) =>
    ring.forEach(([x, y, z], side) => {
      mesh.x.push(x);
      mesh.y.push(y);
      mesh.z.push(z);
      if (index === 0) return;
      const here = index * ring.length + side;
      const beside = index * ring.length + ((side + 1) % ring.length);
      mesh.i.push(here, here);
      mesh.j.push(here - ring.length, beside - ring.length);
      mesh.k.push(beside - ring.length, beside);
    }),
  );
  return mesh;
}

/** A tube along a path of two or more points. Consecutive points must be distinct. */
export function tubeMesh(path: readonly Point[], radius: number): TriangleMesh {
  const steps = path.slice(1).map((point, index) => unit(minus(point, path[index]!)));
  // Each ring takes its orientation from the previous one, so that the tube does not twist.
  let across: Point = Math.abs(steps[0]![0]) < 0.9 ? [1, 0, 0] : [0, 1, 0];
  return skin(
    path.map((centre, index) => {
      const [before, after] = [steps[index - 1] ?? steps[0]!, steps[index] ?? steps.at(-1)!];
      const along = unit([before[0] + after[0], before[1] + after[1], before[2] + after[2]]);
      const up = unit(cross(along, across));
      across = cross(up, along);
      return anglesOf(TUBE_SIDES).map((angle): Point => {
        const at = (axis: 0 | 1 | 2): number =>
          centre[axis] + radius * (Math.cos(angle) * across[axis] + Math.sin(angle) * up[axis]);
        return [at(0), at(1), at(2)];
      });
    }),
  );
}

/** A ribbon between two edges. Each pair holds one point on each edge. */
export function ribbonMesh(edges: readonly (readonly [Point, Point])[]): TriangleMesh {
  const points = edges.flat();
  const firsts = points.slice(2).map((_, index) => index);
  const along = (axis: 0 | 1 | 2): number[] => points.map((point) => point[axis]);
  return {
    x: along(0),
    y: along(1),
    z: along(2),
    // Alternate triangles have their vertex order reversed, so that all of them face the same way.
    i: firsts.map((first) => first + (first % 2)),
    j: firsts.map((first) => first + 1 - (first % 2)),
    k: firsts.map((first) => first + 2),
  };
}

/** A flat radial plate that stands on the reflector, at an angle from +x. */
function plateMesh(radii: Range, thickness: number, height: number, angle: number): TriangleMesh {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const corners = [
    [radii[0], -1],
    [radii[1], -1],
    [radii[1], 1],
    [radii[0], 1],
  ] as const;
  const ring = (z: number, half: number): Point[] =>
    corners.map(([radius, side]) => [radius * cos - side * half * sin, radius * sin + side * half * cos, z]);
  return skin([ring(0, thickness / 2), ring(height, thickness / 2), ring(height, 0)]);
}

/** Revolves a profile about the z axis. Radii are measured to the vertices. Four sides give an axis-aligned square. */
const revolvedMesh = (profile: readonly AxialRing[], sides = CIRCLE_SIDES): TriangleMesh =>
  skin(
    profile.map(([radius, z]) =>
      anglesOf(sides).map((angle): Point => [radius * Math.cos(angle), radius * Math.sin(angle), z]),
    ),
  );

export const stripMesh = (sections: readonly StripSection[]): TriangleMesh =>
  ribbonMesh(sections.map(({ inner, outer }) => [inner, outer]));

/** Distance from the axis to the edge of a ground plane or cup base, or to the corners of a square plate. */
export const circumradiusM = ({ radiusM, isSquare }: ReflectorGeometry): number =>
  isSquare ? Math.SQRT2 * radiusM : radiusM;

export function reflectorMesh(reflector: ReflectorGeometry): TriangleMesh {
  const { rim, isSquare } = reflector;
  const profile: AxialRing[] = [[0, 0], [circumradiusM(reflector), 0], ...(rim ? [rim] : [])];
  return revolvedMesh(profile, isSquare ? 4 : CIRCLE_SIDES);
}

export const boomMesh = ({ radiusM, lengthM }: NonNullable<AntennaStructure['boom']>): TriangleMesh =>
  revolvedMesh([
    [radiusM, 0],
    [radiusM, lengthM],
    [0, lengthM],
  ]);

/** One mesh for a tube or a rod, or one for each rib. */
export function plasticMeshes({
  innerRadiusM,
  outerRadiusM,
  lengthM,
  ribs,
}: PlasticGeometry): TriangleMesh[] {
  if (ribs)
    return ribs.azimuthsDeg.map((azimuthDeg) =>
      plateMesh([innerRadiusM, outerRadiusM], ribs.thicknessM, lengthM, toRadians(azimuthDeg)),
    );
  return [
    revolvedMesh([
      [outerRadiusM, 0],
      [outerRadiusM, lengthM],
      [innerRadiusM, lengthM],
    ]),
  ];
}

/** Scales a mesh about the origin, and then moves it along z. */
export const scaleMesh = (mesh: TriangleMesh, scale: number, zOffset = 0): TriangleMesh => ({
  ...mesh,
  x: mesh.x.map((x) => scale * x),
  y: mesh.y.map((y) => scale * y),
  z: mesh.z.map((z) => scale * z + zOffset),
});
