import type { Antenna } from './antenna.ts';
import { shapeOf } from './reflector.ts';
import { windingOf } from './winding.ts';

/** How far a former or a radome extends beyond the centre of the wire's tip. */
export function overhangM(antenna: Antenna): number {
  const tipM = windingOf(antenna).end.heightM;
  return Math.max(0, ...(antenna.dielectrics ?? []).map(({ lengthM }) => lengthM - tipM));
}

/** The height above the reflector of the highest part: the wire's tip, the end of a dielectric part or a cup's rim. */
export const finishedLengthM = (antenna: Antenna): number =>
  Math.max(
    windingOf(antenna).end.heightM,
    shapeOf(antenna.reflector).depthM,
    ...(antenna.dielectrics ?? []).map(({ lengthM }) => lengthM),
  );
