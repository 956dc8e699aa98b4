// Finds the peak gain and the gain band of a solved sweep. Every sweep here must be sorted by increasing frequency.
import { add, scale, type Complex } from '../complex.ts';
import type { Estimate } from '../empirical/estimates.ts';
import { bandBetween, type Band } from '../empirical/gain-curve.ts';
import { toDb } from '../numbers.ts';
import type { Warning } from '../warning.ts';
import type { Simulation } from './result.ts';

/** A gain band. If an edge was not found, the band stops at that end of the sweep, and the true band is wider. */
export interface SolvedBand extends Band {
  isLowFound: boolean;
  isHighFound: boolean;
}

export interface SweepSummary {
  peak: Simulation;
  band: SolvedBand;
  /** The gain at the band edges, which is 3 dB below the maximum. */
  edgeGainDbic: number;
  peakWarnings: Warning[];
  bandWarnings: Warning[];
}

const BAND_DROP_DB = 3;
/**
 * The chosen peak is at most this far below the maximum gain, so that it lies within the narrowest band that is
 * reported.
 */
const MAX_PEAK_DROP_DB = 2;

const DIP: Warning = { code: 'band-dip', message: 'the gain dips by more than 3 dB between two peaks' };

const sweepEdgeWarning = (message: string): Warning => ({ code: 'sweep-edge', message });

const maxGainDbic = (sweep: readonly Simulation[]): number =>
  sweep.reduce((max, { gainDbic }) => Math.max(max, gainDbic), -Infinity);

/**
 * The local maximum with the highest product of gain and frequency. A wide reflector causes a second peak at the start
 * of the axial mode, about as high as the helix's own peak and at 0.6 of its frequency. If gain alone decided, a tiny
 * change in the design could swap the two. With this rule, the lower-frequency peak is chosen only when it is 2 dB higher.
 */
function peakOf(sweep: readonly Simulation[]): Simulation {
  const merit = ({ gainDbic, frequencyHz }: Simulation): number => gainDbic + toDb(frequencyHz);
  const minDbic = maxGainDbic(sweep) - MAX_PEAK_DROP_DB;
  return sweep
    .filter(({ gainDbic }, i) =>
      [sweep[i - 1], sweep[i + 1]].every((next) => !next || next.gainDbic <= gainDbic),
    )
    .filter(({ gainDbic }) => gainDbic > minDbic)
    .reduce((best, top) => (merit(top) > merit(best) ? top : best));
}

interface Edge {
  frequencyHz: number;
  isFound: boolean;
}

/**
 * Finds where the gain falls below a level. `outwards` starts at a point above the level and runs away from the peak. A
 * second peak beyond a dip may extend the band, depending on the ratio of its height above the level to the dip's depth
 * below the level. As this ratio goes from 1 to 2, the edge moves linearly from the dip to the far side of the second
 * peak, so the edge never jumps as the design changes.
 */
function edgeOf(outwards: readonly Simulation[], levelDb: number): Edge {
  const overDb = outwards.map(({ gainDbic }) => gainDbic - levelDb);
  const dip = overDb.findIndex((db) => db < 0);
  if (dip < 0) return { frequencyHz: outwards.at(-1)!.frequencyHz, isFound: false };
  const [insideHz, outsideHz] = [outwards[dip - 1]!.frequencyHz, outwards[dip]!.frequencyHz];
  const nearHz = insideHz + ((outsideHz - insideHz) * overDb[dip - 1]!) / (overDb[dip - 1]! - overDb[dip]!);

  // Find the highest ratio, among the points beyond the dip, of height above the level to the deepest dip before it.
  let [depthDb, ratio, secondPeak] = [0, 1, 0];
  for (let i = dip; i < overDb.length && ratio < 2; i++) {
    depthDb = Math.max(depthDb, -overDb[i]!);
    if (overDb[i]! > ratio * depthDb) [ratio, secondPeak] = [overDb[i]! / depthDb, i];
  }
  if (!secondPeak) return { frequencyHz: nearHz, isFound: true };
  const far = edgeOf(outwards.slice(secondPeak), levelDb);
  return { ...far, frequencyHz: nearHz + Math.min(1, ratio - 1) * (far.frequencyHz - nearHz) };
}

/** The band in which the gain is within `dropDb` of its maximum. The band may span a shallow dip. */
function bandOfSweep(sweep: readonly Simulation[], dropDb: number): SolvedBand {
  const [at, levelDb] = [sweep.indexOf(peakOf(sweep)), maxGainDbic(sweep) - dropDb];
  const [low, high] = [edgeOf(sweep.slice(0, at + 1).reverse(), levelDb), edgeOf(sweep.slice(at), levelDb)];
  return {
    ...bandBetween(low.frequencyHz, high.frequencyHz),
    isLowFound: low.isFound,
    isHighFound: high.isFound,
  };
}

