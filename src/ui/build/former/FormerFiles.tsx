import type { ReactNode } from 'react';
import { PLASTICS } from '../../../core/antenna/materials.ts';
import type { Design } from '../../../core/design/design.ts';
import { formerFileStem } from '../../../core/formats/design-label.ts';
import { writeStl } from '../../../core/formats/stl.ts';
import { write3mf } from '../../../core/formats/three-mf.ts';
import { formatWorkshopLength, trimmed } from '../../../core/units/format.ts';
import type { FormerBase } from '../../../core/workshop/former/base.ts';
import { DENSITIES_G_PER_CM3, weightG, type Former } from '../../../core/workshop/former/former.ts';
import { useStore } from '../../../store/store.ts';
import { download } from '../../download.ts';
import { Facts, type Fact } from '../../readouts/Facts.tsx';
import { mountingInstruction } from './mounting.ts';

/** The former's weight, dimensions and download buttons. Downloads are disabled while the model is outdated. */
export function FormerFiles({
  design,
  former,
  base,
  isStale,
}: {
  design: Design;
  former: Former;
  base: FormerBase | null;
  isStale: boolean;
}): ReactNode {
  const unit = useStore((state) => state.lengthUnit);
  const frequencyHz = useStore((state) => state.design.frequencyHz);
  const { whole, sections, volumeMm3, unmodelledMm3, holeDiameterMm, mountingHolesMm } = former;
  const material = design.coreMaterial;
  const length = (mm: number): string => formatWorkshopLength(mm / 1000, unit);
  const weight = (mm3: number): string => `${trimmed(weightG(material, mm3), 3)} g`;
  const stem = formerFileStem({ ...design, frequencyHz });
  const pieces = sections.length > 1 ? sections : [];
  const [screw] = mountingHolesMm;
  const mounting = base && mountingInstruction(design, base, (metres) => length(1000 * metres));

  const facts: Fact[] = [
    ['Weight', `${weight(volumeMm3)} of ${PLASTICS[material].name}`],
    ['Height', length(whole.topMm)],
    ['Holes for the wire', length(holeDiameterMm)],
    [
      'Mounting holes',
      screw
        ? `${mountingHolesMm.length}, on a ${length(2 * Math.hypot(...screw))} circle`
        : 'None (glue the base down)',
    ],
    [
      'Not modelled by the solver',
      `${weight(unmodelledMm3)}, ${Math.round((100 * unmodelledMm3) / volumeMm3)} %`,
    ],
    ...pieces.map((section, i): Fact => [
      `Section ${i + 1}`,
      `${length(section.topMm - section.bottomMm)} tall, ${weight(section.volumeMm3)}`,
    ]),
  ];

  return (
    <section className="card form" aria-label="Former">
      <h2>Former</h2>
      <Facts facts={facts} />
      <div className="former-files">
        <button
          className="primary"
          disabled={isStale}
          onClick={() => download(`${stem}.3mf`, write3mf(sections), 'model/3mf')}
        >
          {pieces.length > 0 ? 'All sections' : 'Former'} (.3mf)
        </button>
        {pieces.map((section, i) => (
          <button
            key={i}
            disabled={isStale}
            onClick={() =>
              download(
                `${stem}-${i + 1}-of-${pieces.length}.stl`,
                writeStl(section, { onBed: true }),
                'model/stl',
              )
            }
          >
            Section {i + 1} (.stl)
          </button>
        ))}
        <button disabled={isStale} onClick={() => download(`${stem}.stl`, writeStl(whole), 'model/stl')}>
          {pieces.length > 0 ? 'In one piece' : 'Former'} (.stl)
        </button>
      </div>
      {mounting && <p className="hint">{mounting}</p>}
      <p className="hint">
        The solver models the ribs as solid plates. It does not model the base, the bracing or the clearance
        in the holes.
      </p>
      <p className="hint">
        Print the former upright with 100 % infill. Less infill lowers the permittivity, which raises the
        antenna’s frequency. The weight assumes {DENSITIES_G_PER_CM3[material]} g/cm³, and the files are in
        millimetres.
        {pieces.length > 0 &&
          ' The sections are numbered from the base, and are keyed to fit in only one way.'}
      </p>
    </section>
  );
}
