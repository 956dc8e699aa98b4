// The reaction between two sets of segments on surfaces of revolution, one azimuthal mode m at a time. It is the
// mixed-potential form M = ∬ (k J·J′ − ∇·J ∇′·J′ / k) G, with G = e^(−jkR)/R, for currents of the form
//   (ρ̂ J_ρ + ẑ J_z) cos mφ − φ̂ J_φ sin mφ,   with the divergence q cos mφ.
// With ψ = φ − φ′, ρ̂·ρ̂′ = φ̂·φ̂′ = cos ψ and ρ̂·φ̂′ = −φ̂·ρ̂′ = sin ψ. So two rings give
//   k [(J_ρ J_ρ′ + J_φ J_φ′) g_c + (J_ρ J_φ′ + J_φ J_ρ′) g_s + J_z J_z′ g_m] − q q′ g_m / k,
//   g_n = mean over ψ of G cos nψ,   g_c = (g_(m−1) + g_(m+1))/2,   g_s = (g_(m−1) − g_(m+1))/2.
// The caller weights this reaction by 1 in mode 0, and by 2 in the other modes.
// index.ts gives the units.
import { SEGMENT, WEIGHTS, functionOf, weightsOf, functionCount, modeCount, ringRho, ringZ } from './segment';
import {
  add,
  addTo,
  splat,
  cosine,
  entry,
  firsts,
  halfTurnsOf,
  integer,
  mac,
  mul,
  reducedAngle,
  seconds,
  setEntry,
  sine,
  loadSplat,
  sub,
} from './lanes';

const MAX_HARMONICS = 16;
/** The size in bytes of one function's field on a test segment: twelve complex values, ordered like the weights. */
const FIELD: usize = 192;
/**
 * The plan for a pair of segments is eight integers: the source's address; its side (−1 for an image); the number of
 * harmonics; the number of midpoints; the address of the cosine table; the address of the static part, or 0; the
 * address of the fields that congruent pairs share, or 0; and whether this pair fills those shared fields.
 */
const PAIR: usize = 32;
/** g_n for rings a and b, at [(3a + b) · MAX_HARMONICS + n]. */
const KERNEL = memory.data(16 * 9 * MAX_HARMONICS, 16);

/**
 * The modal Green's function g_n by the midpoint rule, with R² = ρ² + ρ′² + Δz² − 2ρρ′ cos ψ. The rule converges
 * geometrically unless the rings are close. For close rings only (e^(−jkR) − 1)/R is integrated, and the plan supplies
 * the static part 1/R. `cosines` holds cos nψ for two midpoints at a time, at [MAX_HARMONICS · pair + n].
 */
function ringKernel(test: usize, plan: usize, wanted: i32, k: f64): void {
  const source = <usize>integer(plan, 0);
  const side = <f64>integer(plan, 1);
  const harmonics = integer(plan, 2);
  const points = integer(plan, 3);
  const statics = <usize>integer(plan, 5);
  const subtracted = splat(statics ? 1 : 0);
  const weight = splat(1 / <f64>points);
  for (let a = 0, rings = 0; a < 3; a++) {
    for (let b = 0; b < 3; b++, rings++) {
      const rhoA = ringRho(test, a);
      const rhoB = ringRho(source, b);
      const dz = ringZ(test, a) - side * ringZ(source, b);
      const middle = splat(rhoA * rhoA + rhoB * rhoB + dz * dz);
      const out = KERNEL + 16 * MAX_HARMONICS * rings;
      for (let n = 0; n < wanted; n++)
        setEntry(out, n, statics ? v128.load64_zero(statics + 8 * (rings * harmonics + n)) : splat(0));
      for (
        let point = 0, cosines = <usize>integer(plan, 4);
        point < points;
        point += 2, cosines += 16 * MAX_HARMONICS
      ) {
        const distance = f64x2.sqrt(mac(middle, splat(-2 * rhoA * rhoB), entry(cosines, 1)));
        const size = f64x2.div(weight, distance);
        const phase = mul(splat(k), distance);
        const halfTurns = halfTurnsOf(phase);
        const reduced = reducedAngle(phase, halfTurns);
        const re = mul(sub(cosine(reduced, halfTurns), subtracted), size);
        const im = mul(f64x2.neg(sine(reduced, halfTurns)), size);
        const one = firsts(re, im);
        const two = seconds(re, im);
        for (let at: usize = 0; at < <usize>(16 * harmonics); at += 16)
          addTo(out + at, mac(mul(loadSplat(cosines + at), one), loadSplat(cosines + at + 8), two));
      }
    }
  }
}

/**
 * The factors that multiply the weights for each pair of rings: k g_c, k g_s, k g_m and −g_m / k, at [4 · (3a +
 * b)].
 */
const FACTORS = memory.data(64 * 9, 16);

/** Adds Σ over the source's rings of a factor times a weight, on each of the three test rings. */
// @inline
function addOnRings(to: usize, factor: usize, l0: v128, l1: v128, l2: v128): void {
  addTo(to, mac(mac(mul(l0, entry(factor, 0)), l1, entry(factor, 4)), l2, entry(factor, 8)));
  addTo(to + 64, mac(mac(mul(l0, entry(factor, 12)), l1, entry(factor, 16)), l2, entry(factor, 20)));
  addTo(to + 128, mac(mac(mul(l0, entry(factor, 24)), l1, entry(factor, 28)), l2, entry(factor, 32)));
}
// @inline
function addComponent(to: usize, factor: usize, component: usize): void {
  addOnRings(to, factor, loadSplat(component), loadSplat(component + 32), loadSplat(component + 64));
}
// @inline
function isNonZero(component: usize): bool {
  return (load<u64>(component) | load<u64>(component, 32) | load<u64>(component, 64)) << 1 != 0;
}

