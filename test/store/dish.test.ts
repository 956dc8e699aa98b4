import { beforeEach, describe, expect, it } from 'vitest';
import { withBend, withStrip, withoutBend } from '../../src/core/design/bend.ts';
import { PRACTICAL_PRESETS, presetNameOf } from '../../src/core/design/presets.ts';
import { starterDesign } from '../../src/core/design/starter.ts';
import { withDish } from '../../src/core/dish/dish.ts';
import { dishFaults } from '../../src/core/review/dish-check.ts';
import { rankFeedCandidates } from '../../src/core/search/dish-choice.ts';
import { feedFigure } from '../../src/figures/design/feed-figure.ts';
import { dishOf } from '../../src/core/settings/constraints.ts';
import { editDesign, loadDesign, redo, undo } from '../../src/store/design-actions.ts';
import { editDish, loadPreset, setDishFeed } from '../../src/store/dish-actions.ts';
import { connectDishSearch } from '../../src/store/dish-search.ts';
import { navigationChange } from '../../src/store/lesson-actions.ts';
import { readLink, writeLink } from '../../src/core/link/link.ts';
import { pinDesign } from '../../src/store/pin-actions.ts';
import { DEFAULT_SETTINGS } from '../../src/core/settings/settings.ts';
import { getInitialState, getState, setState } from '../../src/store/store.ts';
import { threadPool } from '../thread-pool.ts';

const DISH = { signal: 'left', focalRatio: 0.4, diameterM: 1.2, depthM: null, heightM: null, isGrid: false };
const FEED_PRESETS = PRACTICAL_PRESETS.filter(({ name }) => name.includes('dish feed'));

beforeEach(() => setState(getInitialState(), true));

describe('the dish', () => {
  beforeEach(() => {
    editDish(DISH);
    setDishFeed(true);
  });

  it('moves into the design and out again, and Undo follows it', () => {
    expect(getState()).toMatchObject({ design: { dish: DISH }, spareDish: DEFAULT_SETTINGS.spareDish });
    editDish({ diameterM: 2 });
    setDishFeed(false);
    expect([getState().design.dish, dishOf(getState()).diameterM]).toEqual([undefined, 2]);
    undo();
    undo();
    expect(getState().design.dish).toEqual(DISH);
    undo();
    expect([getState().design.dish, dishOf(getState()).diameterM]).toEqual([undefined, 1.2]);
    undo();
    expect(dishOf(getState()).diameterM).toBeNull();
    redo();
    redo();
    expect(getState().design.dish).toEqual(DISH);
  });

  it('stays in the form when another antenna is loaded', () => {
    loadDesign(starterDesign(435e6, 'mm'), 'New helix');
    expect(getState().design.dish).toBeUndefined();
    expect(dishOf(getState())).toEqual({ ...DISH, frequencyHz: 435e6 });
  });

  it('travels in a link with its pin, and with the design that a lesson puts aside', () => {
    pinDesign('Feed');
    editDish({ isGrid: true });
    expect(readLink(writeLink(getState()))).toMatchObject({
      settings: { design: { dish: { ...DISH, isGrid: true } }, pins: [{ design: { dish: DISH } }] },
      notice: null,
    });
    setState((state) => navigationChange(state, { view: 'learn', lesson: 'turns' }));
    const { settings, notice } = readLink(writeLink(getState()));
    expect([settings.design.dish, settings.beforeLesson.design.dish.isGrid, notice]).toEqual([
      undefined,
      true,
      null,
    ]);
    setState((state) => navigationChange(state, { view: 'explore', lesson: null }));
    expect(getState().design.dish).toEqual({ ...DISH, isGrid: true });
  });

  it.each(FEED_PRESETS)('is kept for the preset $name', (preset) => {
    loadPreset(preset);
    expect(getState()).toMatchObject({ design: { dish: DISH }, notice: null });
    expect(presetNameOf(getState().design)).toBe(preset.name);
  });
});

it('a link holds a dish whose values are all defaults, and an earlier link does not gain one', () => {
  setDishFeed(true);
  expect(readLink(writeLink(getState())).settings.design).toEqual(getState().design);
  const { settings } = readLink('#v=2&view=design&for=dish&d=0.05&a=13&n=4&f=1.7e9&dish.d=0.9');
  expect([settings.design.dish, dishOf(settings).diameterM]).toEqual([undefined, 0.9]);
});

it('each feed preset opens on an example dish of its own polarisation, and says so', () => {
  for (const preset of [...FEED_PRESETS, ...FEED_PRESETS]) {
    loadPreset(preset);
    expect(getState().design.dish).toBeDefined();
    expect(dishFaults(getState())).toEqual([]);
    expect(getState().notice).toContain('example dish');
  }
});

it(
  'the search is kept after any result is loaded or the match changes, and restarts for other parts',
  { timeout: 240_000 },
  async () => {
    const { pool, until } = threadPool();
    loadDesign(starterDesign(1700e6, 'mm'), 'New helix');
    editDish({ diameterM: 0.9, focalRatio: 0.4, signal: 'right' });
    setState({ view: 'design', purpose: 'dish' });
    const { store, disconnect } = connectDishSearch(pool);
    await until(() => store.getState().progress === null);
    const { candidates } = store.getState();
    function isKeptAfter(change, view = 'design') {
      setState({ view });
      change();
      setState({ view: 'design' });
      return store.getState().candidates === candidates;
    }

    expect(new Set(candidates.map(({ feed }) => feed.kind)).size).toBe(2);
    for (const { matched, family } of rankFeedCandidates(candidates)) {
      const dish = dishOf(getState());
      expect(isKeptAfter(() => loadDesign(withDish(matched.design, dish), 'Feed'))).toBe(true);
      expect(dishFaults(getState())).toEqual([]);
      const point = feedFigure(family, dish).series.at(-1).loads(family[2].design.turns);
      expect(isKeptAfter(() => loadDesign(point, 'Point'))).toBe(true);
      expect(getState().design.dish.diameterM).toBe(0.9);
      expect(dishFaults(getState())).toEqual([]);
    }
    const rematch = (change) => isKeptAfter(() => loadDesign(change(getState().design), 'Match'), 'match');
    expect(rematch((design) => ({ ...design, network: 'taper', medium: 'microstrip' }))).toBe(true);
    expect(rematch((design) => withStrip(design, { gapM: 0.0017, turns: 0.2, widthM: 0.011 }))).toBe(true);
    expect(rematch(withoutBend)).toBe(true);
    expect(
      rematch((design) => withBend(design, { startHeightM: 0.0031, endHeightM: 0.005, turns: 0.3 })),
    ).toBe(true);
    expect(isKeptAfter(() => editDesign({ turns: 3.1, pitchDeg: 11 }), 'explore')).toBe(true);
    expect(isKeptAfter(() => setDishFeed(false))).toBe(true);
    expect(isKeptAfter(undo)).toBe(true);

    expect(isKeptAfter(() => editDesign({ wireDiameterM: 0.002 }), 'explore')).toBe(false);
    disconnect();
  },
);
