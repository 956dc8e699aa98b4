import type { Antenna } from '../antenna/antenna.ts';
import {
  closestSpacingM,
  electricalRadiusM,
  feedDiameterM,
  lowestHeightM,
  lowestTrustedHeightM,
  outsideDiameterM,
  surfaceWidthM,
} from '../antenna/conductor.ts';
import { checkReflector } from '../antenna/reflector.ts';
import { feedRadiusOfM, windingOf, type Station, type Winding } from '../antenna/winding.ts';
import { frequencyAtHz, wavelengthM } from '../helix.ts';
import { InputError, requireObject, requireWithin } from '../input-error.ts';
import { extent, toDegrees, type Range } from '../numbers.ts';
import type { Warning } from '../warning.ts';
import { requireBetween, roundedInward, withAcceptedNearest, withValue, type Bound } from '../bounds.ts';
import { checkDielectric } from './dielectric/dielectric-limits.ts';
import { checkStrip } from './strip/strip-limits.ts';
import { checkProfile, checkWireMaterial, closestTurns, stationsOf } from './winding-limits.ts';

const TURNS: Range = [0.25, 60];
const PITCH_DEG: Range = [1, 45];
const CIRCUMFERENCE_WL: Range = [0.05, 3];
const MOST_FREQUENCIES = 2001;
/** The most of the winding's inside diameter that a boom may fill. */
const BOOM_SHARE = 0.75;

/** The station with the greatest value, and for a shaped winding the words for its place. */
function worstOf(winding: Winding, valueAt: (station: Station) => number): { value: number; place: string } {
  const worst = stationsOf(winding).reduce((one, other) => (valueAt(other) > valueAt(one) ? other : one));
  return {
    value: valueAt(worst),
    place: winding.isUniform ? '' : ` at turn ${Number(worst.turn.toFixed(2))}`,
  };
}

function checkFrequencies({ start, end, diametersM }: Winding, frequenciesHz: readonly number[]): void {
  const floors: Bound[] = [
    [frequencyAtHz(start, CIRCUMFERENCE_WL[0]), `C/λ is under the solver’s limit of ${CIRCUMFERENCE_WL[0]}`],
  ];
  // A length fits n wavelengths at the frequency whose wavelength is length / n.
  const ceilings: Bound[] = [
    [
      frequencyAtHz({ diameterM: diametersM[1] }, CIRCUMFERENCE_WL[1]),
      `C/λ is over the solver’s limit of ${CIRCUMFERENCE_WL[1]}`,
    ],
    [wavelengthM(end.distanceM / 120), 'the wire is longer than the solver’s limit of 120 wavelengths'],
    [
      wavelengthM((end.heightM - start.heightM) / 35),
      'the helix is longer than the solver’s limit of 35 wavelengths',
    ],
  ];
  for (const frequencyHz of frequenciesHz) requireBetween('frequencyHz', frequencyHz, floors, ceilings);
}

/** Tape is as wide as the method takes when the round wire that stands for it, of half its width, is. */
function checkTape({ tapeWidthM, insulation }: Antenna, winding: Winding, shortestWaveM: number): void {
  const [narrowestM, widestM] = winding.diametersM;
  const { distanceM, place } = closestTurns(winding);
  requireBetween(
    'tapeWidthM',
    tapeWidthM!,
    [[widestM * 2e-5, 'the tape is too narrow for the solver']],
    [
      [distanceM / 1.1, `the turns overlap${place}, or nearly: the tape is too wide for this spacing`],
      [narrowestM / 2.5, 'the tape is too wide for the method, at over two fifths of the helix’s diameter'],
      [shortestWaveM / 7.5, 'the tape is too wide for the method, at over two fifteenths of a wavelength'],
    ],
  );
  if (insulation?.thicknessM)
    throw new InputError(
      'insulation.thicknessM',
      insulation.thicknessM,
      'the solver takes only bare tape',
      0,
    );
}

function checkWire(antenna: Antenna, winding: Winding, shortestWaveM: number): void {
  const { wireDiameterM, insulation, tapeWidthM } = antenna;
  const [narrowestM, widestM] = winding.diametersM;
  const { distanceM, place } = closestTurns(winding);
  if (!(distanceM > 2e-5 * widestM)) {
    const index = Math.max(0, antenna.profile?.findIndex(({ pitchDeg }) => pitchDeg < 0.01) ?? 0);
    const pitchDeg = toDegrees(
      Math.asin(Math.min(0.5, (1.1 * surfaceWidthM(antenna)) / (Math.PI * narrowestM))),
    );
    const reason = `the turns touch${place}: the wire does not rise`;
    throw new InputError(
      `profile.${index}.pitchDeg`,
      antenna.profile?.[index]?.pitchDeg,
      reason,
      roundedInward(pitchDeg, Math.ceil),
    );
  }
  const thickest: Bound[] = [
    [narrowestM / 5, 'too thick for the thin-wire method, at over a fifth of the helix’s diameter'],
    [shortestWaveM / 15, 'too thick for the thin-wire method, at over a fifteenth of a wavelength'],
  ];
  const touching: Bound[] = [
    [distanceM / 1.1, `the turns touch${place}, or nearly: the wire is too thick for this spacing`],
  ];
  if (tapeWidthM !== undefined) checkTape(antenna, winding, shortestWaveM);
  requireBetween(
    'wireDiameterM',
    wireDiameterM,
    [[widestM * 1e-5, 'the wire is too thin for the solver']],
    [
      ...(tapeWidthM === undefined ? touching : []),
      ...thickest.map(([limit, reason]): Bound => [limit, `the wire is ${reason}`]),
    ],
  );
  if (insulation?.thicknessM) {
    const ceilings: Bound[] = [
      [distanceM, `the insulation of two turns overlaps${place}`],
      ...thickest.map(([limit, reason]): Bound => [limit, `the insulated wire is ${reason}`]),
    ];
    requireBetween(
      'insulation.thicknessM',
      insulation.thicknessM,
      [],
      ceilings.map(([limit, reason]) => [Math.max(0, limit - wireDiameterM) / 2, reason]),
    );
  }
  const lowest = (tapeWidthM ?? 0) >= wireDiameterM ? 'tape’s lower edge' : 'winding';
  requireBetween(
    'feedHeightM',
    antenna.feedHeightM,
    [
      [lowestHeightM(antenna), `the ${lowest} touches the reflector, or nearly`],
      [feedDiameterM(antenna) / 2, 'the insulation meets the reflector'],
    ],
    [[2 * shortestWaveM, 'the feed wire is longer than the solver’s limit of 2 wavelengths']],
  );
}

