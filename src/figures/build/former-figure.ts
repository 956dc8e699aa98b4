import { isBackfire } from '../../core/antenna/beam-direction.ts';
import type { Design } from '../../core/design/design.ts';
import { antennaOf } from '../../core/design/to-antenna.ts';
import { extent } from '../../core/numbers.ts';
import type { Former, Solid } from '../../core/workshop/former/former.ts';
import type { Figure } from '../figure.ts';
import { COPPER, geometryOf } from '../geometry/antenna-geometry.ts';
import { reflectorMesh, scaleMesh, stripMesh, tubeMesh, type TriangleMesh } from '../geometry/meshes.ts';
import { colourOf, type Palette } from '../palette.ts';

/**
 * Plotly fits a scene to the view by its volume, so a slender scene would be cut off. The scene is padded to at least
 * this ratio of width to height.
 */
const MIN_ASPECT_RATIO = 0.7;

/** The reflector is drawn this far below the former's base, so that the two surfaces do not flicker. */
const REFLECTOR_DROP_MM = 0.1;

const everyThird = (values: Float32Array | Uint32Array, from: number): number[] =>
  Array.from({ length: values.length / 3 }, (_, i) => values[3 * i + from]!);

const meshOf = ({ positionsMm, triangles }: Solid): TriangleMesh => ({
  x: everyThird(positionsMm, 0),
  y: everyThird(positionsMm, 1),
  z: everyThird(positionsMm, 2),
  i: everyThird(triangles, 0),
  j: everyThird(triangles, 1),
  k: everyThird(triangles, 2),
});

/** Adjacent sections have different shades. */
const sectionColour = (index: number, palette: Palette): string =>
  colourOf({ ink: 'pin1', shade: index % 2 === 0 ? 0.5 : 0.1 }, palette);

const formerSummary = (design: Design, { sections }: Former): string =>
  `A former of ${design.ribCount} ribs in ${sections.length === 1 ? 'one piece' : `${sections.length} sections`}, with the ${design.handedness}-handed wire through its holes.`;

/** The assembled former and the wire at true size, in mm. A backfire feed's reflector is small enough to include. */
export function formerFigure(design: Design, former: Former): Figure {
  const geometry = geometryOf(design);
  const { wireM, wireDiameterM, strip } = geometry;
  const reflector =
    isBackfire(antennaOf(design)) && scaleMesh(reflectorMesh(geometry.reflector), 1000, -REFLECTOR_DROP_MM);
  const wireMm = wireM.map(([x, y, z]) => [1000 * x, 1000 * y, 1000 * z] as const);
  const { topMm, positionsMm } = former.whole;
  const horizontalMm = [
    ...everyThird(positionsMm, 0),
    ...everyThird(positionsMm, 1),
    ...(reflector ? reflector.x : []),
  ];
  const halfMm = Math.max((MIN_ASPECT_RATIO * topMm) / 2, ...extent(horizontalMm).map(Math.abs));
  const trace = (name: string, mesh: TriangleMesh, color: string, flatshading = false): object => ({
    type: 'mesh3d',
    name,
    ...mesh,
    color,
    flatshading,
    // With its default epsilon, Plotly treats small faces as degenerate and leaves them unlit.
    lighting: { ambient: 0.6, diffuse: 0.6, specular: 0.1, facenormalsepsilon: 0, vertexnormalsepsilon: 0 },
    hoverinfo: 'skip',
  });
  const across = [-halfMm, halfMm, halfMm];
  const padding: TriangleMesh = { x: across, y: across, z: [0, 0, 0], i: [0], j: [1], k: [2] };
  const axis = { title: '', range: [-halfMm, halfMm] } as const;

  return {
    id: 'former',
    kind: 'solid',
    title: 'The former, with its wire',
    summary: formerSummary(design, former),
    note: 'Drawn to scale. The feed is green. Drag sideways to rotate.',
    x: axis,
    y: axis,
    series: [],
    field: {
      source: former,
      traces: (palette) => [
        ...former.sections.map((section, i) =>
          trace(`Section ${i + 1}`, meshOf(section), sectionColour(i, palette), true),
        ),
        trace('Winding', tubeMesh(wireMm.slice(1), 500 * wireDiameterM), palette.text),
        trace('Feed', tubeMesh(wireMm.slice(0, 2), 500 * wireDiameterM), palette.emerson),
        ...(strip.length > 0 ? [trace('Strip', scaleMesh(stripMesh(strip), 1000), COPPER)] : []),
        ...(reflector ? [trace('Reflector', reflector, COPPER)] : []),
        trace('Padding', padding, palette.panel),
      ],
      table: () => [
        ['Wire x (mm)', 'Wire y (mm)', 'Wire z (mm)'],
        ...wireMm.map((point) => point.map((mm) => Number(mm.toFixed(3)))),
      ],
    },
  };
}
