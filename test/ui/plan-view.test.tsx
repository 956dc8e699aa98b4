// @vitest-environment happy-dom
import { cleanup, render } from '@testing-library/react';
import { afterEach, expect, it } from 'vitest';
import { PAPER_DESIGN } from '../../src/core/design/design.ts';
import { routeOf } from '../../src/core/match/route.ts';
import { PlanView, connectorPosition } from '../../src/ui/build/PlanView.tsx';

const onDisc = { ...PAPER_DESIGN, diameterM: 0.1, reflector: 'disc', hasBoom: false };
function plan(design, lengthM, route = routeOf(design, lengthM, 0.004)) {
  const line = { lengthM, route, stations: [{ widthM: 0.004 }] };
  const length = (metres) => `${Math.round(1e3 * metres)} mm`;
  const { container } = render(<PlanView design={design} line={line} length={length} />);
  return { container, words: connectorPosition(design, line, length) };
}

afterEach(cleanup);

it.each([
  ['right', 'clockwise'],
  ['left', 'anticlockwise'],
])('runs a line on the circle of a %s-handed helix in air', (handedness, way) => {
  const { container, words } = plan({ ...onDisc, handedness }, (Math.PI / 2) * 0.05);
  expect(words).toBe(`50 mm from the centre and 71 mm from the feed point, 90° ${way} from it`);
  // The feed is on the right, and y points down in the drawing.
  expect(Math.sign(container.querySelector('.connector').getAttribute('cy'))).toBe(
    way === 'clockwise' ? 1 : -1,
  );
});

it('draws the ribs to each side of the feed, and turns a line outward that would meet one', () => {
  const { container, words } = plan({ ...onDisc, core: 'printed' }, 0.06);
  expect([...container.querySelectorAll('.plastic')].map((rib) => rib.getAttribute('transform'))).toEqual(
    [45, 135, 225, 315].map((deg) => `rotate(${deg})`),
  );
  expect(words).toContain('110 mm from the centre and 60 mm from the feed point, radially outwards');
});

it('places the hole of a line that goes out and round', () => {
  // The legs from the axis are 50 and 120 mm, so the hole is 130 mm from the feed.
  const { words } = plan(onDisc, 0.258, { outwardM: 0.07, radiusM: 0.12, angleRad: Math.PI / 2 });
  expect(words).toContain('120 mm from the centre and 130 mm from the feed point, 90° clockwise');
});

it('places no hole for a line that has no room', () => {
  expect(plan(onDisc, 1).container.querySelector('.connector')).toBeNull();
});
