// @vitest-environment happy-dom
import { cleanup, fireEvent, render, screen } from '@testing-library/react';
import { afterEach, expect, it, vi } from 'vitest';
import { readLink } from '../../src/core/link/link.ts';
import { setState } from '../../src/store/store.ts';
import { download } from '../../src/ui/download.ts';
import ExportPanel from '../../src/ui/export/ExportPanel.tsx';

vi.mock('../../src/worker/shared-pool.ts', async () => ({
  POOL: (await import('../thread-pool.ts')).runningPool(),
}));
vi.mock('../../src/ui/download.ts');

afterEach(cleanup);

async function saveDeck(more: string): Promise<string> {
  setState(readLink(`#v=2&d=0.043&a=12.7&n=4&f=2400000000&boom=false&wire=0.0016&net=none&${more}`).settings);
  render(<ExportPanel />);
  fireEvent.click(screen.getByRole('button', { name: /^NEC-2 deck/ }));
  await screen.findByText(/^Saved .*\.nec/, {}, { timeout: 100_000 });
  return download.mock.lastCall[1];
}

it.each([
  ['a strip on a disc', 'reflector=disc&feed=0.003&flat.n=0.25&flat.a=0&strip.n=0.22&strip.w=0.005'],
  ['a strip on a plane', 'reflector=infinite&feed=0.003&strip.n=0.22&strip.w=0.005'],
  ['a bend on a disc', 'reflector=disc&feed=0.002&flat.n=0.17&flat.a=0.2'],
])('warns of NEC’s gain at the download, in the deck’s own words, for %s', async (_, more) => {
  const deck = await saveDeck(more);
  const warning = screen.getByText(/NEC-2 miscalculates the input power/).textContent;
  expect(deck.replaceAll('\nCM ', ' ')).toContain(`WARNING: ${warning}`);
});

it('has no such warning for a plain helix', async () => {
  await saveDeck('reflector=disc&feed=0.006');
  expect(screen.queryByText(/NEC-2 miscalculates/)).toBeNull();
});
