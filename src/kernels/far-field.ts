// The far field of the rings' currents, as the radiation vector N = ∫ J e^(jk r̂·r′). Far away, A = (μ₀/4π) N e^(−jkr)/r,
// and E is the transverse part of −jωA. Here J is made of the amplitudes x = j (η/4π) I, in volts, so E = −k N e^(−jkr)/r.
// Lengths are in units of the winding's starting radius, so k = C/λ at that radius. The time convention is e^(jωt).
//
// For each mode and parity, N is described by two complex functions of θ alone:
//   even: N_θ = P cos mφ, N_φ = −Q sin mφ;   odd: N_θ = P sin mφ, N_φ = Q cos mφ.
// By the Jacobi-Anger expansion (NIST DLMF §10.12), the mean over ψ of e^(ju cos ψ) cos nψ is jⁿ B_n, where B_n is the
// Bessel function J_n(u). So a ring at (ρ, z), with u = kρ sin θ, gives
//   P = c [cos θ (J_ρ B₋ + J_φ B₊) − j sin θ J_z B_m],   Q = c (J_ρ B₊ + J_φ B₋),
//   B± = (B_(m−1) ± B_(m+1))/2,   c = ε_m j^(m−1) e^(jkz cos θ),   ε_m = 1 for m = 0 and else 2.
// The "harmonics" at one angle are, for each mode, P and Q of the even currents and then P and Q of the odd currents.
import { SEGMENT, WEIGHTS, functionOf, weightsOf, functionCount, modeCount, ringRho, ringZ } from './segment';
import {
  add,
  addTo,
  splat,
  entry,
  first,
  firsts,
  mac,
  mul,
  phasor,
  real,
  second,
  seconds,
  setEntry,
  setReal,
  loadSplat,
  sub,
  timesJ,
} from './lanes';

/** The size in bytes of one ring's currents in one mode: complex J_ρ, J_z and J_φ, even and then odd. */
const RING: usize = 96;
const MAX_MODES = 16;
/** The summed currents of all rings with the same radius, multiplied by cos(kz cos θ) and by sin(kz cos θ). */
const WITH_COS = memory.data(96 * MAX_MODES, 16);
const WITH_SIN = memory.data(96 * MAX_MODES, 16);
const BESSEL = memory.data(8 * (MAX_MODES + 2));
const AZIMUTH_PHASORS = memory.data(16 * MAX_MODES, 16);

/**
 * Adds one mode's currents to the rings of some segments, at [(3 · segment + ring) · modes + mode]. The arrays `even` and
 * `odd` hold the amplitudes of the functions from `from` up to `end`. If `odd` is 0, the segments belong to the wire,
 * and each function index is 2n + parity for the wire's basis function n. Function `end` is the ground plane's
 * attachment function, whose amplitude is at `feed`.
 */
export function addRingCurrents(
  segments: usize,
  count: i32,
  mode: i32,
  modes: i32,
  even: usize,
  odd: usize,
  from: i32,
  end: i32,
  feed: usize,
  currents: usize,
): void {
  const step = RING * modes;
  for (
    let segment = segments, to = currents + RING * mode;
    segment < segments + SEGMENT * count;
    segment += SEGMENT, to += 3 * step
  ) {
    if (mode >= modeCount(segment)) continue;
    for (
      let member = 0, weights = weightsOf(segment, mode);
      member < functionCount(segment);
      member++, weights += WEIGHTS
    ) {
      const f = functionOf(segment, member);
      if (!odd) addWeighted(to + 48 * (f & 1), step, weights, entry(even, f >> 1));
      else if (f == end) addWeighted(to, step, weights, entry(feed, 0));
      else if (f >= from) {
        addWeighted(to, step, weights, entry(even, f - from));
        addWeighted(to + 48, step, weights, entry(odd, f - from));
      }
    }
  }
}

function addWeighted(to: usize, step: usize, weights: usize, amplitude: v128): void {
  for (let ring = 0; ring < 3; ring++, to += step, weights += 32) {
    addTo(to, mul(loadSplat(weights), amplitude));
    addTo(to + 16, mul(loadSplat(weights + 8), amplitude));
    addTo(to + 32, mul(loadSplat(weights + 16), amplitude));
  }
}

/**
 * J_0(x) to J_(count−1)(x) for x ≥ 0, by Miller's method: J_(n−1) = (2n/x) J_n − J_(n+1) downwards from well above x,
 * scaled so that J_0 + 2 J_2 + 2 J_4 + … = 1 (NIST DLMF 10.12.2 at θ = 0).
 */
