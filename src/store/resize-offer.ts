// The offer to rescale the whole helix for a frequency far outside its band.
import { within } from '../core/numbers.ts';
import { workingHz } from '../core/solver/sweep-summary.ts';
import { enter } from './design-actions.ts';
import { getState, setState, type State } from './store.ts';
import { workingBandOf, type WorkingBand } from './working-band.ts';

/** A frequency is far outside the band when it is past an edge by this ratio. */
const FAR_RATIO = 1.1;

const isFarOutside = (frequencyHz: number, { band, detuningAt }: WorkingBand): boolean =>
  detuningAt(frequencyHz) !== null && !within(frequencyHz, [band.lowHz / FAR_RATIO, band.highHz * FAR_RATIO]);

/** Sets a typed frequency, and notes the last one at which the helix worked. */
export function enterFrequency(frequencyHz: number): void {
  const state = getState();
  const { design, typedFrequency: typed } = state;
  const isSecondTry =
    typed?.design === design && workingBandOf(state)?.detuningAt(design.frequencyHz) !== null;
  enter('frequencyHz', frequencyHz);
  setState({
    typedFrequency: {
      design: getState().design,
      formerHz: isSecondTry ? typed.formerHz : design.frequencyHz,
    },
    declinedHz: null,
  });
}

export const declineResize = (): void => setState({ declinedHz: getState().design.frequencyHz });

export interface ResizeOffer {
  side: 'below' | 'above';
  /** The frequency of the present helix whose place in the band the new one will take. */
  likeHz: number;
}

/** Flat, so that it serves as a shallow selector. */
export function resizeOfferOf(state: State): ResizeOffer | null {
  const { design, centre, lesson, typedFrequency: typed, declinedHz } = state;
  // Lessons leave the band on purpose.
  if (lesson || declinedHz === design.frequencyHz) return null;
  const working = workingBandOf(state);
  // Sliding out of the band is exploring. Only typing, or a link, moves the slider's centre out too.
  if (!working || ![design, centre].every(({ frequencyHz }) => isFarOutside(frequencyHz, working)))
    return null;
  const { band, peakHz, detuningAt } = working;
  return {
    side: design.frequencyHz < band.lowHz ? 'below' : 'above',
    likeHz:
      typed?.design.diameterM === design.diameterM && detuningAt(typed.formerHz) === null
        ? typed.formerHz
        : workingHz(peakHz, band),
  };
}
