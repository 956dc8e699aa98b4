import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Runs a deck in nec2c. Gives its time, its segment count, and for each frequency what it found on axis and at each angle. */
export function runNec2c(deck) {
  const folder = mkdtempSync(join(tmpdir(), 'nec-'));
  try {
    writeFileSync(join(folder, 'in'), deck);
    const start = performance.now();
    execFileSync('nec2c', ['-i', 'in', '-o', 'out'], { cwd: folder });
    const milliseconds = performance.now() - start;
    const output = readFileSync(join(folder, 'out'), 'utf8');
    const efficiencies = [...output.matchAll(/EFFICIENCY += +(\S+)/g)];
    const inputs = [...output.matchAll(/ANTENNA INPUT PARAMETERS.*\n.*\n.*\n(.*)/g)];
    const results = output
      .split('RADIATION PATTERNS')
      .slice(1)
      .map((text, index) => {
        const [, , , , gainDbi, ratio, , sense] = /^ +0\.00 +0\.00 .*/m.exec(text)[0].trim().split(/ +/);
        const [, , , , backDbi, , , backSense] =
          /^ +180\.00 +0\.00 .*/m.exec(text)?.[0].trim().split(/ +/) ?? [];
        const averageGain =
          Number(/AVERAGE POWER GAIN: +(\S+)/.exec(text)?.[1]) / (/^GN 1/m.test(deck) ? 2 : 1);
        const efficiency = Number(efficiencies[index][1]) / 100;
        return {
          efficiency,
          // The average gain's error is that of the input power, so it corrects the resistance too.
          resistanceOhm: (Number(inputs[index][1].trim().split(/ +/)[6]) * averageGain) / efficiency,
          reactanceOhm: Number(inputs[index][1].trim().split(/ +/)[7]),
          backward: backSense && {
            directivityDbi: backDbi - 10 * Math.log10(averageGain),
            hand: backSense.toLowerCase(),
          },
          gainDbi: Number(gainDbi),
          directivityDbi: gainDbi - 10 * Math.log10(averageGain),
          axialRatioDb: -20 * Math.log10(ratio),
          hand: sense.toLowerCase(),
          averageGain,
          /** Every direction, with rE in volts as a magnitude and a phase in degrees. */
          directions: () =>
            [...text.matchAll(/^ +[\d.]+ +[\d.]+ .* (?:RIGHT|LEFT|LINEAR) .*/gm)].map(([row]) => {
              const cells = row.trim().split(/ +/);
              const [thetaDeg, phiDeg, , , gainDbi, minorOverMajor, , , ...e] = cells.map(Number);
              const hand = cells[7].toLowerCase();
              return {
                thetaDeg,
                phiDeg,
                gainDbi,
                minorOverMajor,
                hand,
                eTheta: e.slice(0, 2),
                ePhi: e.slice(2),
              };
            }),
          /** The polarisation in one of the deck's directions. */
          ellipseAt(thetaDeg, phiDeg) {
            const row = new RegExp(`^ +${thetaDeg}\\.00 +${phiDeg}\\.00 .*`, 'm').exec(text)[0];
            const [, , , , , minorOverMajor, , hand] = row.trim().split(/ +/);
            return { axialRatioDb: -20 * Math.log10(minorOverMajor), hand: hand.toLowerCase() };
          },
        };
      });
    return { milliseconds, segments: Number(/TOTAL SEGMENTS USED: +(\d+)/.exec(output)[1]), results };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
