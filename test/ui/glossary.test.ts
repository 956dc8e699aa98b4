import { expect, it } from 'vitest';
import { BACKFIRE } from '../../src/core/design/performance.ts';
import { PRESETS } from '../../src/core/design/presets.ts';
import { DEFAULT_SETTINGS } from '../../src/core/settings/settings.ts';
import { dishOf } from '../../src/core/settings/constraints.ts';
import { glossaryFor } from '../../src/ui/explain/glossary.ts';

const glossaryOf = (design) =>
  glossaryFor({
    design,
    unit: 'mm',
    point: null,
    summary: null,
    network: null,
    lineOhm: 50,
    dish: dishOf(DEFAULT_SETTINGS),
  });

it.each(PRESETS)('explains every term for $name', ({ design }) => {
  expect(JSON.stringify(glossaryOf(design))).not.toMatch(/NaN|undefined/);
});

it('says why the paper gives no figure for a backfire helix whose winding it did measure', () => {
  const design = { ...DEFAULT_SETTINGS.design, reflector: 'disc', reflectorSizeM: 0.115, hasBoom: false };
  expect(glossaryOf(design).peakGain.equations.at(-1)).toEqual({
    note: `The formula gives no value here: ${BACKFIRE.warnings[0].message}.`,
  });
});
