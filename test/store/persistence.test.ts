// @vitest-environment happy-dom
// These tests replace IndexedDB with maps. The browser tests check the real database, its upgrade and two open tabs.
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { starterDesign } from '../../src/core/design/starter.ts';
import VERSION_2 from '../fixtures/kept-v2.json';
import SWEEP_DESIGNS_1 from '../fixtures/sweep-designs-v1.json';

const disk = vi.hoisted(() => ({ stores: {}, serial: 0, isFull: false }));

vi.mock('idb', () => {
  function write(store, value, key) {
    if (disk.isFull) throw new DOMException('Full', 'QuotaExceededError');
    disk.stores[store].set(key, structuredClone(value));
    return key;
  }
  const database = {
    getAllKeys: async (store) => [...disk.stores[store].keys()],
    getAll: async (store) => structuredClone([...disk.stores[store].values()]),
    get: async (store, key) => structuredClone(disk.stores[store].get(key)),
    put: async (store, value, key) => write(store, value, key),
    add: async (store, value) => write(store, value, ++disk.serial),
    async delete(store, query) {
      for (const key of disk.stores[store].keys())
        if (key === query || key <= query.upper) disk.stores[store].delete(key);
    },
    transaction: (name) => ({
      store: { get: (key) => database.get(name, key), delete: (key) => database.delete(name, key) },
    }),
    close() {},
  };
  return { openDB: async () => database };
});
vi.stubGlobal('IDBKeyRange', { upperBound: (upper) => ({ upper }) });

const OLD_KEY = 'helix-antenna-explorer:sweeps-1';
const NOMINAL = starterDesign(1296e6, 'mm');
const ADJUSTED = { ...NOMINAL, diameterM: 0.0812345, turns: 9.5, network: 'none' };
const DERIVED = { against: NOMINAL, nominal: NOMINAL, design: ADJUSTED, isChanged: true };

/** Starts a new copy of the app's modules on the same storage, as a reload or a second tab does. */
async function openTab() {
  vi.resetModules();
  const { getState, setState } = await import('../../src/store/store.ts');
  const { openFiles, removeMeasurementFile } = await import('../../src/store/measurement-actions.ts');
  const { syncSweeps, loadDerivedDesign } = await import('../../src/store/tuning/sweep-actions.ts');
  const { hasUnsavedFiles, whenSaved, connectPersistence } =
    await import('../../src/store/persistence/autosave.ts');
  const saved = () => whenSaved().then(() => expect(hasUnsavedFiles()).toBe(false));
  setState({ design: NOMINAL, view: 'match' });
  connectPersistence();
  await saved();
  return {
    getState,
    saved,
    remove: (name) => removeMeasurementFile(name),
    async open(name) {
      await openFiles([new File(['# MHz S RI R 50\n1286 0.4 0.1\n1296 0.5 0\n'], name)]);
      syncSweeps();
    },
    derive: (design) => loadDerivedDesign(getState().workbench.sweeps[0], { design, isChanged: true }, null),
  };
}

beforeEach(() => {
  Object.assign(disk, { stores: { measurements: new Map(), 'derived-designs': new Map() }, isFull: false });
  localStorage.clear();
});

describe('sweep designs 1', () => {
  function expectEverything({ getState }) {
    const { measurements, workbench, history, notice } = getState();
    expect(measurements.map(({ name }) => name)).toEqual([
      'first.s2p',
      'first.s2p',
      'axial-ratio.csv',
      'a-second.s1p',
    ]);
    expect(measurements.flatMap(({ basis }) => basis ?? [])).toEqual([
      { against: NOMINAL, nominal: NOMINAL },
      { against: ADJUSTED, nominal: NOMINAL },
    ]);
    expect(workbench.derivedDesigns).toEqual([DERIVED]);
    // The only Undo step is the one that set the design in `openTab`.
    expect([history.past.length, notice]).toEqual([1, null]);
  }

  beforeEach(() => {
    for (const record of VERSION_2) disk.stores.measurements.set(record.name, record);
    localStorage.setItem(OLD_KEY, JSON.stringify(SWEEP_DESIGNS_1));
  });

  it('is moved into the database, and then deleted from local storage', async () => {
    expectEverything(await openTab());
    expect(localStorage.getItem(OLD_KEY)).toBeNull();
    expectEverything(await openTab());
  });

  it('opens while the database is full, and stays in local storage until it has been saved', async () => {
    disk.isFull = true;
    expectEverything(await openTab());
    expect(JSON.parse(localStorage.getItem(OLD_KEY))).toEqual(SWEEP_DESIGNS_1);
    disk.isFull = false;
    expectEverything(await openTab());
    expect(localStorage.getItem(OLD_KEY)).toBeNull();
  });

  it.each(['{', '[["x",{"design":"#v=2&d=no"}]]'])('counts as empty if it is damaged: %s', async (text) => {
    localStorage.setItem(OLD_KEY, text);
    const { measurements, workbench, notice } = (await openTab()).getState();
    expect([measurements.length, workbench, notice]).toEqual([4, null, null]);
  });
});

describe('a derived design', () => {
  const storedTurns = async () =>
    (await openTab()).getState().workbench.derivedDesigns.map(({ design }) => design.turns);

  it('is restored after its sweep has been removed', async () => {
    const tab = await openTab();
    await tab.open('a.s1p');
    tab.derive(ADJUSTED);
    tab.remove('a.s1p');
    await tab.saved();
    const { measurements, workbench } = (await openTab()).getState();
    expect([measurements, workbench.derivedDesigns]).toEqual([[], [DERIVED]]);
  });

  it('is stored in the same form as in sweep designs 1', async () => {
    const tab = await openTab();
    await tab.open('a.s1p');
    tab.derive(ADJUSTED);
    await tab.saved();
    expect([...disk.stores['derived-designs'].values()]).toEqual([SWEEP_DESIGNS_1[1][1]]);
  });

  it('is not lost when another tab saves its own', async () => {
    const tabs = [await openTab(), await openTab()];
    for (const [index, tab] of tabs.entries()) {
      await tab.open(`${index}.s1p`);
      tab.derive({ ...ADJUSTED, turns: 5 + index });
      await tab.saved();
    }
    expect(await storedTurns()).toEqual([5, 6]);
  });

  it('is deleted once 100 newer ones have been saved', async () => {
    const tab = await openTab();
    await tab.open('a.s1p');
    const turnCounts = Array.from({ length: 101 }, (_, i) => 2 + i / 4);
    for (const turns of turnCounts) tab.derive({ ...ADJUSTED, turns });
    await tab.saved();
    expect(await storedTurns()).toEqual(turnCounts.slice(1));
  });

  it('produces a notice if it cannot be saved', async () => {
    const tab = await openTab();
    await tab.open('a.s1p');
    await tab.saved();
    disk.isFull = true;
    tab.derive(ADJUSTED);
    await tab.saved();
    expect(tab.getState().notice).toContain('could not save the original design');
  });
});
