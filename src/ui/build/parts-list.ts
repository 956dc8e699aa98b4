// The build sheet's list of materials.
import { isTape } from '../../core/antenna/conductor.ts';
import { INSULATION_MATERIALS, METALS } from '../../core/antenna/materials.ts';
import { shapeOf } from '../../core/antenna/reflector.ts';
import { stockWireOf } from '../../core/antenna/stock-conductors.ts';
import { stripSections } from '../../core/antenna/strip-surface.ts';
import { feedRunM } from '../../core/antenna/winding.ts';
import { sizesOf, type Design } from '../../core/design/design.ts';
import { dielectricParts } from '../../core/design/dielectric.ts';
import { antennaOf, tipHeightM, windingOfDesign } from '../../core/design/to-antenna.ts';
import { insulationOf } from '../../core/design/wire.ts';
import { extent } from '../../core/numbers.ts';
import { formatLength, trimmed } from '../../core/units/format.ts';
import { nearestAwg, roundUpM, type LengthUnit } from '../../core/units/length.ts';
import { connectorFor, maxFoilThicknessM, sheetThicknessM } from '../../core/workshop/bought-parts.ts';
import { SPARE_WIRE_FRACTION, needsMandrel, workshopSizes } from '../../core/workshop/cutting-sizes.ts';
import { boundsOf, pointsOf, type FlatPiece } from '../../core/workshop/flat-piece.ts';
import { coarsestMesh, reflectorPatternOf } from '../../core/workshop/reflector-pattern.ts';
import { stripPatternOf } from '../../core/workshop/strip-pattern.ts';
import type { Fact } from '../readouts/Facts.tsx';
import { describeDielectricPart } from '../../core/design/material-text.ts';
import type { SheetSubject } from './sheet-subject.ts';

/** A mandrel is longer than the winding by this many of its diameters, so that it can be held. */
const MANDREL_GRIP_DIAMETERS = 1;
/** Material to buy is rounded up by at most this fraction. */
const STOCK_STEP = 0.1;

const toBuy = (metres: number, unit: LengthUnit): string =>
  formatLength(roundUpM(metres, STOCK_STEP, unit), unit);

/** The rectangle of sheet that a flat piece is cut from. */
const blankFor = (piece: FlatPiece, unit: LengthUnit): string =>
  boundsOf(pointsOf(piece))
    .map(([fromMm, toMm]) => toBuy((toMm - fromMm) / 1000, unit))
    .join(' × ');

/** A perfect conductor is built from copper. */
function metalOf({ material, conductivitySPerM }: Design): string {
  if (material === 'other') return `${trimmed(conductivitySPerM / 1e6)} MS/m`;
  return METALS[material === 'perfect' ? 'copper' : material].name.toLowerCase();
}

function conductorParts({ design, size, length }: SheetSubject): Fact[] {
  const { wireDiameterM, feedHeightM } = sizesOf(design);
  const [gauge, stock] = [nearestAwg(wireDiameterM), stockWireOf(wireDiameterM)];
  const isTube = stock?.name.endsWith('tube') ?? false;
  const soldAs =
    stock && !stock.name.startsWith(size(wireDiameterM)) && stock.name.replace(/ (wire|tube)$/, '');
  const name = soldAs || (!isTube && gauge && `${gauge.isExact ? '' : 'near '}${gauge.name} AWG`);
  const wire = `${metalOf(design)} ${isTube ? 'tube' : 'wire'}, ${size(wireDiameterM)} in diameter${name ? ` (${name})` : ''}`;
  const toCut = `${length(workshopSizes(design).wireToCutM)} of`;
  const spare = `This includes ${100 * SPARE_WIRE_FRACTION} % spare.`;
  if (isTape(design))
    return [
      ['Tape', `${toCut} ${metalOf(design)} tape, ${size(design.tapeWidthM)} wide. ${spare}`],
      ['Feed wire', `${length(feedHeightM + feedRunM(antennaOf(design)))} of ${wire}`],
    ];
  if (design.insulation === 'none') return [['Wire', `${toCut} bare ${wire}. ${spare}`]];
  const { thicknessM, permittivity, lossTangent } = insulationOf(design)!;
  return [
    ['Wire', `${toCut} insulated ${wire}. ${spare}`],
    [
      'Insulation',
      `${INSULATION_MATERIALS[design.insulation].name}, ${size(thicknessM)} thick, ε ${trimmed(permittivity)}, tan δ ${trimmed(lossTangent)}`,
    ],
  ];
}

/** Below this wire diameter, a mesh that is fine enough is not sold, so it is not suggested. */
const MIN_MESH_WIRE_M = 0.0005;

