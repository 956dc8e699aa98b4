// Runs the searches of the Design view on this thread without the page, with either the real solver or a recording of it.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { afterAll, expect, onTestFinished, vi } from 'vitest';
import { applyEdit, withCore, withCoreDiameter } from '../src/core/design/fit-dielectric.ts';
import { starterDesign } from '../src/core/design/starter.ts';
import { InputError } from '../src/core/input-error.ts';
import { specificationFor } from '../src/core/search/advice.ts';
import { findCandidates } from '../src/core/search/candidates.ts';
import { matchAndCheck } from '../src/core/search/matched-design.ts';
import { beamSimulation } from '../src/core/solver/main-beam.ts';
import * as simulateModule from '../src/core/solver/simulate.ts';
import { runToCompletion } from '../src/core/task.ts';
import { inches } from '../src/core/units/length.ts';
import { DEFAULT_SETTINGS } from '../src/core/settings/settings.ts';
import { printingOf, requestOf } from '../src/core/settings/constraints.ts';

export const setupOf = (design, request = {}, unit = 'mm') => ({
  design,
  request: requestOf({ design, request: { ...DEFAULT_SETTINGS.request, ...request } }),
  unit,
  printing: printingOf(DEFAULT_SETTINGS),
});

/** Tape of a width in inches, and then a 40 mm pipe, as Construction's controls set them. */
export const tapeOnPipe = (widthIn, design = starterDesign(2400e6, 'in')) =>
  withCoreDiameter(
    withCore(applyEdit({ ...design, hasBoom: false }, { tapeWidthM: inches(widthIn) }), 'pipe'),
    0.04,
  );

/** The candidates from a search, or none if nothing can be solved. `isStopped` presses Stop at the first result. */
export async function candidatesFor(setup, { solver, isStopped = false, knownSolution }) {
  const stopper = new AbortController();
  const onCandidate = (_, candidate) => candidate && isStopped && stopper.abort();
  try {
    return await findCandidates(specificationFor(setup), {
      solver,
      knownSolution,
      stop: stopper.signal,
      onCandidate,
    });
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}

const IS_RECORDING = Boolean(process.env.RECORD);
/** One recorded sweep in this many is solved again, to detect a recording that the solver no longer agrees with. */
const CHECK_INTERVAL = 100;
/** The same for recorded matches, which are far fewer. */
const MATCH_CHECK_INTERVAL = 25;

/** Numbers are rounded, so that differences in the last bit between JavaScript engines do not change the key. */
const keyOf = (args) =>
  createHash('sha256')
    .update(JSON.stringify(args, (_, value) => (typeof value === 'number' ? value.toPrecision(9) : value)))
    .digest('base64url')
    .slice(0, 10);

const round = (value, decimals) => Number(value.toFixed(decimals));

/** The values of a solved frequency that a search reads. They are rounded to keep the recordings small. */
const toRow = ({ gainDbic, axialRatioDb, hpbwDeg, beamOnAxis, impedanceOhm: { re, im }, warnings }) => [
  round(gainDbic, 3),
  round(axialRatioDb, 3),
  round(hpbwDeg, 1),
  beamOnAxis,
  round(re, 0),
  round(im, 0),
  warnings,
];

const fromRow = ([gainDbic, axialRatioDb, hpbwDeg, beamOnAxis, re, im, warnings], frequencyHz) => ({
  frequencyHz,
  gainDbic,
  axialRatioDb,
  hpbwDeg,
  beamOnAxis,
  impedanceOhm: { re, im },
  warnings,
});

/** The match that was chosen for a design, and the outcome of its design checks. */
const decisionsOf = (matched) =>
  matched && {
    design: keyOf(Object.entries(matched.design).sort()),
    faults: matched.faults.map(({ code }) => code),
    skippedMatch: matched.skippedMatch,
  };

// JSON has no infinity or NaN, so they are written as strings.
const NON_FINITE = ['Infinity', '-Infinity', 'NaN'];
const toJson = (data) =>
  JSON.stringify(data, (_, value) => (typeof value === 'number' && !isFinite(value) ? String(value) : value));
const fromJson = (text) =>
  JSON.parse(text, (_, value) => (NON_FINITE.includes(value) ? Number(value) : value));

/**
 * Opens the recorded solver results for the test file of this name. They are for tests of the decisions that a search
 * makes: the search runs in full, and only its calls to the solver are answered from the recording. A call that was not
 * recorded is solved, so a change to the search makes these tests slower but hides nothing from them. To record again:
 *   RECORD=1 npx vitest run test/core/<name>.test.ts
 * `solver` stands in for the page's pool of workers. `useInOptimise` applies the recording to `optimise`, but not to
 * `simulate`, until the end of the current test.
 */
export function openRecording(name) {
  const path = `test/fixtures/search-recordings/${name}.json.gz`;
  const results =
    IS_RECORDING || !existsSync(path) ? {} : fromJson(gunzipSync(readFileSync(path)).toString());
  let [sweepCount, matchCount, missCount] = [0, 0, 0];
  const outOfDate = `The recording of ${name} is out of date. Run it with RECORD=1`;

  afterAll(() => {
    if (IS_RECORDING) {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, gzipSync(toJson(results), { level: 9 }));
    } else if (missCount > 0)
      console.warn(`${missCount} solves of ${name} were not recorded. Run it with RECORD=1.`);
  });

  function lookUp(args, solve) {
    const key = keyOf(args);
    if (!(key in results)) {
      missCount++;
      results[key] = solve();
    }
    return results[key];
  }

  function sweep(simulation, antenna, frequenciesHz) {
    const solve = () => runToCompletion(simulation(antenna, frequenciesHz));
    const points = lookUp([antenna, frequenciesHz], () => solve().map(toRow)).map((row, i) =>
      fromRow(row, frequenciesHz[i]),
    );
    if (sweepCount++ % CHECK_INTERVAL === 0)
      expect(
        points.map(({ gainDbic }) => gainDbic),
        outOfDate,
      ).toEqual(solve().map(({ gainDbic }) => expect.closeTo(gainDbic, 2)));
    return points;
  }

  function match(design, requirements) {
    const solve = () => runToCompletion(matchAndCheck(design, requirements));
    const matched = lookUp([design, requirements], solve);
    if (matchCount++ % MATCH_CHECK_INTERVAL === 0)
      expect(decisionsOf(matched), outOfDate).toEqual(decisionsOf(solve()));
    return matched;
  }

  const solver = {
    evaluate: async (antenna, frequenciesHz) => sweep(beamSimulation, antenna, frequenciesHz),
    matchAndCheck: async (design, requirements) => match(design, requirements),
  };

  function useInOptimise() {
    const { simulation } = simulateModule;
    const spy = vi.spyOn(simulateModule, 'simulation').mockImplementation(function* (antenna, frequenciesHz) {
      yield 0;
      return sweep(simulation, antenna, frequenciesHz);
    });
    onTestFinished(() => spy.mockRestore());
  }

  return { solver, useInOptimise };
}
