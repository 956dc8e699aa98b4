import { describe, expect, it, vi } from 'vitest';
import { starterDesign } from '../../src/core/design/starter.ts';
import { advice, afterFix, checked } from '../design-checks.js';

vi.mock('../../src/core/solver/main-beam.ts', async (importOriginal) =>
  (await import('../cached-tasks.ts')).withCachedTasks(await importOriginal()),
);

const SOUND = { ...starterDesign(1296e6, 'mm'), turns: 6, wireDiameterM: 0.003 };

const codes = (...given) => checked(...given).codes;

describe('the review', () => {
  it.each([435e6, 1296e6, 2400e6])(
    'finds nothing wrong with the starting helix and its line at %d Hz',
    (hz) => expect(codes(starterDesign(hz, 'mm'))).toEqual([]),
  );

  it.each([
    ['unmatched', { network: 'none' }],
    ['unmatched', { stripHeightM: 0.02 }],
    ['unmatched', { matchHz: 5e9 }],
    ['too-long', {}, { longestM: 0.3 }],
    ['too-long', { hasRadome: true, frequencyHz: 1250e6 }, { longestM: 0.35 }],
    ['not-printable', { core: 'printed', ribThicknessM: 0.001 }],
    ['refused', { reflectorSizeM: 0.05 }],
    ['not-circular', { turns: 8, frequencyHz: 1400e6 }, { worstAxialRatioDb: 1 }],
  ])('finds a design %s, with a fix that clears it: %o', (code, change, standard) => {
    const design = { ...SOUND, ...change };
    expect(codes(design, standard)).toContain(code);
    expect(afterFix(advice(design, code, standard).fixes[0], standard).codes).not.toContain(code);
  });

  it('says that a helix far above its band has lost its beam', () =>
    expect(codes({ ...SOUND, frequencyHz: 2000e6 })).toEqual(
      expect.arrayContaining(['outside-band', 'off-axis']),
    ));

  it('passes on the solver’s flags', () =>
    expect(codes({ ...SOUND, wireDiameterM: 0.01, feedHeightM: 0.012 })).toContain('flagged'));
});
