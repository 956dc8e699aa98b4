import { describe, expect, it } from 'vitest';
import { PAPER_DESIGN, constructionOf } from '../../src/core/design/design.ts';
import { woundOn } from '../../src/core/design/fit-dielectric.ts';
import { ownPartsOf } from '../../src/core/search/stock.ts';
import { antennaOf } from '../../src/core/design/to-antenna.ts';
import { illuminationOf } from '../../src/core/dish/aperture.ts';
import { bestFeed, standardFeedDesign } from '../../src/core/search/dish-choice.ts';
import {
  dishProblem,
  focalRatioOf,
  opticsOf,
  rimAngleDeg,
  rimDistancesM,
  spaceLossDb,
} from '../../src/core/dish/geometry.ts';
import { solveFeed } from '../../src/core/dish/feed.ts';
import { dishBeamwidthDeg, dishGainDb } from '../../src/core/dish/performance.ts';
import { scanFeeds } from '../../src/core/search/dish-search.ts';
import { feedSpace } from '../../src/core/search/dish-space.ts';
import { seededRandom } from '../../src/core/search/evolution.ts';
import { circularFieldOf, rotateAboutX } from '../../src/core/solver/circular-field.ts';
import { simulation } from '../../src/core/solver/simulate.ts';
import { runToCompletion } from '../../src/core/task.ts';
import { DEFAULT_SETTINGS } from '../../src/core/settings/settings.ts';

const { sin, cos, tan, log, sqrt, PI } = Math;
const onDisc = { ...constructionOf(PAPER_DESIGN), reflector: 'disc', hasBoom: false };
const dishWith = (change) => ({ ...DEFAULT_SETTINGS.spareDish, ...change });
const centreFed = (rimDeg, focalM = null) => ({ rimDeg, tiltDeg: 0, focalM });
const product = (lit) => lit.spillover * lit.polarisation * lit.taper * lit.phase * (lit.blockage ?? 1);

/** Directivity 2(n + 1) cosⁿ θ, from a point at x and z, at a wavelength of 1 m. */
const cosineFeed = (n, { x = 0, z = 0, cross = 0, blockageDiameterM = null } = {}) => ({
  handedness: 'right',
  wavelengthM: 1,
  phaseCentreRangeM: [-1, 3],
  blockageDiameterM,
  field: (theta, phi) => {
    const power = 2 * (n + 1) * Math.max(0, cos(theta)) ** n;
    const phase = 2 * PI * (z * cos(theta) + x * sin(theta) * cos(phi));
    const size = sqrt(power * (1 - cross));
    return {
      right: { re: size * cos(phase), im: size * sin(phase) },
      left: { re: sqrt(power * cross), im: 0 },
    };
  },
});

// Silver's closed forms, in half the rim's angle.
const integral2 = (h) => sin(h) ** 2 + log(cos(h));
const CLOSED = {
  2: (h) => 24 * (integral2(h) / tan(h)) ** 2,
  4: (h) => 40 * ((sin(h) ** 4 + log(cos(h))) / tan(h)) ** 2,
};

