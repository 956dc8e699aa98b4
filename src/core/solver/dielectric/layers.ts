// Dielectric parts as coaxial layers. Lengths are in units of the winding's starting radius; permittivities are relative.
import type { Antenna } from '../../antenna/antenna.ts';
import { add, complex, divide, magnitude, scale, subtract, type Complex } from '../../complex.ts';

export interface Permittivity {
  /** Permittivity in the radial and axial directions. */
  inPlane: Complex;
  /** Permittivity in the azimuthal direction. */
  azimuthal: Complex;
}

export interface Layer {
  inner: number;
  outer: number;
  top: number;
  /** The number of ribs and the thickness of each, or null for a tube. */
  ribs: { count: number; thickness: number } | null;
  at: (rho: number) => Permittivity;
}

const AIR = complex(1);

/** Complex relative permittivity, ε = ε′ (1 − j tan δ), for the time convention e^(jωt). */
export const complexPermittivity = ({
  permittivity,
  lossTangent = 0,
}: {
  permittivity: number;
  lossTangent?: number;
}): Complex => complex(permittivity, -permittivity * lossTangent);

/** Image coefficient K = (ε − 1)/(ε + 1). A charge q in air has the image −Kq in a flat dielectric surface. */
export const imageCoefficient = (permittivity: Complex): Complex =>
  divide(subtract(permittivity, AIR), add(permittivity, AIR));

/**
 * The effective permittivity of N ribs of thickness t, averaged around the axis. They fill the fraction f = N t / 2πρ of
 * a circle. In the plane of a rib, E is the same in the dielectric and in air, as for capacitors in parallel. Across a
 * rib, D is the same, as for capacitors in series:
 *   ε_ρ = ε_z = f ε + 1 − f,   1/ε_φ = f/ε + 1 − f.
 */
function ribPermittivity(solid: Complex, fillFactor: number): Permittivity {
  return {
    inPlane: add(scale(solid, fillFactor), complex(1 - fillFactor)),
    azimuthal: divide(AIR, add(divide(complex(fillFactor), solid), complex(1 - fillFactor))),
  };
}

/** The antenna's dielectric parts, ordered from the axis outwards. A part with the permittivity of air is left out. */
export const layersOf = ({ dielectrics = [] }: Pick<Antenna, 'dielectrics'>, unitM: number): Layer[] =>
  dielectrics
    .filter((part) => magnitude(subtract(complexPermittivity(part), AIR)) > 1e-9)
    .map((part): Layer => {
      const solid = complexPermittivity(part);
      const ribs = part.kind === 'ribs' ? { count: part.count, thickness: part.thicknessM / unitM } : null;
      const isotropic = { inPlane: solid, azimuthal: solid };
      return {
        inner: part.innerDiameterM / 2 / unitM,
        outer: part.outerDiameterM / 2 / unitM,
        top: part.lengthM / unitM,
        ribs,
        at: (rho) =>
          ribs
            ? ribPermittivity(solid, Math.min(1, (ribs.count * ribs.thickness) / (2 * Math.PI * rho)))
            : isotropic,
      };
    })
    .sort((one, other) => one.inner - other.inner);

/** Whether a layer is so close to air that it should not affect the choice of mesh. It is still solved. */
export const isNearlyAir = ({ at, outer }: Layer): boolean =>
  magnitude(subtract(at(outer).inPlane, AIR)) < 1e-3;

/** Whether any layer, or the wire's insulation, has a loss tangent. */
export const hasDielectricLoss = (layers: readonly Layer[], coat: { lossTangent?: number } | null): boolean =>
  Boolean(coat?.lossTangent) || layers.some(({ at, outer }) => at(outer).inPlane.im !== 0);

export const layerAt = (layers: readonly Layer[], rho: number): Layer | undefined =>
  layers.find(({ inner, outer }) => inner < rho && rho < outer);

export const facesOf = (layers: readonly Layer[]): number[] =>
  layers.flatMap(({ inner, outer }) => (inner > 0 ? [inner, outer] : [outer]));

/** The distance from the radius `rho` to the nearest dielectric surface. */
export const distanceToFace = (layers: readonly Layer[], rho: number): number =>
  Math.min(...facesOf(layers).map((face) => Math.abs(face - rho)));
