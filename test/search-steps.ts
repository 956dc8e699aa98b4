// The steps that a user takes in Design, done on this thread without the page.
import { applyEdit, withCore, withCoreDiameter } from '../src/core/design/fit-dielectric.ts';
import { starterDesign } from '../src/core/design/starter.ts';
import { InputError } from '../src/core/input-error.ts';
import { specificationFor } from '../src/core/search/advice.ts';
import { answersTo } from '../src/core/search/answers.ts';
import { inches } from '../src/core/units/length.ts';
import { DEFAULT_SETTINGS } from '../src/store/settings.ts';
import { printingOf, requestOf } from '../src/store/standard.ts';
import { solverHere } from './solver-here.ts';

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

/** The answers of a search, or none if it is refused. `isStopped` presses Stop as soon as there is anything to show. */
export async function answersFor(setup, { isStopped = false, solver = solverHere, witness } = {}) {
  const stopper = new AbortController();
  const onAnswer = (_, answer) => answer && isStopped && stopper.abort();
  try {
    return await answersTo(specificationFor(setup), { solver, witness, stop: stopper.signal, onAnswer });
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}