describe('a cosine-power feed', () => {
  it.each([2, 4].flatMap((n) => [25, 53, 66, 85].map((rimDeg) => [n, rimDeg])))(
    'of power %i, with the rim at %i°, meets the closed forms',
    (n, rimDeg) => {
      const rim = (rimDeg * PI) / 180;
      const lit = illuminationOf(cosineFeed(n), centreFed(rimDeg));
      expect(lit.spillover).toBeCloseTo(1 - cos(rim) ** (n + 1), 3);
      expect(product(lit)).toBeCloseTo(CLOSED[n](rim / 2), 3);
      expect(lit.edgeTaperDb).toBeCloseTo(-10 * n * Math.log10(cos(rim)) + spaceLossDb(rimDeg), 6);
    },
  );

  it('loses its cross-polar power, and the field behind its reflector', () => {
    const lit = illuminationOf(cosineFeed(2, { cross: 0.1, blockageDiameterM: 2 }), centreFed(60, 4));
    expect(lit.polarisation).toBeCloseTo(0.9, 9);
    expect(lit.blockage).toBeCloseTo((1 - integral2(Math.atan(1 / 8)) / integral2(PI / 6)) ** 2, 3);
    expect(illuminationOf(cosineFeed(2, { blockageDiameterM: 10 }), centreFed(60, 4)).blockage).toBe(0);
  });

  it.each([-0.4, 0.37, 2.2])('has its phase centre where it stands, at %f λ', (z) => {
    for (const optics of [centreFed(30), centreFed(70), { rimDeg: 40, tiltDeg: 45, focalM: null }]) {
      const lit = illuminationOf(cosineFeed(4, { z }), optics);
      expect(lit.phaseCentreM).toBeCloseTo(z, 2);
      expect(lit.phase).toBeCloseTo(1, 3);
    }
  });

  it('only squints the beam when it is a little off the axis', () => {
    expect(illuminationOf(cosineFeed(4, { x: 0.15 }), centreFed(45)).phase).toBeGreaterThan(0.999);
  });

  it('on an offset dish causes no blockage, and meets a sum over the aperture', () => {
    const [f, centre, radius] = [6, 6, 4];
    const [low, high] = [centre - radius, centre + radius].map((x) => 2 * Math.atan(x / 2 / f));
    const tilt = (low + high) / 2;
    let sum = 0;
    for (let i = 0.5; i < 100; i++)
      for (let j = 0; j < 60; j++) {
        const r = (radius * i) / 100;
        const [x, y] = [centre + r * cos((PI * j) / 30), r * sin((PI * j) / 30)];
        const z = f - (x * x + y * y) / 4 / f;
        const path = Math.hypot(x, y, z);
        sum +=
          (sqrt(10) * ((x * sin(tilt) + z * cos(tilt)) / path) ** 2 * r * (radius / 100) * (PI / 30)) / path;
      }
    const optics = { rimDeg: ((high - low) * 90) / PI, tiltDeg: (tilt * 180) / PI, focalM: f };
    const lit = illuminationOf(cosineFeed(4, { blockageDiameterM: 1 }), optics);
    expect(lit.blockage).toBe(1);
    expect(lit.spillover * lit.taper).toBeCloseTo(sum ** 2 / (4 * PI * PI * radius ** 2), 3);
  });
});

describe('the beamwidth of a dish', () => {
  /** A feed that gives the aperture field `taper(r)`, where r is 1 at the rim. The path to the dish is sec²(θ/2). */
  const feedFor = (taper, rimDeg, blockageDiameterM = null) => ({
    ...cosineFeed(2, { blockageDiameterM }),
    field: (theta) => ({
      right: { re: taper(tan(theta / 2) / tan((rimDeg * PI) / 360)) / cos(theta / 2) ** 2, im: 0 },
      left: { re: 0, im: 0 },
    }),
  });

  // The patterns are 2 J₁(u)/u, 8 J₂(u)/u² and 48 J₃(u)/u³, and the beamwidths are 1.029, 1.270 and 1.473 λ/D.
  it.each([
    ['uniform', () => 1, 1.6163],
    ['parabolic', (r) => 1 - r * r, 1.9944],
    ['squared parabolic', (r) => (1 - r * r) ** 2, 2.3133],
  ])('with %s illumination meets the closed form', (_, taper, u) => {
    for (const rimDeg of [30, 75]) {
      const { halfPowerU } = illuminationOf(feedFor(taper, rimDeg), centreFed(rimDeg));
      expect(halfPowerU).toBeCloseTo(u, 2);
      const dish = dishWith({ frequencyHz: 2997.92458e6, diameterM: 10 });
      expect(dishBeamwidthDeg(dish, halfPowerU)).toBeCloseTo(((2 * u) / (100 * PI)) * (180 / PI), 2);
    }
  });

  it('is that of an annulus if the centre is blocked, and is missing if the whole dish is', () => {
    // A rim angle of 90° with f = 1 gives D = 4. Half of it is blocked: (2 J₁(u)/u − J₁(u/2)/u) / 0.75 = 1/√2 at 1.432.
    const halfPowerU = (blockedM) =>
      illuminationOf(
        feedFor(() => 1, 90, blockedM),
        centreFed(90, 1),
      ).halfPowerU;
    expect(halfPowerU(2)).toBeCloseTo(1.432, 2);
    expect(halfPowerU(5)).toBeNull();
  });
});

it('a feed that is held away from its phase centre loses efficiency as a quadratic phase error predicts', () => {
  // For a shallow dish with uniform illumination, the phase efficiency is sinc²(δ/2), with δ = kz (1 − cos θ) at the rim.
  const [rimDeg, z] = [10, 20];
  const half = PI * z * (1 - cos((rimDeg * PI) / 180));
  const alignment = { phaseCentreM: z, squintM: [0, 0] };
  const lit = illuminationOf({ ...cosineFeed(0), alignment }, centreFed(rimDeg));
  expect(lit.phase).toBeCloseTo((sin(half) / half) ** 2, 3);
});

