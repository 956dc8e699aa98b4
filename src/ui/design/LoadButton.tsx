import type { ReactNode } from 'react';
import { isSameDesign, type Design } from '../../core/design/design.ts';
import type { MatchedDesign } from '../../core/search/matched-design.ts';
import { formatMhz } from '../../core/units/format.ts';
import { loadDesign } from '../../store/design-actions.ts';
import { getState, setState, useStore } from '../../store/store.ts';

/** Loads a candidate, which is designed for the centre of its band. Shows a notice if the user's frequency changes. */
function load(design: Design, name: string): void {
  const { frequencyHz, matchHz } = getState().design;
  setState({ notice: null });
  loadDesign(design, name);
  const newFrequency = formatMhz(design.frequencyHz, 7);
  const changes = [
    frequencyHz !== design.frequencyHz &&
      `The design’s frequency has changed from ${formatMhz(frequencyHz, 7)} to ${newFrequency}.`,
    matchHz !== null &&
      matchHz !== design.frequencyHz &&
      `The match is now designed for ${newFrequency} instead of ${formatMhz(matchHz, 7)}.`,
  ].filter(Boolean);
  if (changes.length > 0)
    setState(({ notice }) => ({ notice: `${changes.join(' ')} ${notice ?? 'Undo restores your design.'}` }));
}

/** The button is shown only for a candidate that passes the design checks. */
export function LoadButton({
  matched: { design, faults },
  name,
}: {
  matched: MatchedDesign;
  name: string;
}): ReactNode {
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
