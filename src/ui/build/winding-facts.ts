// The build sheet's list of winding dimensions.
import type { Design } from '../../core/design/design.ts';
import { ignoringBend } from '../../core/design/shaping.ts';
import { windingOfDesign } from '../../core/design/to-antenna.ts';
import { extent, type Range } from '../../core/numbers.ts';
import { trimmed } from '../../core/units/format.ts';
import { needsMandrel, windingThicknessM, workshopSizes } from '../../core/workshop/cutting-sizes.ts';
import type { Fact } from '../readouts/Facts.tsx';

type Format = (value: number) => string;

/** Formats a range as "a to b", or as one value if both ends format the same. */
const formatRange = (range: Range, format: Format): string =>
  [...new Set(range.map((end) => format(end)))].join(' to ');

/** `size` formats the sizes that define the winding, and `length` those that follow from them. */
export function windingFacts(design: Design, size: Format, length: Format): Fact[] {
  const { start, end, diametersM } = windingOfDesign(design);
  // The sheet lists a bend's dimensions separately, so the pitch and spacing here are for the rest of the winding.
  const body = ignoringBend(design);
  const { stretches, isUniform } = windingOfDesign(body);
  const { spacingsM, gapM } = workshopSizes(isUniform ? body : design);
  const pitchesDeg = extent(stretches.flatMap(({ from, to }) => [from.pitchDeg, to.pitchDeg]));
  return [
    [
      'Turns and pitch angle',
      `${trimmed(design.turns)} at ${formatRange(pitchesDeg, (angle) => `${trimmed(angle, 3)}°`)}`,
      'pitch',
    ],
    [
      needsMandrel(design) ? 'Mandrel diameter' : 'Former diameter',
      diametersM[0] === diametersM[1]
        ? size(diametersM[0] - windingThicknessM(design))
        : 'see quarter-turn table',
      'mandrel',
    ],
    ['Centre-line diameter', formatRange(diametersM, length), 'diameter'],
    ['Spacing, centre to centre', isUniform ? size(spacingsM[0]) : 'see quarter-turn table', 'spacing'],
    [isUniform ? 'Gap between turns' : 'Minimum gap between turns', length(gapM), 'gap'],
    ['Winding length', length(end.heightM - start.heightM), 'length'],
  ];
}
