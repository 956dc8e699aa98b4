import { describe, expect, it } from 'vitest';
import { simulate, toNec } from '../../src/core/index.ts';
import strips from '../fixtures/strips.json';
import { runNec2c } from '../nec2c.js';

const BAND_HZ = [2.1e9, 2.3e9, 2.5e9, 2.7e9];
const [bare, quarter, triangle, tab] = strips.cases.map(({ antenna }) => antenna);
const rising = {
  ...bare,
  profile: undefined,
  handedness: 'left',
  wireDiameterM: 0.001,
  feedHeightM: 0.0015,
  strip: { turns: 0.2, widthM: 0.008 },
};

const meanReflection = (impedances) =>
  impedances.reduce(
    ([re, im], [r, x]) => {
      const under = impedances.length * ((r + 50) ** 2 + x * x);
      return [re + (r * r + x * x - 2500) / under, im + (100 * x) / under];
    },
    [0, 0],
  );

/** How far nec2c is from `simulate`, given the deck of `drawn`. */
async function missOf(antenna, frequenciesHz = BAND_HZ, drawn = antenna) {
  const ours = await simulate(antenna, frequenciesHz);
  const theirs = runNec2c(toNec(drawn, frequenciesHz)).results;
  const one = meanReflection(ours.map(({ impedanceOhm: { re, im } }) => [re, im]));
  const other = meanReflection(
    theirs.map(({ resistanceOhm, reactanceOhm }) => [resistanceOhm, reactanceOhm]),
  );
  return {
    reflection: Math.hypot(one[0] - other[0], one[1] - other[1]),
    db: Math.max(...ours.map(({ directivityDbi }, i) => Math.abs(directivityDbi - theirs[i].directivityDbi))),
  };
}

describe('nec2c, given the ladder that stands for a strip', () => {
  it.each(Object.entries({ quarter, tab, rising }))(
    'finds our reflection and directivity: %s',
    async (_, antenna) => {
      const { reflection, db } = await missOf(antenna);
      expect(reflection).toBeLessThan(0.1);
      expect(db).toBeLessThan(0.2);
    },
  );

  it.each([
    ['a triangle', triangle, BAND_HZ],
    ['a strip over a disc', { ...quarter, reflector: { kind: 'disc', diameterM: 0.1 } }, [2.4e9]],
  ])('finds our directivity, and most of the change in reflection: %s', async (_, antenna, frequenciesHz) => {
    const { reflection, db } = await missOf(antenna, frequenciesHz);
    const without = await missOf(antenna, frequenciesHz, { ...antenna, strip: undefined });
    expect(reflection).toBeLessThan(without.reflection / 2);
    expect(db).toBeLessThan(0.2);
  });
});

describe('the gain that nec2c prints', () => {
  const flatUpTo = (turn) => [0, 12.5].map((pitchDeg) => ({ turn, diameterM: 0.074, pitchDeg }));
  const low = (wireDiameterM, feedHeightM, turns, strip, reflector = { kind: 'disc', diameterM: 0.16 }) => ({
    ...{ diameterM: 0.074, pitchDeg: 12.5, turns: 3, wireDiameterM, feedHeightM, reflector },
    profile: flatUpTo(turns),
    strip: strip && { turns, ...strip },
  });

  // The first two lie lower than the radius of the grid's usual wires.
  it.each([
    ['a low triangle on a disc', low(0.0012, 0.00126, 0.28, { widthM: 0.011, endWidthM: 0.0033 })],
    ['a low rectangle on a disc', low(0.0008, 0.0014, 0.11, { widthM: 0.013 })],
    ['a wide strip under thin wire on a disc', low(0.0005, 0.00225, 0.2, { widthM: 0.012 })],
    ['a strip on a plane', low(0.001, 0.002, 0.25, { widthM: 0.008 }, { kind: 'infinite' })],
    ['a bend on a disc', low(0.001, 0.0015, 0.25)],
  ])('is within the limits that the deck states: %s', async (_, antenna) => {
    const [ours] = await simulate(antenna, [1296e6]);
    const deck = toNec(antenna, [1296e6]);
    const [theirs] = runNec2c(deck).results;
    const warning = deck.replaceAll('\nCM ', ' ').match(/WARNING: .*/)[0];
    const [rawDb, correctedDb = 0.5] = [...warning.matchAll(/([\d.]+) dB/g)].map(([, db]) => Number(db));
    expect(Math.abs(theirs.gainDbi - ours.directivityDbi)).toBeLessThan(rawDb);
    expect(Math.abs(theirs.directivityDbi - ours.directivityDbi)).toBeLessThan(correctedDb);
    expect(Math.max(...deck.split('\n').map((card) => card.length))).toBeLessThanOrEqual(80);
  });

  it('needs no warning for a plain helix', () => {
    const plain = { ...low(0.002, 0.006, 0), profile: undefined };
    expect(toNec(plain, [1296e6])).not.toMatch(/WARNING/);
  });
});

it('says that it is a wire model, within 80 columns', () => {
  const deck = toNec(triangle, [2.4e9]);
  expect(deck).toMatch(/^CM Matching strip: 0.25 turn, 0.012 to 0.002 m wide.\nCM .*wire ladder/m);
  expect(Math.max(...deck.split('\n').map((card) => card.length))).toBeLessThanOrEqual(80);
});

it('gives the bare wire’s cards for a vanishing strip', () => {
  const cards = (antenna) => toNec(antenna, [2.4e9]).split('\nCE\n')[1];
  expect(cards({ ...bare, strip: { turns: 0.25, widthM: 1e-5 } })).toBe(cards(bare));
});
