import { describe, expect, it } from 'vitest';
import { isWithinLimits } from '../../src/core/design/design.ts';
import { COMMON_BANDS, starterDesign } from '../../src/core/design/starter.ts';
import { STOCK_WIRES, nearestStockWire } from '../../src/core/antenna/stock-conductors.ts';
import { antennaOf, refusalOf } from '../../src/core/design/to-antenna.ts';
import { workshopSizes } from '../../src/core/workshop/cutting-sizes.ts';
import { spacingM } from '../../src/core/helix.ts';
import { linspace } from '../../src/core/numbers.ts';
import { thinWireWarnings } from '../../src/core/solver/limits.ts';
import { simulate } from '../../src/core/library/simulate.ts';
import { summarise } from '../../src/core/solver/sweep-summary.ts';

const UNIT_SIZES_M = { mm: 0.001, in: 0.0254 };
const acrossRange = (count) => linspace([0, 3], count).map((decades) => Math.round(30e6 * 10 ** decades));

describe.each(['mm', 'in'])('a first helix in %s', (unit) => {
  const frequenciesHz = [...acrossRange(10), ...COMMON_BANDS.map(({ frequencyHz }) => frequencyHz)];

  it.each(frequenciesHz)('is sound by the solver at %d Hz', async (frequencyHz) => {
    const sweep = await simulate(
      antennaOf(starterDesign(frequencyHz, unit)),
      linspace([0.7, 1.35], 27).map((ratio) => ratio * frequencyHz),
    );
    const here = sweep[12];
    const { peak, band, bandWarnings } = summarise(sweep);
    expect(here.frequencyHz / frequencyHz).toBeCloseTo(1, 9);
    expect([...here.warnings, ...bandWarnings]).toEqual([]);
    expect(here.beamOnAxis).toBe(true);
    // The usual limit for circular polarisation is 3 dB.
    expect(here.axialRatioDb).toBeLessThan(2.5);
    expect(peak.frequencyHz).toBeGreaterThan(frequencyHz);
    expect(peak.gainDbic - here.gainDbic).toBeLessThan(1);
    expect(band.lowHz).toBeLessThan(0.85 * frequencyHz);
    expect(band.highHz).toBeGreaterThan(1.15 * frequencyHz);
  });

  it('is of stock wire and round sizes over a plain disc, and is never refused or doubted', () => {
    for (const frequencyHz of acrossRange(1000)) {
      const design = starterDesign(frequencyHz, unit);
      expect(design).toMatchObject({ frequencyHz, reflector: 'disc', hasBoom: false, handedness: 'right' });
      expect(isWithinLimits(design)).toBe(true);
      expect(refusalOf(design)).toBeNull();
      expect(thinWireWarnings(antennaOf(design))(frequencyHz)).toEqual([]);
      expect(STOCK_WIRES[unit].map(({ diameterM }) => diameterM)).toContain(design.wireDiameterM);
      const { mandrelDiameterM } = workshopSizes(design);
      for (const metres of [mandrelDiameterM, spacingM(design), design.feedHeightM, design.reflectorSizeM]) {
        const size = metres / UNIT_SIZES_M[unit];
        // Three digits at most, and no finer than a calliper reads.
        expect(Number(size.toPrecision(3)) / size).toBeCloseTo(1, 5);
        expect(Number(size.toFixed(unit === 'mm' ? 2 : 3)) / size).toBeCloseTo(1, 5);
      }
    }
  });
});

it('gives a longer wave fewer turns', () => {
  const turns = acrossRange(100).map((frequencyHz) => starterDesign(frequencyHz, 'mm').turns);
  expect(turns).toEqual(turns.toSorted((a, b) => a - b));
  expect(starterDesign(137.5e6, 'mm').turns).toBeLessThan(turns.at(-1) / 2);
});

it.each([29e6, 31e9, NaN])('refuses to start from %d Hz', (frequencyHz) => {
  expect(() => starterDesign(frequencyHz, 'mm')).toThrow(/frequencyHz/);
});

it('finds the nearest stock size, and names it as it is sold', () => {
  expect(nearestStockWire(0.0021, 'mm')).toEqual({ name: '2 mm wire', diameterM: 0.002 });
  // ASTM B258 gives 12 AWG as 0.0808 in.
  expect(nearestStockWire(0.0021, 'in')).toEqual({ name: '12 AWG wire', diameterM: 0.002053 });
  expect(nearestStockWire(0.01, 'in')).toEqual({ name: '3/8 in tube', diameterM: 0.009525 });
});
