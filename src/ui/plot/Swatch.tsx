import { memo, type ReactNode } from 'react';
import type { Series } from '../../figures/figure.ts';
import { PALETTES, colourOf } from '../../figures/palette.ts';
import { useStore } from '../../store/store.ts';

const SYMBOL_PATHS: Record<NonNullable<Series['symbol']>, string> = {
  circle: 'M4 5a4 4 0 1 0 8 0a4 4 0 1 0-8 0',
  square: 'M4.5 1.5h7v7h-7z',
  diamond: 'M8 0l5 5-5 5-5-5z',
  'triangle-up': 'M8 1l4.5 8h-9z',
  'triangle-down': 'M8 9l4.5-8h-9z',
  star: 'M8 0l1.3 3.5 3.7.2-2.9 2.3 1 3.6-3.1-2-3.1 2 1-3.6-2.9-2.3 3.7-.2z',
};

/** A sample of how a series is drawn. */
export const Swatch = memo(function Swatch({
  mark,
  symbol,
  ...style
}: Pick<Series, 'ink' | 'shade' | 'mark' | 'symbol'>): ReactNode {
  const colour = colourOf(style, PALETTES[useStore((state) => state.theme)]);
  return (
    <svg className="swatch" width={16} height={10} aria-hidden>
      {mark === 'area' && <rect width={16} height={10} fill={colour} opacity={0.18} />}
      {mark !== 'area' && mark !== 'points' && (
        <path
          d={mark === 'line' ? 'M0 5h16' : 'M0 5.5h16'}
          stroke={colour}
          strokeWidth={mark === 'line' ? 2.4 : 1.2}
          strokeDasharray={mark === 'dotted' ? '1.5 3' : undefined}
        />
      )}
      {(mark === 'points' || symbol) && <path d={SYMBOL_PATHS[symbol ?? 'circle']} fill={colour} />}
    </svg>
  );
});
