import type { ReactNode } from 'react';
import { isSameDesign, type Design } from '../../core/design/design.ts';
import type { Offer } from '../../core/search/offer.ts';
import { formatMhz } from '../../core/units/format.ts';
import { loadDesign } from '../../store/design-actions.ts';
import { getState, setState, useStore } from '../../store/store.ts';

/** A result is made and matched for the middle of its band, so loading it may replace a frequency that the user typed. */
function load(design: Design, name: string): void {
  const { frequencyHz, matchHz } = getState().design;
  setState({ notice: null });
  loadDesign(design, name);
  const now = formatMhz(design.frequencyHz, 7);
  const changes = [
    frequencyHz !== design.frequencyHz &&
      `The design’s frequency has changed from ${formatMhz(frequencyHz, 7)} to ${now}.`,
    matchHz !== null &&
      matchHz !== design.frequencyHz &&
      `The match is now made for ${now}, in place of ${formatMhz(matchHz, 7)}.`,
  ].filter(Boolean);
  if (changes.length > 0)
    setState(({ notice }) => ({ notice: `${changes.join(' ')} ${notice ?? 'Undo restores your design.'}` }));
}

/** Only a result that passes the review can be loaded. */
export function LoadButton({ offer: { design, faults }, name }: { offer: Offer; name: string }): ReactNode {
  const isLoaded = useStore((state) => isSameDesign(state.design, design));
  return (
    faults.length === 0 && (
      <button
        className={isLoaded ? undefined : 'primary'}
        aria-label={`${isLoaded ? 'Loaded' : 'Load'}: ${name}`}
        onClick={() => isLoaded || load(design, name)}
      >
        {isLoaded ? 'Loaded' : 'Load'}
      </button>
    )
  );
}
