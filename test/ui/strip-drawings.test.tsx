// @vitest-environment happy-dom
import { cleanup, render, screen } from '@testing-library/react';
import { afterEach, expect, it } from 'vitest';
import { PAPER_DESIGN } from '../../src/core/design/design.ts';
import { extent } from '../../src/core/numbers.ts';
import { PALETTES } from '../../src/figures/palette.ts';
import { geometryOf } from '../../src/figures/geometry/antenna-geometry.ts';
import { antennaTraces } from '../../src/figures/radiation/antenna-traces.ts';
import { PlanView } from '../../src/ui/build/PlanView.tsx';
import { StripOutline } from '../../src/ui/build/Sheet.tsx';

const DESIGN = {
  ...PAPER_DESIGN,
  diameterM: 0.1,
  reflector: 'disc',
  hasBoom: false,
  stripTurns: 0.25,
  stripWidthM: 0.02,
};

afterEach(cleanup);

it.each([
  ['right', -1],
  ['left', 1],
])('draws a %s-handed strip the same way round in the plan and in its outline', (handedness, down) => {
  const design = { ...DESIGN, handedness };
  const { container } = render(
    <>
      <PlanView design={design} line={null} length={String} />
      <StripOutline design={design} unit="mm" />
    </>,
  );
  for (const text of [
    container.querySelector('.strip').getAttribute('points'),
    container.querySelector('.frame').getAttribute('d'),
  ]) {
    const [x, y, , nextY] = text.match(/-?[\d.]+(e-?\d+)?/g).map(Number);
    expect([Math.sign(x), Math.sign(nextY - y)]).toEqual([1, down]);
  }
});

it('tiles an outline that is larger than a page', () => {
  render(<StripOutline design={{ ...DESIGN, diameterM: 0.66 }} unit="mm" />);
  const pages = screen.getAllByRole('img');
  expect(pages.length).toBeGreaterThan(2);
  for (const page of pages) expect(page.textContent).toMatch(/circled crosses.*100 mm/);
});

it('puts the strip in the 3D picture at its true width', () => {
  const { x, y } = antennaTraces(geometryOf(DESIGN), 1000, PALETTES.light).find(
    ({ name }) => name === 'Strip',
  );
  const radiiMm = extent(x.map((each, i) => Math.hypot(each, y[i])));
  expect(radiiMm.map((mm) => mm.toFixed(6))).toEqual(['40.000000', '60.000000']);
});
