// @vitest-environment happy-dom
import { act, cleanup, fireEvent, render, screen, within } from '@testing-library/react';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { readTouchstone, toNec } from '../../src/core/index.ts';
import { antennaOf } from '../../src/core/design/to-antenna.ts';
import { roundedDesign } from '../../src/core/workshop/rounded-design.ts';
import { undo } from '../../src/store/design-actions.ts';
import { fullWaveOf } from '../../src/store/full-wave.ts';
import { readLink, writeLink } from '../../src/core/link/link.ts';
import { connectSolver } from '../../src/store/live-solver.ts';
import { getInitialState, getState, setState } from '../../src/store/store.ts';
import { RoundedSizes } from '../../src/ui/build/RoundedSizes.tsx';
import { Sheet } from '../../src/ui/build/Sheet.tsx';
import { download } from '../../src/ui/download.ts';
import ExportPanel from '../../src/ui/export/ExportPanel.tsx';
import { MatchChooser } from '../../src/ui/match/MatchChooser.tsx';
import { useComparison } from '../../src/ui/match/use-comparison.ts';
import { POOL } from '../../src/worker/shared-pool.ts';
import { readSheet } from './read-sheet.ts';

// There are no Web Workers here, so the page's pool runs the real jobs on this thread.
vi.mock('../../src/worker/shared-pool.ts', async () => ({
  POOL: (await import('../thread-pool.ts')).runningPool(),
}));
vi.mock('../../src/ui/download.ts');

const LINK_A =
  'd=0.065&a=4.619563&n=29.75&f=1296000000&reflector=disc&boom=false&wire=0.002&feed=0.007&size=0.23&metal=copper&core=printed&core.of=petg&allow=0.97461';
const PLAIN = 'd=0.0431&a=12.7&n=6&f=2400000000&reflector=disc&boom=false&wire=0.0016&metal=copper';
const BEND = 'feed=0.0019&flat.n=0.17&flat.a=0.2';
const STRIP = 'feed=0.003&flat.n=0.25&flat.a=0.1&strip.n=0.22&strip.w=0.005';
const SHAPE = 'taper.n=1.9&taper.d=0.6&cone=0.9';
const PIPE =
  'd=0.052&a=13&n=8&f=1900000000&reflector=disc&boom=false&wire=0.002&feed=0.005&size=0.16&core=pipe&core.d=0.05&core.t=0.0018';

afterEach(cleanup);

function open(hash) {
  const { settings, notice } = readLink(hash);
  expect(notice).toBeNull();
  setState({ ...getInitialState(), ...settings }, true);
}

const eventually = (check) => vi.waitFor(check, { timeout: 110_000 });

async function solve(parts = ['point']) {
  const stop = connectSolver(POOL);
  await eventually(() => parts.forEach((part) => expect(fullWaveOf(getState())[part]?.stale).toBe(false)));
  stop();
}

/** Renders the sheet, and waits until the rounded antenna has been solved and checked. */
async function printed() {
  await solve(['point', 'sweep']);
  cleanup();
  const { container } = render(
    <RoundedSizes>
      <Sheet />
    </RoundedSizes>,
  );
  await eventually(() => expect(container.textContent).not.toContain('not finished yet'));
  return container;
}

function expectAsStated({ stated, built }) {
  for (const name of ['gainDbic', 'matchedGainDbic', 'vswr', 'axialRatioDb'])
    expect(Math.abs(built[name] - stated[name]), name).toBeLessThanOrEqual(0.1);
  expect(built.lengthM / stated.lengthM).toBeCloseTo(1, 2);
}

const press = (name) => fireEvent.click(screen.getByRole('button', { name }));

const Chooser = () => <MatchChooser comparisonState={useComparison()} />;

async function loadBend() {
  render(<Chooser />);
  const radio = screen.getByRole('radio', { name: 'Bend' });
  await eventually(() => expect(radio.disabled).toBe(false));
  const promised = within(screen.getByRole('article', { name: 'Bend' })).getAllByRole('definition')[0]
    .textContent;
  fireEvent.click(radio);
  return parseFloat(promised.replace('≈', ''));
}

