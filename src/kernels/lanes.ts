// SIMD arithmetic on pairs of doubles, and indexed access to arrays in memory.

// @inline
export function add(a: v128, b: v128): v128 {
  return f64x2.add(a, b);
}
// @inline
export function sub(a: v128, b: v128): v128 {
  return f64x2.sub(a, b);
}
// @inline
export function mul(a: v128, b: v128): v128 {
  return f64x2.mul(a, b);
}
/** Multiply-accumulate: sum + a b. */
// @inline
export function mac(sum: v128, a: v128, b: v128): v128 {
  return f64x2.add(sum, f64x2.mul(a, b));
}
// @inline
export function splat(value: f64): v128 {
  return f64x2.splat(value);
}
// @inline
export function pair(first: f64, second: f64): v128 {
  return f64x2.replace_lane(f64x2.splat(first), 1, second);
}
// @inline
export function first(a: v128): f64 {
  return f64x2.extract_lane(a, 0);
}
// @inline
export function second(a: v128): f64 {
  return f64x2.extract_lane(a, 1);
}
// @inline
export function firsts(a: v128, b: v128): v128 {
  return v128.shuffle<f64>(a, b, 0, 2);
}
// @inline
export function seconds(a: v128, b: v128): v128 {
  return v128.shuffle<f64>(a, b, 1, 3);
}

// @inline
export function timesJ(a: v128): v128 {
  return v128.shuffle<f64>(f64x2.neg(a), a, 1, 2);
}
/** The complex product. */
// @inline
export function times(a: v128, b: v128): v128 {
  return mac(mul(firsts(a, a), b), seconds(a, a), timesJ(b));
}

/** Reads the double at `index` in an array. */
// @inline
export function real(array: usize, index: i32): f64 {
  return load<f64>(array + ((<usize>index) << 3));
}
// @inline
export function setReal(array: usize, index: i32, value: f64): void {
  store<f64>(array + ((<usize>index) << 3), value);
}
// @inline
export function integer(array: usize, index: i32): i32 {
  return load<i32>(array + ((<usize>index) << 2));
}
/** Reads the pair of doubles at `index` in an array. */
// @inline
export function entry(array: usize, index: i32): v128 {
  return v128.load(array + ((<usize>index) << 4));
}
// @inline
export function setEntry(array: usize, index: i32, value: v128): void {
  v128.store(array + ((<usize>index) << 4), value);
}
// @inline
export function addTo(address: usize, value: v128): void {
  v128.store(address, add(v128.load(address), value));
}
// @inline
function addTwoSingles(to: usize, two: v128): void {
  addTo(to, f64x2.promote_low_f32x4(two));
  addTo(to + 16, f64x2.promote_low_f32x4(v128.shuffle<f64>(two, two, 1, 0)));
}
/** Adds single-precision complex numbers to a double-precision array: four if `areFour` is true, and otherwise two. */
// @inline
export function addSingles(to: usize, re: v128, im: v128, areFour: bool): void {
  addTwoSingles(to, v128.shuffle<f32>(re, im, 0, 4, 1, 5));
  if (areFour) addTwoSingles(to + 32, v128.shuffle<f32>(re, im, 2, 6, 3, 7));
}
/** Loads the double at an address into both lanes. */
// @inline
export function loadSplat(address: usize): v128 {
  return v128.load64_splat(address);
}

// Sine and cosine of two angles at once, accurate to 1e-9. The angle is reduced as x = nπ + r, with a Taylor series in r.

/**
 * The constants are: a number that, when added to a double, rounds it to an integer held in the lowest bits; 1/π; π; and
 * the Taylor coefficients of the sine and then of the cosine. Loading a constant takes one instruction, whereas building
 * it in a register takes four.
 */
const TABLE = memory.data<f64>([
  6755399441055744.0,
  1 / Math.PI,
  Math.PI,
  1,
  -1.0 / 6,
  1.0 / 120,
  -1.0 / 5040,
  1.0 / 362880,
  -1.0 / 39916800,
  1.0 / 6227020800,
  1,
  -0.5,
  1.0 / 24,
  -1.0 / 720,
  1.0 / 40320,
  -1.0 / 3628800,
  1.0 / 479001600,
  -1.0 / 87178291200,
]);

// @inline
function constantAt(index: i32): v128 {
  return loadSplat(TABLE + 8 * index);
}
/** Two consecutive terms of a power series in s: TABLE[index] + TABLE[index + 1] s. */
// @inline
function terms(index: i32, s: v128): v128 {
  return mac(constantAt(index), s, constantAt(index + 1));
}
// @inline
export function ones(): v128 {
  return constantAt(3);
}
// @inline
export function halfTurnsOf(x: v128): v128 {
  return mac(constantAt(0), x, constantAt(1));
}
// @inline
export function reducedAngle(x: v128, halfTurns: v128): v128 {
  return sub(x, mul(sub(halfTurns, constantAt(0)), constantAt(2)));
}
// @inline
export function sine(reduced: v128, halfTurns: v128): v128 {
  const s = mul(reduced, reduced);
  const s2 = mul(s, s);
  const series = mac(mac(terms(3, s), s2, terms(5, s)), mul(s2, s2), mac(terms(7, s), s2, constantAt(9)));
  return v128.xor(mul(reduced, series), i64x2.shl(halfTurns, 63));
}
// @inline
export function cosine(reduced: v128, halfTurns: v128): v128 {
  const s = mul(reduced, reduced);
  const s2 = mul(s, s);
  const series = mac(mac(terms(10, s), s2, terms(12, s)), mul(s2, s2), mac(terms(14, s), s2, terms(16, s)));
  return v128.xor(series, i64x2.shl(halfTurns, 63));
}
/** e^(jx). */
// @inline
export function phasor(x: f64): v128 {
  const angles = pair(x, x - Math.PI / 2);
  const halfTurns = halfTurnsOf(angles);
  return cosine(reducedAngle(angles, halfTurns), halfTurns);
}
