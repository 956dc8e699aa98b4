import type { ReactNode } from 'react';
import { feedDiameterM, isTape } from '../../core/antenna/conductor.ts';
import { feedRadiusOfM, feedRunM, windingOf } from '../../core/antenna/winding.ts';
import type { Design } from '../../core/design/design.ts';
import { dielectricParts } from '../../core/design/dielectric.ts';
import { antennaOf } from '../../core/design/to-antenna.ts';
import { trimmed } from '../../core/units/format.ts';
import type { FormerBase } from '../../core/workshop/former/base.ts';
import type { Fact } from '../readouts/Facts.tsx';
import { describeDielectricPart } from '../readouts/material-text.ts';
import { mountingInstruction } from './former/mounting.ts';
import { stripSlotInstructions } from './strip-slot.ts';

/** The name, dimensions and material of each plastic part that stays in the antenna. */
function plasticFacts(design: Design, length: (metres: number) => string): Fact[] {
  return (antennaOf(design).dielectrics ?? []).map((part, i) => {
    const { innerDiameterM, outerDiameterM, lengthM, permittivity, lossTangent = 0 } = part;
    const crossSection =
      part.kind === 'ribs'
        ? `${part.count} ribs ${length(part.thicknessM)} thick, inner diameter ${length(innerDiameterM)}, outer diameter ${length(outerDiameterM)}`
        : `${length(outerDiameterM)} outside diameter${innerDiameterM > 0 ? `, wall ${length((outerDiameterM - innerDiameterM) / 2)}` : ''}`;
    return [
      describeDielectricPart(design, dielectricParts(design)[i]!),
      `${crossSection}, ${length(lengthM)} long, ε ${trimmed(permittivity)}, tan δ ${trimmed(lossTangent)}`,
    ];
  });
}

/** How to drill or slot a pipe or rod that the feed wire passes through. Null if the feed is clear of it. */
function feedHoleInstruction(design: Design, length: (metres: number) => string): string | null {
  const antenna = antennaOf(design);
  const [radiusM, wireM] = [feedRadiusOfM(antenna), feedDiameterM(antenna)];
  const { start } = windingOf(antenna);
  const core = antenna.dielectrics?.find(
    ({ kind, outerDiameterM }) =>
      kind === 'tube' &&
      outerDiameterM <= start.diameterM &&
      (!isTape(design) || feedRunM(antenna) > 0) &&
      outerDiameterM > (2 * radiusM - wireM) * (1 + 1e-6),
  );
  if (!core) return null;
  return 2 * radiusM + wireM <= core.innerDiameterM
    ? `Drill a ${length(wireM)} hole in the pipe for the feed wire, centred ${length(start.heightM)} above the reflector.`
    : `Cut a slot ${length(wireM)} wide and ${length(start.heightM + wireM / 2)} high in the bottom of the ${design.core}, inwards as far as the feed wire.`;
}

/** The last paragraph of the build sheet: the plastic that was modelled, how to cut it, and a warning against changes. */
export function PlasticNote({
  design,
  base,
  length,
}: {
  design: Design;
  base: FormerBase | null;
  length: (metres: number) => string;
}): ReactNode {
  const hole = feedHoleInstruction(design, length);
  const mounting = base && mountingInstruction(design, base, length);
  return (
    <p className="caution plastic-note">
      <span>
        {plasticFacts(design, length).map(([name, sizes]) => (
          <span key={name}>
            <strong>The {name}:</strong> {sizes}.{' '}
          </span>
        ))}
        {mounting && `${mounting} `}
        {hole && `${hole} `}
        {stripSlotInstructions(design, length).map((instruction) => `${instruction} `)}
        {design.core === 'air' ? (
          <>
            <strong>Remove the mandrel after winding.</strong> Plastic left inside the helix shifts its band
            down. Wire springs back when released, so measure the finished diameter.
            <span className="no-print">
              {' '}
              To model a former that stays in place, choose one under Construction.
            </span>
          </>
        ) : (
          'A different plastic or thickness shifts the frequency.'
        )}
      </span>
    </p>
  );
}