describe('a dish', () => {
  it('of f/D 0.25 has its rim in the focal plane, 6 dB further off', () => {
    expect(focalRatioOf(dishWith({ diameterM: 1, depthM: 0.25 }))).toBe(0.25);
    expect([rimAngleDeg(0.25), spaceLossDb(90)]).toEqual([expect.closeTo(90), expect.closeTo(6.02)]);
  });

  it('that is offset gives back the paraboloid that it was cut from', () => {
    const [f, low, high] = [0.5, 0.05, 0.85];
    const z = (x) => (x * x) / 4 / f;
    const heightM = Math.hypot(high - low, z(high) - z(low));
    const depthM = (((z(low) + z(high)) / 2 - z((low + high) / 2)) * (high - low)) / heightM;
    const optics = opticsOf(dishWith({ diameterM: high - low, heightM, depthM }));
    expect(optics.focalM).toBeCloseTo(f, 9);
    expect(rimDistancesM(optics, f)).toEqual(
      [low, high].map((x) => expect.closeTo(Math.hypot(x, f - z(x)), 9)),
    );
  });

  it('is refused with the cause', () => {
    expect(dishProblem(dishWith({ heightM: 1 }))).toMatch(/needs its width and its depth/);
    expect(dishProblem(dishWith({ diameterM: 1, heightM: 0.9, depthM: 0.1 }))).toMatch(/less than the width/);
    expect(dishProblem(dishWith({ diameterM: 1, depthM: 0.01 }))).toMatch(/f\/D of 6.25, outside/);
  });

  it('of 10 λ has 29.9 dBic at best, and a grid half of that', () => {
    const dish = dishWith({ frequencyHz: 2997.92458e6, diameterM: 1 });
    expect(dishGainDb(dish, 1)).toBeCloseTo(29.94, 2);
    expect(dishGainDb({ ...dish, isGrid: true }, 1)).toBeCloseTo(26.93, 2);
  });

  it('gets a feed of the same efficiency in either hand, with its phase centre near the winding', () => {
    const [right, left] = ['right', 'left'].map((handedness) =>
      bestFeed(
        runToCompletion(
          scanFeeds(1700e6, centreFed(rimAngleDeg(0.6), 0.9), { construction: { ...onDisc, handedness } }),
        ),
      ),
    );
    expect(right.efficiency).toBeGreaterThan(0.5);
    expect(right.efficiency).toBeLessThan(0.83);
    expect(left.efficiency).toBeCloseTo(right.efficiency, 4);
    expect(right.phaseCentreM).toBeGreaterThan(0);
    expect(right.phaseCentreM).toBeLessThan(right.design.turns * 0.039);
  });

  it('gets a feed on the user’s own pipe', () => {
    const design = woundOn({ ...PAPER_DESIGN, ...onDisc, core: 'pipe', wireDiameterM: 0.002 }, 0.05);
    const feeds = runToCompletion(
      scanFeeds(1700e6, centreFed(rimAngleDeg(0.8), 0.9), ownPartsOf(design, 'mm')),
    );
    expect(bestFeed(feeds).design).toMatchObject({
      coreDiameterM: 0.05,
      diameterM: expect.closeTo(0.052, 9),
    });
  });
});

it.each(['right', 'left'])(
  'the complex field of a %s-handed helix is that of its currents and their image',
  (handedness) => {
    const design = standardFeedDesign(4, 1700e6, {
      construction: { ...onDisc, reflector: 'infinite', handedness },
    });
    let field;
    const onField = (solved, meanPower) => (field = circularFieldOf(solved, meanPower));
    const [{ currents, pattern }] = runToCompletion(
      simulation(antennaOf(design), [1700e6], { onField, currents: true, pattern: true }),
    );
    const k = (2 * PI * 1700e6) / 299792458;
    const sign = handedness === 'right' ? 1 : -1;
    function phaseOfCurrents(theta, phi) {
      let [re, im] = [0, 0];
      for (let i = 1; i < currents.length; i++)
        for (const image of [1, -1]) {
          const [a, b] = [currents[i - 1], currents[i]];
          const [dx, dy, dz] = ['x', 'y', 'z'].map((axis) => b.positionM[axis] - a.positionM[axis]);
          const [x, y, z] = ['x', 'y', 'z'].map((axis) => (b.positionM[axis] + a.positionM[axis]) / 2);
          const along = image * cos(theta) * (dx * cos(phi) + dy * sin(phi)) - dz * sin(theta);
          const across = sign * image * (dy * cos(phi) - dx * sin(phi));
          const [p, q] = [a.currentA.re + b.currentA.re, a.currentA.im + b.currentA.im];
          const angle =
            k * (sin(theta) * (x * cos(phi) + y * sin(phi)) + image * z * cos(theta)) +
            sign * phi +
            Math.atan2(across, along) +
            Math.atan2(q, p);
          const size = Math.hypot(along, across) * Math.hypot(p, q);
          re += size * cos(angle);
          im += size * sin(angle);
        }
      return Math.atan2(im, re);
    }
    const phaseOf = (theta, phi) =>
      Math.atan2(field(theta, phi)[handedness].im, field(theta, phi)[handedness].re);
    for (const [thetaDeg, phiDeg] of [
      [15, 0],
      [30, 110],
      [40, 250],
    ]) {
      const [theta, phi] = [(thetaDeg * PI) / 180, (phiDeg * PI) / 180];
      const miss = phaseOf(theta, phi) - phaseOf(0, 0) - phaseOfCurrents(theta, phi) + phaseOfCurrents(0, 0);
      expect(Math.abs(Math.atan2(sin(miss), cos(miss)))).toBeLessThan(0.02);
      for (const hand of ['right', 'left']) {
        const { re, im } = field(theta, phi)[hand];
        expect(20 * Math.log10(Math.hypot(re, im))).toBeCloseTo(
          pattern[`${hand}Dbic`][phiDeg / 10][thetaDeg],
          6,
        );
      }
    }
  },
);

