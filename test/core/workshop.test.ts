import { describe, expect, it } from 'vitest';
import { windingOf } from '../../src/core/antenna/winding.ts';
import { withBuildError } from '../../src/core/design/build-errors.ts';
import { PAPER_DESIGN } from '../../src/core/design/design.ts';
import { quarterTurns, workshopSizes } from '../../src/core/workshop/cutting-sizes.ts';
import { mandrelOf, mandrelWraps } from '../../src/core/workshop/mandrel.ts';

const tan = (degrees) => Math.tan((degrees * Math.PI) / 180);
const PLAIN = { diameterM: 0.1, pitchDeg: 12, turns: 6, feedHeightM: 0.01 };
const knot = (turn, diameterM, pitchDeg) => ({ turn, diameterM, pitchDeg });
const lengthOf = (points) =>
  points.slice(1).reduce((sum, [x, y], i) => sum + Math.hypot(x - points[i][0], y - points[i][1]), 0);

/** A true cone: 60 mm of rise a turn, while the diameter changes evenly. */
const cone = (fromM, toM) => ({
  ...PLAIN,
  profile: Array.from({ length: 61 }, (_, i) => {
    const diameterM = fromM + ((toM - fromM) * i) / 60;
    return knot(i / 10, diameterM, (Math.atan(0.06 / (Math.PI * diameterM)) * 180) / Math.PI);
  }),
});

describe('the mandrel', () => {
  it('is narrower on a cone by the wire over the cosine of the slope', () => {
    const cosine = 0.36 / Math.hypot(0.36, 0.03);
    expect(mandrelOf(windingOf(cone(0.12, 0.06)), 0.01)(0.19)).toBeCloseTo(0.09 - 0.01 / cosine, 5);
  });

  it.each([
    [0.12, 0.06, 'right'],
    [0.06, 0.12, 'left'],
  ])('unrolls a cone from %f to %f m, %s-handed, without stretching it', (fromM, toM, handedness) => {
    const winding = windingOf({ ...cone(fromM, toM), handedness });
    const wraps = mandrelWraps(winding, 1e-6);
    expect(wraps).toHaveLength(1);
    const [{ outline, lines, widthM }] = wraps;
    const slantM = Math.hypot(0.36, 0.03);
    expect(lengthOf([...outline, outline[0]])).toBeCloseTo(Math.PI * 0.18 + 2 * slantM, 4);
    // The wide end lies two slants from the apex, on an arc as long as its circumference.
    expect(widthM).toBeCloseTo(4 * slantM * Math.sin((Math.PI * 0.12) / (4 * slantM)), 5);
    expect(lines.reduce((sum, line) => sum + lengthOf(line), 0)).toBeCloseTo(winding.end.distanceM, 4);
    expect(lines[0].at(-1)[0] > lines[0][0][0]).toBe(handedness === 'right');
  });

  it('bends the line where the pitch steps', () => {
    const profile = [knot(0, 0.1, 2), knot(0.25, 0.1, 2), knot(0.25, 0.1, 12)];
    const [{ lines }] = mandrelWraps(windingOf({ ...PLAIN, profile }), 0.004);
    expect(lines[0]).toHaveLength(3);
    expect(lines[0][1][0]).toBeCloseTo((Math.PI * 0.096) / 4, 9);
    expect(lines[0][1][1]).toBeCloseTo(0.01 + (Math.PI * 0.1 * tan(2)) / 4, 9);
    expect(lines[0][2][1]).toBeCloseTo(0.01 + Math.PI * 0.1 * (tan(2) / 4 + (3 * tan(12)) / 4), 9);
  });

  it('keeps a level bend under a cone, on a wrap that reaches the floor', () => {
    const profile = [knot(0, 0.1, 0), knot(0.25, 0.1, 0), knot(0.25, 0.1, 12), knot(6, 0.08, 12)];
    const [foot, next] = mandrelWraps(windingOf({ ...PLAIN, profile }), 0.004);
    expect([foot.from.heightM, foot.heightM]).toEqual([0, 0.01]);
    expect(lengthOf(foot.lines[0])).toBeCloseTo((Math.PI * 0.096) / 4, 9);
    expect(foot.pointAt(0.25)[0]).toBeCloseTo((Math.PI * 0.096) / 4, 9);
    expect(next.pointAt(0.25)).toBeNull();
  });

  it('covers a curved taper with cones, and says how far each strays', () => {
    const profile = [knot(4, 0.1, 12), knot(6, 0.06, 12)];
    const [cylinder, ...cones] = mandrelWraps(windingOf({ ...PLAIN, profile }), 1e-6);
    expect([cylinder.to.turn, cylinder.diameterErrorM, cones.at(-1).to.turn]).toEqual([4, 0, 6]);
    expect(cones.length).toBeGreaterThan(1);
    for (const { from, to, diameterErrorM } of cones) {
      // At one pitch angle the side is a parabola, D² linear in height, whose chord misses by this.
      const missM = (from.diameterM - to.diameterM) ** 2 / (4 * (from.diameterM + to.diameterM));
      expect(diameterErrorM / missM).toBeCloseTo(1, 2);
      expect(diameterErrorM).toBeLessThanOrEqual(0.0005);
    }
  });
});

