// The build sheet's list of winding dimensions and materials.
import { isTape } from '../../core/antenna/conductor.ts';
import { feedRadiusOfM, feedRunM } from '../../core/antenna/winding.ts';
import { INSULATION_MATERIALS, METALS } from '../../core/antenna/materials.ts';
import { sizesOf, type Design } from '../../core/design/design.ts';
import { FEED_WIRE_LABEL, TAPE_WIDTH_LABEL } from '../../core/design/size-labels.ts';
import { antennaOf, overallLengthM, windingOfDesign } from '../../core/design/to-antenna.ts';
import { insulationOf } from '../../core/design/wire.ts';
import { extent, type Range } from '../../core/numbers.ts';
import { trimmed } from '../../core/units/format.ts';
import { nearestAwg } from '../../core/units/length.ts';
import {
  SPARE_WIRE_FRACTION,
  windingThicknessM,
  tapeEdgeOffsetM,
  workshopSizes,
} from '../../core/workshop/cutting-sizes.ts';
import type { Fact } from '../readouts/Facts.tsx';

type Format = (value: number) => string;

/** Formats a range as "a to b", or as one value if both ends format the same. */
const formatRange = (range: Range, format: Format): string =>
  [...new Set(range.map((end) => format(end)))].join(' to ');

function metalOf({ material, conductivitySPerM }: Design): string {
  if (material === 'perfect') return 'Perfect conductor';
  return material === 'other' ? `${trimmed(conductivitySPerM / 1e6)} MS/m` : METALS[material].name;
}

function insulationFacts(design: Design, length: Format): Fact[] {
  if (design.insulation === 'none') return [];
  const { thicknessM, permittivity, lossTangent } = insulationOf(design)!;
  return [
    [
      'Insulation',
      `${INSULATION_MATERIALS[design.insulation].name}, ${length(thicknessM)}, ε ${trimmed(permittivity)}, tan δ ${trimmed(lossTangent)}`,
    ],
  ];
}

function feedFacts(design: Design, length: Format): Fact[] {
  const antenna = antennaOf(design);
  const runM = feedRunM(antenna);
  return runM > 0
    ? [
        [
          'Feed offset from axis',
          `${length(feedRadiusOfM(antenna))}, with a horizontal run of ${length(runM)}`,
        ],
      ]
    : [];
}

function conductorFacts(design: Design, length: Format): Fact[] {
  const { wireDiameterM, feedHeightM } = sizesOf(design);
  const gauge = nearestAwg(wireDiameterM);
  const wire = `${length(wireDiameterM)}${gauge ? ` (${gauge.isExact ? '' : 'near '}${gauge.name} AWG)` : ''}`;
  const toCut = (form: string): Fact => [
    `${form} to cut, with ${100 * SPARE_WIRE_FRACTION} % spare`,
    length(workshopSizes(design).wireToCutM),
    'wireToCut',
  ];
  if (!isTape(design))
    return [
      ['Wire diameter', wire],
      ['Wire material', `${metalOf(design)}${design.insulation === 'none' ? ', bare' : ''}`],
      ...insulationFacts(design, length),
      toCut('Wire'),
    ];
  const { start, isUniform } = windingOfDesign(design);
  const edgeHeightM = feedHeightM - tapeEdgeOffsetM(design.tapeWidthM, start);
  return [
    [TAPE_WIDTH_LABEL, length(design.tapeWidthM)],
    ['Tape material', metalOf(design)],
    toCut('Tape'),
    ['Height of the lower edge at the feed', length(edgeHeightM)],
    [FEED_WIRE_LABEL, wire],
    ['Solder the feed wire to', 'the middle of the tape’s end'],
    ...(isUniform ? [] : [['Where the tape curves', 'pleat it, or cut and solder it'] as const]),
  ];
}

export function windingFacts(design: Design, length: Format): Fact[] {
  const { start, end, diametersM } = windingOfDesign(design);
  // The sheet lists a bend's dimensions separately, so the pitch and spacing here are for the rest of the winding.
  const unbent = { ...design, flatTurns: 0 };
  const { stretches, isUniform } = windingOfDesign(unbent);
  const { spacingsM, gapM } = workshopSizes(isUniform ? unbent : design);
  const pitchesDeg = extent(stretches.flatMap(({ from, to }) => [from.pitchDeg, to.pitchDeg]));
  return [
    [
      'Turns and pitch angle',
      `${trimmed(design.turns)} at ${formatRange(pitchesDeg, (angle) => `${trimmed(angle)}°`)}`,
      'pitch',
    ],
    ['Centre-line diameter', formatRange(diametersM, length), 'diameter'],
    [
      'Mandrel diameter',
      diametersM[0] === diametersM[1]
        ? length(diametersM[0] - windingThicknessM(design))
        : 'see quarter-turn table',
      'mandrel',
    ],
    [
      design.flatTurns > 0 ? 'Spacing after the bend' : 'Spacing, centre to centre',
      isUniform ? length(spacingsM[0]) : 'see quarter-turn table',
      'spacing',
    ],
    [isUniform ? 'Gap between turns' : 'Minimum gap between turns', length(gapM), 'gap'],
    ['Winding length', length(end.heightM - start.heightM), 'length'],
    ['Feed height', length(start.heightM)],
    ...feedFacts(design, length),
    ['Overall length', length(overallLengthM(design)), 'overallLength'],
    ...conductorFacts(design, length),
  ];
}
