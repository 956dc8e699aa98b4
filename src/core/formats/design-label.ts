// Names a design in a saved file: in the file's name, in a picture's subtitle and in a table's last column.
import { sizesOf, type Design } from '../design/design.ts';
import { dielectricParts } from '../design/dielectric.ts';
import { DEFAULT_MATCH } from '../design/match-choice.ts';
import { isBackfireDesign } from '../design/models.ts';
import { directHandednessOf, POLARISATION } from '../design/polarisation.ts';
import { presetNameOf } from '../design/presets.ts';
import { reflectorKindOf } from '../design/reflector-choice.ts';
import { dishPolarisationOf, isDishFeed } from '../dish/dish.ts';
import { describeDish } from '../dish/geometry.ts';
import type { CsvCell } from './csv.ts';
import { formatLength, formatMhz, formatTurns, trimmed } from '../units/format.ts';
import type { LengthUnit } from '../units/length.ts';
import { describeConductor, describeDielectricPart } from '../design/material-text.ts';

const NETWORKS: Record<Design['network'], string> = {
  none: 'no matching line',
  taper: 'tapered matching line',
  quarterWave: 'quarter-wave transformer',
  section: 'matching section',
  cable: 'matching cable',
  own: 'custom matching line',
};

const polarisationOf = (design: Design): string => POLARISATION[directHandednessOf(design)];

/** One line that identifies a design: its main parameters, its construction, its dish, and its preset if it is one. */
export function describeDesign(design: Design, unit: LengthUnit): string {
  const { diameterM, knots, coneRatio, taperTurns, taperRatio, flatTurns, stripTurns } = design;
  const length = (metres: number): string => formatLength(metres, unit);
  const sizes = sizesOf(design);
  const reflector = reflectorKindOf(design);
  const preset = presetNameOf(design);
  const parts = [
    formatMhz(design.frequencyHz, 7),
    `diameter ${formatLength(diameterM, unit, 5)}`,
    `pitch ${trimmed(design.pitchDeg)}°`,
    formatTurns(design.turns),
    `${polarisationOf(design)}${isBackfireDesign(design) ? ' backfire' : ''}`,
    reflector.isInfinite ? reflector.noun : `${length(sizes.reflectorSizeM)} ${reflector.noun}`,
    design.hasBoom && 'boom',
    `${length(design.tapeWidthM ?? sizes.wireDiameterM)} ${describeConductor(design)}`,
    knots && `shaped by ${knots.length} knots`,
    !knots && coneRatio !== 1 && `conical to ${length(coneRatio * diameterM)}`,
    !knots &&
      taperTurns > 0 &&
      taperRatio !== 1 &&
      `tapered over ${formatTurns(taperTurns)} to ${length(taperRatio * coneRatio * diameterM)}`,
    flatTurns > 0 && `flat section of ${formatTurns(flatTurns)}`,
    stripTurns > 0 && `matching strip of ${formatTurns(stripTurns)}`,
    design.network !== DEFAULT_MATCH.network && NETWORKS[design.network],
    ...dielectricParts(design).map((part) => describeDielectricPart(design, part)),
    isDishFeed(design) &&
      `feeding the ${describeDish(design.dish, unit)} (${dishPolarisationOf(design)} after reflection)`,
  ];
  return `${parts.filter(Boolean).join(', ')}${preset ? ` (preset “${preset}”)` : ''}`;
}

/** The main parameters as part of a file name, such as "950MHz-107.44mm-12.8deg-10turns-RHCP-cup". */
export const designFileStem = (design: Design, unit: LengthUnit): string =>
  [
    formatMhz(design.frequencyHz, 7),
    formatLength(design.diameterM, unit, 5),
    `${trimmed(design.pitchDeg)}deg`,
    formatTurns(design.turns),
    polarisationOf(design),
    design.reflector,
    ...(design.dish ? ['dish-feed'] : []),
  ]
    .join('-')
    .replaceAll(' ', '');

export const reflectorFileStem = (design: Design, unit: LengthUnit): string =>
  `helix-reflector-${designFileStem(design, unit)}`;

export const formerFileStem = ({ frequencyHz, turns, handedness }: Design): string =>
  `former-${trimmed(frequencyHz / 1e6, 7)}MHz-${trimmed(turns)}-turns-${handedness}`;

/**
 * Adds a last column that names the design. Unlike comment lines, a column leaves the headings in the first
 * row, where spreadsheets and data libraries expect them, and it survives sorting and merging.
 */
export const withDesignColumn = ([headings = [], ...rows]: CsvCell[][], description: string): CsvCell[][] => [
  [...headings, 'Design'],
  ...rows.map((row) => [...row, description]),
];