function besselJ(x: f64, count: i32): void {
  if (x < 1e-6) {
    for (let n = 0; n < count; n++) setReal(BESSEL, n, n == 0 ? 1 : 0);
    return;
  }
  const twoOverX = 2 / x;
  let above: f64 = 0;
  let value = 1e-150;
  let sum: f64 = 0;
  for (let n = max(count + 1, <i32>(1.25 * x + 10)); n > 0; n--) {
    if ((n & 1) == 0) sum += 2 * value;
    const below = n * twoOverX * value - above;
    above = value;
    value = below;
    if (n <= count) setReal(BESSEL, n - 1, value);
  }
  const scale = 1 / (sum + value);
  for (let n = 0; n < count; n++) setReal(BESSEL, n, real(BESSEL, n) * scale);
}

/** Adds P and Q without their factor c. `difference` is B₋, `sum` is B₊ and `vertical` is B_m sin θ. */
// @inline
function addField(
  to: usize,
  radial: v128,
  axial: v128,
  azimuthal: v128,
  cos: v128,
  difference: v128,
  sum: v128,
  vertical: v128,
): void {
  addTo(to, sub(mul(cos, mac(mul(radial, difference), azimuthal, sum)), mul(vertical, timesJ(axial))));
  addTo(to + 16, mac(mul(radial, sum), azimuthal, difference));
}

/** Adds the field of the summed rings of one radius at θ, and at π − θ if `back` is not 0, and clears the sums. */
function radiate(kRho: f64, rotation: v128, modes: i32, isOverPlane: bool, front: usize, back: usize): void {
  besselJ(kRho * second(rotation), modes + 1);
  const cos = firsts(rotation, rotation);
  for (let mode = 0; mode < modes; mode++) {
    const below = mode == 0 ? -real(BESSEL, 1) : real(BESSEL, mode - 1);
    const difference = splat((below - real(BESSEL, mode + 1)) / 2);
    const sum = splat((below + real(BESSEL, mode + 1)) / 2);
    const vertical = splat(second(rotation) * real(BESSEL, mode));
    for (let parity = 0; parity < 2; parity++) {
      const from = RING * mode + 48 * parity;
      const to = <usize>(64 * mode + 32 * parity);
      const c0 = entry(WITH_COS + from, 0),
        c1 = entry(WITH_COS + from, 1),
        c2 = entry(WITH_COS + from, 2);
      const s0 = timesJ(entry(WITH_SIN + from, 0)),
        s1 = timesJ(entry(WITH_SIN + from, 1)),
        s2 = timesJ(entry(WITH_SIN + from, 2));
      // With its image, a horizontal current has the factor 2j sin(kz cos θ), and a vertical current 2 cos(kz cos θ).
      if (isOverPlane)
        addField(front + to, add(s0, s0), add(c1, c1), add(s2, s2), cos, difference, sum, vertical);
      else addField(front + to, add(c0, s0), add(c1, s1), add(c2, s2), cos, difference, sum, vertical);
      if (back)
        addField(back + to, sub(c0, s0), sub(c1, s1), sub(c2, s2), f64x2.neg(cos), difference, sum, vertical);
      for (let part = 0; part < 3; part++) {
        setEntry(WITH_COS + from, part, splat(0));
        setEntry(WITH_SIN + from, part, splat(0));
      }
    }
  }
}

/** Multiplies each mode by ε_m j^(m−1). Mode 0 has only one set of currents, which gives the even P and the odd Q. */
function applyModeFactors(harmonics: usize, modes: i32): void {
  setEntry(harmonics, 3, entry(harmonics, 1));
  setEntry(harmonics, 1, splat(0));
  for (let at = 0; at < 4 * modes; at++) {
    const mode = at >> 2;
    const value = mul(entry(harmonics, at), splat((mode == 0 ? 1 : 2) * ((mode + 3) & 2 ? -1 : 1)));
    setEntry(harmonics, at, mode & 1 ? value : timesJ(value));
  }
}

/** Whether one component of the current is zero on a segment's middle ring. */
// @inline
function isZero(current: usize, step: usize): bool {
  return load<u64>(current + step) == 0 && load<u64>(current + step, 8) == 0;
}

/** Adds one current component of a segment's three rings to `WITH_COS` and `WITH_SIN`. */
// @inline
function addRings(
  to: usize,
  from: usize,
  step: usize,
  c0: v128,
  c1: v128,
  c2: v128,
  s0: v128,
  s1: v128,
  s2: v128,
): void {
  const j0 = v128.load(from),
    j1 = v128.load(from + step),
    j2 = v128.load(from + 2 * step);
  addTo(WITH_COS + to, mac(mac(mul(c0, j0), c1, j1), c2, j2));
  addTo(WITH_SIN + to, mac(mac(mul(s0, j0), s1, j1), s2, j2));
}

/**
 * Writes the harmonics at θ = iπ / intervals, up to π, or up to π/2 over an infinite plane. `intervals` must be
 * even.
 */
