import { feedRunM, turnAtDistance } from '../../core/antenna/winding.ts';
import { magnitude } from '../../core/complex.ts';
import { sizesOf, type Design } from '../../core/design/design.ts';
import { antennaOf, windingOfDesign } from '../../core/design/to-antenna.ts';
import { trimmed } from '../../core/units/format.ts';
import type { FullWave } from '../../store/full-wave.ts';
import type { Figure } from '../figure.ts';
import { FULL_WAVE_NAME } from '../scene.ts';

export function currentFigure({ design, point }: Pick<FullWave, 'point'> & { design: Design }): Figure {
  const solved = point?.design ?? design;
  const currents = point?.result.currents ?? [];
  const feedM = sizesOf(solved).feedHeightM + feedRunM(antennaOf(solved));
  const turnAt = (distanceM: number): number => turnAtDistance(windingOfDesign(solved), distanceM - feedM);
  const x = currents.map(({ distanceM }) => turnAt(distanceM));
  const y = currents.map(({ currentA }) => 1000 * magnitude(currentA));
  return {
    id: 'current',
    title: 'Current along the wire',
    summary: point
      ? `With 1 V at the feed point, the current is ${trimmed(y[0]!, 2)} mA at the feed and ${trimmed(y[y.length >> 1]!, 2)} mA halfway along the wire.`
      : 'The current has not been calculated yet.',
    note: 'Magnitude with 1 V at the feed point. The ripple is a standing wave, caused by reflection from the open end.',
    x: { title: 'Turns from the start of the winding', range: [turnAt(0), solved.turns] },
    y: { title: 'Current (mA)', range: [0, 1.1 * Math.max(point ? 0 : 5, ...y)] },
    series: [
      {
        name: FULL_WAVE_NAME,
        ink: 'fullWave',
        mark: 'line',
        stale: point?.stale,
        x,
        y,
        supported: x.map(() => point?.result.warnings.length === 0),
      },
    ],
  };
}
