// @vitest-environment happy-dom
import { cleanup, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { afterEach, expect, test } from 'vitest';
import { ALL_PIPES, STOCK_PIPES, stockPipeOf } from '../../src/core/antenna/stock-pipe.ts';
import { readLink } from '../../src/core/link/link.ts';
import { getState, setState } from '../../src/store/store.ts';
import { RadomeFields, FormerFields } from '../../src/ui/controls/PlasticFields.tsx';

const ON_PIPE =
  '#v=1&d=0.052&a=13&n=7&f=2050000000&reflector=disc&boom=false&wire=0.002&feed=0.005&core=pipe&core.d=0.05&core.t=0.0018';

afterEach(cleanup);

function open(fields, change = {}) {
  setState({ design: { ...readLink(ON_PIPE).settings.design, ...change } });
  render(fields);
}
const design = () => getState().design;
const shown = (label) => screen.getByLabelText(label).selectedOptions[0].textContent;
const choose = (label, value) => userEvent.selectOptions(screen.getByLabelText(label), value);

test('a class sets the wall alone, and stays when the size changes', async () => {
  open(<FormerFields />);
  expect([shown('Pipe size'), screen.getByLabelText('Pipe class').value]).toEqual(['50 mm', '6 bar']);
  await choose('Pipe class', '16 bar');
  expect(design()).toMatchObject({ diameterM: 0.052, coreDiameterM: 0.05, coreWallM: 0.0037 });
  await choose('Pipe size', '40 mm');
  expect(design()).toMatchObject({ diameterM: 0.042, coreWallM: 0.003 });
  await choose('Pipe size', '2 in');
  expect(design().coreWallM).toBe(0.0039116);
  await choose('Pipe class', 'Sch 80');
  expect(design().coreWallM).toBe(0.0055372);
});

test('the page asks for the wall to be measured, until it has been', async () => {
  open(<FormerFields />);
  expect(screen.queryByText(/Measure the wall/)).not.toBeNull();
  await userEvent.clear(screen.getByLabelText('Pipe wall'));
  await userEvent.type(screen.getByLabelText('Pipe wall'), '2.1 mm{Enter}');
  expect([shown('Pipe size'), shown('Pipe class')]).toEqual(['50 mm', 'As measured']);
  expect(screen.queryByText(/Measure the wall/)).toBeNull();
});

test('a radome is offered only the walls that clear the wire', () => {
  // The wire is 54 mm over its outside, and 63 × 4.7 mm pipe has a bore of 53.6.
  open(<RadomeFields />, { hasRadome: true, radomeDiameterM: 0.063, radomeWallM: 0.0019 });
  expect([...screen.getByLabelText('Radome class').options].map(({ value }) => value)).toEqual([
    '6 bar',
    '10 bar',
  ]);
});

test('each pipe is known by its sizes, and a search assumes the thinnest metric wall, or Schedule 40', () => {
  for (const pipe of ALL_PIPES) expect(stockPipeOf(pipe.diameterM, pipe.wallM)).toBe(pipe);
  expect(STOCK_PIPES.metric.map(({ name }) => name.replace(' mm', '')).join(', ')).toBe(
    '20 × 1.5, 25 × 1.5, 32 × 1.8, 40 × 1.8, 50 × 1.8, 63 × 1.9, 75 × 1.8, 90 × 1.8, 110 × 1.8, 125 × 1.8, 160 × 1.8, 200 × 1.8, 250 × 2',
  );
  expect(STOCK_PIPES.inch.map(({ wallClass }) => wallClass)).toEqual(Array(11).fill('Sch 40'));
});
