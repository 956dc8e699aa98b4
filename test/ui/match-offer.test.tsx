// @vitest-environment happy-dom
// The buttons in Match and in Build's former appear only for a result that has been solved and passes the checks.
import { act, cleanup, fireEvent, render, screen, within } from '@testing-library/react';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { adviceFor } from '../../src/core/review/fix-search.ts';
import { runToCompletion } from '../../src/core/task.ts';
import { undo } from '../../src/store/design-actions.ts';
import { fullWaveOf } from '../../src/store/full-wave.ts';
import { fromLink, toLink } from '../../src/store/link/link.ts';
import { connectSolver } from '../../src/store/live-solver.ts';
import { designConstraintsOf } from '../../src/store/constraints.ts';
import { getInitialState, getState, setState } from '../../src/store/store.ts';
import FormerPart from '../../src/ui/build/former/FormerPart.tsx';
import { Sheet } from '../../src/ui/build/Sheet.tsx';
import ReflectorPart from '../../src/ui/build/ReflectorPart.tsx';
import { MatchDetails } from '../../src/ui/match/MatchDetails.tsx';
import { Recommendation } from '../../src/ui/match/Recommendation.tsx';
import { StripFields } from '../../src/ui/match/StripFields.tsx';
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
  const { settings, notice } = fromLink(`#v=2&${link}`);
  expect(notice).toBeNull();
  setState({ ...getInitialState(), ...settings }, true);
  return settings.design;
}

const eventually = (check) => vi.waitFor(check, { timeout: 110_000 });
const card = (name) => screen.getByRole('region', { name });
const buttonsIn = (name) => within(card(name)).queryAllByRole('button');
const chooseKind = (value) =>
  fireEvent.change(screen.getByRole('combobox', { name: 'Kind' }), { target: { value } });

function Match() {
  const comparisonState = useComparison();
  return [Recommendation, MatchDetails].map((Part, i) => <Part key={i} comparisonState={comparisonState} />);
}

async function showMatch(link) {
  const design = open(link);
  render(<Match />);
  await eventually(() => {
    expect(card('Recommended match').textContent).toMatch(/Recommended: |No match can be/);
    expect(screen.queryAllByRole('progressbar')).toEqual([]);
  });
  return design;
}

describe('Match', { timeout: 120_000 }, () => {
  it('offers a backfire feed a cable, and no strip', async () => {
    const design = await showMatch(`${BACKFIRE}&net=none`);
    expect(card('Recommended match').textContent).toContain('Recommended: a cable section');
    expect(document.body.textContent).toMatch(/25\.\d+ mm of 93 Ω cable \(RG-62\)/);
    chooseKind('bend');
    expect(document.body.textContent).toMatch(
      /cannot reach 50 Ω.* With a cable section, the VSWR is 1\.\d\d/,
    );
    expect(document.body.textContent).not.toMatch(/strip would/);
    expect(render(<StripFields />).container.textContent).toMatch(/^There is no room for a strip/);

    fireEvent.click(buttonsIn('Recommended match')[0]);
    expect(fromLink(toLink(getState())).settings.design).toEqual({ ...design, network: 'cable' });
    act(undo);
    expect(getState().design).toEqual(design);
  });

  it('has no button for a match that leaves the antenna unmatched, and says why', async () => {
    await showMatch(`${BACKFIRE}&net=none&z0=10`);
    expect(card('Recommended match').textContent).toMatch(/No match can be recommended.*not matched to 10 Ω/);
    for (const kind of ['bend', 'strip', 'line']) {
      chooseKind(kind);
      expect(screen.queryAllByRole('button', { name: /^Load/ })).toEqual([]);
      expect(document.body.textContent).not.toMatch(/With a .*, the VSWR is/);
    }
  });

  it('has no button for a bend that the solver flags', async () => {
    await showMatch(`${FORWARD}&tape=0.006&net=none`);
    chooseKind('bend');
    expect(document.body.textContent).toMatch(
      /This bend cannot be loaded.*outside the solver’s validated range/,
    );
    expect(screen.queryByRole('button', { name: 'Load this bend' })).toBeNull();
  });

  it('says before and after loading that “Match at” becomes the design’s frequency', async () => {
    await showMatch(`${BACKFIRE}&at=2250000000`);
    expect(card('Recommended match').textContent).toContain(
      'changes the frequency from 2200 MHz to 2250 MHz',
    );
    fireEvent.click(buttonsIn('Recommended match')[0]);
    expect(getState().notice).toContain('frequency has changed from 2200 MHz to 2250 MHz');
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
