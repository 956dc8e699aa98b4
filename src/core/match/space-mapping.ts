// Space mapping finds a bend or a strip in few full-wave solves. A fast transmission-line model (line-model.ts) proposes
// each trial. The trial is solved, and the model's load is extracted so that the model reproduces that solve exactly.
// The corrected model then proposes the next trial. The caller supplies the rule for that step, because a bend's
// dimensions vary continuously and a strip's come from lists of round sizes.
import type { Antenna } from '../antenna/antenna.ts';
import { magnitude, type Complex } from '../complex.ts';
import type { Design } from '../design/design.ts';
import { antennaOf } from '../design/to-antenna.ts';
import { beamSimulation } from '../solver/main-beam.ts';
import { simulation } from '../solver/simulate.ts';
import { subtask, type Task } from '../task.ts';
import { deembedLoad, inputImpedance, type LineSection } from './line-model.ts';
import {
  BAND_POINTS,
  bandFrequenciesHz,
  outcomeFrom,
  windingErrorOutcomes,
  type FoundMatch,
  type MatchRequest,
} from './outcome.ts';
import { reflection } from './transmission-line.ts';

export interface MappingProblem<Geometry> {
  /** Characteristic impedance of the feed line. */
  lineOhm: number;
  frequenciesHz: readonly number[];
  coarseModel: (geometry: Geometry) => LineSection[];
  /** The antenna that the full-wave solver is given. */
  fineModel: (geometry: Geometry) => Antenna;
}

/** A geometry that has been solved. The arrays have one entry for each frequency. */
export interface MappingTrial<Geometry> {
  geometry: Geometry;
  reflections: Complex[];
  /** The load impedances with which the coarse model reproduces `reflections`. */
  loadsOhm: Complex[];
}

/** The largest |Γ| over the band, which the searches minimise. */
export const maxReflection = (reflections: readonly Complex[]): number =>
  Math.max(...reflections.map(magnitude));

/** Solves the fine model, and extracts the coarse model's loads from the result. */
export function* solveTrial<Geometry>(
  { lineOhm, frequenciesHz, coarseModel, fineModel }: MappingProblem<Geometry>,
  geometry: Geometry,
): Task<MappingTrial<Geometry>> {
  const points = yield* simulation(fineModel(geometry), frequenciesHz);
  const sections = coarseModel(geometry);
  return {
    geometry,
    reflections: points.map(({ impedanceOhm }) => reflection(impedanceOhm, lineOhm)),
    loadsOhm: points.map(({ impedanceOhm }, i) => deembedLoad(sections, impedanceOhm, frequenciesHz[i]!)),
  };
}

/** The coarse model's reflection coefficient at each frequency. */
export const predictReflections = (
  { lineOhm, frequenciesHz }: Pick<MappingProblem<unknown>, 'lineOhm' | 'frequenciesHz'>,
  sections: LineSection[],
  loadsOhm: readonly Complex[],
): Complex[] =>
  frequenciesHz.map((hertz, i) => reflection(inputImpedance(sections, loadsOhm[i]!, hertz), lineOhm));

/**
 * Solves the design that a search has chosen across the whole band, and then with each build error. Returns null,
 * without solving the errors, if the worst VSWR is not below `vswrToBeat`.
 */
export function* verifyMatch(
  request: MatchRequest,
  design: Design,
  vswrToBeat: number,
): Task<FoundMatch | null> {
  const points = yield* subtask(
    [0, 0.25],
    beamSimulation(antennaOf(design), bandFrequenciesHz(request, BAND_POINTS)),
  );
  const nominal = outcomeFrom(points, design.lineOhm);
  if (nominal.worstVswr >= vswrToBeat) return null;
  return { design, nominal, errors: yield* subtask([0.25, 1], windingErrorOutcomes({ ...request, design })) };
}