describe('an antenna made from the sheet alone', () => {
  it.each([
    ['plain, with a strip', `${PLAIN}&feed=0.004`],
    ['plain, with no match', `${PLAIN}&feed=0.004&net=none`],
    ['plain, with a line of wire', `${PLAIN}&feed=0.004&medium=wire&net=quarterWave&hand=left&z0=75`],
    ['plain, with a taper on a board', `${PLAIN}&feed=0.004&medium=microstrip&net=taper`],
    ['with the user’s strip', `${PLAIN}&feed=0.004&net=own&own.l=0.027&own.w=0.0045&own.gap=0.0015`],
    ['with the user’s wire', `${PLAIN}&feed=0.004&net=own&medium=wire&own.l=0.03&own.w=0.002&own.gap=0.001`],
    ['with the user’s cable', `${PLAIN}&feed=0.004&net=own&own.cable=true&own.l=0.0256&own.vf=0.82`],
    ['bent', `${PLAIN}&${BEND}&net=none`],
    ['bent, with a line too', `${PLAIN}&${BEND}&net=quarterWave`],
    ['shaped', `${PLAIN}&feed=0.004&${SHAPE}`],
    ['shaped and bent', `${PLAIN}&${BEND}&${SHAPE}&net=none`],
    ['with a soldered strip', `${PLAIN}&${STRIP}&net=none`],
    ['with a triangle, and no bend', `${PLAIN}&feed=0.003&strip.n=0.15&strip.w=0.01&strip.end=0&net=none`],
    ['on pipe', PIPE],
    ['of tape', `${PLAIN}&feed=0.006&tape=0.006&coat=pvc&net=none`],
    ['of tape, shaped', `${PLAIN}&feed=0.006&tape=0.004&${SHAPE}&net=none`],
    ['of tape, on pipe', `${PLAIN}&feed=0.006&tape=0.006&core=pipe&net=none`],
    ['fed on the axis', `${PLAIN}&feed=0.004&feed.r=0`],
    ['fed half way out, and bent', `${PLAIN}&${BEND}&feed.r=0.0107&net=none`],
    ['fed inside its pipe', `${PIPE}&feed.r=0.008&net=none`],
    [
      'insulated, on a boom in a cup, under a radome',
      'd=0.04&a=13&n=5&f=2200000000&wire=0.0014&feed=0.004&metal=brass&coat=pvc&radome=true&rim=0.13',
    ],
  ])('is the one solved: %s', async (_, link) => {
    for (const unit of ['mm', 'in']) {
      open(`#v=1&${link}&unit=${unit}`);
      expectAsStated(await readSheet(await printed()));
    }
  });

  it('has the strip, with its gaps, its outline and the slot in its pipe', async () => {
    open(`#v=1&${PIPE}&strip.n=0.2&strip.w=0.005&strip.end=0.004&net=none`);
    const page = await printed();
    expect((await readSheet(page)).antenna.strip).toEqual({ turns: 0.2, widthM: 0.005, endWidthM: 0.004 });
    // 5 mm less the wire's radius, and then 0.2 π 52 tan 13° more.
    expect(screen.getByRole('img', { name: /^The strip.* gap under it is 4 to 11\.5\d? mm/ })).toBeDefined();
    expect(screen.getByRole('img', { name: /^Matching strip.*page 1 of 1/ })).toBeDefined();
    expect(page.textContent).toMatch(/Slot the pipe for the strip: saw 1\.50? mm deep/);
  });

  it('has the VSWR of the bend that Match found, on a printed former', { timeout: 360_000 }, async () => {
    open(`#v=1&${LINK_A}`);
    const promised = await loadBend();
    open(writeLink(getState()));
    const page = await printed();
    expect(screen.getByRole('img', { name: /unrolled/ })).toBeDefined();
    const sheet = await readSheet(page);
    expectAsStated(sheet);
    expect(sheet.stated.vswr).toBeCloseTo(promised, 1);
    expect(sheet.built.vswr).toBeLessThan(1.5);
    const overall = screen.getByText('Overall length').closest('dt').nextElementSibling.textContent;
    expect(page.textContent).toContain(`${overall} long`);
    expect(screen.getByText(`Overall ${overall}`)).toBeDefined();
  });
});

describe('the steps', () => {
  const titles = () => screen.getAllByRole('heading', { level: 3 }).map(({ textContent }) => textContent);

  it('follow the performance and the parts, and each has a drawing', async () => {
    open(`#v=1&${PLAIN}&${STRIP}&net=none`);
    await printed();
    expect(titles()).toEqual([
      'Expected performance (full-wave solver)',
      'Parts',
      'Step 1. Cut and drill the ground plane',
      'Step 2. Wind the helix',
      'Step 3. Mount the helix',
      'Step 4. Fit the match to 50 Ω',
      'Step 5. Measure',
    ]);
    for (const name of titles().slice(2))
      expect(within(screen.getByRole('region', { name })).getAllByRole('img').length).toBeGreaterThan(0);
  });

  it('mention only the parts that the antenna has', async () => {
    open(`#v=1&${PLAIN}&feed=0.004&net=none`);
    const page = await printed();
    expect(titles().at(-1)).toBe('Step 4. Measure');
    page.querySelector('.review').remove();
    expect(page.textContent).not.toMatch(/boom|dish|radome|former|strip|quarter turns/i);
  });

  it('wind on a pipe without a mandrel', async () => {
    open(`#v=1&${PIPE}`);
    expect((await printed()).textContent).not.toMatch(/Remove the mandrel|Mandrel diameter/);
  });
});

