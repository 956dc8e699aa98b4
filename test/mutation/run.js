// Mutation testing: inserts one deliberate error at a time, and fails unless a test detects it. The source files are
// never modified, because a Vite plugin supplies the mutated text.
//
//   npm run test:mutation              run every mutant
//   npm run test:mutation -- PATTERN   run the mutants whose "file: name" matches
//   npm run test:mutation -- --check   only check that each mutant still matches the source
import asc from 'assemblyscript/asc';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { createVitest } from 'vitest/node';
import { MUTANTS } from './mutants.js';

const root = resolve(import.meta.dirname, '../..');
const BINARY = resolve(root, 'src/core/solver/kernels-binary.ts');
const read = (file) => readFileSync(resolve(root, file), 'utf8');
const labelOf = ({ file, name }) => `${file.replace(/^src\/(core\/)?/, '')}: ${name}`;
const mutated = ({ file, from, to }) => read(file).replace(from, () => to);

function mismatchOf(mutant) {
  try {
    const count = read(mutant.file).split(mutant.from).length - 1;
    return count === 1 ? [] : `${labelOf(mutant)}: found ${count} times, not once: ${mutant.from}`;
  } catch (error) {
    return `${labelOf(mutant)}: ${error.message}`;
  }
}

/** Compiles the mutated kernels like src/kernels/build.js, but skips the optimiser, which takes most of the time. */
async function kernelsWith(mutant) {
  let binary;
  const flags = '-o kernels.wasm --enable simd --runtime stub --noAssert --disableWarning 201 --use abort=';
  const { error } = await asc.main(['index.ts', ...flags.split(' ')], {
    stderr: process.stderr,
    readFile(name) {
      const file = `src/kernels/${name}`;
      try {
        return (file === mutant.file ? mutated(mutant) : read(file)).replaceAll('// @inline', '@inline');
      } catch {
        return null;
      }
    },
    writeFile: (_, contents) => void (binary = contents),
  });
  if (error) throw error;
  return `export const KERNELS_BASE64 = '${Buffer.from(binary).toString('base64')}';`;
}

const { values, positionals } = parseArgs({
  options: { check: { type: 'boolean' } },
  allowPositionals: true,
});
const chosen = MUTANTS.filter((mutant) => new RegExp(positionals[0] ?? '').test(labelOf(mutant)));
const mismatches = chosen.length > 0 ? chosen.flatMap(mismatchOf) : [`No mutant matches ${positionals[0]}.`];
console.log(mismatches.join('\n') || `${chosen.length} mutants match the source.`);
if (mismatches.length > 0 || values.check) process.exit(mismatches.length > 0 ? 1 : 0);

const changed = new Map();
const vitest = await createVitest(
  'test',
  {
    root,
    config: false,
    watch: false,
    include: ['test/core/*.test.ts'],
    setupFiles: ['test/setup.ts'],
    pool: 'threads',
    maxWorkers: 1,
    bail: 1,
    testTimeout: 120_000,
    reporters: [{}],
  },
  { plugins: [{ name: 'mutant', enforce: 'pre', load: (id) => changed.get(id) }] },
);
await vitest.standalone();

/** Returns the name of the first test that fails, or undefined if they all pass. */
async function failureIn([name, pattern = '']) {
  const path = resolve(root, `test/core/${name}.test.ts`);
  vitest.setGlobalTestNamePattern(new RegExp(pattern));
  const { testModules } = await vitest.runTestSpecifications([
    vitest.getRootProject().createSpecification(path),
  ]);
  const { children } = testModules.find(({ moduleId }) => moduleId === path);
  const [failed] = children.allTests('failed');
  if (failed) return `${name}: ${failed.fullName}`;
  if ([...children.allTests('passed')].length === 0)
    throw new Error(`No test ran in ${name} for /${pattern}/.`);
}

async function killerOf(mutant) {
  const isKernel = mutant.file.startsWith('src/kernels/');
  const path = isKernel ? BINARY : resolve(root, mutant.file);
  changed.set(path, isKernel ? await kernelsWith(mutant) : mutated(mutant));
  vitest.invalidateFile(path);
  try {
    for (const tests of mutant.tests) {
      const failure = await failureIn(tests);
      if (failure) return failure;
    }
  } finally {
    changed.clear();
    vitest.invalidateFile(path);
  }
}

try {
  for (const tests of new Set(chosen.flatMap((mutant) => mutant.tests))) {
    const failure = await failureIn(tests);
    if (failure) throw new Error(`A test fails with no mutant: ${failure}`);
  }
  let alive = 0;
  for (const mutant of chosen) {
    const killer = await killerOf(mutant);
    if (!killer) alive++;
    console.log(killer ? `killed ${labelOf(mutant)} ← ${killer.slice(0, 90)}` : `ALIVE  ${labelOf(mutant)}`);
  }
  console.log(`${chosen.length} mutants, ${chosen.length - alive} killed, ${alive} alive.`);
  process.exitCode = alive > 0 ? 1 : 0;
} finally {
  await vitest.close();
}
