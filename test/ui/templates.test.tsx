// @vitest-environment happy-dom
import { cleanup, render } from '@testing-library/react';
import { afterEach, expect, it } from 'vitest';
import { starterDesign } from '../../src/core/design/starter.ts';
import { MandrelWrap } from '../../src/ui/build/MandrelWrap.tsx';
import { SpacerStrip } from '../../src/ui/build/SpacerStrip.tsx';

const tan = (degrees) => Math.tan((degrees * Math.PI) / 180);
/** 2 mm wire on a 48 mm mandrel, which starts 0.3 mm over the reflector and climbs at 1.2° for a quarter turn. */
const BENT = {
  ...starterDesign(2e9, 'mm'),
  diameterM: 0.05,
  pitchDeg: 12,
  turns: 3,
  wireDiameterM: 0.002,
  feedHeightM: 0.0013,
  flatTurns: 0.25,
  flatPitchRatio: 0.1,
};
const END_MM = 1.3 + (Math.PI * 50 * tan(1.2)) / 4;
const GAPS = /0\.3 mm at the feed and 1\.12 mm at the end of the bend \(turn 0\.25/;
const numbersIn = (element, name) =>
  element
    .getAttribute(name)
    .match(/-?[\d.]+/g)
    .map(Number);

afterEach(cleanup);

it.each([
  ['right', 0, 0.25],
  ['left', 1, 0.75],
])('stands a %s-handed wrap on the reflector, and marks the end of its bend', (handedness, start, end) => {
  const { container } = render(<MandrelWrap design={{ ...BENT, handedness }} />);
  expect(container.textContent).toMatch(/Lower edge on the reflector/);
  expect(container.textContent).toMatch(GAPS);
  const [feedX, feedY] = numbersIn(container.querySelector('.wire'), 'd');
  expect(feedX).toBeCloseTo(start * Math.PI * 48, 2);
  expect(feedY).toBe(-1.3);
  const [x, y] = numbersIn(container.querySelector('.cut').parentElement, 'transform');
  expect(x).toBeCloseTo(end * Math.PI * 48, 6);
  expect(y).toBeCloseTo(-END_MM, 6);
});

it('says how high the edge of a cone’s wrap stands', () => {
  const { container } = render(<MandrelWrap design={{ ...BENT, flatTurns: 0, coneRatio: 0.9 }} />);
  expect(container.textContent).toMatch(/Lower edge 1\.3 mm above the reflector/);
  expect(container.textContent).not.toMatch(/bend/i);
});

it('measures a strip’s holes and the bend’s end from the reflector', () => {
  const { container } = render(<SpacerStrip design={BENT} />);
  expect(container.textContent).toMatch(GAPS);
  const mark = container.querySelector('.cut');
  const [floorY] = numbersIn(mark.parentElement, 'height');
  expect(floorY - numbersIn(mark, 'd')[1]).toBeCloseTo(END_MM, 6);
  const [feed, half] = [...container.querySelectorAll('circle')].map(
    (hole) => floorY - numbersIn(hole.parentElement, 'transform')[1],
  );
  expect(feed).toBeCloseTo(1.3, 6);
  expect(half).toBeCloseTo(END_MM + (Math.PI * 50 * tan(12)) / 4, 6);
});

const TAPE = { ...BENT, flatTurns: 0, feedHeightM: 0.005, tapeWidthM: 0.006 };
const linesOf = (path) =>
  path
    .getAttribute('d')
    .split('M')
    .slice(1)
    .map((line) => line.split('L').map((point) => point.split(' ').map(Number)));

it.each([1, 0.6])('marks a tape’s edges its width apart, on a cone of ratio %d', (coneRatio) => {
  const { container } = render(<MandrelWrap design={{ ...TAPE, coneRatio }} />);
  const lines = linesOf(container.querySelector('.tape-edges'));
  const [lower, ...others] = lines;
  const [before, after] = lower.slice((lower.length >> 1) - 1);
  const [x, y] = before.map((each, axis) => (each + after[axis]) / 2);
  const steps = others.flatMap((line) => line.slice(1).map((to, i) => [line[i], to]));
  const distances = steps.map(([[fromX, fromY], [toX, toY]]) => {
    const lengthMm = Math.hypot(toX - fromX, toY - fromY);
    const along = ((x - fromX) * (toX - fromX) + (y - fromY) * (toY - fromY)) / lengthMm ** 2;
    const share = Math.min(1, Math.max(0, along));
    return Math.hypot(fromX + share * (toX - fromX) - x, fromY + share * (toY - fromY) - y);
  });
  expect(Math.min(...distances)).toBeCloseTo(6, 1);
});

it('gives tape a wrap as wide as the helix, which holds its top corner', () => {
  const { container } = render(<MandrelWrap design={TAPE} />);
  expect(container.textContent).toMatch(/Wrap for a 50 mm mandrel/);
  const topMm = 5 + 3 * Math.PI * 50 * tan(12) + 3 * Math.hypot(1, tan(12));
  expect(numbersIn(container.querySelector('rect.frame'), 'height')[0]).toBeCloseTo(topMm, 6);
});

it('has no spacer strip for tape', () => {
  const { container } = render(<SpacerStrip design={TAPE} />);
  expect(container.querySelector('svg')).toBeNull();
  expect(container.querySelector('button').textContent).toBe('Show the mandrel wrap');
});