it('solves the rounded antenna, and can copy its sizes to the sliders', async () => {
  open('#v=2&d=0.04337&a=12.345&n=6.004&f=2400000000&reflector=disc&boom=false&net=none');
  const { antenna, stated, built } = await readSheet(await printed());
  // The automatic wire is 1.92 mm, and the spacing is π × 43.37 mm × tan 12.345° = 29.82 mm.
  expect(antenna).toMatchObject({ wireDiameterM: 0.002, turns: 6, reflector: { diameterM: 0.13 } });
  expect(antenna.diameterM).toBeCloseTo(0.0434, 9);
  expect(stated.vswr).toBe(Number(built.vswr.toFixed(2)));
  press('Use these sizes in every view');
  expect(getState().design).toMatchObject({ wireDiameterM: 0.002, diameterM: 0.0434, turns: 6 });
  expect(screen.queryByText(/Sizes are rounded/)).toBeNull();
});

it('prints how accurate a sensitive line must be, with a better match', async () => {
  open(
    '#v=2&d=0.0174&a=12.88042&n=10&f=5800000000&reflector=disc&boom=false&wire=0.001&feed=0.0015&size=0.05',
  );
  await printed();
  const review = screen.getByRole('list', { name: 'Design checks' });
  await eventually(() =>
    expect(review.textContent).toMatch(
      /0\.5 mm error in the gap under the line .* within ±0\.\d+ mm.*Match with a soldered strip/,
    ),
  );
});

it('prints the review’s warnings with their fixes', async () => {
  open(`#v=1&${PLAIN}&feed=0.004&net=none`);
  await printed();
  const review = screen.getByRole('list', { name: 'Design checks' });
  await eventually(() => expect(review.textContent).toMatch(/not matched to 50 Ω.*Match with/));
});

it('loads a bend at the frequency that it was found for, keeps its drawing, and undoes it with the line', async () => {
  open(`#v=1&${PLAIN}&feed=0.004`);
  const before = { ...getState().design, matchHz: 2350e6 };
  setState({ design: before });
  await loadBend();
  expect(getState().design).toMatchObject({ frequencyHz: 2350e6, matchHz: null, network: 'none' });
  const drawing = () => within(screen.getByRole('article', { name: 'Bend' })).getByRole('img');
  expect(drawing().getAttribute('aria-label')).toMatch(/^The bend, unrolled/);
  act(undo);
  expect(getState().design).toEqual(before);
});

it('exports the line that the sheet gives', async () => {
  open(`#v=1&${PLAIN}&feed=0.004`);
  setState({ design: roundedDesign(getState().design, 'mm') });
  const { stated } = await readSheet(await printed());
  const sizes = ['Line length', 'Line width', 'Height over the ground plane'].map(
    (name) => screen.getByText(name).nextElementSibling.textContent,
  );
  render(<ExportPanel />);
  async function saved(name) {
    download.mockClear();
    press(name);
    await eventually(() => expect(download).toHaveBeenCalled());
    await screen.findByText(/^Saved helix-/);
    return download.mock.lastCall[1];
  }

  const deck = await saved(/NEC-2/);
  expect(deck).toContain(`CM Air microstrip, ${sizes[0]} long.`);
  expect(deck).toContain(`width ${sizes[1]}, height ${sizes[2]}`);
  expect(deck.replace(/CM Not modelled.*?(?=CE\n)/s, '')).toBe(toNec(antennaOf(getState().design), [2400e6]));

  const nearest = (rows) => rows.reduce((a, b) => (Math.abs(b[0] - 2400) < Math.abs(a[0] - 2400) ? b : a));
  const lines = (text) =>
    text
      .trim()
      .split(/\r?\n/)
      .filter((line) => /^\d/.test(line));
  const row = nearest(lines(await saved(/^Sweep/)).map((line) => line.split(',').map(Number)));
  expect(Math.abs(row[7] - stated.vswr)).toBeLessThan(0.2);
  const { points } = readTouchstone(new TextEncoder().encode(await saved(/^Matched/)));
  const [, { re, im }] = nearest(points.map((point) => [point.frequencyHz / 1e6, point.impedanceOhm]));
  const reflected = Math.hypot(re - 50, im) / Math.hypot(re + 50, im);
  expect((1 + reflected) / (1 - reflected)).toBeCloseTo(row[7], 2);
});
