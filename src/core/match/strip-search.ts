// Finds a strip among round sizes in few solves: a line model proposes each trial, and each solve corrects the model.
import type { Strip } from '../antenna/antenna.ts';
import { add, complex, magnitude, scale, type Complex } from '../complex.ts';
import type { LevelStrip } from '../design/bend.ts';
import { MATCH_ERROR_M } from '../design/build-errors.ts';
import { sum } from '../numbers.ts';
import type { Task } from '../task.ts';
import { behindSections, throughSections, type BendLine } from './bend-line.ts';
import { stripSections } from './strip-line.ts';
import { reflection } from './transmission-line.ts';

/** The sizes that are allowed at one gap, in rising order. Neither list is empty. */
export interface StripSizes {
  gapM: number;
  turns: readonly number[];
  widthsM: readonly number[];
}

export interface StripProblem {
  line: BendLine;
  lineOhm: number;
  frequenciesHz: readonly number[];
  sizes: readonly StripSizes[];
  /** The impedance at each frequency. */
  solve: (strip: LevelStrip) => Task<Complex[]>;
}

interface StripTrial {
  strip: LevelStrip;
  /** At the line's top, where they make the model exact for this strip. */
  loads: Complex[];
  cost: number;
}

/** How far the far end's width is down the list, as a part of the near end's place. */
const TAPERS = [1, 0.5, 0];
/** In reflection: what a taper must gain, since it is harder to cut and to trim. */
const WORTH_A_TAPER = 0.02;
/** Many gaps match about equally, each with its own width. This much of what an error in the gap costs picks one. */
const ERROR_WEIGHT = 0.5;
/** Trials that may change the gap, and trials in all. */
const ROUNDS = { free: 3, all: 9 };
/** In reflection. The model cannot rank neighbouring strips that are this close, so they are solved. */
const NEAR_TIE = 0.01;
const COARSE_STEPS = 6;

type LoadsAt = (strip: LevelStrip) => Complex[];

const placeOf = ({ gapM, turns, widthM, endWidthM = widthM }: LevelStrip): number[] =>
  [gapM, turns, widthM, widthM + endWidthM].map(Math.log);

/** The trials' loads, weighted by nearness, so that the model is exact at every trial. */
function loadsAmong(trials: readonly StripTrial[]): LoadsAt {
  const places = trials.map(({ strip }) => placeOf(strip));
  return (strip) => {
    const place = placeOf(strip);
    const weights = places.map((other) => 1 / (1e-12 + sum(other.map((x, i) => (x - place[i]!) ** 2))));
    const total = sum(weights);
    return trials[0]!.loads.map((_, i) =>
      trials.reduce((mixed, { loads }, t) => add(mixed, scale(loads[i]!, weights[t]! / total)), complex(0)),
    );
  };
}

function worstBy(problem: StripProblem, gapM: number): (strip: Strip, loads: Complex[]) => number {
  const sectionsOf = stripSections(problem.line, gapM);
  return (strip, loads) => {
    const sections = sectionsOf(strip);
    return Math.max(
      ...problem.frequenciesHz.map((hertz, i) =>
        magnitude(reflection(throughSections(sections, loads[i]!, hertz), problem.lineOhm)),
      ),
    );
  };
}

function costOf(problem: StripProblem, loads: Complex[], strip: LevelStrip): number {
  const [exact, ...slipped] = [0, MATCH_ERROR_M, -MATCH_ERROR_M].map((errorM) =>
    worstBy(problem, strip.gapM + errorM)(strip, loads),
  ) as [number, number, number];
  return exact + ERROR_WEIGHT * (Math.max(exact, ...slipped) - exact) + (strip.endWidthM ? WORTH_A_TAPER : 0);
}

