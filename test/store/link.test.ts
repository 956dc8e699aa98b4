import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { sizesOf } from '../../src/core/design/design.ts';
import { PRESETS } from '../../src/core/design/presets.ts';
import { antennaOf } from '../../src/core/design/to-antenna.ts';
import { readLink, writeLink } from '../../src/core/link/link.ts';
import { DEFAULT_SETTINGS, VIEW_IDS } from '../../src/core/settings/settings.ts';
import { dishOf, requestOf } from '../../src/core/settings/constraints.ts';
import LINKS_AFB23B2 from '../fixtures/links-v1-afb23b2.json';
import LINKS_1478C87 from '../fixtures/links-v1.json';
import LINKS_2 from '../fixtures/links-v2.json';

const designs = fc
  .tuple(
    fc.constantFrom(...PRESETS),
    fc.double({ min: 1, max: 50, noNaN: true }),
    fc.constantFrom({}, { network: 'none' }, { lineOhm: 75, medium: 'microstrip', matchHz: 1e9 }),
  )
  .map(([{ design }, turns, match]) => ({ ...design, turns, ...match }));

describe('a link', () => {
  it('holds every setting exactly', () => {
    const names = fc.string({ unit: 'grapheme', minLength: 1, maxLength: 5 }).map((name) => `<${name}&=#%>`);
    const pins = fc.uniqueArray(fc.record({ slot: fc.nat(3), name: names, design: designs }), {
      selector: (pin) => pin.slot,
    });
    const changes = fc.record({
      view: fc.constantFrom(...VIEW_IDS),
      design: designs,
      lengthUnit: fc.constantFrom('mm', 'in'),
      showKraus: fc.boolean(),
      pins,
    });
    fc.assert(
      fc.property(changes, (change) => {
        const settings = {
          ...DEFAULT_SETTINGS,
          ...change,
          pins: change.pins.toSorted((a, b) => a.slot - b.slot),
        };
        expect(readLink(writeLink(settings))).toEqual({ settings, notice: null });
      }),
    );
  });

  it('of format 1 opens as it did when released', () => {
    const { settings, notice } = readLink(
      '#v=1&view=paper&unit=in&kraus=true&d=0.086&a=13.9&n=14.9&f=1296000000&hand=left&reflector=disc&boom=false&wire=0.006&d0=0.09' +
        '&pinB=name%3DMine%26d%3D0.043%26a%3D10%26n%3D2.5%26f%3D2400000000',
    );
    expect(notice).toBeNull();
    expect(settings).toMatchObject({
      view: 'paper',
      lengthUnit: 'in',
      showKraus: true,
      showEmerson: false,
      design: {
        diameterM: 0.086,
        pitchDeg: 13.9,
        turns: 14.9,
        frequencyHz: 1296e6,
        handedness: 'left',
        reflector: 'disc',
        hasBoom: false,
        wireDiameterM: 0.006,
        feedHeightM: null,
      },
      centre: { diameterM: 0.09, frequencyHz: 1296e6 },
      pins: [
        {
          slot: 1,
          name: 'Mine',
          design: { turns: 2.5, handedness: 'right', reflector: 'cup', hasBoom: true },
        },
      ],
    });
  });

  // The fixtures hold what releases 1478c87 and afb23b2 opened each link to. Never regenerate them.
  it.each([...LINKS_1478C87, ...LINKS_AFB23B2])(
    'of format 1 opens as the same antenna, match and request: $name',
    ({ link, settings: { match, design, pins, kept, request, dish, ...display }, sizes = {}, antenna }) => {
      const { atHz, ...line } = match;
      const matched = (each) => {
        const migrated = { ...each, ...line, matchHz: atHz };
        delete migrated.plasticAllowance;
        return migrated;
      };
      const { settings, notice } = readLink(link);
      expect(notice).toBeNull();
      expect(settings).toMatchObject({
        ...display,
        design: matched(design),
        pins: pins.map((pin) => ({ ...pin, design: matched(pin.design) })),
        beforeLesson: kept && { ...kept, design: matched(kept.design) },
      });
      // A link that asks for nothing has no frequency of its own to keep.
      const atPage = { frequencyHz: design.frequencyHz };
      expect(requestOf(settings)).toMatchObject({ ...request, ...(!link.includes('want.') && atPage) });
      expect(dishOf(settings)).toMatchObject({ ...dish, ...(!link.includes('dish.') && atPage) });
      for (const [name, metres] of Object.entries(sizes))
        expect(sizesOf(settings.design)[name], name).toBeCloseTo(metres, 12);
      if (antenna) expect(antennaOf(settings.design)).toEqual(antenna);
      expect(writeLink(settings)).toMatch(/^#v=2&/);
      expect(readLink(writeLink(settings))).toEqual({ settings, notice: null });
    },
  );

  it.each(LINKS_2)(
    'of format 2 opens as it first did: $name',
    ({ link, settings: { kept, request, dish, ...settings }, antenna }) => {
      const opened = readLink(link);
      // A minimum gain that the link omits is not a limit on the plots, but the search uses the same value as before.
      const { leastGainDbic } = requestOf(opened.settings);
      expect({ ...opened.settings.request, leastGainDbic }).toMatchObject(request);
      expect(opened).toMatchObject({
        settings: { ...settings, spareDish: dish, beforeLesson: kept },
        notice: null,
      });
      expect(opened.settings.design.dish).toBeUndefined();
      expect(antennaOf(opened.settings.design)).toEqual(antenna);
    },
  );

  it('of format 2 leaves a request at the page’s frequency, and gives each pin its own match', () => {
    const helix = 'd=0.078&a=13&n=10&f=1296000000';
    const { settings } = readLink(`#v=2&${helix}&z0=75&want.gain=14&pinA=${encodeURIComponent(helix)}`);
    expect(requestOf(settings).frequencyHz).toBe(1296e6);
    expect([settings.design.lineOhm, settings.pins[0].design.lineOhm]).toEqual([75, 50]);
  });

  it('that is damaged opens what it can and names what it dropped', () => {
    const { settings, notice } = readLink('#v=1&d=0.05&a=ninety&n=700&colour=red&pinA=name%3DCut%26d%3D0.0');
    expect(settings.design).toMatchObject({ diameterM: 0.05, pitchDeg: 12.8, turns: 10 });
    expect(settings.pins).toEqual([]);
    for (const part of [
      'pitch angle “ninety”',
      'turns “700”',
      'frequency (missing)',
      '“colour”',
      'pinned design “Cut”',
    ])
      expect(notice).toContain(part);
  });

  it('from a later format says so', () => {
    expect(readLink(writeLink(DEFAULT_SETTINGS).replace('v=2', 'v=9')).notice).toContain('version “9”');
  });

  it('of any text opens on a usable design', () => {
    fc.assert(
      fc.property(fc.string(), (text) => {
        expect(readLink(`#n=${text}`).settings.design.turns).toBeGreaterThanOrEqual(1);
      }),
    );
  });
});
