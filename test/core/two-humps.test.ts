import { describe, expect, it } from 'vitest';
import { woundOn } from '../../src/core/design/fit-dielectric.ts';
import { antennaInAir, dielectricEffect } from '../../src/core/design/dielectric-effect.ts';
import { antennaOf } from '../../src/core/design/to-antenna.ts';
import { linspace } from '../../src/core/numbers.ts';
import { bandSweep } from '../../src/core/solver/band-sweep.ts';
import { detuningOf, summarise } from '../../src/core/solver/sweep-summary.ts';
import { runToCompletion } from '../../src/core/task.ts';
import { LINK_B, designOf } from '../pipe-helices.js';

/** Straight lines through points of [MHz, dBic], sampled every 5 MHz. */
function curve(...knots) {
  const [first, last] = [knots[0][0], knots.at(-1)[0]];
  return linspace([first, last], (last - first) / 5 + 1).map((mhz) => {
    const next = Math.max(
      1,
      knots.findIndex(([at]) => at >= mhz - 1e-6),
    );
    const [[x0, y0], [x1, y1]] = [knots[next - 1], knots[next]];
    return { frequencyHz: mhz * 1e6, gainDbic: y0 + ((y1 - y0) * (mhz - x0)) / (x1 - x0), warnings: [] };
  });
}
const humps = (lowerDbic, dipDbic) =>
  curve([1100, 2], [1200, lowerDbic], [1600, dipDbic], [2000, 12], [2200, 2]);
const mhzOf = ({ peak, band }) => [peak.frequencyHz, band.lowHz, band.highHz].map((hz) => hz / 1e6);

/** The most that peak or edges move, in MHz, in one of so many steps of a slider. */
function longestStep(sweepAt, range, count) {
  const rows = linspace(range, count + 1).map((value) => mhzOf(summarise(sweepAt(value))));
  return Math.max(...rows.slice(1).flatMap((row, i) => row.map((mhz, j) => Math.abs(mhz - rows[i][j]))));
}

describe('a curve with two humps', () => {
  it('has one band across a shallow dip, and says that it dips', () => {
    const sweep = humps(12, 8.5);
    const summary = summarise(sweep);
    // The skirts fall 10 dB in 100 and in 200 MHz.
    expect(mhzOf(summary)).toEqual([2000, 1170, 2060].map((mhz) => expect.closeTo(mhz, 6)));
    expect(summary.bandWarnings.map(({ code }) => code)).toEqual(['band-dip']);
    expect(summarise(humps(12, 9.5)).bandWarnings).toEqual([]);
    expect([900, 1150, 1300, 1600, 2050, 2070].map((mhz) => detuningOf(sweep, summary, mhz * 1e6))).toEqual([
      'below',
      'below',
      null,
      'dip',
      null,
      'above',
    ]);
  });

  it('leaves out a lobe beyond a null, though it is within 3 dB', () => {
    const sweep = curve([1600, 8], [2000, 12], [2200, 2], [2400, 10], [2500, 2]);
    const summary = summarise(sweep);
    expect(mhzOf(summary)).toEqual([2000, 1700, 2060].map((mhz) => expect.closeTo(mhz, 6)));
    expect(detuningOf(sweep, summary, 2400e6)).toBe('above');
  });

  it('peaks on the lower hump when that is much the higher', () =>
    expect(summarise(humps(15, 10)).peak.frequencyHz).toBeCloseTo(1200e6));

  // A jump stays as long however fine the steps, and anything continuous shrinks with them.
  it.each([
    ['the humps pass each other', (dbic) => humps(dbic, 8), [10.1, 13.9]],
    ['the humps pass each other over a shallow dip', (dbic) => humps(dbic, 10), [10.1, 13.9]],
    ['the dip sinks through the level and far below', (dbic) => humps(12.5, dbic), [11, 3]],
    ['the lower hump rises through the level', (dbic) => humps(dbic, 8), [8, 12]],
  ])('does not jump as %s', (_, sweepAt, range) => {
    const [coarse, fine] = [100, 1000].map((count) => longestStep(sweepAt, range, count));
    expect(fine).toBeLessThan(coarse / 5);
  });
});

describe('a helix on pipe over a wide disc', { timeout: 120_000 }, () => {
  const solved = (design) =>
    [antennaOf(design), antennaInAir(design)].map((antenna) =>
      summarise(runToCompletion(bandSweep(antenna))),
    );

  // Over these discs the humps swap, and the dip passes through the 3 dB level.
  it('keeps its peak, its band and the pipe’s shift as the disc grows', () => {
    const rows = linspace([0.36, 0.5], 15).map((reflectorSizeM) => {
      const [built, inAir] = solved({ ...designOf(LINK_B), reflectorSizeM });
      return [...mhzOf(built), 100 - dielectricEffect(built, inAir).lowerPercent];
    });
    rows
      .slice(1)
      .forEach((row, i) =>
        row.forEach((value, j) => expect(Math.abs(value / rows[i][j] - 1)).toBeLessThan(0.02)),
      );
  });

  it('is swept to the far side of a hump that counts in part', () => {
    const [{ band }] = solved(woundOn(designOf(LINK_B), 0.04));
    expect([band.isLowFound, band.isHighFound]).toEqual([true, true]);
  });

  it('is in band at 2050 MHz, and 12 % lower for its pipe', () => {
    const design = designOf(LINK_B);
    const sweep = runToCompletion(bandSweep(antennaOf(design)));
    const [built, inAir] = solved(design);
    const here = sweep.find(({ frequencyHz }) => frequencyHz > 2046e6);
    expect(detuningOf(sweep, built, design.frequencyHz)).toBeNull();
    expect(built.peak.gainDbic - here.gainDbic).toBeCloseTo(0.3, 1);
    expect(dielectricEffect(built, inAir).lowerPercent).toBeCloseTo(12, 0);
  });
});
