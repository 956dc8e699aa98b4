// The mandrel that the wire is wound on, and its surface unrolled into flat paper templates, called wraps.
import { isUniformStretch, turnsAlong, type Winding } from '../antenna/winding.ts';
import { extent, linspace, clamp, toRadians, type Range } from '../numbers.ts';

type WrapPoint = readonly [acrossM: number, upM: number];

/** The mandrel's cross-section at the height of the wire's centre, at a given turn. */
interface MandrelCrossSection {
  turn: number;
  heightM: number;
  diameterM: number;
}

/** A cylindrical or conical part of the mandrel, on which paper lies flat. */
interface MandrelSection {
  from: MandrelCrossSection;
  to: MandrelCrossSection;
  /** Maximum difference between the diameter of this cylinder or cone and that of the true mandrel. */
  diameterErrorM: number;
}

/** A mandrel section unrolled, seen from outside with the tip up, and with its seam on the feed side. */
export interface Wrap extends MandrelSection {
  widthM: number;
  heightM: number;
  outline: WrapPoint[];
  /** The wire's centre line, as one polyline for each turn. */
  lines: WrapPoint[][];
  /** For tape: one polyline per turn for each edge, and the two ends. These may extend beyond the paper. */
  edges: WrapPoint[][];
  /** The wire's position at a given turn, or null if that turn is on another wrap. */
  pointAt: (turn: number) => WrapPoint | null;
}

const POINTS_PER_TURN = 48;
/**
 * Maximum error of a wrap's diameter, as a fraction of the largest diameter. For comparison, the build sheet's table of
 * tolerances shows the effect of a diameter error that is twice as large.
 */
const MAX_DIAMETER_ERROR = 0.005;

/**
 * Returns the diameter, as a function of height, of the widest mandrel that fits inside the winding. On a taper the
 * wire touches the mandrel above or below its centre, so the mandrel is narrower there than the centre-line diameter
 * minus the wire's thickness.
 */
export function mandrelOf(winding: Winding, thicknessM: number): (heightM: number) => number {
  const [minM, maxM] = winding.diametersM;
  if (minM === maxM) return () => minM - thicknessM;
  const stations = turnsAlong(winding, POINTS_PER_TURN).map(winding.at);
  const wireRadiusM = thicknessM / 2;
  return (heightM) => {
    let diameterM = Infinity;
    for (let i = 1; i < stations.length; i++) {
      const [from, to] = [stations[i - 1]!, stations[i]!];
      if (to.heightM < heightM - wireRadiusM || from.heightM > heightM + wireRadiusM) continue;
      const [outM, upM] = [(to.diameterM - from.diameterM) / 2, to.heightM - from.heightM];
      const touchM = heightM - (wireRadiusM * outM) / (Math.hypot(outM, upM) || 1);
      const fraction = upM > 0 ? clamp((touchM - from.heightM) / upM, [0, 1]) : Number(outM < 0);
      const halfChordM = Math.sqrt(
        Math.max(0, wireRadiusM ** 2 - (from.heightM + fraction * upM - heightM) ** 2),
      );
      diameterM = Math.min(diameterM, from.diameterM + 2 * (fraction * outM - halfChordM));
    }
    return diameterM;
  };
}

/** Approximates the cross-sections by cones, splitting at the largest error until each cone is within tolerance. */
function conesThrough(sections: MandrelCrossSection[], maxErrorM: number): MandrelSection[] {
  const [from, to] = [sections[0]!, sections.at(-1)!];
  if (to.heightM <= from.heightM) return [];
  const slope = (to.diameterM - from.diameterM) / (to.heightM - from.heightM);
  const errorsM = sections.map(({ heightM, diameterM }) =>
    Math.abs(diameterM - from.diameterM - slope * (heightM - from.heightM)),
  );
  const [, diameterErrorM] = extent(errorsM);
  if (diameterErrorM <= maxErrorM) return [{ from, to, diameterErrorM }];
  const worst = errorsM.indexOf(diameterErrorM);
  return [sections.slice(0, worst + 1), sections.slice(worst)].flatMap((part) =>
    conesThrough(part, maxErrorM),
  );
}

function sectionsOf(winding: Winding, thicknessM: number): MandrelSection[] {
  const runs: { turns: [number, number]; isCylinder: boolean }[] = [];
  for (const { from, to } of winding.stretches) {
    const isCylinder = from.diameterM === to.diameterM;
    if (runs.at(-1)?.isCylinder === isCylinder) runs.at(-1)!.turns[1] = to.turn;
    else runs.push({ turns: [from.turn, to.turn], isCylinder });
  }
  const mandrelAt = mandrelOf(winding, thicknessM);
  return runs.flatMap(({ turns, isCylinder }) => {
    const sections = (isCylinder ? turns : turnsAlong(winding, POINTS_PER_TURN, turns)).map((turn) => {
      const { heightM, diameterM } = winding.at(turn);
      return { turn, heightM, diameterM: isCylinder ? diameterM - thicknessM : mandrelAt(heightM) };
    });
    // A cylinder at the feed extends down to the reflector, so that its wrap can stand on the reflector.
    if (isCylinder && turns[0] === 0) sections[0]!.heightM = 0;
    return conesThrough(sections, MAX_DIAMETER_ERROR * winding.diametersM[1]);
  });
}

