import { describe, expect, test } from 'vitest';
import { ALL_PIPES } from '../../src/core/antenna/stock-pipe.ts';
import { PAPER_DESIGN, constructionOf, scaledToFrequency } from '../../src/core/design/design.ts';
import { applyEdit, hitsBoom, isOnFixedCore, woundOn } from '../../src/core/design/fit-dielectric.ts';
import { isUniformAndBare } from '../../src/core/design/models.ts';
import { antennasAtPermittivityLimits } from '../../src/core/design/dielectric-effect.ts';
import { correctedFields } from '../../src/core/design/correction.ts';
import { starterDesign } from '../../src/core/design/starter.ts';
import { antennaOf, refusalOf } from '../../src/core/design/to-antenna.ts';
import { familyOf, memberOf } from '../../src/core/design/family.ts';
import { readLink, writeLink } from '../../src/core/link/link.ts';
import { DEFAULT_SETTINGS } from '../../src/core/settings/settings.ts';

const AIR = {
  ...starterDesign(1700e6, 'mm'),
  diameterM: 0.06,
  pitchDeg: 12,
  turns: 5,
  wireDiameterM: 0.002,
  feedHeightM: 0.005,
  reflector: 'infinite',
};
const ON_PIPE = woundOn({ ...AIR, core: 'pipe', coreWallM: 0.0018 }, 0.05);
const partsOf = (design) => antennaOf(design).dielectrics;

describe('plastic in a design', () => {
  test('the wire lies on its pipe, whether or not it scales with the helix', () => {
    expect(ON_PIPE.diameterM).toBe(0.052);
    expect(partsOf(ON_PIPE)[0].innerDiameterM).toBeCloseTo(0.0464, 9);
    for (const { diameterM } of ALL_PIPES) {
      const antenna = antennaOf(woundOn({ ...PAPER_DESIGN, core: 'pipe' }, diameterM));
      expect(antenna.diameterM - antenna.wireDiameterM).toBeCloseTo(diameterM, 8);
    }
  });

  test('another wire keeps the pipe, and another diameter frees it', () => {
    expect(applyEdit(ON_PIPE, { wireDiameterM: 0.003 })).toMatchObject({
      diameterM: 0.053,
      coreDiameterM: 0.05,
    });
    expect(isOnFixedCore(applyEdit(ON_PIPE, { turns: 7 }))).toBe(true);
    expect(partsOf(applyEdit(ON_PIPE, { diameterM: 0.045 }))[0].outerDiameterM).toBeCloseTo(0.043, 9);
    expect(constructionOf(ON_PIPE).coreDiameterM).toBe(ON_PIPE.coreDiameterM);
  });

  test('ribs hold every turn of a cone, inside the radome', () => {
    const [ribs, radome] = partsOf({ ...AIR, core: 'printed', hasRadome: true, coneRatio: 0.5 });
    expect(ribs.innerDiameterM).toBeLessThan(0.03 - 0.002 - 0.006);
    expect(ribs.outerDiameterM).toBeGreaterThan(0.06 + 0.002 + 0.006);
    expect(radome.innerDiameterM).toBeGreaterThan(ribs.outerDiameterM);
  });

  test('a row against turns lengthens the plastic by its extra turns', () => {
    const [short, long] = [5, 15].map((turns) => memberOf(familyOf(ON_PIPE), turns).dielectrics[0].lengthM);
    expect(long - short).toBeCloseTo(10 * Math.PI * Math.tan((12 * Math.PI) / 180), 9);
  });

  test('rescaling keeps the shape, even past the least size that prints', () => {
    const design = { ...AIR, core: 'printed' };
    const [[before], [after]] = [partsOf(design), partsOf(scaledToFrequency(design, 4 * 1700e6))];
    for (const name of ['thicknessM', 'innerDiameterM', 'outerDiameterM', 'lengthM'])
      expect(before[name] / after[name]).toBeCloseTo(4, 4);
  });

  test('the paper does not describe it, and a rod hits the boom where a pipe does not', () => {
    expect(isUniformAndBare({ ...PAPER_DESIGN, core: 'pipe' })).toBe(false);
    expect(['pipe', 'rod'].map((core) => hitsBoom({ ...PAPER_DESIGN, core }))).toEqual([false, true]);
  });

  test('the range is the material’s', () => {
    expect(
      antennasAtPermittivityLimits(ON_PIPE).map(({ dielectrics }) => dielectrics[0].permittivity.toFixed(2)),
    ).toEqual(['2.70', '3.00']);
  });

  test('a link and its pins keep it', () => {
    const design = {
      ...ON_PIPE,
      hasRadome: true,
      radomeMaterial: 'glass',
      corePermittivity: 3.1,
    };
    const pins = [{ slot: 0, name: 'A', design: { ...AIR, core: 'printed', ribCount: 3 } }];
    expect(readLink(writeLink({ ...DEFAULT_SETTINGS, design, pins }))).toMatchObject({
      settings: { design, pins },
      notice: null,
    });
    expect(readLink(`${writeLink(DEFAULT_SETTINGS)}&rib.n=3.5`).notice).toContain('number of ribs');
  });

  test.each([
    [{ core: 'rod', hasBoom: true }, 'the former overlaps the boom'],
    [{ core: 'pipe', coreDiameterM: 0.06 }, 'the former passes through the wire'],
    [{ core: 'pipe', coreWallM: 1e-5 }, 'the former has no wall'],
    [{ hasRadome: true, radomeDiameterM: 0.061 }, 'the radome passes through the wire'],
    [{ hasRadome: true, radomeDiameterM: 0.065 }, 'the radome passes through the wire'],
    [{ core: 'printed', hasRadome: true, radomeDiameterM: 0.072 }, 'the radome overlaps the former'],
  ])('%j is refused by name, and the correction resolves it', (change, words) => {
    const design = { ...AIR, ...change };
    const { reason, correction } = refusalOf(design);
    expect(reason).toContain(words);
    expect(refusalOf({ ...design, ...correctedFields(design, correction) })).toBeNull();
  });
});
