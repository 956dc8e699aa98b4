// The solver's input limits, and the warnings for a conductor outside the thin-wire approximation.
import type { Antenna } from '../antenna/antenna.ts';
import {
  conductorName,
  electricalRadiusM,
  feedDiameterM,
  isTape,
  minHeightM,
  minSpacingM,
  minValidatedHeightM,
  outsideDiameterM,
  surfaceWidthM,
} from '../antenna/conductor.ts';
import { checkReflector } from '../antenna/reflector.ts';
import { feedRadiusOfM, windingOf, type Winding } from '../antenna/winding.ts';
import { frequencyAtHz, wavelengthM } from '../helix.ts';
import { InputError, requireObject, requirePositiveInRange } from '../input-error.ts';
import { extent, toDegrees, type Range } from '../numbers.ts';
import type { Warning } from '../warning.ts';
import { requireBetween, roundInward, withAcceptedNearest, withValue, type Bound } from '../bounds.ts';
import { checkDielectric } from './dielectric/dielectric-limits.ts';
import { checkStrip } from './strip/strip-limits.ts';
import { checkProfile, checkWireMaterial, closestTurns, describeTurn, stationsOf } from './winding-limits.ts';

const TURNS: Range = [0.25, 60];
const PITCH_DEG: Range = [1, 45];
const CIRCUMFERENCE_WL: Range = [0.05, 3];
export const MAX_FREQUENCIES = 2001;
/** The maximum boom diameter, as a fraction of the winding's inside diameter. */
const MAX_BOOM_FRACTION = 0.75;

function checkFrequencies({ start, end, diametersM }: Winding, frequenciesHz: readonly number[]): void {
  const lowerBounds: Bound[] = [
    [frequencyAtHz(start, CIRCUMFERENCE_WL[0]), `C/λ is below the solver’s limit of ${CIRCUMFERENCE_WL[0]}`],
  ];
  // A length is n wavelengths when λ = length / n. `wavelengthM` computes c / x, so it also converts that λ to a frequency.
  const upperBounds: Bound[] = [
    [
      frequencyAtHz({ diameterM: diametersM[1] }, CIRCUMFERENCE_WL[1]),
      `C/λ is above the solver’s limit of ${CIRCUMFERENCE_WL[1]}`,
    ],
    [wavelengthM(end.distanceM / 120), 'the wire is longer than the solver’s limit of 120 wavelengths'],
    [
      wavelengthM((end.heightM - start.heightM) / 35),
      'the helix is longer than the solver’s limit of 35 wavelengths',
    ],
  ];
  for (const frequencyHz of frequenciesHz)
    requireBetween('frequencyHz', frequencyHz, lowerBounds, upperBounds);
}

/** Tape is solved as a round wire whose diameter is half the tape's width, so its size limits are twice the wire's. */
function checkTape({ tapeWidthM, insulation }: Antenna, winding: Winding, shortestWaveM: number): void {
  const [narrowestM, widestM] = winding.diametersM;
  const { distanceM, place } = closestTurns(winding);
  requireBetween(
    'tapeWidthM',
    tapeWidthM!,
    [[widestM * 2e-5, 'the tape is too narrow for the solver (less than 1/50,000 of the helix diameter)']],
    [
      [
        distanceM / 1.1,
        `the turns overlap or almost touch${place}, because the tape is too wide for the turn spacing`,
      ],
      [narrowestM / 2.5, 'the tape is too wide for the solver (more than 0.4 times the helix diameter)'],
      [shortestWaveM / 7.5, 'the tape is too wide for the solver (more than λ/7.5)'],
    ],
  );
  if (insulation?.thicknessM)
    throw new InputError(
      'insulation.thicknessM',
      insulation.thicknessM,
      'the solver supports only bare tape, without insulation',
      0,
    );
}

