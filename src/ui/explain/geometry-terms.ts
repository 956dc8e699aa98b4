import { isTape } from '../../core/antenna/conductor.ts';
import { feedRunM } from '../../core/antenna/winding.ts';
import { antennaOf, tipHeightM, windingOfDesign } from '../../core/design/to-antenna.ts';
import { SPARE_WIRE_FRACTION, workshopSizes } from '../../core/workshop/cutting-sizes.ts';
import { ignoringBend, isShaped } from '../../core/design/shaping.ts';
import { axialLengthM, spacingM, wavelengthM } from '../../core/helix.ts';
import { fixed } from '../../core/units/format.ts';
import { entry, mhz, symbolsOf, tex, type Context, type GlossaryEntry } from './entry.ts';

export type GeometryTerm =
  | 'diameter'
  | 'pitch'
  | 'turns'
  | 'frequency'
  | 'circumference'
  | 'spacing'
  | 'length'
  | 'overallLength'
  | 'wireLength'
  | 'wireToCut'
  | 'mandrel'
  | 'gap';

export function geometryTerms(context: Context): Record<GeometryTerm, GlossaryEntry> {
  const { design } = context;
  const { D, N, a, S, d, h, lambda, size, model } = symbolsOf(context);
  const sizes = workshopSizes(design);
  const { start, end } = windingOfDesign(design);
  const runM = feedRunM(antennaOf(design));
  const winding = size(end.distanceM);
  const terms: Record<GeometryTerm, GlossaryEntry> = {
    diameter: entry(
      'The helix diameter D is measured between the centres of the wire. It sets the circumference C.',
      tex`C = \pi D = \pi \cdot ${D} = ${size(Math.PI * design.diameterM)}`,
    ),
    pitch: entry(
      'The pitch angle α is the angle between the wire and the ground plane. The wire rises by one turn spacing S in each circumference.',
      tex`\alpha = \arctan\frac{S}{\pi D} = \arctan\frac{${S}}{\pi \cdot ${D}} = ${a}`,
    ),
    turns: entry(
      'N is the number of turns. It does not have to be a whole number.',
      tex`N = \frac{\text{length}}{S} = \frac{${size(axialLengthM(design))}}{${size(spacingM(design))}} = ${N}`,
    ),
    frequency: entry(
      'The frequency f sets the free-space wavelength λ.',
      tex`\lambda = \frac{c_0}{f} = \frac{299.8\ \text{m/}\mu\text{s}}{${mhz(design.frequencyHz)}} = ${size(wavelengthM(design.frequencyHz))}`,
    ),
    circumference: entry(
      'c is the circumference in wavelengths. From about 3/4 to 4/3, the phase velocity along the wire makes the fields of the turns add along the axis: this is the axial mode. A much smaller helix radiates broadside, in the normal mode. A larger one radiates around the axis, in the conical mode.',
      tex`c = \frac{\pi D}{\lambda} = \frac{\pi \cdot ${D}}{${lambda}} = ${fixed(model.circumferenceWl, 3)}`,
    ),
    spacing: entry(
      'The turn spacing S is the axial distance from the centre of one turn to the centre of the next.',
      tex`S = \pi D \tan\alpha = \pi \cdot ${D} \tan ${a} = ${size(spacingM(design))}`,
    ),
    length: entry(
      'This is the axial length of the winding, excluding the feed height. In wavelengths it is written L.',
      tex`NS = ${N} \cdot ${S} = ${size(axialLengthM(design))}`,
    ),
    overallLength: entry(
      'The overall length is measured from the ground plane to the end of the finished antenna. The tip of the wire is at the feed height h plus the winding length. A former, radome or cup may extend further.',
      tex`h + NS = ${h} + ${N} \cdot ${S} = ${size(tipHeightM(design))}`,
    ),
    wireLength: entry(
      'This is the length of wire in the winding, measured along its centre line.',
      tex`\frac{N \pi D}{\cos\alpha} = \frac{${N} \cdot \pi \cdot ${D}}{\cos ${a}} = ${winding}`,
    ),
    wireToCut: isTape(design)
      ? entry(
          'This is the length of tape in the winding, plus an allowance for holding and trimming.',
          tex`${1 + SPARE_WIRE_FRACTION} \cdot ${winding} = ${size(sizes.wireToCutM)}`,
        )
      : entry(
          'This is the length of wire in the winding and the feed, plus an allowance for holding and trimming.',
          tex`${1 + SPARE_WIRE_FRACTION}\,(${winding} + ${h}${runM > 0 ? ` + ${size(runM)}` : ''}) = ${size(sizes.wireToCutM)}`,
        ),
    mandrel: isTape(design)
      ? entry(
          'The mandrel is the rod or pipe on which the helix is wound. Tape lies flat on it, so its diameter equals the helix diameter D.',
          tex`D = ${size(sizes.mandrelDiameterM)}`,
        )
      : entry(
          'The mandrel is the rod or pipe on which the helix is wound. Its diameter is the helix diameter D minus the wire diameter d, including any insulation.',
          tex`D - d = ${D} - ${d} = ${size(sizes.mandrelDiameterM)}`,
        ),
    gap: entry(
      `The gap is the clear space between adjacent turns, measured along the axis.${isTape(design) ? ' Here d is the width of the tape.' : ''}`,
      tex`S - \frac{d}{\cos\alpha} = ${S} - \frac{${d}}{\cos ${a}} = ${size(sizes.gapM)}`,
    ),
  };
  if (!isShaped(design)) return terms;
  const withShapeNote = (term: GeometryTerm): GlossaryEntry => ({
    ...terms[term],
    text: `${terms[term].text} This value varies along a shaped winding. The numbers below are those of the sliders, which scale the whole shape.`,
  });
  const rise = size(end.heightM - start.heightM);
  return {
    ...terms,
    ...(isShaped(ignoringBend(design)) && {
      diameter: withShapeNote('diameter'),
      pitch: withShapeNote('pitch'),
      circumference: withShapeNote('circumference'),
      spacing: withShapeNote('spacing'),
      mandrel: entry(
        `${terms.mandrel.text} The value below is for the widest turn.`,
        `D - d = ${size(sizes.mandrelDiameterM)}`,
      ),
    }),
    gap: entry('The gap is the minimum clear space between two turns.', size(sizes.gapM)),
    turns: entry(
      `${terms.turns.text} The count includes any flat section at the feed and any tapered end.`,
      `N = ${N}`,
    ),
    length: entry(terms.length.text, tex`\int_0^N \pi D \tan\alpha \, dn = ${rise}`),
    overallLength: entry(
      terms.overallLength.text,
      tex`${size(start.heightM)} + ${rise} = ${size(end.heightM)}`,
    ),
    wireLength: entry(
      terms.wireLength.text,
      tex`\int_0^N \sqrt{\left(\frac{\pi D}{\cos\alpha}\right)^2 + \left(\frac12 \frac{dD}{dn}\right)^2}\, dn = ${winding}`,
    ),
  };
}
