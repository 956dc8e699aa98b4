// Input limits for dielectric parts, and warnings for parts outside the solver's validated range.
import type { Antenna, Dielectric } from '../../antenna/antenna.ts';
import { outsideDiameterM, surfaceWidthM } from '../../antenna/conductor.ts';
import { shapeOf } from '../../antenna/reflector.ts';
import { feedRadiusOfM, windingOf, type Station, type Winding } from '../../antenna/winding.ts';
import { circumferenceWl } from '../../helix.ts';
import { InputError, requireInRange, requireObject, requirePositive } from '../../input-error.ts';
import type { Warning } from '../../warning.ts';
import { requireBetween, type Bound } from '../../bounds.ts';
import { describeTurn, LOSS_TANGENT, PERMITTIVITY, stationsOf } from '../winding-limits.ts';
import { slowWaveFactor } from '../slow-wave.ts';

const MAX_PARTS = 4;
const RIB_COUNT = [2, 12] as const;
/** Limits in wavelengths: the total length of all parts, and the diameter of any one. */
const MAX_TOTAL_LENGTH_WL = 50;
const MAX_DIAMETER_WL = 3;
/**
 * To allow for rounding, the conductor may overlap a tube by this fraction of the wire's diameter or the tape's
 * width.
 */
const OVERLAP_TOLERANCE = 0.01;
/**
 * Limit on (√ε − 1) times a tube's wall thickness, in wavelengths. In a thicker wall, the field does not have the single
 * radial profile that dielectric-mesh.ts assumes.
 */
const MAX_WALL_WL = 0.2;

/**
 * The points on the winding that are beside a part, up to the last point that could touch the part's top. The first
 * point is always included, because of the feed.
 */
const stationsBeside = (winding: Winding, { lengthM }: Dielectric): Station[] =>
  stationsOf(winding).filter(
    ({ heightM }, i, all) =>
      i === 0 || Math.min(heightM, winding.isUniform ? 0 : all[i - 1]!.heightM) < lengthM,
  );

function checkWireClearance(antenna: Antenna, winding: Winding, part: Dielectric, field: string): void {
  const wireM = outsideDiameterM(antenna) - 2 * OVERLAP_TOLERANCE * surfaceWidthM(antenna);
  const isFormer = part.innerDiameterM + part.outerDiameterM < 2 * winding.start.diameterM;
  const nearest = stationsBeside(winding, part).reduce((one, other) =>
    other.diameterM < one.diameterM === isFormer ? other : one,
  );
  const reason = `the tube passes through the wire${describeTurn(winding, nearest)}`;
  if (isFormer && part.outerDiameterM > nearest.diameterM - wireM)
    requireBetween(
      `${field}.outerDiameterM`,
      part.outerDiameterM,
      [],
      [[nearest.diameterM - outsideDiameterM(antenna), reason]],
    );
  if (!isFormer && part.innerDiameterM < nearest.diameterM + wireM)
    requireBetween(
      `${field}.innerDiameterM`,
      part.innerDiameterM,
      [[nearest.diameterM + outsideDiameterM(antenna), reason]],
      [],
    );
}

function checkRibs(part: Dielectric & { kind: 'ribs' }, field: string, diameterM: number): void {
  requireInRange(`${field}.count`, part.count, RIB_COUNT);
  if (!Number.isInteger(part.count))
    throw new InputError(
      `${field}.count`,
      part.count,
      'the number of ribs must be a whole number',
      Math.round(part.count),
    );
  const ribSpacingM = Math.min(diameterM, part.outerDiameterM) * Math.sin(Math.PI / part.count);
  requireBetween(
    `${field}.thicknessM`,
    part.thicknessM,
    [],
    [[0.75 * ribSpacingM, 'the ribs are so thick that they touch or almost touch each other']],
  );
}

function checkPart(
  antenna: Antenna,
  winding: Winding,
  part: Dielectric,
  field: string,
  shortestWaveM: number,
): void {
  const { diameterM } = winding.start;
  requireBetween(
    `${field}.lengthM`,
    part.lengthM,
    [[diameterM / 100, 'the part is shorter than the solver’s minimum of 1/100 of the helix diameter']],
    [],
  );
  if (part.kind === 'tube') checkWireClearance(antenna, winding, part, field);
  else checkRibs(part, field, diameterM);

  const { reflector, boomDiameterM = 0 } = antenna;
  const upperBounds: Bound[] = [
    [
      MAX_DIAMETER_WL * shortestWaveM,
      `the part is wider than the solver’s limit of ${MAX_DIAMETER_WL} wavelengths`,
    ],
  ];
  const shape = reflector && shapeOf(reflector);
  if (shape?.hasWall) upperBounds.unshift([shape.baseDiameterM, 'the part touches the wall of the cup']);
  const minWallBound: Bound = [
    part.innerDiameterM + diameterM / 250,
    'the part has no wall, or a wall thinner than the solver’s minimum of 1/500 of the helix diameter',
  ];
  requireBetween(`${field}.outerDiameterM`, part.outerDiameterM, [minWallBound], upperBounds);
  if (part.innerDiameterM < boomDiameterM * (1 - 1e-9))
    throw new InputError(
      `${field}.innerDiameterM`,
      part.innerDiameterM,
      'the part overlaps the boom',
      boomDiameterM,
    );
}