/**
 * Adds the field of each of a segment's functions on the three test rings. The fields are indexed by function number or,
 * if `isCompact`, by position in the segment. The image in a perfect plane reverses J_ρ, J_φ and q, and keeps J_z.
 */
function addFields(
  source: usize,
  mode: i32,
  k: f64,
  side: f64,
  weight: f64,
  fields: usize,
  isCompact: bool,
): void {
  const horizontal = splat(0.5 * weight * side * k);
  const vertical = splat(weight * k);
  const charge = splat((-weight * side) / k);
  const below = abs(mode - 1);
  for (let g = KERNEL, to = FACTORS; to < FACTORS + 64 * 9; g += 16 * MAX_HARMONICS, to += 64) {
    setEntry(to, 0, mul(horizontal, add(entry(g, below), entry(g, mode + 1))));
    setEntry(to, 1, mul(horizontal, sub(entry(g, below), entry(g, mode + 1))));
    setEntry(to, 2, mul(vertical, entry(g, mode)));
    setEntry(to, 3, mul(charge, entry(g, mode)));
  }
  for (
    let member = 0, weights = weightsOf(source, mode), count = functionCount(source);
    member < count;
    member++, weights += WEIGHTS
  ) {
    const to = fields + FIELD * (isCompact ? member : functionOf(source, member));
    if (isNonZero(weights)) {
      addComponent(to, FACTORS, weights);
      if (mode > 0) addComponent(to + 32, FACTORS + 16, weights);
    }
    if (isNonZero(weights + 8)) addComponent(to + 16, FACTORS + 32, weights + 8);
    if (isNonZero(weights + 16)) {
      if (mode > 0) addComponent(to, FACTORS + 16, weights + 16);
      addComponent(to + 32, FACTORS, weights + 16);
    }
    if (isNonZero(weights + 24)) addComponent(to + 48, FACTORS + 48, weights + 24);
  }
}

function addShared(source: usize, shared: usize, fields: usize): void {
  for (let member = 0, count = functionCount(source); member < count; member++, shared += FIELD) {
    const to = fields + FIELD * functionOf(source, member);
    for (let at: usize = 0; at < FIELD; at += 48) {
      addTo(to + at, entry(shared + at, 0));
      addTo(to + at + 16, entry(shared + at, 1));
      addTo(to + at + 32, entry(shared + at, 2));
    }
  }
}

/**
 * Tests the fields with a segment's functions, and adds the results to `target`. A target is four integers: a complex
 * matrix's address, its number of columns, and the function numbers of its first row and first column.
 */
function testFields(test: usize, mode: i32, fields: usize, from: i32, end: i32, target: usize): void {
  const firstColumn = integer(target, 3);
  const start = max(from, firstColumn);
  for (
    let member = 0, weights = weightsOf(test, mode), count = functionCount(test);
    member < count;
    member++, weights += WEIGHTS
  ) {
    const row = functionOf(test, member) - integer(target, 2);
    if (row < 0) continue;
    const entries =
      <usize>integer(target, 0) + ((<usize>(row * integer(target, 1) + start - firstColumn)) << 4);
    for (let component: usize = 0; component < 4; component++) {
      const part = weights + 8 * component;
      if (!isNonZero(part)) continue;
      const l0 = loadSplat(part),
        l1 = loadSplat(part + 32),
        l2 = loadSplat(part + 64);
      const last = fields + FIELD * end;
      for (
        let field = fields + FIELD * start + 16 * component, to = entries;
        field < last;
        field += FIELD, to += 16
      )
        addTo(to, mac(mac(mul(l0, v128.load(field)), l1, v128.load(field, 64)), l2, v128.load(field, 128)));
    }
  }
}

/**
 * Adds the reaction at wavenumber k to each mode's target. `ranges` has three integers for each test segment: its number
 * of pairs, and the start and end indices of the source functions in those pairs. `fields` is working memory for
 * `functions` fields in each mode; it must be zero on entry, and is left zero. A self-reaction has half weight.
 */
export function addRingReaction(
  tests: usize,
  testCount: i32,
  ranges: usize,
  plan: usize,
  fields: usize,
  functions: i32,
  targets: usize,
  k: f64,
): void {
  const modeStep = FIELD * functions;
  for (let index = 0, test = tests; index < testCount; index++, test += SEGMENT, ranges += 12) {
    let maxModes = 0;
    for (const end = plan + PAIR * integer(ranges, 0); plan < end; plan += PAIR) {
      const source = <usize>integer(plan, 0);
      const shared = <usize>integer(plan, 6);
      const isNew = !shared || integer(plan, 7) != 0;
      const common = min(modeCount(test), modeCount(source));
      // Mode m needs harmonics m − 1 to m + 1, so it is skipped if the plan has none of the three.
      const modes = min(common, integer(plan, 2) + 1);
      const size = FIELD * functionCount(source);
      maxModes = max(maxModes, modes);
      if (isNew) ringKernel(test, plan, common + 1, k);
      if (isNew && shared) memory.fill(shared, 0, size * modes);
      for (let mode = 0; mode < modes; mode++) {
        const to = shared ? shared + size * mode : fields + modeStep * mode;
        if (isNew) addFields(source, mode, k, integer(plan, 1), source == test ? 0.5 : 1, to, shared != 0);
        if (shared) addShared(source, to, fields + modeStep * mode);
      }
    }
    const from = integer(ranges, 1);
    const end = integer(ranges, 2);
    for (let mode = 0; mode < maxModes; mode++) {
      testFields(test, mode, fields + modeStep * mode, from, end, targets + 16 * mode);
      memory.fill(fields + modeStep * mode + FIELD * from, 0, FIELD * (end - from));
    }
  }
}
