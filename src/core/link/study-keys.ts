// The link keys of the parameter study. Once a key has been released, its name and meaning must not change.
import type { Range } from '../numbers.ts';
import {
  HELD_QUANTITIES,
  MAX_STEPS,
  MIN_STEPS,
  PARAMETER_IDS,
  STUDY_PLOTS,
  STUDY_RESULTS,
  type Study,
} from '../study/study.ts';
import { integerIn, numberIn, oneOf, type Schema } from './schema.ts';

/** Covers every parameter. `planStudy` checks a range against the limits of its own parameter. */
const ENDS: Range = [0, 1e11];
const STEPS: Range = [MIN_STEPS, MAX_STEPS];

export const STUDY_KEYS: Schema<Study> = {
  result: oneOf('study.result', 'the study’s result', STUDY_RESULTS),
  plot: oneOf('study.plot', 'the study’s plot', STUDY_PLOTS),
  first: oneOf('study.1', 'the study’s first parameter', PARAMETER_IDS),
  firstFrom: numberIn('study.1.from', 'the start of the study’s first range', ENDS),
  firstTo: numberIn('study.1.to', 'the end of the study’s first range', ENDS),
  firstSteps: integerIn('study.1.steps', 'the steps in the study’s first range', STEPS),
  second: oneOf('study.2', 'the study’s second parameter', PARAMETER_IDS),
  secondFrom: numberIn('study.2.from', 'the start of the study’s second range', ENDS),
  secondTo: numberIn('study.2.to', 'the end of the study’s second range', ENDS),
  secondSteps: integerIn('study.2.steps', 'the steps in the study’s second range', STEPS),
  holds: oneOf('study.hold', 'the quantity that the study holds', HELD_QUANTITIES),
};