it('turns over the complex field of crossed dipoles, which then has a flat phase about the other hand', () => {
  // The current x̂ ∓ jŷ at z: E_θ = cos θ e^(∓jφ) and E_φ = ∓j e^(∓jφ). Half a turn about x makes it x̂ ± jŷ at −z.
  const crossed = (sign, kz) => (theta, phi) => {
    const part = (hand) => {
      const [size, angle] = [cos(theta) + hand * sign, (hand - sign) * phi + kz * cos(theta)];
      return { re: size * cos(angle), im: size * sin(angle) };
    };
    return { right: part(1), left: part(-1) };
  };
  for (const sign of [1, -1])
    for (const theta of [0, 0.4, 1.3])
      for (const hand of ['right', 'left']) {
        const { re, im } = crossed(-sign, -2)(theta, 0.7)[hand];
        expect(rotateAboutX(crossed(sign, 2))(theta, 0.7)[hand]).toEqual({
          re: expect.closeTo(re, 9),
          im: expect.closeTo(im, 9),
        });
      }
});

describe('a backfire feed', () => {
  const construction = { ...onDisc, handedness: 'left', wireDiameterM: 0.001, feedHeightM: 0.007 };
  const sizes = { diameterM: 0.052, pitchDeg: 14, reflectorSizeM: 0.045, feedRadiusM: 0 };
  const design = { ...standardFeedDesign(6, 1700e6, { construction }), ...sizes };
  const optics = centreFed(rimAngleDeg(0.3), 0.27);

  it('is solved as it is wound, radiates the opposite sense, and its winding causes the blockage', () => {
    const feed = runToCompletion(solveFeed({ ...design, handedness: 'right' }, optics));
    expect([feed.kind, feed.design.handedness]).toEqual(['backfire', 'right']);
    let field;
    const onField = (solved, meanPower) => (field = rotateAboutX(circularFieldOf(solved, meanPower)));
    runToCompletion(simulation(antennaOf(feed.design), [1700e6], { onField }));
    const source = {
      field,
      handedness: 'left',
      wavelengthM: 0.17635,
      phaseCentreRangeM: [-0.4, 0.2],
      blockageDiameterM: 0.053,
    };
    const lit = illuminationOf(source, optics);
    expect(lit.polarisation).toBeGreaterThan(0.9);
    expect(feed.blockage).toBeCloseTo(lit.blockage, 4);
    expect(feed.efficiency).toBeCloseTo(product(lit), 3);
    expect(feed.phaseCentreM).toBeCloseTo(lit.phaseCentreM, 3);
    expect(feed.phaseCentreM).toBeLessThan(0);
  });

  it.each(['forward', 'backfire'])('or a %s one is sought on the user’s pipe, in their wire', (kind) => {
    const own = woundOn({ ...design, core: 'pipe' }, 0.045);
    const { starts, designAt } = feedSpace(kind, 1700e6, 64, ownPartsOf(own, 'mm'), 'mm');
    const random = seededRandom(3);
    for (let i = 0; i < 20; i++)
      expect(designAt(starts[0].map(random))).toMatchObject({
        coreDiameterM: 0.045,
        wireDiameterM: 0.001,
        diameterM: expect.closeTo(0.046, 9),
      });
  });
});
