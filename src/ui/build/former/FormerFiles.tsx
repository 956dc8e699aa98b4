import type { ReactNode } from 'react';
import { PLASTICS } from '../../../core/antenna/plastics.ts';
import type { Design } from '../../../core/design/design.ts';
import { writeStl } from '../../../core/formats/stl.ts';
import { write3mf } from '../../../core/formats/three-mf.ts';
import { formatWorkshopLength, trimmed } from '../../../core/units/format.ts';
import type { Base } from '../../../core/workshop/former/base.ts';
import type { Former } from '../../../core/workshop/former/former.ts';
import { DENSITIES_G_PER_CM3, weightG } from '../../../core/workshop/plastic-weight.ts';
import { useStore } from '../../../store/store.ts';
import { download } from '../../download.ts';
import { Facts, type Fact } from '../../readouts/Facts.tsx';
import { mountingWords } from './mounting.ts';

/** The former's weight and sizes, and its files. Those of an older design cannot be saved. */
export function FormerFiles({
  design,
  former,
  base,
  isStale,
}: {
  design: Design;
  former: Former;
  base: Base | null;
  isStale: boolean;
}): ReactNode {
  const unit = useStore((state) => state.lengthUnit);
  const frequencyHz = useStore((state) => state.design.frequencyHz);
  const { whole, sections, volumeMm3, leftOutMm3, holeDiameterMm, mountingHolesMm } = former;
  const material = design.coreMaterial;
  const length = (mm: number): string => formatWorkshopLength(mm / 1000, unit);
  const weight = (mm3: number): string => `${trimmed(weightG(material, mm3), 3)} g`;
  const stem = `former-${trimmed(frequencyHz / 1e6, 7)}MHz-${trimmed(design.turns)}-turns-${design.handedness}`;
  const pieces = sections.length > 1 ? sections : [];
  const [screw] = mountingHolesMm;
  const mounting = base && mountingWords(design, base, (metres) => length(1000 * metres));

  const facts: Fact[] = [
    ['Weight', `${weight(volumeMm3)} of ${PLASTICS[material].name}`],
    ['Height', length(whole.topMm)],
    ['Holes for the wire', length(holeDiameterMm)],
    [
      'Mounting holes',
      screw
        ? `${mountingHolesMm.length}, on a ${length(2 * Math.hypot(...screw))} circle`
        : 'None: glue it down',
    ],
    ['Left out of the solution', `${weight(leftOutMm3)}, ${Math.round((100 * leftOutMm3) / volumeMm3)} %`],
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
        The solver has the ribs, as solid plates. It leaves out the base, the bracing and the holes’
        clearance.
      </p>
      <p className="hint">
        Print it upright and solid: infill lowers the permittivity, and so raises the band. The weight is at{' '}
        {DENSITIES_G_PER_CM3[material]} g/cm³, and the files are in mm.
        {pieces.length > 0 && ' Sections count from the base, and key together one way only.'}
      </p>
    </section>
  );
}