/** The model's best length and width at one gap and taper: a coarse grid, and then ever shorter steps. */
function bestAt(problem: StripProblem, loadsAt: LoadsAt, sizes: StripSizes, taper: number): LevelStrip {
  const { gapM, turns, widthsM } = sizes;
  const worstOf = worstBy(problem, gapM);
  let best = { i: 0, j: 0, worst: Infinity, strip: { gapM, turns: turns[0]!, widthM: widthsM[0]! } };
  function attempt(i: number, j: number): void {
    if (!(i in turns && j in widthsM)) return;
    const end = Math.round(taper * j);
    const strip = {
      gapM,
      turns: turns[i]!,
      widthM: widthsM[j]!,
      ...(end < j && { endWidthM: widthsM[end] }),
    };
    const worst = worstOf(strip, loadsAt(strip));
    if (worst < best.worst) best = { i, j, worst, strip };
  }
  const stride = (list: readonly number[]): number => Math.ceil(list.length / COARSE_STEPS);
  for (let i = 0; i < turns.length; i += stride(turns))
    for (let j = 0; j < widthsM.length; j += stride(widthsM)) attempt(i, j);
  for (let step = 4; step >= 1;) {
    const from = best;
    for (const di of [-step, 0, step]) for (const dj of [-step, 0, step]) attempt(from.i + di, from.j + dj);
    if (best === from) step /= 2;
  }
  return best.strip;
}

const cheapest = <Item extends { cost: number }>(items: readonly Item[]): Item =>
  items.reduce((one, other) => (other.cost < one.cost ? other : one));

/** The strips that are one round size longer, shorter, wider or narrower. */
function neighboursOf({ sizes }: StripProblem, strip: LevelStrip): LevelStrip[] {
  const { turns, widthsM } = sizes.find(({ gapM }) => gapM === strip.gapM)!;
  const beside = (list: readonly number[], value: number): number[] =>
    [-1, 1].flatMap((step) => list[list.indexOf(value) + step] ?? []);
  return [
    ...beside(turns, strip.turns).map((each) => ({ ...strip, turns: each })),
    ...beside(widthsM, strip.widthM)
      .filter((widthM) => widthM > (strip.endWidthM ?? 0))
      .map((widthM) => ({ ...strip, widthM })),
  ];
}

/** The best of the strips that it solves. */
export function* searchStrip(problem: StripProblem, guess: LevelStrip): Task<LevelStrip> {
  const trials = new Map<string, StripTrial>();
  const keyOf = ({ gapM, turns, widthM, endWidthM }: LevelStrip): string =>
    [gapM, turns, widthM, endWidthM].join();
  const isTried = (each: LevelStrip): boolean => trials.has(keyOf(each));
  let strip = guess;
  while (trials.size < ROUNDS.all && !isTried(strip)) {
    const ohms = yield* problem.solve(strip);
    const sections = stripSections(problem.line, strip.gapM)(strip);
    const loads = problem.frequenciesHz.map((hertz, i) => behindSections(sections, ohms[i]!, hertz));
    trials.set(keyOf(strip), { strip, loads, cost: costOf(problem, loads, strip) });
    const loadsAt = loadsAmong([...trials.values()]);
    const best = cheapest([...trials.values()]);
    const costed = (each: LevelStrip): { strip: LevelStrip; cost: number } => ({
      strip: each,
      cost: costOf(problem, loadsAt(each), each),
    });
    strip = cheapest(
      problem.sizes
        .filter((sizes) => trials.size < ROUNDS.free || sizes.gapM === best.strip.gapM)
        .flatMap((sizes) => TAPERS.map((taper) => bestAt(problem, loadsAt, sizes, taper)))
        .map(costed),
    ).strip;
    if (!isTried(strip)) continue;
    const rivals = neighboursOf(problem, best.strip)
      .filter((each) => !isTried(each))
      .map(costed)
      .filter(({ cost }) => cost < best.cost + NEAR_TIE);
    if (rivals.length > 0) strip = cheapest(rivals).strip;
  }
  return cheapest([...trials.values()]).strip;
}
