import { describe, expect, it } from 'vitest';
import { PAPER_DESIGN } from '../../src/core/design/design.ts';
import { formerRefusalOf } from '../../src/core/review/former-refusal.ts';
import { DEFAULT_FORMER_OPTIONS as OPTIONS } from '../../src/core/workshop/former/options.ts';

const printed = {
  ...PAPER_DESIGN,
  diameterM: 0.052,
  turns: 4,
  wireDiameterM: 0.002,
  hasBoom: false,
  reflector: 'disc',
  core: 'printed',
};

describe('a design’s former', () => {
  it('can be printed with the usual sizes', () => {
    expect(formerRefusalOf(printed, OPTIONS)).toBeNull();
  });

  it.each(['ribOutsideM', 'ribInsideM', 'ribThicknessM'])(
    'with too little %s is corrected by that size',
    (size) => {
      const { correction } = formerRefusalOf({ ...printed, [size]: 0.0005 }, OPTIONS);
      expect(correction.size).toBe(size);
      expect(formerRefusalOf({ ...printed, [size]: correction.metres }, OPTIONS)?.correction?.size).not.toBe(
        size,
      );
    },
  );
});
