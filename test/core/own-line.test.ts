import { describe, expect, it } from 'vitest';
import { PAPER_DESIGN, scaledToFrequency } from '../../src/core/design/design.ts';
import { designDeck } from '../../src/core/formats/design-deck.ts';
import { withBestLine } from '../../src/core/match/choose-line.ts';
import { matchFor, matchOf, ownMatchOf, vswrThrough } from '../../src/core/match/match.ts';
import { throughNetwork } from '../../src/core/match/network.ts';
import { toOwnLine, convertOwnLine } from '../../src/core/match/own-line.ts';
import { ownPartsOf } from '../../src/core/search/stock.ts';
import { reflectorPatternOf } from '../../src/core/workshop/reflector-pattern.ts';
import { loadDesign, undo } from '../../src/store/design-actions.ts';
import { readLink, writeLink } from '../../src/core/link/link.ts';
import { getInitialState, getState, setState } from '../../src/store/store.ts';

/** A wavelength of 0.2 m. */
const HZ = 299_792_458 / 0.2;
const LOAD = { re: 140, im: -30 };
const POINT = { frequencyHz: HZ, impedanceOhm: LOAD };
const HELIX = {
  ...PAPER_DESIGN,
  diameterM: 0.066,
  frequencyHz: HZ,
  reflector: 'disc',
  reflectorSizeM: 0.2,
  hasBoom: false,
  feedHeightM: 0.007,
};
const own = (line) => ({ ...HELIX, network: 'own', ...line });
const cable = (ownLengthM, more) => own({ isOwnCable: true, ownOhm: 75, ownLengthM, ...more });
const seen = (design, load = LOAD, hz = HZ) => throughNetwork(load, ownMatchOf(design).network, hz);
const codes = (design) => ownMatchOf(design).part.warnings.map(({ code }) => code);

function expectOhm(found, re, im, digits = 6) {
  expect(found.re).toBeCloseTo(re, digits);
  expect(found.im).toBeCloseTo(im, digits);
}

