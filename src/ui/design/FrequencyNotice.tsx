import type { ReactNode } from 'react';
import { within, type Range } from '../../core/numbers.ts';
import { formatMhz } from '../../core/units/format.ts';
import { useStore } from '../../store/store.ts';

/** Warns if the request or the dish is for a frequency other than that of the current design. */
export function FrequencyNotice({ bandHz, onFollow }: { bandHz: Range; onFollow: () => void }): ReactNode {
  const designHz = useStore((state) => state.design.frequencyHz);
  if (within(designHz, bandHz)) return null;
  const searchBand = [...new Set(bandHz)].map((hz) => formatMhz(hz, 7)).join(' to ');
  return (
    <p className="caution">
      <span>This search is for {searchBand}, not for the frequency of the current design.</span>
      <button className="compact" onClick={onFollow}>
        Use {formatMhz(designHz, 7)}
      </button>
    </p>
  );
}
