// xnec2c refuses NEC-2's average gain, which our decks ask for since a grid's gain must be corrected by it.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import Papa from 'papaparse';
import { expect, it } from 'vitest';
import { toNec } from '../../src/core/index.ts';
import { findProgram } from '../browser.js';
import { runNec2c } from '../nec2c.js';

/** A row for each frequency. Its batch mode runs only with two or more, and with its plots' window open. */
function runXnec2c(deck) {
  const home = mkdtempSync(join(tmpdir(), 'xnec2c-'));
  try {
    mkdirSync(join(home, '.xnec2c'));
    writeFileSync(join(home, '.xnec2c/xnec2c.conf'), '# Frequency Plots Window Size, in pixels\n600,400\n');
    const [input, output] = [join(home, 'in.nec'), join(home, 'out.csv')];
    writeFileSync(input, deck);
    const { status, stderr } = spawnSync(
      'xvfb-run',
      ['-a', 'timeout', '90', 'xnec2c', '-j1', '--batch', '-i', input, '--write-csv', output],
      { env: { ...process.env, HOME: home }, encoding: 'utf8' },
    );
    expect(status, stderr).toBe(0);
    return Papa.parse(readFileSync(output, 'utf8').trim(), { header: true, dynamicTyping: true }).data;
  } finally {
    rmSync(home, { recursive: true });
  }
}

it
  .skipIf(!findProgram('xnec2c') && !process.env.CI)
  .each([{ kind: 'infinite' }, { kind: 'disc', diameterM: 0.09 }])(
  'xnec2c finds nec2c’s gain, once the deck is changed as its comment says: $kind',
  (reflector) => {
    const helix = { diameterM: 0.04, pitchDeg: 12.5, turns: 4.75, wireDiameterM: 0.001, feedHeightM: 0.006 };
    const deck = toNec({ ...helix, conductivitySPerM: 5.8e7, reflector }, [2.3e9, 2.4e9]);
    const [, from, to] = /^CM For xnec2c.* change (\d+) to (\d+) in each RP card/m.exec(deck);
    const rows = runXnec2c(deck.replace(/^RP .*/gm, (card) => card.replace(from, to)));
    const { results } = runNec2c(deck);
    expect(rows.map(({ mhz }) => mhz)).toEqual([2300, 2400]);
    // xnec2c gives the peak, which lies a few degrees off the axis.
    for (const [index, { gain_max }] of rows.entries())
      expect(Math.abs(gain_max - results[index].gainDbi)).toBeLessThan(0.2);
  },
);
