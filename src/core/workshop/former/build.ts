import type { Manifold as Shape } from 'manifold-3d';
import type { Antenna } from '../../antenna/antenna.ts';
import type { Range } from '../../numbers.ts';
import type { Former, Solid } from './former.ts';
import type { Joint } from './joints.ts';
import { solidOf, withModeller, type SolidModeller } from './modeller.ts';
import type { FormerOptions } from './options.ts';
import { checkFormer, type FormerPlan } from './plan.ts';
import { baseRing, bores, collars, keys, lugs, plates, cutStripSlots, struts, ties } from './shapes.ts';

interface BuiltSection {
  solid: Solid;
  unmodelledMm3: number;
}

/** Builds one printed section, from the reflector or the joint below it up to the joint above it or the top. */
function buildSection(
  modeller: SolidModeller,
  { frame, base, bracing, seats }: FormerPlan,
  below?: Joint,
  above?: Joint,
): BuiltSection {
  const { Manifold, track } = modeller;
  const heightsMm: Range = [below?.heightMm ?? 0, above?.heightMm ?? frame.lengthMm];
  const modelled = [
    plates(modeller, frame, heightsMm),
    ...(above ? keys(modeller, frame, above, 'tabs') : []),
  ];
  const unmodelled = [
    ...(below ? [] : [baseRing(modeller, frame, base)]),
    ...(below && bracing ? [ties(modeller, frame, bracing, below.heightMm)] : []),
    ...(bracing ? struts(modeller, frame, bracing, heightsMm) : []),
    ...collars(modeller, frame, seats, heightsMm),
    ...[below, above].flatMap((joint) => (joint ? lugs(modeller, frame, joint, heightsMm) : [])),
  ];
  const voids = track(
    Manifold.union([
      ...bores(modeller, frame, heightsMm),
      ...(below ? keys(modeller, frame, below, 'sockets') : []),
    ]),
  );
  const subtractVoids = (parts: Shape[]): Shape =>
    cutStripSlots(modeller, frame, seats, heightsMm, track(track(Manifold.union(parts)).subtract(voids)));
  const [ribs, all] = [subtractVoids(modelled), subtractVoids([...modelled, ...unmodelled])];
  return { solid: solidOf(modeller, all), unmodelledMm3: all.volume() - ribs.volume() };
}

/** Builds the former's meshes, loading the solid modeller on first use. Throws the same errors as `checkFormer`. */
export async function buildFormer(antenna: Antenna, options: Partial<FormerOptions> = {}): Promise<Former> {
  const plan = checkFormer(antenna, options);
  const { frame, base, joints } = plan;
  const section = (below?: Joint, above?: Joint): Promise<BuiltSection> =>
    withModeller((modeller) => buildSection(modeller, plan, below, above));
  const whole = await section();
  const sections =
    joints.length > 0
      ? await Promise.all([undefined, ...joints].map((below, i) => section(below, joints[i])))
      : [whole];
  return {
    whole: whole.solid,
    sections: sections.map(({ solid }) => solid),
    volumeMm3: sections.reduce((sum, { solid }) => sum + solid.volumeMm3, 0),
    unmodelledMm3: sections.reduce((sum, { unmodelledMm3 }) => sum + unmodelledMm3, 0),
    holeDiameterMm: 2 * frame.holeRadiusMm,
    mountingHolesMm: base.mountingHolesMm,
  };
}
