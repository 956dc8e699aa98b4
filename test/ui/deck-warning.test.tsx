// @vitest-environment happy-dom
import { cleanup, render, screen } from '@testing-library/react';
import { afterEach, expect, it, vi } from 'vitest';
import { designDeck } from '../../src/core/formats/design-deck.ts';
import { readLink } from '../../src/core/link/link.ts';
import { getState, setState } from '../../src/store/store.ts';
import { Exports } from '../../src/ui/build/Exports.tsx';

vi.mock('../../src/worker/shared-pool.ts', async () => ({
  POOL: (await import('../thread-pool.ts')).runningPool(),
}));

afterEach(cleanup);

function show(more: string): void {
  setState(readLink(`#v=2&d=0.043&a=12.7&n=4&f=2400000000&boom=false&wire=0.0016&net=none&${more}`).settings);
  render(<Exports />);
}

it.each([
  ['a strip on a disc', 'reflector=disc&feed=0.003&flat.n=0.25&flat.a=0&strip.n=0.22&strip.w=0.005'],
  ['a strip on a plane', 'reflector=infinite&feed=0.003&strip.n=0.22&strip.w=0.005'],
  ['a bend on a disc', 'reflector=disc&feed=0.002&flat.n=0.17&flat.a=0.2'],
])('warns of NEC’s gain at the download, in the deck’s own words, for %s', (_, more) => {
  show(more);
  const warning = screen.getByText(/NEC-2 miscalculates the input power/).textContent;
  expect(designDeck(getState().design, null, 'mm').replaceAll('\nCM ', ' ')).toContain(`WARNING: ${warning}`);
});

it('has no such warning for a plain helix', () => {
  show('reflector=disc&feed=0.006');
  expect(screen.queryByText(/NEC-2 miscalculates/)).toBeNull();
});
