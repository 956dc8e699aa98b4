import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { readMeasurementFile } from '../../src/core/formats/read-measurements.ts';

function impedancesOf(deck) {
  const folder = mkdtempSync(join(tmpdir(), 'nec-'));
  try {
    writeFileSync(join(folder, 'in'), deck);
    execFileSync('nec2c', ['-i', 'in', '-o', 'out'], { cwd: folder });
    const [{ points }] = readMeasurementFile(readFileSync(join(folder, 'out')), 'out');
    return points.flatMap(({ impedanceOhm: { re, im } }) => [re, im]);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const DECK = readFileSync('test/fixtures/current-source.nec', 'utf8');

// The stub shares the feed segment, so the impedance of that segment alone would be the wrong answer.
it.each([
  ['the bare feed', DECK],
  [
    'a feed with a stub across it',
    DECK.replace('GE 1', 'GW 3 1 0 0 50 0.001 0 50 0.00001\nGE 1').replace(
      'EX 0',
      'TL 2 1 3 1 100 0.02\nEX 0',
    ),
  ],
])('a current source gives the same impedance as a voltage source, on %s', (_, deck) => {
  const byVoltage = impedancesOf(deck.replace(/^NT.*\n/m, '').replace(/^EX.*/m, 'EX 0 2 1 0 1 0'));
  expect(byVoltage).toHaveLength(6);
  expect(impedancesOf(deck)).toEqual(byVoltage.map((ohm) => expect.closeTo(ohm, 1)));
});
