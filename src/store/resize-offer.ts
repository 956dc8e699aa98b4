// Decides when to offer to rescale the whole helix, because the frequency is far outside its band.
import { band, type Band } from '../core/empirical/gain-curve.ts';
import { peakFrequencyHz } from '../core/empirical/peak-gain.ts';
import { within } from '../core/numbers.ts';
import { detuningOf, recommendedFrequencyHz, type Detuning } from '../core/solver/sweep-summary.ts';
import { enterParameter } from './design-actions.ts';
import { fullWaveOf, isSweepable } from './full-wave.ts';
import { getState, setState, type State } from './store.ts';

/** A frequency is far outside the band when it is beyond a band edge by this ratio. */
const FAR_RATIO = 1.1;

interface OperatingBand {
  band: Band;
  peakHz: number;
  /** Returns null for a frequency at which the helix works. */
  detuningAt: (frequencyHz: number) => Detuning | null;
}

/**
 * The present helix's band, or null until its sweep is solved. The empirical model is used only for a helix that the
 * solver cannot sweep.
 */
function operatingBandOf(state: State): OperatingBand | null {
  const { design } = state;
  if (!isSweepable(design)) {
    const empirical = band(design, 3);
    return {
      band: empirical,
      peakHz: peakFrequencyHz(design),
      detuningAt: (hz) => (hz < empirical.lowHz ? 'below' : hz > empirical.highHz ? 'above' : null),
    };
  }
  const { sweep } = fullWaveOf(state);
  if (!sweep || sweep.stale) return null;
  const { result, summary } = sweep;
  return {
    band: summary.band,
    peakHz: summary.peak.frequencyHz,
    detuningAt: (hz) => detuningOf(result, summary, hz),
  };
}

const isFarOutside = (frequencyHz: number, { band, detuningAt }: OperatingBand): boolean =>
  detuningAt(frequencyHz) !== null && !within(frequencyHz, [band.lowHz / FAR_RATIO, band.highHz * FAR_RATIO]);

/** Sets a typed frequency, and records the last frequency at which the helix worked. */
export function enterFrequency(frequencyHz: number): void {
  const state = getState();
  const { design, typedFrequency: typed } = state;
  const wasTypedOutOfBand =
    typed?.design === design && operatingBandOf(state)?.detuningAt(design.frequencyHz) !== null;
  enterParameter('frequencyHz', frequencyHz);
  setState({
    typedFrequency: {
      design: getState().design,
      previousHz: wasTypedOutOfBand ? typed.previousHz : design.frequencyHz,
    },
    declinedHz: null,
  });
}

export const declineResize = (): void => setState({ declinedHz: getState().design.frequencyHz });

export interface ResizeOffer {
  side: 'below' | 'above';
  /** The rescaled helix will behave at the new frequency as the present helix does at `equivalentHz`. */
  equivalentHz: number;
}

/** The result has no nested objects, so that this function can be used as a shallow selector. */
export function resizeOfferOf(state: State): ResizeOffer | null {
  const { design, centre, lesson, typedFrequency: typed, declinedHz } = state;
  // Lessons leave the band on purpose.
  if (lesson || declinedHz === design.frequencyHz) return null;
  const operating = operatingBandOf(state);
  // Make no offer when the slider is dragged out of the band. Unlike typing or a link, a drag does not move `centre`.
  if (!operating || ![design, centre].every(({ frequencyHz }) => isFarOutside(frequencyHz, operating)))
    return null;
  const { band, peakHz, detuningAt } = operating;
  return {
    side: design.frequencyHz < band.lowHz ? 'below' : 'above',
    equivalentHz:
      typed?.design.diameterM === design.diameterM && detuningAt(typed.previousHz) === null
        ? typed.previousHz
        : recommendedFrequencyHz(peakHz, band),
  };
}
