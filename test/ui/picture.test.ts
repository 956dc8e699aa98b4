import { describe, expect, it } from 'vitest';
import { PAPER_DESIGN } from '../../src/core/design/design.ts';
import { REFLECTORS } from '../../src/core/design/reflector-choice.ts';
import { geometryOf } from '../../src/figures/geometry/antenna-geometry.ts';
import { lobesOf } from '../../src/ui/picture/beam.ts';
import { cameraFor } from '../../src/ui/picture/camera.ts';
import { projectWire } from '../../src/ui/picture/wire.ts';

const SIZE = { width: 720, height: 260 };
const parts = geometryOf(PAPER_DESIGN);
const camera = cameraFor(parts, SIZE);

/** A pattern from its directivity, shared equally by the two hands. */
function patternOf(directivity) {
  const thetaDeg = [...Array(181).keys()];
  const phiDeg = [0, 90, 180, 270];
  const hand = phiDeg.map((phi) =>
    thetaDeg.map((theta) => 10 * Math.log10(directivity((theta * Math.PI) / 180, phi) / 2 + 1e-12)),
  );
  return { thetaDeg, phiDeg, rightDbic: hand, leftDbic: hand };
}
const radiusAt = (lobes, deg) =>
  lobes.find(({ angleRad }) => Math.abs((angleRad * 180) / Math.PI - deg) < 0.01).radiusPx;

describe('the camera', () => {
  it.each(REFLECTORS)('keeps short and long helices in the frame, on the reflector “%s”', (reflector) => {
    for (const turns of [1, 10, 50]) {
      const each = geometryOf({ ...PAPER_DESIGN, reflector, turns });
      const pixels = each.wireM.map(cameraFor(each, SIZE).project);
      expect(pixels.filter(([x, y]) => !(x > 0 && x < 720 && y > 0 && y < 260))).toEqual([]);
    }
  });

  it('has one scale along the axis and up the page', () => {
    const [origin, up, along] = [
      [0, 0, 0],
      [1, 0, 0],
      [0, 0, 1],
    ].map(camera.project);
    expect(origin[1] - up[1]).toBeCloseTo(camera.pxPerM);
    expect(along[0] - origin[0]).toBeCloseTo(camera.pxPerM);
  });
});

describe('the beam', () => {
  it('has the radius of the field: 0.707 at half power', () => {
    const lobes = lobesOf(
      patternOf((theta) => 3 * Math.cos(theta) ** 2),
      camera,
    );
    expect(radiusAt(lobes, 45) / radiusAt(lobes, 0)).toBeCloseTo(Math.SQRT1_2, 6);
  });

  it('has the feed’s side at the top', () => {
    const lobes = lobesOf(
      patternOf((_, phi) => (phi === 0 ? 4 : 1)),
      camera,
    );
    expect(radiusAt(lobes, 90) / radiusAt(lobes, -90)).toBeCloseTo(2, 6);
  });

  it('stays in the frame when it fires backward', () => {
    const lobes = lobesOf(
      patternOf((theta) => 100 * Math.sin(theta / 2) ** 200),
      camera,
    );
    expect(radiusAt(lobes, 180)).toBeGreaterThan(200);
    expect(radiusAt(lobes, 180)).toBeLessThan(camera.centre[0]);
  });
});

describe('the wire', () => {
  // With the beam to the right, the near side of a right-handed screw runs down the page as it advances.
  it.each([
    ['right', 1],
    ['left', -1],
  ])('shows a %s-handed winding as one', (handedness, down) => {
    const pieces = projectWire(geometryOf({ ...PAPER_DESIGN, handedness }).wireM, [], camera).slice(1);
    const near = pieces.filter(({ side }) => side === 'near');
    expect(new Set(near.map(({ from, to }) => Math.sign(to[1] - from[1])))).toEqual(new Set([down]));
  });

  it('carries a travelling wave with its phase in place', () => {
    const straight = Array.from({ length: 5 }, (_, i) => [0, 0, i / 4]);
    const currents = Array.from({ length: 101 }, (_, i) => ({
      distanceM: i / 100,
      currentA: { re: 0.01 * Math.cos((Math.PI * i) / 100), im: -0.01 * Math.sin((Math.PI * i) / 100) },
    }));
    const pieces = projectWire(straight, currents, camera);
    [22.5, 67.5, 112.5, 157.5].forEach((lagDeg, i) => {
      const { re, im } = pieces[i].current;
      expect((-Math.atan2(im, re) * 180) / Math.PI).toBeCloseTo(lagDeg, 2);
      expect(Math.hypot(re, im)).toBeCloseTo(1, 3);
    });
  });
});
