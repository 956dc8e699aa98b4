// Input limits for a winding's profile and for the wire's material, and the clearance between turns.
import type { Antenna, Knot } from '../antenna/antenna.ts';
import { spacingAtM, turnsAlong, type Station, type Winding } from '../antenna/winding.ts';
import { InputError, requireInRange, requireObject } from '../input-error.ts';
import { extent, significant, toRadians, type Range } from '../numbers.ts';

const MAX_KNOTS = 200;
const KNOT_PITCH_DEG: Range = [0, 45];
/** The maximum ratio between the largest and the smallest diameter of a profile. */
const MAX_DIAMETER_RATIO = 5;
export const CONDUCTIVITY_S_PER_M: Range = [1e3, 1e15];
export const PERMITTIVITY: Range = [1, 12];
export const LOSS_TANGENT: Range = [0, 0.2];
const STATIONS_PER_TURN = 16;

function checkKnot(knot: Knot, before: Knot | undefined, index: number): void {
  const field = `profile.${index}`;
  requireObject(field, knot);
  requireInRange(`${field}.turn`, knot.turn, [0, 1000]);
  requireInRange(`${field}.diameterM`, knot.diameterM, [1e-6, 1000]);
  const place = `at turn ${significant(knot.turn, 4)}`;
  if (knot.pitchDeg < 0)
    throw new InputError(
      `${field}.pitchDeg`,
      knot.pitchDeg,
      `${place} the pitch angle is negative, so the wire would descend towards the reflector`,
      0,
    );
  requireInRange(`${field}.pitchDeg`, knot.pitchDeg, KNOT_PITCH_DEG);
  if (!before) return;
  if (knot.turn < before.turn) {
    const reason = `the profile points are out of order: the point ${place} comes after the point at turn ${significant(before.turn, 4)}`;
    throw new InputError(`${field}.turn`, knot.turn, reason, before.turn);
  }
  // The wire may move radially at most as fast as it moves around the axis, which is a flare of 45°.
  const ratio = 1 + 2 * Math.PI * (knot.turn - before.turn);
  const [minM, maxM] = [before.diameterM / ratio, before.diameterM * ratio];
  if (knot.diameterM < minM || knot.diameterM > maxM) {
    const reason = `${place} the diameter changes too abruptly (the wire may slope towards or away from the axis by at most 45°)`;
    throw new InputError(`${field}.diameterM`, knot.diameterM, reason, knot.diameterM < minM ? minM : maxM);
  }
}

export function checkProfile(profile: readonly Knot[]): void {
  if (!Array.isArray(profile))
    throw new InputError('profile', profile, 'the profile must be an array of points');
  if (profile.length === 0)
    throw new InputError('profile.length', 0, 'the profile must have at least one point', 1);
  if (profile.length > MAX_KNOTS)
    throw new InputError(
      'profile.length',
      profile.length,
      `the profile has more points than the limit of ${MAX_KNOTS}`,
      MAX_KNOTS,
    );
  for (let i = 0; i < profile.length; i++) checkKnot(profile[i], profile[i - 1], i);
  const diametersM = profile.map(({ diameterM }: Knot) => diameterM);
  const [minM, maxM] = extent(diametersM);
  if (maxM > MAX_DIAMETER_RATIO * minM * (1 + 1e-9)) {
    const index = diametersM.indexOf(minM);
    const reason = `at turn ${significant(profile[index].turn, 4)} the diameter is less than 1/5 of the winding’s largest diameter`;
    throw new InputError(`profile.${index}.diameterM`, minM, reason, maxM / MAX_DIAMETER_RATIO);
  }
}

export function checkWireMaterial({
  conductivitySPerM,
  insulation,
}: Pick<Antenna, 'conductivitySPerM' | 'insulation'>): void {
  if (conductivitySPerM !== undefined) {
    if (conductivitySPerM < 0)
      throw new InputError(
        'conductivitySPerM',
        conductivitySPerM,
        'the conductivity cannot be negative',
        CONDUCTIVITY_S_PER_M[0],
      );
    requireInRange('conductivitySPerM', conductivitySPerM, CONDUCTIVITY_S_PER_M);
  }
  if (insulation === undefined) return;
  requireObject('insulation', insulation);
  requireInRange('insulation.thicknessM', insulation.thicknessM, [0, 1000]);
  requireInRange('insulation.permittivity', insulation.permittivity, PERMITTIVITY);
  requireInRange('insulation.lossTangent', insulation.lossTangent ?? 0, LOSS_TANGENT);
}

/** Points along a winding at which clearances are checked. A uniform winding needs only its two ends. */
export const stationsOf = (winding: Winding): Station[] =>
  winding.isUniform ? [winding.start, winding.end] : turnsAlong(winding, STATIONS_PER_TURN).map(winding.at);

/** The phrase " at turn n" for a message. It is empty for a uniform winding, whose turns are all alike. */
export const describeTurn = (winding: Winding, { turn }: Station): string =>
  winding.isUniform ? '' : ` at turn ${Number(turn.toFixed(2))}`;

/**
 * The smallest distance between two turns, measured centre to centre and perpendicular to the wire. `place` is a phrase
 * for a message that says where that is.
 */
export function closestTurns(winding: Winding): { distanceM: number; place: string } {
  const { start, turns, at } = winding;
  if (winding.isUniform)
    return { distanceM: spacingAtM(start) * Math.cos(toRadians(start.pitchDeg)), place: '' };
  let [distanceM, closestTurn] = [Infinity, 0];
  // A knot changes the gap to the turn below it as well as the gap to the turn above it.
  const underKnots = winding.stretches.filter(({ to }) => to.turn >= 1).map(({ to }) => at(to.turn - 1));
  for (const here of [...stationsOf(winding), ...underKnots]) {
    // The wire never descends, so the search stops at the first turn whose rise exceeds the smallest distance so far.
    for (let turn = here.turn + 1, riseM = 0; turn <= turns + 1e-9 && riseM < distanceM; turn++) {
      const there = at(turn);
      riseM = (there.heightM - here.heightM) * Math.cos(toRadians(Math.max(here.pitchDeg, there.pitchDeg)));
      const separationM = Math.hypot(riseM, (there.diameterM - here.diameterM) / 2);
      if (separationM < distanceM) [distanceM, closestTurn] = [separationM, here.turn];
    }
  }
  return { distanceM, place: ` near turn ${Number(closestTurn.toFixed(2))}` };
}
