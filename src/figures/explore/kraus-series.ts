import type { KrausEstimate } from '../../core/empirical/kraus.ts';
import type { Series } from '../figure.ts';
import { sampled } from '../series.ts';

export function krausSeries(
  name: string,
  quantity: Exclude<keyof KrausEstimate, 'warnings'>,
  x: readonly number[],
  at: (x: number) => KrausEstimate,
): Series {
  const points = sampled(x, (each) => {
    const estimate = at(each);
    return { value: estimate[quantity], warnings: estimate.warnings };
  });
  return { name, ink: 'kraus', mark: quantity === 'gain12Dbi' ? 'thin' : 'line', ...points };
}

export const krausGainSeries = (x: readonly number[], at: (x: number) => KrausEstimate): Series[] => [
  krausSeries('Kraus 15', 'gain15Dbi', x, at),
  krausSeries('Kraus 12', 'gain12Dbi', x, at),
];
