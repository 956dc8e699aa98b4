// The command's sweep: how much faster it is on two cores than on one, and whether its memory grows with its length.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { COMMAND } from '../command.js';
import { median, report } from './report.js';

const design = execFileSync('node', [COMMAND, 'new', '2400MHz']);

/** Runs a sweep on the given cores. `taskset` also confines the compiler's and the garbage collector's threads to them. */
async function sweepOn(cores, args) {
  const start = performance.now();
  const child = spawn('taskset', ['-c', cores, 'node', COMMAND, 'sweep', '-', ...args.split(' ')], {
    stdio: ['pipe', 'pipe', 'ignore'],
  });
  child.stdin.end(design);
  let peakMb = 0;
  child.stdout.resume();
  const timer = setInterval(() => {
    const peakKb = /VmHWM:\s+(\d+)/.exec(readFileSync(`/proc/${child.pid}/status`, 'utf8'))?.[1];
    peakMb = Math.max(peakMb, Number(peakKb ?? 0) / 1000);
  }, 100);
  const [status] = await once(child, 'exit');
  clearInterval(timer);
  if (status !== 0) throw new Error(`The sweep failed with status ${status}.`);
  return { seconds: (performance.now() - start) / 1000, peakMb };
}

async function reportSpeedUp(name, args, budget) {
  const pairs = [];
  for (let run = 0; run < 5; run++) pairs.push([await sweepOn('0', args), await sweepOn('0,1', args)]);
  const [one, two] = [0, 1].map((i) => median(pairs.map((pair) => pair[i].seconds)));
  report(name, one / two, '×', budget, `${one.toFixed(1)} s and ${two.toFixed(1)} s`);
}

const DESIGNS_200 = '--vary turns=6:15.5:0.5 --vary pitchDeg=10:14.5:0.5';
const over = (points) => `${DESIGNS_200} --from 2200 --to 2600 --points ${points}`;
await reportSpeedUp('200 designs at 201 frequencies, two cores against one', over(201), { atLeast: 1.6 });
// Each thread compiles the solver for itself, which is a larger part of a shorter run.
await reportSpeedUp('  At 51 frequencies', over(51));
await reportSpeedUp('  At 11 frequencies', over(11));
await reportSpeedUp('  At one frequency', DESIGNS_200);

const [short, long] = [
  await sweepOn('0,1', '--vary turns=3:4:0.001 --from 2200 --to 2600 --points 11'),
  await sweepOn('0,1', '--vary turns=3:4:0.0001 --from 2200 --to 2600 --points 11'),
];
report(
  'Peak memory for 10,000 designs against 1,000',
  long.peakMb / short.peakMb,
  '×',
  { atMost: 1.25 },
  `${long.peakMb.toFixed(0)} MB and ${short.peakMb.toFixed(0)} MB`,
);