function checkBoom(antenna: Antenna, winding: Winding): void {
  if (antenna.boomDiameterM === undefined) return;
  const { value, place } = worstOf(winding, ({ diameterM }) => -diameterM);
  // The feed stands under the winding at the furthest, and is round even under tape.
  const insideM = Math.min(
    -value - outsideDiameterM(antenna),
    winding.start.diameterM - feedDiameterM(antenna),
  );
  requireBetween(
    'boomDiameterM',
    antenna.boomDiameterM,
    [[winding.start.diameterM / 1000, 'the boom is too thin for the solver']],
    [
      [insideM, `the boom meets the wire${place}`],
      [
        BOOM_SHARE * insideM,
        `the boom is too close to the wire${place}: it may fill three quarters of the inside diameter`,
      ],
    ],
  );
}

function checkFeedRadius(antenna: Antenna, { start }: Winding): void {
  const { feedRadiusM, boomDiameterM } = antenna;
  if (feedRadiusM === undefined) return;
  if (!Number.isFinite(feedRadiusM))
    throw new InputError('feedRadiusM', feedRadiusM, 'it must be a finite number');
  const mostM = start.diameterM / 2;
  if (feedRadiusM > mostM * (1 + 1e-9))
    throw new InputError(
      'feedRadiusM',
      feedRadiusM,
      'the feed stands outside the winding',
      roundedInward(mostM, Math.floor),
    );
  // The same room as the boom leaves to the winding.
  const leastM = boomDiameterM === undefined ? 0 : (boomDiameterM / BOOM_SHARE + feedDiameterM(antenna)) / 2;
  if (feedRadiusM < leastM * (1 - 1e-9))
    throw new InputError(
      'feedRadiusM',
      feedRadiusM,
      leastM > 0 ? 'the feed meets the boom, or nearly' : 'it must be zero or more',
      leastM > 0 ? Math.min(mostM, roundedInward(leastM, Math.ceil)) : 0,
    );
}

/** Throws an InputError at the first limit that the job passes. Its `nearest` meets that limit, but maybe not the others. */
export function checkLimits(antenna: Antenna, frequenciesHz: readonly number[]): void {
  requireObject('antenna', antenna);
  const { handedness, profile } = antenna;
  if (profile === undefined) {
    requireWithin('diameterM', antenna.diameterM, [1e-6, 1000]);
    requireWithin('pitchDeg', antenna.pitchDeg, PITCH_DEG);
  } else checkProfile(profile);
  checkWireMaterial(antenna);
  requireWithin('turns', antenna.turns, TURNS);
  if (handedness !== undefined && handedness !== 'right' && handedness !== 'left') {
    throw new InputError('handedness', handedness, 'it must be "right" or "left"');
  }
  if (!Array.isArray(frequenciesHz))
    throw new InputError('frequenciesHz', frequenciesHz, 'it must be an array');
  if (frequenciesHz.length > MOST_FREQUENCIES) {
    throw new InputError(
      'frequenciesHz.length',
      frequenciesHz.length,
      'there are too many frequencies for one job',
      MOST_FREQUENCIES,
    );
  }
  // The feed's height is checked below, with the wire that sets its limit.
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

/** Whether `checkJob` lets the job pass. */
export function isSolvable(antenna: Antenna, frequenciesHz: readonly number[]): boolean {
  try {
    checkLimits(antenna, frequenciesHz);
    return true;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/**
 * Throws an InputError for an antenna that cannot be built, or a job past the limits in docs/solver.md. The error has a
 * `nearest` value only if the whole job is accepted with it.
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

/** Geometry that the solver accepts, but where current crowds to one side of the wire and the method loses accuracy. */
export function thinWireWarnings(antenna: Antenna): (frequencyHz: number) => Warning[] {
  const name = antenna.tapeWidthM === undefined ? 'wire' : 'tape';
  const isClose =
    closestTurns(windingOf(antenna)).distanceM < closestSpacingM(antenna) ||
    antenna.feedHeightM < lowestTrustedHeightM(antenna);
  return (frequencyHz) => [
    ...(feedDiameterM(antenna) > wavelengthM(frequencyHz) / 25
      ? [{ code: 'thick-wire', message: 'wire thicker than λ/25' }]
      : 2 * electricalRadiusM(antenna) > wavelengthM(frequencyHz) / 25
        ? [{ code: 'thick-wire', message: 'tape wider than 0.08 λ' }]
        : []),
    ...(isClose
      ? [{ code: 'close-wire', message: `${name} very close to the next turn or to the reflector` }]
      : []),
  ];
}
