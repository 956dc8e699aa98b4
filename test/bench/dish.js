// The dish's search against the standard feed, and each winner's pattern against nec2c's, for the table in the manual.
// Run it with `npm run bench:dish`. ROWS=0,5 picks rows. It needs nec2c.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CIRCULAR_DB } from '../../src/core/review/fault.ts';
import { PAPER_DESIGN } from '../../src/core/design/design.ts';
import { antennaOf } from '../../src/core/design/to-antenna.ts';
import { toNec } from '../../src/core/formats/nec.ts';
import { FEED_KINDS, feedOptics } from '../../src/core/dish/feed.ts';
import { rankFeedCandidates } from '../../src/core/search/dish-choice.ts';
import { findStandardFeed, searchFeed } from '../../src/core/search/dish-search.ts';
import { ownPartsOf } from '../../src/core/search/stock.ts';
import { simulation } from '../../src/core/solver/simulate.ts';
import { runToCompletion } from '../../src/core/task.ts';
import { DEFAULT_SETTINGS } from '../../src/core/settings/settings.ts';
import { printingOf } from '../../src/core/settings/constraints.ts';

const DISHES = [
  { diameterM: 0.6, frequencyHz: 2400e6 },
  { diameterM: 0.9, frequencyHz: 1700e6 },
].flatMap((dish) => [0.3, 0.4, 0.6].map((focalRatio) => ({ ...dish, focalRatio })));
const OWN = { ...PAPER_DESIGN, reflector: 'disc', hasBoom: false, wireDiameterM: 0.002, material: 'copper' };
/** On the axis, and anywhere on the dish in power averaged round the axis. */
const TOLERANCE_DB = { axis: 0.3, dish: 1 };

const db = (ratio) => 10 * Math.log10(ratio);
const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;

/** Directivity at θ, averaged over φ, and the hand there. */
function necPattern(antenna, frequencyHz) {
  const folder = mkdtempSync(join(tmpdir(), 'nec-'));
  try {
    writeFileSync(join(folder, 'in'), toNec(antenna, [frequencyHz]));
    execFileSync('nec2c', ['-i', 'in', '-o', 'out'], { cwd: folder });
    const text = readFileSync(join(folder, 'out'), 'utf8').split('RADIATION PATTERNS')[1];
    const average = Number(/AVERAGE POWER GAIN: +(\S+)/.exec(text)[1]);
    const rows = text.split('\n').map((line) => line.trim().split(/ +/));
    return (thetaDeg) => {
      const ring = rows.filter((row) => row.length > 10 && Number(row[0]) === thetaDeg && row[1] < 360);
      return {
        dbi: db(mean(ring.map((row) => 10 ** (row[4] / 10))) / average),
        hand: ring[0][7].toLowerCase(),
      };
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function againstNec({ design, kind }, rimDeg) {
  const antenna = antennaOf(design);
  const [{ pattern }] = runToCompletion(simulation(antenna, [design.frequencyHz], { pattern: true }));
  const theirs = necPattern(antenna, design.frequencyHz);
  const thetaOf = (offDeg) => (kind === 'backfire' ? 180 - offDeg : offDeg);
  const misses = Array.from({ length: 1 + Math.floor(rimDeg / 2) }, (_, i) => {
    const theta = thetaOf(2 * i);
    const ours = pattern.phiDeg.map(
      (_, j) => 10 ** (pattern.rightDbic[j][theta] / 10) + 10 ** (pattern.leftDbic[j][theta] / 10),
    );
    return Math.abs(db(mean(ours)) - theirs(theta).dbi);
  });
  return { axisDb: misses[0], dishDb: Math.max(...misses), hand: theirs(thetaOf(0)).hand };
}

const cpuS = () => (process.cpuUsage().user + process.cpuUsage().system) / 1e6;
const words = ({ feed: { kind, efficiency, design: d }, matched }) =>
  `${kind} ${(100 * efficiency).toFixed(1)} %: ${d.turns} turns, ${d.diameterM} m, ${d.pitchDeg.toFixed(1)}°, ` +
  `${d.reflector} ${d.reflectorSizeM} by ${d.cupDepthM}, feed at ${d.feedRadiusM}, ` +
  `VSWR ${matched.vswr.centre.toFixed(2)}, faults: ${matched.faults.map(({ code }) => code).join() || 'none'}`;

const wanted = process.env.ROWS?.split(',') ?? [];
for (const dish of wanted.length > 0 ? wanted.map((row) => DISHES[row]) : DISHES) {
  const [optics, parts] = [feedOptics(dish), ownPartsOf(OWN, 'mm')];
  const bandHz = [dish.frequencyHz, dish.frequencyHz];
  const requirements = {
    longestM: null,
    worstAxialRatioDb: CIRCULAR_DB,
    printing: printingOf(DEFAULT_SETTINGS),
    unit: 'mm',
    bandHz,
    prefersBend: false,
    leastGainDbic: null,
  };
  const startS = cpuS();
  const plain = runToCompletion(findStandardFeed(optics, parts, requirements));
  const firstS = cpuS() - startS;
  const found = FEED_KINDS.map((kind) =>
    runToCompletion(searchFeed(kind, optics, parts, requirements)),
  ).filter(Boolean);
  const [{ feed }] = rankFeedCandidates([plain, ...found]);
  console.log(
    `${dish.diameterM} m, ${dish.frequencyHz / 1e6} MHz, f/D ${dish.focalRatio}: ` +
      `${db(feed.efficiency / plain.feed.efficiency).toFixed(2)} dB gained, ` +
      `first in ${firstS.toFixed(1)} s and all in ${(cpuS() - startS).toFixed(1)} s of CPU`,
  );
  for (const answer of [plain, ...found]) console.log(`  ${words(answer)}`);
  const { axisDb, dishDb, hand } = againstNec(feed, optics.rimDeg);
  console.log(
    `  nec2c: ${axisDb.toFixed(2)} dB on axis, ${dishDb.toFixed(2)} dB on the dish, ${hand}-handed`,
  );
  if (!(axisDb < TOLERANCE_DB.axis && dishDb < TOLERANCE_DB.dish && hand === OWN.handedness))
    process.exitCode = 1;
}