export function farField(
  segments: usize,
  count: i32,
  currents: usize,
  modes: i32,
  k: f64,
  isOverPlane: bool,
  intervals: i32,
  out: usize,
): void {
  const size = <usize>(64 * modes);
  const step = RING * modes;
  memory.fill(out, 0, size * (intervals + 1));
  for (let i = 0; 2 * i <= intervals; i++) {
    const rotation = i == 0 ? f64x2(1, 0) : phasor((Math.PI * i) / intervals);
    const front = out + size * i;
    const back = isOverPlane || 2 * i == intervals ? 0 : out + size * (intervals - i);
    const along = k * first(rotation);
    let radius = ringRho(segments, 0);
    let maxModes = 0;
    for (
      let segment = segments, from = currents;
      segment < segments + SEGMENT * count;
      segment += SEGMENT, from += 3 * step
    ) {
      // The three rings of a vertical segment have the same radius, so they are summed together.
      const ringsAtOnce = ringRho(segment, 0) == ringRho(segment, 1) ? 3 : 1;
      for (let ring = 0; ring < 3; ring += ringsAtOnce) {
        if (ringRho(segment, ring) != radius) {
          radiate(k * radius, rotation, maxModes, isOverPlane, front, back);
          radius = ringRho(segment, ring);
          maxModes = 0;
        }
        maxModes = max(maxModes, modeCount(segment));
        const end = RING * modeCount(segment);
        const w0 = phasor(along * ringZ(segment, ring));
        const c0 = firsts(w0, w0),
          s0 = seconds(w0, w0);
        if (ringsAtOnce == 1) {
          for (let at: usize = 0; at < end; at += 16) {
            const current = v128.load(from + step * ring + at);
            addTo(WITH_COS + at, mul(c0, current));
            addTo(WITH_SIN + at, mul(s0, current));
          }
          continue;
        }
        const w1 = phasor(along * ringZ(segment, 1));
        const w2 = phasor(along * ringZ(segment, 2));
        const c1 = firsts(w1, w1),
          s1 = seconds(w1, w1),
          c2 = firsts(w2, w2),
          s2 = seconds(w2, w2);
        // Most vertical segments have no radial current, and mode 0 has no odd current.
        for (let at: usize = 0; at < end; at += 48) {
          const j = from + at;
          if (at == 48) continue;
          if (!isZero(j, step)) addRings(at, j, step, c0, c1, c2, s0, s1, s2);
          addRings(at + 16, j + 16, step, c0, c1, c2, s0, s1, s2);
          addRings(at + 32, j + 32, step, c0, c1, c2, s0, s1, s2);
        }
      }
    }
    radiate(k * radius, rotation, maxModes, isOverPlane, front, back);
    applyModeFactors(front, modes);
    if (back) applyModeFactors(back, modes);
  }
}

/**
 * Writes the RHCP power |N_θ + jN_φ|²/2 and the LHCP power |N_θ − jN_φ|²/2 (in the IEEE convention, the RHCP unit vector
 * is (θ̂ − jφ̂)/√2), as a pair at [azimuth · angles + angle], for evenly spaced azimuths from φ = 0. They are followed by
 * |N|² averaged over φ, one double for each angle. By Parseval's theorem, this mean is Σ (|P|² + |Q|²)/ε_m over modes
 * and parities.
 */
export function circularPowers(harmonics: usize, angles: i32, modes: i32, azimuths: i32, out: usize): void {
  for (let azimuth = 0; azimuth < azimuths; azimuth++) {
    for (let mode = 0; mode < modes; mode++)
      setEntry(AZIMUTH_PHASORS, mode, phasor((2 * Math.PI * mode * azimuth) / azimuths));
    for (let angle = 0, at = harmonics; angle < angles; angle++, out += 16) {
      let theta = splat(0);
      let phi = splat(0);
      for (
        let rotation = AZIMUTH_PHASORS;
        rotation < AZIMUTH_PHASORS + 16 * modes;
        rotation += 16, at += 64
      ) {
        theta = mac(mac(theta, entry(at, 0), loadSplat(rotation)), entry(at, 2), loadSplat(rotation + 8));
        phi = sub(mac(phi, entry(at, 3), loadSplat(rotation)), mul(entry(at, 1), loadSplat(rotation + 8)));
      }
      const right = add(theta, timesJ(phi));
      const left = sub(theta, timesJ(phi));
      const re = firsts(right, left);
      const im = seconds(right, left);
      v128.store(out, mul(splat(0.5), mac(mul(re, re), im, im)));
    }
  }
  for (let angle = 0, at = harmonics; angle < angles; angle++) {
    let sum = splat(0);
    for (let part = 0; part < 4 * modes; part++, at += 16)
      sum = mac(sum, mul(entry(at, 0), entry(at, 0)), splat(part < 4 ? 1 : 0.5));
    setReal(out, angle, first(sum) + second(sum));
  }
}