function checkWire(antenna: Antenna, winding: Winding, shortestWaveM: number): void {
  const { wireDiameterM, insulation } = antenna;
  const [narrowestM, widestM] = winding.diametersM;
  const { distanceM, place } = closestTurns(winding);
  if (!(distanceM > 2e-5 * widestM)) {
    const index = Math.max(0, antenna.profile?.findIndex(({ pitchDeg }) => pitchDeg < 0.01) ?? 0);
    const pitchDeg = toDegrees(
      Math.asin(Math.min(0.5, (1.1 * surfaceWidthM(antenna)) / (Math.PI * narrowestM))),
    );
    const reason = `the turns touch${place}, because the pitch angle is almost zero`;
    throw new InputError(
      `profile.${index}.pitchDeg`,
      antenna.profile?.[index]?.pitchDeg,
      reason,
      roundInward(pitchDeg, Math.ceil),
    );
  }
  const thinWireBounds: Bound[] = [
    [narrowestM / 5, 'too thick for the thin-wire method (more than 1/5 of the helix diameter)'],
    [shortestWaveM / 15, 'too thick for the thin-wire method (more than λ/15)'],
  ];
  const spacingBounds: Bound[] = [
    [
      distanceM / 1.1,
      `the turns touch or almost touch${place}, because the wire is too thick for the turn spacing`,
    ],
  ];
  // `isTape` is not used here: it treats a null width as round wire, but null must be rejected.
  if (antenna.tapeWidthM !== undefined) checkTape(antenna, winding, shortestWaveM);
  requireBetween(
    'wireDiameterM',
    wireDiameterM,
    [[widestM * 1e-5, 'the wire is too thin for the solver (less than 1/100,000 of the helix diameter)']],
    [
      ...(isTape(antenna) ? [] : spacingBounds),
      ...thinWireBounds.map(([limit, reason]): Bound => [limit, `the wire is ${reason}`]),
    ],
  );
  if (insulation?.thicknessM) {
    const upperBounds: Bound[] = [
      [distanceM, `the insulation of adjacent turns overlaps${place}`],
      ...thinWireBounds.map(([limit, reason]): Bound => [limit, `the insulated wire is ${reason}`]),
    ];
    requireBetween(
      'insulation.thicknessM',
      insulation.thicknessM,
      [],
      upperBounds.map(([limit, reason]) => [Math.max(0, limit - wireDiameterM) / 2, reason]),
    );
  }
  const lowestPart = isTape(antenna) && antenna.tapeWidthM >= wireDiameterM ? 'tape’s lower edge' : 'winding';
  requireBetween(
    'feedHeightM',
    antenna.feedHeightM,
    [
      [minHeightM(antenna), `the ${lowestPart} touches the reflector or is too close to it`],
      [feedDiameterM(antenna) / 2, 'the insulation touches the reflector'],
    ],
    [[2 * shortestWaveM, 'the feed wire is longer than the solver’s limit of 2 wavelengths']],
  );
}

function checkBoom(antenna: Antenna, winding: Winding): void {
  if (antenna.boomDiameterM === undefined) return;
  const narrowest = stationsOf(winding).reduce((one, other) =>
    other.diameterM < one.diameterM ? other : one,
  );
  const place = describeTurn(winding, narrowest);
  // The boom must also clear the feed wire, which is round even on a tape helix. This limit assumes the outermost feed
  // position, directly under the first turn. `checkFeedRadius` checks the actual position.
  const insideM = Math.min(
    narrowest.diameterM - outsideDiameterM(antenna),
    winding.start.diameterM - feedDiameterM(antenna),
  );
  requireBetween(
    'boomDiameterM',
    antenna.boomDiameterM,
    [
      [
        winding.start.diameterM / 1000,
        'the boom is too thin for the solver (less than 1/1000 of the helix diameter)',
      ],
    ],
    [
      [insideM, `the boom touches the wire${place}`],
      [
        MAX_BOOM_FRACTION * insideM,
        `the boom is too close to the wire${place} (its diameter may be at most 3/4 of the helix’s inside diameter)`,
      ],
    ],
  );
}

function checkFeedRadius(antenna: Antenna, { start }: Winding): void {
  const { feedRadiusM, boomDiameterM } = antenna;
  if (feedRadiusM === undefined) return;
  if (!Number.isFinite(feedRadiusM))
    throw new InputError('feedRadiusM', feedRadiusM, 'the value must be a finite number');
  const maxM = start.diameterM / 2;
  if (feedRadiusM > maxM * (1 + 1e-9))
    throw new InputError(
      'feedRadiusM',
      feedRadiusM,
      'the feed point is outside the winding',
      roundInward(maxM, Math.floor),
    );
  // The feed wire needs the same clearance from the boom as the winding does.
  const minM =
    boomDiameterM === undefined ? 0 : (boomDiameterM / MAX_BOOM_FRACTION + feedDiameterM(antenna)) / 2;
  if (feedRadiusM < minM * (1 - 1e-9))
    throw new InputError(
      'feedRadiusM',
      feedRadiusM,
      minM > 0 ? 'the feed wire touches the boom or is too close to it' : 'the value must be zero or more',
      minM > 0 ? Math.min(maxM, roundInward(minM, Math.ceil)) : 0,
    );
}

