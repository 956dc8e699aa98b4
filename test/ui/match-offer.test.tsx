// @vitest-environment happy-dom
// Match recommends, and Build's former offers, only a result that has been solved and passes the checks.
import { act, cleanup, fireEvent, render, screen, within } from '@testing-library/react';
import { afterEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { adviceFor } from '../../src/core/review/fix-search.ts';
import { runToCompletion } from '../../src/core/task.ts';
import { undo } from '../../src/store/design-actions.ts';
import { fullWaveOf } from '../../src/store/full-wave.ts';
import { readLink, writeLink } from '../../src/core/link/link.ts';
import { connectSolver } from '../../src/store/live-solver.ts';
import { designConstraintsOf } from '../../src/core/settings/constraints.ts';
import { getInitialState, getState, setState } from '../../src/store/store.ts';
import FormerPart from '../../src/ui/build/former/FormerPart.tsx';
import { Sheet } from '../../src/ui/build/Sheet.tsx';
import ReflectorPart from '../../src/ui/build/ReflectorPart.tsx';
import { MatchChooser } from '../../src/ui/match/MatchChooser.tsx';
import { MatchEditor } from '../../src/ui/match/MatchEditor.tsx';
import { useComparison } from '../../src/ui/match/use-comparison.ts';
import { POOL } from '../../src/worker/shared-pool.ts';

// There are no Web Workers here, so the page's pool runs the real jobs on this thread.
vi.mock('../../src/worker/shared-pool.ts', async () => ({
  POOL: (await import('../thread-pool.ts')).runningPool(),
}));

const BACKFIRE =
  'd=0.036&a=14&n=5&f=2200000000&reflector=disc&size=0.033&boom=false&wire=0.001&feed=0.004&feed.r=0';
const FORWARD = 'd=0.0431&a=12.7&n=4&f=2400000000&reflector=infinite&boom=false&wire=0.002&feed=0.005';

afterEach(cleanup);

function open(link) {
  const { settings, notice } = readLink(`#v=2&${link}`);
  expect(notice).toBeNull();
  setState({ ...getInitialState(), ...settings }, true);
  return settings.design;
}

const eventually = (check) => vi.waitFor(check, { timeout: 110_000 });
const card = (name) => screen.getByRole('region', { name });
const buttonsIn = (name) => within(card(name)).queryAllByRole('button');
const matchCard = (name) => screen.getByRole('article', { name });
const choose = (name) => fireEvent.click(screen.getByRole('radio', { name }));
function type(name, value) {
  const input = screen.getByRole('textbox', { name });
  fireEvent.change(input, { target: { value } });
  fireEvent.keyDown(input, { key: 'Enter' });
}
/** A card's VSWR as designed, and with a build error. */
const vswrsOn = (name) =>
  [...matchCard(name).querySelectorAll('dd')].map(({ textContent }) => parseFloat(textContent));

function Match() {
  const comparisonState = useComparison();
  return [MatchChooser, MatchEditor].map((Part, i) => <Part key={i} comparisonState={comparisonState} />);
}

const settled = () =>
  eventually(() => {
    expect(fullWaveOf(getState()).sweep?.stale).toBe(false);
    expect(card('Choose the match').textContent).toMatch(
      /Recommended|No match can be|line.*VSWR as designed\d/,
    );
    expect(screen.queryAllByRole('progressbar')).toEqual([]);
  });

async function showMatch(link) {
  const design = open(link);
  onTestFinished(connectSolver(POOL));
  render(<Match />);
  await settled();
  return design;
}

describe('Match', { timeout: 120_000 }, () => {
  it('offers a backfire feed a cable, and no strip', async () => {
    const design = await showMatch(`${BACKFIRE}&net=none`);
    expect(matchCard('Transmission line').textContent).toMatch(/Recommended.*25\.\d+ mm of 93 Ω cable/);
    expect(matchCard('Bend').textContent).toContain('cannot reach 50 Ω');
    expect(matchCard('Soldered strip').textContent).toContain('No strip fits');
    expect(screen.getByRole('radio', { name: 'Soldered strip' }).disabled).toBe(true);

    choose('Transmission line');
    expect(readLink(writeLink(getState())).settings.design).toEqual({ ...design, network: 'cable' });
    act(undo);
    expect(getState().design).toEqual(design);
  });

  it('recommends no match that leaves the antenna unmatched, and says why', async () => {
    await showMatch(`${BACKFIRE}&net=none&z0=10`);
    expect(card('Choose the match').textContent).toMatch(/not matched to 10 Ω.*No match can be recommended/);
    expect(screen.queryByText('Recommended')).toBeNull();
  });

  it('does not recommend a bend that the solver flags', async () => {
    await showMatch(`${FORWARD}&tape=0.006&net=none`);
    expect(matchCard('Bend').textContent).toMatch(
      /^Bend(?!Recommended).*outside the solver’s validated range/,
    );
  });

  it('says before and after choosing that “Match at” becomes the design’s frequency', async () => {
    await showMatch(`${FORWARD}&at=2350000000`);
    expect(card('Choose the match').textContent).toContain('changes the frequency from 2400 MHz to 2350 MHz');
    choose('Bend');
    expect(getState().notice).toContain('frequency has changed from 2400 MHz to 2350 MHz');
  });

  it.each(['Bend', 'Soldered strip', 'Transmission line'])(
    'gives what the card for a %s promises',
    async (name) => {
      await showMatch(`${FORWARD}&net=none`);
      const promised = vswrsOn(name);
      expect(within(matchCard(name)).getByRole('img').getAttribute('aria-label')).toMatch(/[\d.]+ mm long/);
      choose(name);
      await settled();
      await eventually(() => expect(vswrsOn(name)).toEqual(promised));
      choose('None');
      expect(getState().design).toMatchObject({ network: 'none', flatTurns: 0, stripTurns: 0 });
    },
  );

  it('edits a strip with the level part of the wire, and offers to redesign it', async () => {
    await showMatch(`${FORWARD}&net=none`);
    choose('Soldered strip');
    const found = getState().design;
    expect(card('Sizes of the match').textContent).toContain('Held fixed');
    type('Strip length in turns', '0.1');
    type('Gap at the feed', '2');
    // The wire is 2 mm thick.
    expect(getState().design).toMatchObject({ stripTurns: 0.1, flatTurns: 0.1, feedHeightM: 0.003 });
    expect(matchCard('Soldered strip').textContent).not.toContain('Recommended');
    fireEvent.click(screen.getByRole('button', { name: 'Redesign for this helix' }));
    expect(getState().design).toEqual(found);
  });

  it('edits a bend by its gaps, and refuses one that slopes down', async () => {
    await showMatch(`${FORWARD}&net=none`);
    choose('Bend');
    type('Gap at the feed', '1.5');
    type('Gap at the end', '2.5');
    expect(within(matchCard('Bend')).getByRole('img').getAttribute('aria-label')).toContain('1.5 to 2.5 mm');
    type('Gap at the end', '1');
    expect(screen.getByRole('alert').textContent).toMatch(/at least the gap at the feed/);
  });

  it('says that a line follows the sliders, and holds it fixed on request or when a size is typed', async () => {
    await showMatch(FORWARD);
    const lengthMm = Number(screen.getByRole('textbox', { name: 'Line length' }).value);
    expect(card('Sizes of the match').textContent).toContain('redesigned at every position of the sliders');
    choose('Hold fixed');
    expect(getState().design).toMatchObject({
      network: 'own',
      ownLengthM: expect.closeTo(lengthMm / 1000, 9),
    });
    expect(card('Sizes of the match').textContent).toContain('held fixed');
    choose('Redesign as I drag');
    expect(getState().design.network).toBe('section');
    type('Line width', '3');
    expect(getState().design).toMatchObject({
      network: 'own',
      ownWidthM: 0.003,
      ownLengthM: expect.closeTo(lengthMm / 1000, 9),
    });
  });
});

describe('a backfire feed on printed ribs', { timeout: 240_000 }, () => {
  const RIBBED = `${BACKFIRE}&core=printed&rib.n=3`;

  it('is offered a cable by the design checks', () => {
    const design = open(`${RIBBED}&net=none`);
    const { fixes } = runToCompletion(adviceFor(design, 'unmatched', designConstraintsOf(getState())));
    expect(fixes).toEqual([{ label: 'Match with a cable section', design: { ...design, network: 'cable' } }]);
  });

  it('has one label for each kind of hole in its small reflector', () => {
    const { container } = render(<ReflectorPart design={open(`${RIBBED}&net=none`)} />);
    expect(container.textContent.match(/(connector|former), [^m]+mm/g)).toEqual([
      'connector, 3 mm',
      'former, 4 × 3.4 mm',
    ]);
  });

  it('has its cable and its screws on the sheet', async () => {
    open(`${RIBBED}&net=cable`);
    const stop = connectSolver(POOL);
    await eventually(() => expect(fullWaveOf(getState()).point?.stale).toBe(false));
    stop();
    const { textContent } = render(<Sheet />).container;
    expect(textContent).toMatch(/CableRG-62Cable length2\d\.\d+ mm.*93 ΩVelocity factor0\.84/);
    expect(textContent).toMatch(/4 nylon screws, through 3\.40? mm holes on a 21\.60? mm circle/);
  });
});

describe('the offer of a printed former', { timeout: 120_000 }, () => {
  async function showFormer(link) {
    render(<FormerPart design={open(link)} />);
    await eventually(() => expect(screen.queryByRole('progressbar')).toBeNull());
    return buttonsIn('Former');
  }

  it('is made where the design passes its checks on a former', async () => {
    const [button] = await showFormer(`${BACKFIRE}&net=cable`);
    fireEvent.click(button);
    expect(getState().design.core).toBe('printed');
  });

  it.each([
    ['a former that cannot be printed', `${BACKFIRE}&net=none&print.open=0.03`, /cannot be printed/],
    ['tape', `${FORWARD}&tape=0.004`, /needs round wire/],
    ['a pipe whose size was typed', `${FORWARD}&core=pipe&core.d=0.0411`, /replace your pipe/],
  ])('has no button for %s', async (_, link, cause) => {
    expect(await showFormer(link)).toEqual([]);
    expect(card('Former').textContent).toMatch(cause);
  });
});
