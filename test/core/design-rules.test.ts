// The rules that the manual gives for editing, scaling and describing a design. None of them needs a solve.
import { describe, expect, it } from 'vitest';
import { withStrip, withoutBend } from '../../src/core/design/bend.ts';
import { buildErrorsOf, sizeErrorOf, withBuildError } from '../../src/core/design/build-errors.ts';
import { describeChanges } from '../../src/core/design/changes.ts';
import { PAPER_DESIGN, scaledToFrequency, sizesOf } from '../../src/core/design/design.ts';
import { applyEdit, withCoreDiameter, woundOn } from '../../src/core/design/fit-dielectric.ts';
import { isBuiltLikePaper, isUniformAndBare } from '../../src/core/design/models.ts';
import { performanceOf } from '../../src/core/design/performance.ts';
import { directHandednessOf } from '../../src/core/design/polarisation.ts';
import { antennaOf } from '../../src/core/design/to-antenna.ts';

const PLAIN = {
  ...PAPER_DESIGN,
  diameterM: 0.042,
  frequencyHz: 2400e6,
  reflector: 'disc',
  hasBoom: false,
  wireDiameterM: 0.002,
};
const ON_PIPE = woundOn({ ...PLAIN, core: 'pipe' }, 0.04);
const BACKFIRE = { ...PLAIN, reflectorSizeM: 0.04, feedRadiusM: 0 };

describe('editing', () => {
  it('keeps the pipe when the wire changes, and frees it when the diameter does', () => {
    expect(applyEdit(ON_PIPE, { wireDiameterM: 0.003 })).toMatchObject({
      coreDiameterM: 0.04,
      diameterM: 0.043,
    });
    expect(applyEdit(ON_PIPE, { diameterM: 0.05 })).toMatchObject({ coreDiameterM: null, diameterM: 0.05 });
  });

  it('winds on a typed pipe, unless that is under three quarters of the bore', () => {
    expect(withCoreDiameter(ON_PIPE, 0.031).diameterM).toBe(0.033);
    expect(withCoreDiameter(ON_PIPE, 0.029).diameterM).toBe(0.042);
  });

  it('returns an inner feed to the winding once the winding shrinks past it', () => {
    const design = { ...PLAIN, feedRadiusM: 0.02 };
    expect(applyEdit(design, { diameterM: 0.041 }).feedRadiusM).toBe(0.02);
    expect(applyEdit(design, { diameterM: 0.039 }).feedRadiusM).toBeNull();
  });

  it('measures a strip’s gap to the underside of the wire, and raises the feed again without it', () => {
    const stripped = withStrip(PLAIN, { gapM: 0.0005, turns: 0.25, widthM: 0.008 });
    expect(stripped.feedHeightM).toBe(0.0015);
    expect(withoutBend(stripped)).toEqual(PLAIN);
  });
});

describe('sizes', () => {
  it('make an automatic disc three diameters across, and solve a square as the disc of equal area', () => {
    expect(sizesOf(PLAIN).reflectorSizeM).toBeCloseTo(0.126, 12);
    const { diameterM } = antennaOf({ ...PLAIN, reflector: 'square', reflectorSizeM: 0.1 }).reflector;
    expect((Math.PI * diameterM ** 2) / 4).toBeCloseTo(0.01, 12);
  });

  it('scale with the wavelength, and the match’s frequency follows', () =>
    expect(scaledToFrequency({ ...PLAIN, feedRadiusM: 0.01, matchHz: 2450e6 }, 1200e6)).toMatchObject({
      diameterM: 0.084,
      wireDiameterM: 0.004,
      feedRadiusM: 0.02,
      matchHz: 1225e6,
    }));

  it('are listed as the controls show them', () =>
    expect(describeChanges(PLAIN, { ...PLAIN, turns: 6, feedHeightM: 0.0127, coneRatio: 0.5 }, 'in')).toEqual(
      ['turns to 6', 'feed height to 0.5 in', 'top diameter to 0.8268 in'],
    ));
});

describe('building errors', () => {
  it('are 1 % in diameter, 3 % in spacing, 2 % in the reflector’s width and 5 % in its depth, each way', () => {
    const errors = buildErrorsOf(antennaOf(PAPER_DESIGN)).map(
      ({ dimension, fraction }) => `${dimension} ${fraction}`,
    );
    expect(errors).toEqual(
      Object.entries({ diameter: 0.01, spacing: 0.03, width: 0.02, depth: 0.05 }).flatMap(([of, size]) => [
        `${of} ${size}`,
        `${of} ${-size}`,
      ]),
    );
    expect(sizeErrorOf('narrower')).toEqual({ size: 'width', errorM: -0.0005 });
  });

  it('leave the spacing alone when the diameter is wrong', () => {
    const spacing = ({ diameterM, pitchDeg }) => diameterM * Math.tan((pitchDeg * Math.PI) / 180);
    const built = withBuildError(antennaOf(PLAIN), { dimension: 'diameter', fraction: 0.01 });
    expect(built.diameterM).toBeCloseTo(0.04242, 12);
    expect(spacing(built)).toBeCloseTo(spacing(PLAIN), 12);
  });
});

describe('the models', () => {
  const UNSOLVED = { point: null, sweep: null, hasFailed: false };
  const paperGain = (design) => performanceOf(design, UNSOLVED).gainDbic[0];

  it('count only a uniform bare helix in the paper’s cavity as King and Wong’s', () => {
    const { wireDiameterM } = sizesOf(PAPER_DESIGN);
    const wires = [1.2, 1.3].map((factor) => ({ ...PAPER_DESIGN, wireDiameterM: factor * wireDiameterM }));
    expect([...wires, { ...PAPER_DESIGN, hasBoom: false }].map(isBuiltLikePaper)).toEqual([
      true,
      false,
      false,
    ]);
    expect([PLAIN, ON_PIPE, { ...PLAIN, insulation: 'pvc' }].map(isUniformAndBare)).toEqual([
      true,
      false,
      false,
    ]);
  });

  it('mark the paper’s gain where it stands in for another antenna, and give none for a backfire helix', () => {
    expect(paperGain(PAPER_DESIGN).warnings).toEqual([]);
    expect(paperGain(PLAIN).warnings.map(({ code }) => code)).toContain('other-build');
    expect(paperGain({ ...PAPER_DESIGN, wireDiameterM: 0.09 }).warnings.map(({ code }) => code)).toContain(
      'refused',
    );
    expect(paperGain(BACKFIRE).value).toBeNull();
  });

  it('give a backfire helix the opposite polarisation', () =>
    expect([PLAIN, BACKFIRE].map(directHandednessOf)).toEqual(['right', 'left']));
});
