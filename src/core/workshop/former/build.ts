import type { Manifold as Shape } from 'manifold-3d';
import type { Antenna } from '../../antenna/antenna.ts';
import type { Range } from '../../numbers.ts';
import type { Former, Solid } from './former.ts';
import type { Joint } from './joints.ts';
import { solidOf, withKernel, type SolidModeller } from './kernel.ts';
import type { FormerOptions } from './options.ts';
import { checkFormer, type Plan } from './plan.ts';
import { baseRing, bores, keys, lugs, plates, struts, ties } from './shapes.ts';
import { collars, seated } from './strip-shapes.ts';

interface Piece {
  solid: Solid;
  leftOutMm3: number;
}

/** What prints in one go: from the floor or a joint, up to a joint or the top. */
function pieceOf(
  kernel: SolidModeller,
  { frame, base, bracing, seats }: Plan,
  below?: Joint,
  above?: Joint,
): Piece {
  const { Manifold, own } = kernel;
  const heightsMm: Range = [below?.heightMm ?? 0, above?.heightMm ?? frame.lengthMm];
  const solved = [plates(kernel, frame, heightsMm), ...(above ? keys(kernel, frame, above, 'tabs') : [])];
  const leftOut = [
    ...(below ? [] : [baseRing(kernel, frame, base)]),
    ...(below && bracing ? [ties(kernel, frame, bracing, below.heightMm)] : []),
    ...(bracing ? struts(kernel, frame, bracing, heightsMm) : []),
    ...collars(kernel, frame, seats, heightsMm),
    ...[below, above].flatMap((joint) => (joint ? lugs(kernel, frame, joint, heightsMm) : [])),
  ];
  const voids = own(
    Manifold.union([
      ...bores(kernel, frame, heightsMm),
      ...(below ? keys(kernel, frame, below, 'sockets') : []),
    ]),
  );
  const carved = (parts: Shape[]): Shape =>
    seated(kernel, frame, seats, heightsMm, own(own(Manifold.union(parts)).subtract(voids)));
  const [ribs, all] = [carved(solved), carved([...solved, ...leftOut])];
  return { solid: solidOf(kernel, all), leftOutMm3: all.volume() - ribs.volume() };
}

/** Loads the solid modeller if need be. It refuses what `checkFormer` refuses. */
export async function buildFormer(antenna: Antenna, options: Partial<FormerOptions> = {}): Promise<Former> {
  const plan = checkFormer(antenna, options);
  const { frame, base, joints } = plan;
  const piece = (below?: Joint, above?: Joint): Promise<Piece> =>
    withKernel((kernel) => pieceOf(kernel, plan, below, above));
  const whole = await piece();
  const sections =
    joints.length > 0
      ? await Promise.all([undefined, ...joints].map((below, i) => piece(below, joints[i])))
      : [whole];
  return {
    whole: whole.solid,
    sections: sections.map(({ solid }) => solid),
    volumeMm3: sections.reduce((sum, { solid }) => sum + solid.volumeMm3, 0),
    leftOutMm3: sections.reduce((sum, { leftOutMm3 }) => sum + leftOutMm3, 0),
    holeDiameterMm: 2 * frame.holeRadiusMm,
    mountingHolesMm: base.mountingHolesMm,
  };
}