/**
 * Throws an InputError for the first violated limit. The value that the error suggests, `nearest`, satisfies that limit
 * but may violate another.
 */
export function checkLimits(antenna: Antenna, frequenciesHz: readonly number[]): void {
  requireObject('antenna', antenna);
  const { handedness, profile } = antenna;
  if (profile === undefined) {
    requirePositiveInRange('diameterM', antenna.diameterM, [1e-6, 1000]);
    requirePositiveInRange('pitchDeg', antenna.pitchDeg, PITCH_DEG);
  } else checkProfile(profile);
  checkWireMaterial(antenna);
  requirePositiveInRange('turns', antenna.turns, TURNS);
  if (handedness !== undefined && handedness !== 'right' && handedness !== 'left') {
    throw new InputError('handedness', handedness, 'the handedness must be "right" or "left"');
  }
  if (!Array.isArray(frequenciesHz))
    throw new InputError('frequenciesHz', frequenciesHz, 'the value must be an array');
  if (frequenciesHz.length > MAX_FREQUENCIES) {
    throw new InputError(
      'frequenciesHz.length',
      frequenciesHz.length,
      `there are too many frequencies for one simulation (the limit is ${MAX_FREQUENCIES})`,
      MAX_FREQUENCIES,
    );
  }
  // An invalid feed height is reported later by `checkWire`, because its limit depends on the wire.
  const winding = windingOf(Number.isFinite(antenna.feedHeightM) ? antenna : { ...antenna, feedHeightM: 0 });
  checkFrequencies(winding, frequenciesHz);
  const shortestWaveM = frequenciesHz.length > 0 ? wavelengthM(extent(frequenciesHz)[1]) : Infinity;
  checkWire(antenna, winding, shortestWaveM);
  checkBoom(antenna, winding);
  checkFeedRadius(antenna, winding);
  checkReflector(antenna.reflector, {
    stations: stationsOf(winding),
    isUniform: winding.isUniform,
    wireM: feedDiameterM(antenna),
    feedRadiusM: feedRadiusOfM(antenna),
    shortestWaveM,
  });
  checkDielectric(antenna, winding, shortestWaveM);
  checkStrip(antenna, winding);
}

/** Whether the antenna and the frequencies are within all of the solver's limits. */
export function isSolvable(antenna: Antenna, frequenciesHz: readonly number[]): boolean {
  try {
    checkLimits(antenna, frequenciesHz);
    return true;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** The frequencies that the solver accepts. It refuses a whole request if it refuses any one of them. */
export const solvableFrequencies = (antenna: Antenna, frequenciesHz: readonly number[]): readonly number[] =>
  isSolvable(antenna, frequenciesHz)
    ? frequenciesHz
    : frequenciesHz.filter((hz) => isSolvable(antenna, [hz]));

/**
 * Throws an InputError for an antenna that cannot be built, or a job beyond the limits in docs/solver.md. The error has a
 * `nearest` value only if the whole job is accepted with that value.
 */
export function checkJob(antenna: Antenna, frequenciesHz: readonly number[]): void {
  try {
    checkLimits(antenna, frequenciesHz);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { field } = error;
    throw withAcceptedNearest(error, (value) => {
      if (field === 'frequencyHz') return isSolvable(antenna, [value]);
      const job = withValue({ ...antenna, frequenciesHz }, field, value);
      return isSolvable(job, job.frequenciesHz);
    });
  }
}

/**
 * Warnings for geometry that the solver accepts, but where current crowds to one side of the wire and accuracy
 * suffers.
 */
export function thinWireWarnings(antenna: Antenna): (frequencyHz: number) => Warning[] {
  const name = conductorName(antenna);
  const isClose =
    closestTurns(windingOf(antenna)).distanceM < minSpacingM(antenna) ||
    antenna.feedHeightM < minValidatedHeightM(antenna);
  return (frequencyHz) => [
    ...(feedDiameterM(antenna) > wavelengthM(frequencyHz) / 25
      ? [{ code: 'thick-wire', message: 'the wire is thicker than λ/25' }]
      : 2 * electricalRadiusM(antenna) > wavelengthM(frequencyHz) / 25
        ? [{ code: 'thick-wire', message: 'the tape is wider than 0.08 λ' }]
        : []),
    ...(isClose
      ? [{ code: 'close-wire', message: `the ${name} is very close to the next turn or to the reflector` }]
      : []),
  ];
}
