// Names and descriptions of a design's conductor and dielectric parts.
import { conductorName } from '../antenna/conductor.ts';
import { PLASTICS, INSULATION_MATERIALS, METALS } from '../antenna/materials.ts';
import { dielectricParts, type DielectricPart, type DielectricChoice } from './dielectric.ts';
import type { ConductorChoice } from './wire.ts';
import { fixed, trimmed } from '../units/format.ts';

export function materialName(material: ConductorChoice['material']): string {
  if (material === 'perfect') return 'Perfect';
  return material === 'other' ? 'Other…' : METALS[material].name;
}

export const insulationName = (insulation: ConductorChoice['insulation']): string =>
  insulation === 'none' ? 'None' : INSULATION_MATERIALS[insulation].name;

const INSULATION_NOUNS = { pvc: 'PVC', pe: 'polyethylene', ptfe: 'PTFE', enamel: 'enamel' };

/** Describes the conductor, such as "copper wire insulated with PVC" or "brass tape". */
export function describeConductor(conductor: ConductorChoice): string {
  const { material, conductivitySPerM, insulation } = conductor;
  const form = conductorName(conductor);
  const metal =
    material === 'other'
      ? `${form} of ${trimmed(conductivitySPerM / 1e6)} MS/m`
      : material === 'perfect'
        ? form
        : `${METALS[material].name.toLowerCase()} ${form}`;
  return insulation === 'none' || form === 'tape'
    ? metal
    : `${metal} insulated with ${INSULATION_NOUNS[insulation]}`;
}

/** Uses a second decimal place near 100 %, so that a small loss is not rounded away. */
export const efficiencyText = (efficiency: number): string =>
  `${fixed(100 * efficiency, efficiency > 0.999 ? 2 : 1)} %`;

export const CORE_NAMES: Record<DielectricChoice['core'], string> = {
  air: 'Air',
  pipe: 'Pipe',
  rod: 'Rod',
  printed: 'Printed former',
};

/** Names one dielectric part, such as "PVC pipe". */
export function describeDielectricPart(plastic: DielectricChoice, part: DielectricPart): string {
  const { name } = PLASTICS[plastic[`${part}Material`]];
  const material = name === name.toUpperCase() ? name : name.toLowerCase();
  if (part === 'radome') return `${material} radome`;
  return `${material} ${plastic.core === 'printed' ? 'former' : plastic.core}`;
}

/** Names all the dielectric parts, such as "the PVC pipe and the acrylic radome". */
export const describeDielectrics = (plastic: DielectricChoice): string =>
  dielectricParts(plastic)
    .map((part) => `the ${describeDielectricPart(plastic, part)}`)
    .join(' and ');