function checkPartFields(part: Dielectric, field: string): void {
  requireObject(field, part);
  if (part.kind !== 'tube' && part.kind !== 'ribs')
    throw new InputError(
      `${field}.kind`,
      (part as { kind: unknown }).kind,
      'the kind must be "tube" or "ribs"',
    );
  if (part.permittivity < 1)
    throw new InputError(
      `${field}.permittivity`,
      part.permittivity,
      'the relative permittivity cannot be less than 1, the value for air',
      1,
    );
  requireInRange(`${field}.permittivity`, part.permittivity, PERMITTIVITY);
  requireInRange(`${field}.lossTangent`, part.lossTangent ?? 0, LOSS_TANGENT);
  requireInRange(`${field}.innerDiameterM`, part.innerDiameterM, [0, 1e4]);
  requirePositive(`${field}.outerDiameterM`, part.outerDiameterM);
}

/** Checks the limits on dielectric parts that do not depend on the winding. */
export function checkParts(dielectrics: Dielectric[]): void {
  if (!Array.isArray(dielectrics))
    throw new InputError('dielectrics', dielectrics, 'the value must be an array');
  if (dielectrics.length > MAX_PARTS)
    throw new InputError(
      'dielectrics.length',
      dielectrics.length,
      `there are more plastic parts than the solver’s limit of ${MAX_PARTS}`,
      MAX_PARTS,
    );
  for (const [i, part] of dielectrics.entries()) checkPartFields(part, `dielectrics.${i}`);
}

export function checkDielectric(antenna: Antenna, winding: Winding, shortestWaveM: number): void {
  const { dielectrics } = antenna;
  if (dielectrics === undefined) return;
  checkParts(dielectrics);
  let remainingLengthM = MAX_TOTAL_LENGTH_WL * shortestWaveM;
  for (const [i, part] of dielectrics.entries()) {
    const field = `dielectrics.${i}`;
    checkPart(antenna, winding, part, field, shortestWaveM);
    const reason = `the total length of the plastic parts is above the solver’s limit of ${MAX_TOTAL_LENGTH_WL} wavelengths`;
    requireBetween(`${field}.lengthM`, part.lengthM, [], [[remainingLengthM, reason]]);
    remainingLengthM -= part.lengthM;
    for (const [j, other] of dielectrics.slice(0, i).entries()) {
      const overlapM =
        Math.min(part.outerDiameterM, other.outerDiameterM) -
        Math.max(part.innerDiameterM, other.innerDiameterM);
      if (overlapM <= 1e-9 * part.outerDiameterM) continue;
      const [name, nearest] =
        part.outerDiameterM > other.outerDiameterM
          ? (['innerDiameterM', other.outerDiameterM] as const)
          : (['outerDiameterM', other.innerDiameterM] as const);
      const isFixable = name === 'innerDiameterM' || nearest > part.innerDiameterM;
      throw new InputError(
        `${field}.${name}`,
        part[name],
        `the part overlaps part ${j + 1}`,
        isFixable ? nearest : undefined,
      );
    }
  }
}

export function dielectricWarnings(antenna: Antenna): (frequencyHz: number) => Warning[] {
  const parts = (antenna.dielectrics ?? []).filter(({ permittivity }) => permittivity > 1);
  const winding = windingOf(antenna);
  const slowWave = slowWaveFactor(antenna);
  const ribs = parts.filter((part) => part.kind === 'ribs');
  // Averaging the ribs around the axis is accurate for a wire well inside the ribs or well clear of them. For a wire
  // that lies on the edge of the ribs, the average overestimates their effect.
  const isOnEdge = ribs.some((part) =>
    stationsBeside(winding, part).some(({ diameterM }) => {
      const outsideM = Math.max(part.innerDiameterM - diameterM, diameterM - part.outerDiameterM) / 2;
      return outsideM > -surfaceWidthM(antenna) / 2 && outsideM < outsideDiameterM(antenna) + part.thicknessM;
    }),
  );
  const isFeedInPlastic = parts.some(
    ({ kind, outerDiameterM }) =>
      kind === 'tube' &&
      2 * feedRadiusOfM(antenna) < outerDiameterM &&
      outerDiameterM < winding.start.diameterM,
  );
  return (frequencyHz) => {
    const inWavelengths = (metres: number): number =>
      circumferenceWl({ diameterM: metres }, frequencyHz) / Math.PI;
    const cyclesPerTurn = slowWave * circumferenceWl({ diameterM: winding.diametersM[1] }, frequencyHz);
    const isThick = parts.some(
      ({ kind, innerDiameterM, outerDiameterM, permittivity }) =>
        kind === 'tube' &&
        (Math.sqrt(permittivity) - 1) * inWavelengths((outerDiameterM - innerDiameterM) / 2) > MAX_WALL_WL,
    );
    return [
      isOnEdge && {
        code: 'rib-edge',
        message: 'the wire lies on the edge of the ribs, where the solver overestimates their effect',
      },
      ribs.some(({ count }) => count <= 3 && cyclesPerTurn > 0.4 * count) && {
        code: 'few-ribs',
        message:
          'two or three ribs reflect the wave at this frequency, and the solver only estimates that effect',
      },
      isFeedInPlastic && {
        code: 'feed-in-plastic',
        message: 'the feed wire passes through the plastic, so the feed impedance is only an estimate',
      },
      isThick && {
        code: 'thick-plastic',
        message: 'the plastic is too thick for the solver at this permittivity and frequency',
      },
    ].filter((warning) => warning !== false);
  };
}
