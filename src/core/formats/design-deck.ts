// The NEC-2 deck of a design. A matching bend is part of the wire geometry. A matching line and a dish are not modelled,
// so the comment cards give their dimensions.
import type { Design } from '../design/design.ts';
import { antennaOf } from '../design/to-antenna.ts';
import { dishPolarisationOf, isDishFeed, type FeedDesign } from '../dish/dish.ts';
import { describeDish } from '../dish/geometry.ts';
import type { MatchingLine } from '../match/match.ts';
import { MEDIUM_NAMES } from '../match/names.ts';
import { formatLength, trimmed } from '../units/format.ts';
import type { LengthUnit } from '../units/length.ts';
import { toNec } from './nec.ts';

function lineComments(
  design: Design,
  { lengthM, stations, cable }: MatchingLine,
  unit: LengthUnit,
): string[] {
  const { medium, lineOhm, boardPermittivity } = design;
  const size = (metres: number): string => formatLength(metres, unit);
  const [widthName, heightName] = medium === 'wire' ? ['diameter', 'centre height'] : ['width', 'height'];
  return [
    `Not modelled: the matching line from the ${trimmed(lineOhm)} ohm connector to the feed point.`,
    cable
      ? `Cable of ${trimmed(cable.ohm)} ohm, ${size(lengthM)} long, velocity factor ${trimmed(cable.velocityFactor)}.`
      : `${MEDIUM_NAMES[medium]}, ${size(lengthM)} long${medium === 'microstrip' ? `, permittivity ${trimmed(boardPermittivity)}` : ''}.`,
    ...stations.map(
      ({ fromConnectorM, widthM, heightM, ohm }) =>
        `${stations.length > 1 ? `At ${size(fromConnectorM)}` : 'Throughout'}: ${widthName} ${size(widthM)}, ${heightName} ${size(heightM)}, ${ohm.toFixed(1)} ohm.`,
    ),
  ];
}

const dishComments = (design: FeedDesign, unit: LengthUnit): string[] => [
  `Not modelled: the ${describeDish(design.dish, unit)}.`,
  `The helix is its feed. After reflection, the polarisation is ${dishPolarisationOf(design)}.`,
];

export function designDeck(
  design: Design,
  line: MatchingLine | null,
  unit: LengthUnit,
  frequenciesHz: readonly number[] = [design.frequencyHz],
): string {
  const cards = [
    ...(line ? lineComments(design, line, unit) : []),
    ...(isDishFeed(design) ? dishComments(design, unit) : []),
  ].map((comment) => `CM ${comment}\n`);
  return toNec(antennaOf(design), frequenciesHz).replace(/^CE$/m, `${cards.join('')}CE`);
}
