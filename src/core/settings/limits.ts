// The user's band and limits, which the plots draw and check the design against.
import { DEFAULT_HALF_BAND } from '../match/choose-line.ts';
import type { MatchRequest } from '../match/outcome.ts';
import { significant, within, type Range } from '../numbers.ts';
import { bandOf } from '../search/request.ts';
import { requestOf } from './constraints.ts';
import type { DesignSettings, Settings } from './settings.ts';

/** Each field is null unless the user has set it. */
export interface Limits {
  /** Both edges are equal for a single frequency. Without a band, the limits apply at the design frequency. */
  bandHz: Range | null;
  minGainDbic: number | null;
  maxAxialRatioDb: number | null;
  maxVswr: number | null;
}

const NO_LIMITS: Limits = { bandHz: null, minGainDbic: null, maxAxialRatioDb: null, maxVswr: null };

/**
 * A band is for another antenna if the design frequency is beyond it by more than this ratio. The ratio exceeds the
 * reach of the Frequency slider, so that the band stays on the plots during a drag.
 */
const OTHER_ANTENNA_RATIO = 1.5;

export function isForOtherAntenna(settings: Pick<Settings, 'request' | 'design'>): boolean {
  const [lowHz, highHz] = bandOf(requestOf(settings));
  return !within(settings.design.frequencyHz, [lowHz / OTHER_ANTENNA_RATIO, highHz * OTHER_ANTENNA_RATIO]);
}

/** The limits that apply to the present design. There are none in a lesson, or if the band is for another antenna. */
export function appliedLimits(settings: Pick<Settings, 'request' | 'design' | 'lesson'>): Limits {
  const { request, lesson } = settings;
  if (lesson || isForOtherAntenna(settings)) return NO_LIMITS;
  return {
    bandHz: request.frequencyHz === null && request.upToHz === null ? null : bandOf(requestOf(settings)),
    // A request for a beamwidth has no minimum gain, although it keeps the value that was last entered.
    minGainDbic: request.aim === 'gain' ? request.leastGainDbic : null,
    maxAxialRatioDb: request.worstAxialRatioDb,
    maxVswr: request.maxVswr,
  };
}

/**
 * Half the fractional bandwidth for which a match is designed. It covers the user's band, if the design frequency is
 * inside that band, and is never less than the default.
 */
export function matchHalfBandOf(settings: Pick<Settings, 'request' | 'design' | 'lesson'>): number {
  const { bandHz } = appliedLimits(settings);
  const { frequencyHz } = settings.design;
  if (!bandHz || !within(frequencyHz, bandHz)) return DEFAULT_HALF_BAND;
  return Math.max(DEFAULT_HALF_BAND, ...bandHz.map((hz) => significant(Math.abs(hz / frequencyHz - 1), 3)));
}

export const matchRequestOf = (settings: DesignSettings): MatchRequest => ({
  design: settings.design,
  halfBand: matchHalfBandOf(settings),
  unit: settings.lengthUnit,
});