describe('an error in a shaped winding', () => {
  const shaped = {
    ...PLAIN,
    profile: [knot(0, 0.1, 2), knot(1, 0.1, 2), knot(1, 0.1, 12), knot(6, 0.05, 12)],
  };
  const riseM = Math.PI * (0.1 * tan(2) + 5 * 0.075 * tan(12));

  it.each([
    ['diameter', 0.01, 0.0505, riseM],
    ['spacing', -0.03, 0.05, 0.97 * riseM],
  ])('changes the %s alone', (dimension, fraction, tipDiameterM, expectedRiseM) => {
    const { end } = windingOf(withBuildError(shaped, { dimension, fraction }));
    expect(end.diameterM).toBeCloseTo(tipDiameterM, 9);
    expect(end.heightM - 0.01).toBeCloseTo(expectedRiseM, 9);
  });
});

describe('cutting sizes', () => {
  const design = {
    ...PAPER_DESIGN,
    ...PLAIN,
    wireDiameterM: 0.002,
    insulation: 'pvc',
    insulationThicknessM: 0.001,
  };

  it('allow for insulation', () => {
    const { mandrelDiameterM, gapM } = workshopSizes(design);
    expect(mandrelDiameterM).toBeCloseTo(0.096, 12);
    expect(gapM).toBeCloseTo(Math.PI * 0.1 * tan(12) - 0.004 * Math.hypot(1, tan(12)), 12);
  });

  it('find the least gap and the length of wire with a flat first part', () => {
    const { spacingsM, wireToCutM } = workshopSizes({ ...design, flatTurns: 0.25, flatPitchRatio: 0 });
    expect(spacingsM[0]).toBeCloseTo(0.75 * Math.PI * 0.1 * tan(12), 9);
    expect(wireToCutM / 1.05).toBeCloseTo(0.01 + Math.PI * 0.1 * (0.25 + 5.75 * Math.hypot(1, tan(12))), 9);
  });

  it('give each quarter turn of a cone, and its tip', () => {
    const rows = quarterTurns({ ...design, turns: 2.1, coneRatio: 0.58 });
    expect(rows.map(({ turn }) => turn)).toEqual([0, 0.25, 0.5, 0.75, 1, 1.25, 1.5, 1.75, 2, 2.1]);
    for (const { turn, diameterM, heightM } of rows) {
      expect(diameterM).toBeCloseTo(0.1 - 0.02 * turn, 9);
      expect(heightM).toBeCloseTo(0.01 + Math.PI * tan(12) * (0.1 * turn - 0.01 * turn ** 2), 9);
    }
  });
});
