// A feed inside the winding, carried to the workshop: the wire, the line's route, edits and the printed former.
import { describe, expect, it } from 'vitest';
import { scaledDesign } from '../../src/core/design/design.ts';
import { applyEdit } from '../../src/core/design/fit-dielectric.ts';
import { antennaOf } from '../../src/core/design/to-antenna.ts';
import { matchFor } from '../../src/core/match/match.ts';
import { routeOf } from '../../src/core/match/route.ts';
import { formerRefusalOf } from '../../src/core/review/former-refusal.ts';
import { workshopSizes } from '../../src/core/workshop/cutting-sizes.ts';
import { buildFormer } from '../../src/core/workshop/former/build.ts';
import { DEFAULT_FORMER_OPTIONS } from '../../src/core/workshop/former/options.ts';
import { readLink } from '../../src/core/link/link.ts';

const PLAIN = readLink(
  '#v=1&d=0.078&a=13&n=3&f=1296000000&reflector=disc&boom=false&wire=0.002&feed=0.012&size=0.23',
).settings.design;
const CENTRE = { ...PLAIN, feedRadiusM: 0 };
const PRINTED = { ...CENTRE, core: 'printed' };

it('cuts wire for the horizontal run', () => {
  expect(workshopSizes(CENTRE).wireToCutM - workshopSizes(PLAIN).wireToCutM).toBeCloseTo(1.05 * 0.039, 9);
});

it('keeps the feed through edits and rescaling, until the winding shrinks past it', () => {
  const design = { ...PLAIN, feedRadiusM: 0.03 };
  expect(applyEdit(design, { diameterM: 0.06 }).feedRadiusM).toBe(0.03);
  expect(applyEdit(design, { diameterM: 0.059 }).feedRadiusM).toBeNull();
  expect(scaledDesign(design, 2).feedRadiusM).toBe(0.06);
});

describe('the matching line', () => {
  it.each([
    [CENTRE, [-0.05, 0]],
    [{ ...PLAIN, feedRadiusM: 0.02 }, [-0.03, 0]],
    [{ ...PLAIN, feedRadiusM: 0.02, hasBoom: true, boomDiameterM: 0.01 }, [0.02, 0.05]],
  ])('ends its own length from the foot, clear of the run and the boom (%#)', (design, [xM, yM]) => {
    const { radiusM, angleRad } = routeOf(design, 0.05, 0.006);
    expect(radiusM * Math.cos(angleRad)).toBeCloseTo(xM, 9);
    expect(radiusM * Math.sin(angleRad)).toBeCloseTo(yM, 9);
  });

  it('is flagged on a disc too small for it', () => {
    const { part } = matchFor({ ...CENTRE, reflectorSizeM: 0.06 }, { re: 180, im: 0 }, 'mm');
    expect(part.warnings.map(({ code }) => code)).toContain('line-no-room');
  });
});

describe('the printed former', () => {
  it.each([3, 8])('of %i ribs has no plastic on the feed or its run', async (ribCount) => {
    const { positionsMm, triangles } = (await buildFormer(antennaOf({ ...PRINTED, ribCount }))).whole;
    // Where each edge crosses the plane of the feed and its run.
    const crossings = [];
    triangles.forEach((vertex, i) => {
      const [a, b] = [vertex, triangles[i - (i % 3) + ((i + 1) % 3)]].map((at) =>
        positionsMm.subarray(3 * at, 3 * at + 3),
      );
      const part = a[1] / (a[1] - b[1]);
      if (part >= 0 && part <= 1) crossings.push([0, 2].map((axis) => a[axis] + part * (b[axis] - a[axis])));
    });
    expect(crossings.length).toBeGreaterThan(0);
    expect(crossings.filter(([x, z]) => x > -7 && x < 42 && z < 16)).toEqual([]);
  });

  it('is refused for ribs that reach the feed, with a feed radius that is accepted', () => {
    const options = { ...DEFAULT_FORMER_OPTIONS, connectorOpeningM: 0 };
    const design = { ...PRINTED, ribInsideM: 0.038 };
    const { correction } = formerRefusalOf(design, options);
    expect(correction.size).toBe('feedRadiusM');
    expect(formerRefusalOf({ ...design, feedRadiusM: correction.metres }, options)).toBeNull();
  });
});