function reflectorParts({ design, unit }: SheetSubject): Fact[] {
  if (shapeOf(antennaOf(design).reflector).isInfinite) return [];
  const { pieces } = reflectorPatternOf(design, null, null);
  const blanks = pieces.map(
    (piece) => `${blankFor(piece, unit)}${pieces.length > 1 ? ` for the ${piece.name}` : ''}`,
  );
  const { pitchM, wireM } = coarsestMesh(design.frequencyHz);
  const mesh =
    wireM >= MIN_MESH_WIRE_M
      ? ` Wire mesh also works, with a pitch of at most ${formatLength(pitchM, unit, 2)} and wire at least ${formatLength(wireM, unit, 2)} thick.`
      : '';
  const thickness = formatLength(sheetThicknessM(design), unit, 1);
  return [
    [
      'Sheet metal',
      `${blanks.join(', and ')}. Use copper, brass or aluminium about ${thickness} thick.${mesh}`,
    ],
  ];
}

function plasticParts({ design, size, length }: SheetSubject): Fact[] {
  return (antennaOf(design).dielectrics ?? []).map((part, i) => {
    const { innerDiameterM, outerDiameterM, lengthM, permittivity, lossTangent = 0 } = part;
    const crossSection =
      part.kind === 'ribs'
        ? `${part.count} ribs ${size(part.thicknessM)} thick, inner diameter ${size(innerDiameterM)}, outer diameter ${size(outerDiameterM)}`
        : `${size(outerDiameterM)} outside diameter${innerDiameterM > 0 ? `, wall ${size((outerDiameterM - innerDiameterM) / 2)}` : ''}`;
    const role = dielectricParts(design)[i]!;
    return [
      role === 'core' ? 'Former' : 'Radome',
      `${describeDielectricPart(design, role)}, ${crossSection}, ${length(lengthM)} long, ε ${trimmed(permittivity)}, tan δ ${trimmed(lossTangent)}. Another plastic or thickness shifts the frequency.`,
    ];
  });
}

function supportParts(subject: SheetSubject): Fact[] {
  const { design, unit, size, length } = subject;
  const { diametersM } = windingOfDesign(design);
  const { mandrelDiameterM } = workshopSizes(design);
  const mandrelLength = toBuy(tipHeightM(design) + MANDREL_GRIP_DIAMETERS * mandrelDiameterM, unit);
  const mandrel =
    diametersM[0] === diametersM[1]
      ? `Rod or pipe, ${size(mandrelDiameterM)} in diameter and at least ${mandrelLength} long`
      : `Shaped as in the quarter-turn table, up to ${length(mandrelDiameterM)} in diameter`;
  const parts: (Fact | false)[] = [
    needsMandrel(design) && ['Mandrel', `${mandrel}. A thinner one can be built up with paper or tape.`],
    ...plasticParts(subject),
    design.core === 'air' && ['Support', 'Expanded polystyrene foam, to hold the helix in place'],
    design.hasBoom && [
      'Metal boom',
      `${size(sizesOf(design).boomDiameterM)} in diameter and ${length(tipHeightM(design))} long`,
    ],
  ];
  return parts.filter((part) => part !== false);
}

function matchParts({ design, line, unit, size }: SheetSubject): Fact[] {
  const foil = (gapM: number): string =>
    `copper or brass foil, at most ${formatLength(maxFoilThicknessM(gapM), unit, 2)} thick`;
  const antenna = antennaOf(design);
  const strip = stripPatternOf(antenna);
  const parts: Fact[] = strip
    ? [
        [
          'Matching strip',
          `${blankFor({ ...strip.piece, paths: strip.piece.paths.slice(0, 1) }, unit)} of ${foil(stripSections(antenna)[0]!.gapM)}`,
        ],
      ]
    : [];
  if (!line) return parts;
  const { cable, stations, lengthM } = line;
  const long = toBuy(lengthM, unit);
  const square = `${long} × ${long}`;
  const [, widthM] = extent(stations.map((station) => station.widthM));
  const material = cable
    ? `${toBuy(1.5 * lengthM, unit)} of ${trimmed(cable.ohm)} Ω coaxial cable${cable.name ? ` (${cable.name})` : ''}, with a velocity factor of ${trimmed(cable.velocityFactor)}`
    : design.medium === 'wire'
      ? `${long} of bare wire, ${size(widthM)} in diameter`
      : design.medium === 'microstrip'
        ? `${square} of double-sided circuit board, ${size(design.boardThicknessM)} thick, with a permittivity of ${trimmed(design.boardPermittivity)}`
        : `${square} of ${foil(stations[0]!.heightM)}`;
  return [...parts, ['Matching line', material]];
}

function connectorPart({ design, line, unit }: SheetSubject): Fact {
  const { name, flangeM } = connectorFor(design);
  const impedance = design.lineOhm === 75 ? 75 : 50;
  if (line?.cable)
    return [
      'Connector',
      `${name} socket, ${impedance} Ω, of a type that solders or crimps to the matching cable`,
    ];
  return [
    'Connector',
    `${name} socket, ${impedance} Ω, for panel mounting with a solder pin. Its body is about ${formatLength(flangeM, unit, 2)} across.`,
  ];
}

export const partsList = (subject: SheetSubject): Fact[] => [
  ...conductorParts(subject),
  ...reflectorParts(subject),
  ...supportParts(subject),
  connectorPart(subject),
  ...matchParts(subject),
];