const edgeWarnings = ({ isLowFound, isHighFound }: SolvedBand): Warning[] => [
  ...(isLowFound ? [] : [sweepEdgeWarning('the band’s lower edge was not found')]),
  ...(isHighFound ? [] : [sweepEdgeWarning('the band’s upper edge was not found')]),
];

/** The peak and the 3 dB band of a sweep, with their warnings. */
export function summarise(sweep: readonly Simulation[]): SweepSummary {
  const peak = peakOf(sweep);
  const band = bandOfSweep(sweep, BAND_DROP_DB);
  const isAtEnd = peak === sweep[0] || peak === sweep.at(-1);
  const edgeGainDbic = maxGainDbic(sweep) - BAND_DROP_DB;
  const hasDip = sweep.some(
    ({ frequencyHz, gainDbic }) =>
      frequencyHz > band.lowHz && frequencyHz < band.highHz && gainDbic < edgeGainDbic,
  );
  return {
    peak,
    band,
    edgeGainDbic,
    peakWarnings: [
      ...peak.warnings,
      ...(isAtEnd ? [sweepEdgeWarning('the gain is still rising at the end of the sweep')] : []),
    ],
    bandWarnings: [...peak.warnings, ...edgeWarnings(band), ...(hasDip ? [DIP] : [])],
  };
}

export const solvedPeakGain = ({ summary }: { summary: SweepSummary }): Estimate => ({
  value: summary.peak.gainDbic,
  warnings: summary.peakWarnings,
});

/** A sweep's 2 dB or 3 dB bandwidth, in percent. */
export function solvedBandwidth(
  sweep: readonly Simulation[],
  summary: SweepSummary,
  dropDb: 2 | 3,
): Estimate {
  if (dropDb === BAND_DROP_DB) return { value: summary.band.percent, warnings: summary.bandWarnings };
  const band = bandOfSweep(sweep, dropDb);
  return { value: band.percent, warnings: [...summary.peak.warnings, ...edgeWarnings(band)] };
}

/**
 * The sweep points just below and just above a frequency, and the frequency's fractional position between them. Null
 * outside the sweep.
 */
export function bracketOf<Point extends { frequencyHz: number }>(
  sweep: readonly Point[],
  frequencyHz: number,
): { below: Point; above: Point; fraction: number } | null {
  const next = sweep.findIndex((point, i) => i > 0 && point.frequencyHz >= frequencyHz);
  const [below, above] = [sweep[next - 1], sweep[next]];
  if (!below || !above || frequencyHz < below.frequencyHz) return null;
  return {
    below,
    above,
    fraction: (frequencyHz - below.frequencyHz) / (above.frequencyHz - below.frequencyHz),
  };
}

/** The feed impedance, interpolated linearly between the points of a sweep, or null outside the sweep. */
export function impedanceAt(
  sweep: readonly Pick<Simulation, 'frequencyHz' | 'impedanceOhm'>[],
  frequencyHz: number,
): Complex | null {
  const at = bracketOf(sweep, frequencyHz);
  return at && add(scale(at.below.impedanceOhm, 1 - at.fraction), scale(at.above.impedanceOhm, at.fraction));
}

export type Detuning = 'below' | 'above' | 'dip';

/**
 * Where a frequency lies relative to the band, or null if it is in the band or the sweep cannot tell. Above the band, a
 * lobe of the next mode may have high gain but no clean beam, so gain there does not count. A backfire helix loses gain
 * because its beam widens, which suits a deep dish, so it counts as in band while that beam stays on the axis.
 */
export function detuningOf(
  sweep: readonly Simulation[],
  { band, edgeGainDbic }: SweepSummary,
  frequencyHz: number,
): Detuning | null {
  const at = bracketOf(sweep, frequencyHz);
  if (frequencyHz > band.highHz) {
    const isStillBackward = at?.below.isBackfire && at.below.beamOnAxis;
    return band.isHighFound && !isStillBackward ? 'above' : null;
  }
  if (at && at.below.gainDbic * (1 - at.fraction) + at.above.gainDbic * at.fraction >= edgeGainDbic)
    return null;
  if (frequencyHz >= band.lowHz) return 'dip';
  return band.isLowFound ? 'below' : null;
}

/**
 * The recommended operating frequency. It is slightly below the peak, because the gain falls steeply above the
 * peak.
 */
export const recommendedFrequencyHz = (peakHz: number, { lowHz }: Band): number =>
  Math.max(0.95 * peakHz, (lowHz + peakHz) / 2);
