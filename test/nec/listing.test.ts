import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { readMeasurementFile } from '../../src/core/formats/read-measurements.ts';
import { toNec } from '../../src/core/formats/nec.ts';

function patternOf(deck) {
  const folder = mkdtempSync(join(tmpdir(), 'nec-'));
  try {
    writeFileSync(join(folder, 'in'), deck);
    execFileSync('nec2c', ['-i', 'in', '-o', 'out'], { cwd: folder });
    return readMeasurementFile(readFileSync(join(folder, 'out')), 'out').find(
      ({ against }) => against === 'angle',
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}

it.each(['right', 'left'])(
  'reads the same cuts from a %s-handed helix, upright or lying along x',
  (handedness) => {
    const antenna = {
      diameterM: 0.04,
      pitchDeg: 13,
      turns: 4,
      wireDiameterM: 0.001,
      feedHeightM: 0.004,
      handedness,
      reflector: { kind: 'disc', diameterM: 0.1 },
    };
    const deck = toNec(antenna, [2.4e9]).replace(/^RP.*/m, 'RP 0 19 36 1000 0 0 10 10');
    const upright = patternOf(deck);
    const lying = patternOf(deck.replace(/^GE/m, 'GM 0 0 0 90 0 0 0 0 0\nGE'));
    const hand = handedness === 'right' ? 'RHCP' : 'LHCP';
    expect([upright, lying].map(({ cuts }) => cuts[0].label)).toEqual([
      `${hand}, φ 0°, 2400 MHz`,
      `${hand}, vertical plane, 2400 MHz`,
    ]);
    expect(lying.cuts).toHaveLength(4);
    lying.cuts.forEach(({ x, levelDb }, index) => {
      expect(x).toEqual(upright.cuts[index].x);
      // The turn takes +x to −z, so the vertical plane is seen from its other side.
      const expected = index < 2 ? upright.cuts[index].levelDb.toReversed() : upright.cuts[index].levelDb;
      levelDb.forEach((db, i) => expect(Math.abs(db - expected[i])).toBeLessThan(0.1));
    });
  },
);
