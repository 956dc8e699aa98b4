// Writes the core 3D Manufacturing Format (3MF): a zip archive that contains one model in XML.
import { strToU8, zipSync } from 'fflate';
import { extent } from '../numbers.ts';
import type { Solid } from '../workshop/former/former.ts';

const XML = '<?xml version="1.0" encoding="UTF-8"?>\n';
const MODEL_PATH = '3D/3dmodel.model';
const CONTENT_TYPES = `${XML}<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
<Default Extension="model" ContentType="application/vnd.ms-package.3dmanufacturing-3dmodel+xml"/>
</Types>`;
const RELATIONSHIPS = `${XML}<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">
<Relationship Id="model" Target="/${MODEL_PATH}" Type="http://schemas.microsoft.com/3dmanufacturing/2013/01/3dmodel"/>
</Relationships>`;
const BED_GAP_MM = 5;

/** Nine significant digits reproduce a 32-bit float exactly. */
const toFloatPrecision = (value: number): number => Number(value.toPrecision(9));

function elements(name: string, keys: readonly string[], values: Float32Array | Uint32Array): string {
  return Array.from(
    { length: values.length / 3 },
    (_, i) =>
      `<${name} ${keys.map((key, j) => `${key}="${toFloatPrecision(values[3 * i + j]!)}"`).join(' ')}/>`,
  ).join('\n');
}

/** Each section is a separate object. The sections stand side by side on the print bed, at positive x and y. */
export function write3mf(sections: readonly Solid[]): Uint8Array<ArrayBuffer> {
  const objects = sections.map(({ positionsMm, triangles }, i) => {
    const name = sections.length > 1 ? `Former, section ${i + 1} of ${sections.length}` : 'Former';
    return `<object id="${i + 1}" type="model" name="${name}"><mesh>
<vertices>\n${elements('vertex', ['x', 'y', 'z'], positionsMm)}\n</vertices>
<triangles>\n${elements('triangle', ['v1', 'v2', 'v3'], triangles)}\n</triangles>
</mesh></object>`;
  });
  const extentsMm = sections.flatMap(({ positionsMm }) => extent(positionsMm.filter((_, i) => i % 3 < 2)));
  const cellMm = 2 * Math.ceil(Math.max(...extentsMm.map(Math.abs))) + BED_GAP_MM;
  const columns = Math.ceil(Math.sqrt(sections.length));
  const items = sections.map(({ bottomMm }, i) => {
    const position = [((i % columns) + 0.5) * cellMm, (Math.floor(i / columns) + 0.5) * cellMm, -bottomMm];
    return `<item objectid="${i + 1}" transform="1 0 0 0 1 0 0 0 1 ${position.map(toFloatPrecision).join(' ')}"/>`;
  });
  const model = `${XML}<model unit="millimeter" xml:lang="en" xmlns="http://schemas.microsoft.com/3dmanufacturing/core/2015/02">
<metadata name="Application">Helix Antenna Explorer</metadata>
<resources>\n${objects.join('\n')}\n</resources>
<build>\n${items.join('\n')}\n</build>
</model>`;
  return zipSync({
    '[Content_Types].xml': strToU8(CONTENT_TYPES),
    '_rels/.rels': strToU8(RELATIONSHIPS),
    [MODEL_PATH]: strToU8(model),
  });
}
