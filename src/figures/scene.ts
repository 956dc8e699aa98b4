import type { Design } from '../core/design/design.ts';
import type { FullWave } from '../store/full-wave.ts';
import type { State } from '../store/store.ts';
import type { Series } from './figure.ts';
import type { Ink } from './palette.ts';

/** What the live figures are drawn from. */
export type Scene = Pick<State, 'design' | 'pins' | 'showKraus' | 'showEmerson' | 'measurements'> & FullWave;

export const PAPER_NAME = 'King & Wong';
const PIN_SYMBOLS = ['square', 'diamond', 'triangle-up', 'triangle-down'] as const;

export const pinStyle = (slot: number): Pick<Series, 'ink' | 'symbol'> => ({
  ink: `pin${slot}` as Ink,
  symbol: PIN_SYMBOLS[slot],
});

type Points = Pick<Series, 'x' | 'y' | 'supported'>;

/** The paper's curve for each pinned design and then for the present one, each with its own point marked. */
export const designSeries = (
  scene: Scene,
  name: string,
  curve: (design: Design) => Points,
  point: (design: Design) => Points,
): Series[] => [
  ...scene.pins.flatMap((pin): Series[] => [
    { name: pin.name, ...pinStyle(pin.slot), mark: 'thin', ...curve(pin.design) },
    {
      name: `${pin.name}, as pinned`,
      ...pinStyle(pin.slot),
      mark: 'points',
      unlisted: true,
      ...point(pin.design),
    },
  ]),
  { name, ink: 'paper', mark: 'line', ...curve(scene.design) },
  { name: 'This design', ink: 'paper', mark: 'points', ...point(scene.design) },
];
