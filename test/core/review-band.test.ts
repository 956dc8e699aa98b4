import { describe, expect, it, vi } from 'vitest';
import { advice, checked } from '../design-checks.js';
import { LINK_B, LINK_C, WIFI_ON_PIPE, designOf } from '../pipe-helices.js';

vi.mock('../../src/core/solver/main-beam.ts', async (importOriginal) =>
  (await import('../cached-tasks.ts')).withCachedTasks(await importOriginal()),
);

function reviewed(design) {
  const { point, faults } = checked(design);
  return { gainDbic: point.gainDbic, fault: faults.find(({ code }) => code === 'outside-band') };
}

describe('the review of a band', { timeout: 120_000 }, () => {
  it.each([LINK_B, LINK_C])('passes a helix on pipe that is near its peak: %#', (link) =>
    expect(reviewed(designOf(link)).fault).toBeUndefined(),
  );

  it('cautions above the band, and each fix clears the caution', () => {
    const { gainDbic, fault } = reviewed(WIFI_ON_PIPE);
    expect(fault.message).toMatch(/^2450 MHz is above the helix’s band/);
    const { fixes } = advice(WIFI_ON_PIPE, 'outside-band');
    expect(fixes.map(({ label }) => label)).toEqual([
      expect.stringMatching(/^Use a \d+° pitch on this pipe/),
      expect.stringMatching(/^Use another pipe, 32 × 1.8 mm/),
      expect.stringMatching(/^Use \d turns on this pipe/),
    ]);
    for (const { label, design } of fixes) {
      const after = reviewed(design);
      expect(after.fault).toBeUndefined();
      expect(after.gainDbic).toBeGreaterThan(gainDbic + 1);
      expect(label).toContain(`${after.gainDbic.toFixed(1)} dBic`);
    }
  });

  it('names a dip', () =>
    expect(reviewed({ ...designOf(LINK_B), frequencyHz: 1670e6 }).fault.message).toContain('in a gain dip'));

  it('says that a rod must be another', () => {
    const { fixes } = advice({ ...WIFI_ON_PIPE, core: 'rod', turns: 5 }, 'outside-band');
    expect(fixes.map(({ label }) => label)).toContainEqual(
      expect.stringMatching(/^Use another rod, \d\d(\.\d)? mm/),
    );
  });
});
