// The build sheet's list of reflector dimensions.
import { shapeOf } from '../../core/antenna/reflector.ts';
import { sizesOf, type Design } from '../../core/design/design.ts';
import { reflectorKindOf, reflectorSizeNames } from '../../core/design/reflector-choice.ts';
import { antennaOf } from '../../core/design/to-antenna.ts';
import { toDegrees } from '../../core/numbers.ts';
import { fixed, formatLength } from '../../core/units/format.ts';
import type { LengthUnit } from '../../core/units/length.ts';
import { coarsestMesh, flatWallOf } from '../../core/workshop/reflector-pattern.ts';
import type { Fact } from '../readouts/Facts.tsx';

/** The dimensions needed to mark out a cone's wall with compasses. */
function coneFacts(design: Design, length: (metres: number) => string): Fact[] {
  const shape = shapeOf(antennaOf(design).reflector);
  if (shape.rimDiameterM <= shape.baseDiameterM) return [];
  const { slantM, innerRadiusM, outerRadiusM, angleRad } = flatWallOf(shape);
  return [
    ['Slant height of the wall', length(slantM)],
    [
      'Flat pattern',
      `${fixed(toDegrees(angleRad), 2)}°, radii ${length(innerRadiusM)} and ${length(outerRadiusM)}`,
    ],
  ];
}

export function reflectorFacts(
  design: Design,
  size: (metres: number) => string,
  length: typeof size,
): Fact[] {
  const sizes = sizesOf(design);
  const kind = reflectorKindOf(design);
  const dimensions = reflectorSizeNames(kind)
    .filter((name) => name !== 'rimDiameterM' || sizes[name] !== sizes.reflectorSizeM)
    .map((name): Fact => [kind.sizeLabels[name]!, size(sizes[name])]);
  return [
    ...(kind.isInfinite ? [[kind.label, 'cannot be built: choose a disc'] as const] : dimensions),
    ...coneFacts(design, length),
  ];
}

/** The limits for a wire mesh that is used instead of sheet metal. */
export function meshFacts(design: Design, frequencyHz: number, unit: LengthUnit): Fact[] {
  if (shapeOf(antennaOf(design).reflector).isInfinite) return [];
  const { pitchM, wireM } = coarsestMesh(frequencyHz);
  return [
    ['Mesh, if used', `pitch ≤ ${formatLength(pitchM, unit, 2)}, wire ≥ ${formatLength(wireM, unit, 2)}`],
  ];
}
