// How often the fit of a sweep is decisive on seeded random builds, and how wrong it then is.
// The results are in docs/tuning-method.md.
// Run it with `npm run bench:fits`. It exits with an error if it misses a target.
// SEEDS sets the number of builds of each kind, and FIRST the first seed. KIND and CASE select one kind of build and
// one of `CASES`. VERBOSE=1 lists the builds.
import { runToCompletion } from '../../src/core/task.ts';
import { sweepFit } from '../../src/core/tuning/fit-sweep.ts';
import { advisedSpanHz } from '../../src/core/tuning/sweep-advice.ts';
import { seeded, sweepOf } from '../analyser.ts';
import { KINDS, faultsOf, randomBuild, topOf } from '../random-builds.ts';

const SEEDS = Number(process.env.SEEDS ?? 6);
const FIRST = Number(process.env.FIRST ?? 201);
const TARGETS = { maxError: 0.015, minDecisive: 0.85 };

const advised = (topHz, _, drawn) => advisedSpanHz(drawn, topHz);
const CASES = {
  advised: { spanOf: advised },
  // The same builds, each with a flare, an uneven pitch or a miscounted turn as well, and with noise of up to 0.02.
  faulty: { spanOf: advised, hasFault: true },
  partial: {
    spanOf(topHz, { uniform }) {
      const lowHz = uniform(0.5, 0.8) * topHz;
      return [lowHz, uniform(1.3 * lowHz, 1.15 * topHz)];
    },
  },
  '±10 %': { spanOf: (topHz) => [0.9, 1.1].map((fraction) => (fraction * topHz) / 1.2) },
};

const isSelected = (variable, name) => (process.env[variable] ?? name) === name;
const percent = (fraction) => (100 * fraction).toFixed(2);
const rows = [];
for (const [k, kind] of KINDS.entries())
  for (let n = FIRST; n < FIRST + SEEDS; n++)
    for (const [name, { spanOf, hasFault }] of Object.entries(CASES)) {
      if (!isSelected('KIND', kind) || !isSelected('CASE', name)) continue;
      const seed = 1000 * k + n;
      const fault = hasFault ? faultsOf(kind)[n % faultsOf(kind).length] : undefined;
      const { drawn, built, path } = randomBuild(kind, seed, fault);
      const [drawnTopHz, builtTopHz] = [topOf(drawn), topOf(built)];
      const fit = runToCompletion(
        sweepFit(drawn, sweepOf(built, spanOf(drawnTopHz, seeded(seed + 500), drawn), path)),
      );
      const [shift, error] = [builtTopHz / drawnTopHz - 1, fit.topHz / builtTopHz - 1];
      rows.push({ name, group: fault ?? kind, shift, error, isDecisive: fit.isDecisive });
      if (process.env.VERBOSE)
        console.log(
          `${kind} ${seed} ${fault ?? name}: ${drawn.turns} turns, ${path.points} points, noise ${path.noise.toFixed(3)},`,
          `misfit ${fit.misfit.toFixed(3)}, off ${percent(shift)} %, error ${percent(error)} %, spread ${percent(fit.spread)} % or ${percent(fit.unevenSpread)} % if uneven`,
          fit.warnings[0]?.code ?? '',
        );
    }

const worst = (list, field) => Math.max(0, ...list.map((row) => Math.abs(row[field])));
const decisive = (list) => list.filter(({ isDecisive }) => isDecisive);
const rowsOf = (name) => rows.filter((row) => row.name === name);
for (const name of new Set(rows.map((row) => row.name)))
  for (const group of [...new Set(rowsOf(name).map((row) => row.group)), 'all']) {
    const all = rowsOf(name).filter((row) => group === 'all' || row.group === group);
    console.log(
      `${name.padEnd(8)} ${group.padEnd(15)} decisive ${decisive(all).length} of ${all.length},`,
      `worst error then ${percent(worst(decisive(all), 'error'))} %, built up to ${percent(worst(all, 'shift'))} % off`,
    );
  }

const worstError = worst(decisive(rows), 'error');
console.log(`Worst error of a decisive fit: ${percent(worstError)} % (at most ${100 * TARGETS.maxError} %)`);
if (worstError > TARGETS.maxError) process.exitCode = 1;
if (rowsOf('advised').length > 0) {
  const fraction = decisive(rowsOf('advised')).length / rowsOf('advised').length;
  console.log(
    `Decisive on the advised span, without a gross fault: ${percent(fraction)} % (at least ${100 * TARGETS.minDecisive} %)`,
  );
  if (fraction < TARGETS.minDecisive) process.exitCode = 1;
}
