// The trade-off between gain and length: the highest gain that quick searches find at several lengths, for uniform and
// for shaped windings.
import type { Design } from '../design/design.ts';
import { isShaped } from '../design/shaping.ts';
import { overallLengthM } from '../design/to-antenna.ts';
import { InputError } from '../input-error.ts';
import { maxLengthOfM, type DesignCandidate } from './candidates.ts';
import { finaliseWinding, buildProblem, type Solver } from './finalise.ts';
import type { MatchedDesign } from './matched-design.ts';
import { requirementsOf, type Specification } from './specification.ts';
import { searchWinding } from './winding-search.ts';

export interface TradeOffPoint {
  isShaped: boolean;
  design: Design;
  lengthM: number;
  /** The minimum gain over the band. */
  gainDbic: number;
  /** Whether the design passes the design checks. The length check is ignored, because length is the variable here. */
  passesChecks: boolean;
}

/** The lengths to search, as fractions of the maximum length. */
const LENGTHS = [0.3, 0.6, 1, 1.4];
const EFFORT = 0.2;

const pointOf = ({ design, gainDbic, faults }: MatchedDesign): TradeOffPoint => ({
  design,
  lengthM: overallLengthM(design),
  gainDbic: gainDbic.worst,
  isShaped: isShaped({ ...design, flatTurns: 0 }),
  passesChecks: faults.every(({ code }) => code === 'too-long'),
});

/** Adds the candidates to the points, and drops any point that a shorter design of the same kind equals or beats. */
export function withCandidates(
  points: readonly TradeOffPoint[],
  candidates: readonly DesignCandidate[],
): TradeOffPoint[] {
  const all = [...points, ...candidates.flatMap(({ matched }) => (matched ? pointOf(matched) : []))].sort(
    (one, other) => one.lengthM - other.lengthM,
  );
  return all.filter(
    (point, i) =>
      !all
        .slice(0, i)
        .some(
          (other) =>
            other.isShaped === point.isShaped &&
            other.passesChecks >= point.passesChecks &&
            other.gainDbic >= point.gainDbic,
        ),
  );
}

/** Reports the points as they are found. A length at which no winding can be solved is left out. */
export async function traceTradeOff(
  specification: Specification,
  solver: Solver,
  onPoints: (points: TradeOffPoint[], done: number) => void,
): Promise<void> {
  const { request, parts } = specification;
  const maxLengthM = maxLengthOfM(specification);
  const shaped = request.winding === 'both' ? 'both' : 'pitch';
  const steps = (['uniform', shaped] as const).flatMap((vary) =>
    LENGTHS.map((fraction) => ({ vary, longestM: fraction * maxLengthM })),
  );
  const points: TradeOffPoint[] = [];
  for (const [index, step] of steps.entries()) {
    const atThisLength: TradeOffPoint[] = [];
    for (const each of parts) {
      const problem = buildProblem(specification, each, {
        ...step,
        objective: { kind: 'gain' },
        effort: EFFORT,
      });
      try {
        const { shape } = await searchWinding(problem, solver);
        const requirements = {
          ...requirementsOf(specification),
          longestM: step.longestM,
          leastGainDbic: null,
        };
        atThisLength.push(pointOf((await finaliseWinding(problem, shape, requirements, solver)).matched));
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
      }
    }
    atThisLength.sort(
      (one, other) => Number(other.passesChecks) - Number(one.passesChecks) || other.gainDbic - one.gainDbic,
    );
    points.push(...atThisLength.slice(0, 1));
    onPoints([...points], (index + 1) / steps.length);
  }
}