describe('the user’s own line', () => {
  it.each([0.66, 0.82, 1])(
    'inverts at a quarter wave, and repeats at a half, at a velocity factor of %f',
    (v) => {
      const quarter = cable(0.05 * v, { ownVelocityFactor: v });
      expectOhm(seen(quarter), (75 ** 2 * 140) / 20_500, (75 ** 2 * 30) / 20_500);
      expectOhm(seen(quarter, LOAD, 2 * HZ), 140, -30);
      expectOhm(seen(cable(0.1 * v, { ownVelocityFactor: v })), 140, -30);
    },
  );

  it('is 60 arcosh(2h/d) ohms as a wire, whatever the helix is wound with', () => {
    const wire = own({ medium: 'wire', ownWidthM: 0.002, ownGapM: 0.001, ownLengthM: 0.05 });
    expectOhm(seen(wire, { re: 100, im: 0 }), (59.9585 * Math.log(2 + Math.sqrt(3))) ** 2 / 100, 0, 3);
  });

  it('has the handbook’s impedance and speed as a strip, in air and on FR-4', () => {
    // A square section in air is 126.5 Ω. 3.06 mm on 1.6 mm of ε 4.4 is 50 Ω, at an effective ε of 3.33.
    const inAir = ownMatchOf(own({ ownWidthM: 0.003, ownGapM: 0.003, ownLengthM: 0.04 })).network;
    expect(inAir.antennaEndOhm).toBeCloseTo(126.5, 0);
    expect(inAir.airLengthM).toBe(0.04);
    const onBoard = ownMatchOf(own({ medium: 'microstrip', ownWidthM: 0.00306, ownLengthM: 0.04 })).network;
    expect(onBoard.antennaEndOhm).toBeCloseTo(50, 0);
    expect((onBoard.airLengthM / 0.04) ** 2).toBeCloseTo(3.33, 1);
  });

  it.each(['strip', 'wire', 'microstrip'])('starts as the %s on show, and then follows nothing', (medium) => {
    for (const unit of ['mm', 'in']) {
      const design = { ...HELIX, medium };
      const shown = matchFor(design, LOAD, unit);
      const held = { ...design, ...toOwnLine(design, shown.part, LOAD, unit) };
      const { network } = ownMatchOf(held);
      expect(network.antennaEndOhm).toBeCloseTo(shown.network.antennaEndOhm, 8);
      expect(network.airLengthM).toBeCloseTo(shown.network.airLengthM, 10);
      const other = { frequencyHz: 1.1 * HZ, impedanceOhm: { re: 90, im: 20 } };
      for (const moved of [
        { ...held, frequencyHz: 1.1 * HZ, diameterM: 0.06 },
        scaledToFrequency(held, 2 * HZ),
      ])
        for (const each of ['mm', 'in']) expect(matchOf(moved, other, each).network).toEqual(network);
    }
  });

  it('starts from no line with the same VSWR, and from a taper with a section', () => {
    const vswrFrom = (network) => {
      const design = { ...HELIX, network };
      const held = { ...design, ...toOwnLine(design, matchFor(design, LOAD, 'mm').part, LOAD, 'mm') };
      return vswrThrough(ownMatchOf(held).network, 50, POINT);
    };
    const bare = Math.hypot(90, 30) / Math.hypot(190, 30);
    expect(vswrFrom('none')).toBeCloseTo((1 + bare) / (1 - bare), 8);
    expect(vswrFrom('taper')).toBeLessThan(1.05);
  });

  it('keeps its impedance and delay in another form', () => {
    let design = cable(0.033);
    for (const form of ['strip', 'microstrip', 'wire', 'cable']) {
      design = { ...design, ...convertOwnLine(form, design, 'mm') };
      const { network, part } = ownMatchOf(design);
      expect(Boolean(part.cable)).toBe(form === 'cable');
      expect(Math.abs(network.antennaEndOhm / 75 - 1)).toBeLessThan(0.03);
      expect(Math.abs(network.airLengthM / 0.05 - 1)).toBeLessThan(0.02);
    }
  });

  it('says where its formula or its room runs out', () => {
    expect(ownMatchOf(own({ ownWidthM: 0.03, ownGapM: 0.0002 })).problem).toMatch(/150 times as wide/);
    expect(codes(own({ ownLengthM: 0.3 }))).toEqual(['line-no-room']);
    expect(codes(cable(0.25))).toEqual([]);
    expect(codes(cable(0.3))).toEqual(['line-long']);
  });

  it('has a cable’s hole under the feed, and its figures in the deck', () => {
    const design = cable(0.033);
    const { part } = ownMatchOf(design);
    const [hole] = reflectorPatternOf(design, part, null).pieces[0].holes;
    expect(Math.hypot(hole.at[0] - 33, hole.at[1])).toBeCloseTo(0, 9);
    expect(designDeck(design, part, 'mm')).toContain('CM Cable of 75 ohm, 33 mm long, velocity factor 0.66.');
  });

  it('gives way to a designed line in a search or a fix, keeps its sizes, and comes back with Undo', () => {
    const design = cable(0.02, { ownOhm: 93 });
    const designed = { network: 'section', ownOhm: 93, ownLengthM: 0.02 };
    expect(ownPartsOf(design, 'mm').construction).toMatchObject(designed);
    const lined = withBestLine(design, [POINT], 'mm');
    expect(lined).toMatchObject(designed);
    setState({ ...getInitialState(), design }, true);
    loadDesign(lined, 'A result');
    expect(getState().notice).toMatch(/replaces your custom matching line/);
    undo();
    expect(getState().design).toEqual(design);
  });

  it('survives a link, in the design and in a pin, and a bad value is named', () => {
    const design = cable(0.0412, { ownOhm: 93, ownVelocityFactor: 0.84 });
    const pins = [{ slot: 0, name: 'A', design: own({ medium: 'wire', ownWidthM: 0.003, ownGapM: 0.0011 }) }];
    const link = writeLink({ ...getInitialState(), design, pins });
    expect(readLink(link)).toMatchObject({ settings: { design, pins }, notice: null });
    expect(readLink(link.replace('own.vf=0.84', 'own.vf=84')).notice).toContain('velocity factor');
  });
});

it.each([0.04, 0.05, 0.063, 0.075])(
  'a line runs round the outside of a %d m pipe that is wound with tape',
  (diameterM) => {
    const taped = own({
      diameterM,
      core: 'pipe',
      coreDiameterM: diameterM,
      tapeWidthM: 0.006,
      wireDiameterM: 0.002,
      ownLengthM: 0.04,
      ownWidthM: 0.004,
      ownGapM: 0.002,
    });
    const { route, warnings } = ownMatchOf(taped).part;
    expect(warnings).toEqual([]);
    expect(route.radiusM).toBeCloseTo(diameterM / 2 + 0.002, 9);
  },
);
