import { describe, expect, it } from 'vitest';
import { PAPER_DESIGN } from '../../src/core/design/design.ts';
import { PRESETS } from '../../src/core/design/presets.ts';
import { antennaOf, refusalOf } from '../../src/core/design/to-antenna.ts';
import { tolerances } from '../../src/core/workshop/tolerances.ts';
import { halfTurnStations, workshopSizes } from '../../src/core/workshop/cutting-sizes.ts';
import { mandrelWraps } from '../../src/core/workshop/mandrel.ts';
import { windingOf } from '../../src/core/antenna/winding.ts';
import { runToCompletion } from '../../src/core/task.ts';
import { nearestAwg } from '../../src/core/units/length.ts';
import { paperAntenna } from '../paper-antenna.js';

describe('the workshop', () => {
  const uplink = PRESETS.find(({ name }) => name.includes('uplink')).design;

  it('gets back the published mandrel and spacing of the uplink feed', () => {
    const { mandrelDiameterM, wireToCutM } = workshopSizes({ ...uplink, feedHeightM: 0.005 });
    expect([mandrelDiameterM, wireToCutM / 1.05]).toEqual([
      expect.closeTo(0.04, 9),
      expect.closeTo(0.005 + 2.5 * Math.hypot(Math.PI * 0.043, 0.025), 6),
    ]);
    expect(
      halfTurnStations({ ...uplink, feedHeightM: 0.005 }).map(
        ({ heightM }) => Math.round(heightM * 1e4) / 10,
      ),
    ).toEqual([5, 17.5, 30, 42.5, 55, 67.5]);
  });

  it('draws a right-handed wrap rising to the right, and a left-handed one to the left', () => {
    const lastLine = (handedness) =>
      mandrelWraps(windingOf({ ...uplink, feedHeightM: 0.005, handedness }), uplink.wireDiameterM)[0]
        .lines.at(-1)
        .flat()
        .map((metres) => Math.round(metres * 1e4) / 10);
    expect([lastLine('right'), lastLine('left')]).toEqual([
      [0, 55, 62.8, 67.5],
      [125.7, 55, 62.8, 67.5],
    ]);
  });

  it('names a wire by its gauge or the nearest', () =>
    expect([0.00205, 0.003, 0.02].map(nearestAwg)).toEqual([
      { name: '12', isExact: true },
      { name: '9', isExact: false },
      null,
    ]));

  it('finds that 1 % more diameter lowers the peak by about 1 %', () => {
    const [fatter] = runToCompletion(tolerances(paperAntenna(10), 950e6, 1045e6));
    expect(fatter.peakShiftHz / 1045e6).toBeCloseTo(-0.01, 2.5);
    // The paper's f^√N slope.
    expect(fatter.gainChangeDb).toBeCloseTo(10 * Math.log10(1.01 ** Math.sqrt(10)), 1);
  });

  it('loses only the row of an error that the solver refuses', () => {
    const antenna = paperAntenna(5);
    const boomDiameterM = 0.749 * (antenna.diameterM - antenna.wireDiameterM);
    const rows = runToCompletion(tolerances({ ...antenna, boomDiameterM }, 950e6, 1045e6));
    expect(rows.filter(({ gainChangeDb }) => gainChangeDb === null)).toMatchObject([
      { dimension: 'diameter', fraction: -0.01 },
    ]);
  });

  it('can solve every preset, and takes the paper’s with the paper’s sizes', () => {
    expect(PRESETS.filter(({ design }) => refusalOf(design))).toEqual([]);
    expect(antennaOf(PAPER_DESIGN)).toMatchObject({
      wireDiameterM: 0.0047625,
      feedHeightM: 0.02032,
      boomDiameterM: 0.028575,
      reflector: { diameterM: 0.26162, depthM: 0.127 },
    });
  });
});