/** A cone unrolls to a sector of a ring about its apex, and a cylinder to a rectangle. */
function unroll(winding: Winding, section: MandrelSection, tapeWidthM: number | null): Wrap {
  const { from, to } = section;
  const riseM = to.heightM - from.heightM;
  const inwardM = (from.diameterM - to.diameterM) / 2;
  const slantM = Math.hypot(riseM, inwardM);
  const sine = inwardM / slantM;
  const isCylinder = Math.abs(sine) < 1e-9;
  /**
   * Maps the surface to the paper. `around` and `up` both run from 0 to 1. Seen from outside, a right-hand winding
   * rises to the right.
   */
  function toPaper(around: number, up: number): WrapPoint {
    const angle = 2 * Math.PI * winding.sense * (around - 0.5);
    const radiusM = from.diameterM / 2 - up * inwardM;
    if (isCylinder) return [radiusM * angle, up * slantM];
    const fromApexM = radiusM / sine;
    return [fromApexM * Math.sin(sine * angle), up * slantM + fromApexM * (1 - Math.cos(sine * angle))];
  }
  const aroundSteps = linspace([0, 1], isCylinder ? 2 : 2 * POINTS_PER_TURN + 1);
  /**
   * Distance from a tape's centre line to its edge, as a fraction of the slant height. On a cone, the tape's slope on
   * the paper is steeper than its pitch angle.
   */
  const edgeOffset = (turn: number): number =>
    (((tapeWidthM ?? 0) / 2) *
      Math.hypot(1, (Math.tan(toRadians(winding.at(turn).pitchDeg)) * slantM) / riseM)) /
    slantM;
  // The last wrap extends past the tip, to include a tape's upper edge.
  const top = 1 + (to.turn === winding.turns ? edgeOffset(to.turn) : 0);
  const outline = [
    ...aroundSteps.map((around) => toPaper(around, 0)),
    ...aroundSteps.map((around) => toPaper(1 - around, top)),
  ];
  const [[leftM, rightM], [bottomM, topM]] = [
    extent(outline.map(([x]) => x)),
    extent(outline.map(([, y]) => y)),
  ];
  const toOrigin = ([acrossM, upM]: WrapPoint): WrapPoint => [acrossM - leftM, upM - bottomM];

  const onWire = (turn: number, wholeTurns: number, side = 0): WrapPoint =>
    toOrigin(
      toPaper(turn - wholeTurns, (winding.at(turn).heightM - from.heightM) / riseM + side * edgeOffset(turn)),
    );
  const pointAt = (turn: number): WrapPoint | null =>
    turn > to.turn || (turn <= from.turn && from.turn > 0)
      ? null
      : onWire(turn, Math.max(0, Math.ceil(turn) - 1));

  const isStraight = isCylinder && winding.stretches.every(isUniformStretch);
  /** `side` is 0 for the centre line, and −1 or 1 for a tape's lower or upper edge. */
  function linesOver([fromTurn, toTurn]: Range, side: number): WrapPoint[][] {
    const first = Math.floor(fromTurn + 1e-9);
    return Array.from({ length: Math.ceil(toTurn - 1e-9) - first }, (_, i) => {
      const turns: Range = [Math.max(fromTurn, first + i), Math.min(toTurn, first + i + 1)];
      return turnsAlong(winding, isStraight ? 1 : POINTS_PER_TURN, turns).map((turn) =>
        onWire(turn, first + i, side),
      );
    });
  }
  // Tape whose centre line is on an adjacent wrap can overlap this wrap, from at most half a turn away.
  const edgeTurns: Range = [Math.max(0, from.turn - 0.5), Math.min(winding.turns, to.turn + 0.5)];
  const ends = [0, winding.turns]
    .filter((turn) => edgeTurns.includes(turn))
    .map((turn) => [-1, 1].map((side) => onWire(turn, Math.max(0, Math.ceil(turn) - 1), side)));
  return {
    ...section,
    widthM: rightM - leftM,
    heightM: topM - bottomM,
    outline: outline.map(toOrigin),
    lines: linesOver([from.turn, to.turn], 0),
    edges: tapeWidthM === null ? [] : [...linesOver(edgeTurns, -1), ...linesOver(edgeTurns, 1), ...ends],
    pointAt,
  };
}

/** Paper lies flat only on a cylinder or a cone, so a mandrel with a curved profile needs several wraps. */
export const mandrelWraps = (
  winding: Winding,
  thicknessM: number,
  tapeWidthM: number | null = null,
): Wrap[] => sectionsOf(winding, thicknessM).map((section) => unroll(winding, section, tapeWidthM));
