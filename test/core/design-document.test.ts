import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { complex } from '../../src/core/complex.ts';
import { PRESETS } from '../../src/core/design/presets.ts';
import { antennaOf } from '../../src/core/design/to-antenna.ts';
import { opticsOf } from '../../src/core/dish/geometry.ts';
import { readDocument, writeDocument } from '../../src/core/formats/design-codec.ts';
import { readFile } from '../../src/core/formats/read-file.ts';
import { fromLink, readDesign, toAntenna, toLink } from '../../src/core/index.ts';
import { readLink, writeLink } from '../../src/core/link/link.ts';
import { matchFor } from '../../src/core/match/match.ts';
import { designConstraintsOf } from '../../src/core/settings/constraints.ts';
import { appliedLimits } from '../../src/core/settings/limits.ts';
import { DEFAULT_SETTINGS } from '../../src/core/settings/settings.ts';
import DESIGNS_1 from '../fixtures/designs-v1.json';
import LINKS_AFB23B2 from '../fixtures/links-v1-afb23b2.json';
import LINKS_1478C87 from '../fixtures/links-v1.json';
import LINKS_2 from '../fixtures/links-v2.json';
import { anySettings } from '../random-settings.ts';

const SIMPLE = DESIGNS_1[0].design;
const throughJson = (value) => JSON.parse(JSON.stringify(value));
const keysOf = (link) => Object.fromEntries(new URLSearchParams(link.slice(1)));
const bytesOf = (text) => new TextEncoder().encode(text);

describe('a design document', () => {
  // Each link was written from the manual's list of keys, not by the code under test. Never change this fixture.
  it.each(DESIGNS_1)('of version 1 means the same as its link: $name', ({ design, link }) => {
    expect(keysOf(toLink(design))).toEqual(keysOf(link));
    expect(fromLink(link)).toMatchObject(design);
  });

  it('keeps the antenna, the match, the dish and the limits of any settings', () => {
    const meaningOf = (settings) => {
      const { design, lengthUnit } = settings;
      return {
        antenna: antennaOf(design),
        line: matchFor(design, complex(140, -30), lengthUnit),
        lineOhm: design.lineOhm,
        dish: design.dish && [opticsOf(design.dish), design.dish.signal, design.dish.isGrid],
        constraints: designConstraintsOf(settings),
        limits: appliedLimits(settings),
      };
    };
    fc.assert(
      fc.property(anySettings, (settings) => {
        const document = writeDocument(settings);
        expect(throughJson(document)).toStrictEqual(document);
        expect(meaningOf(readDocument(document))).toEqual(meaningOf(settings));
        expect(fromLink(toLink(document))).toStrictEqual(document);
        expect(fromLink(writeLink(settings))).toStrictEqual(document);
      }),
      { numRuns: 400 },
    );
  });

  it.each(PRESETS)('holds the preset “$name” exactly', ({ design }) => {
    expect(readDocument(writeDocument({ ...DEFAULT_SETTINGS, design })).design).toEqual(design);
  });

  it('does not take on the requirements that a lesson ignores', () => {
    const link = '#v=2&view=learn&lesson=pitch&d=0.1&a=13&n=10&f=950000000&want.length=0.1';
    expect(fromLink(link).requirements).toBeUndefined();
    expect(fromLink(link.replace('&lesson=pitch', '')).requirements).toEqual({ maxLengthM: 0.1 });
  });

  it.each([
    [{ version: 2, array: [] }, 'version', /newer release/],
    [{ version: undefined }, 'version', /must have version 1/],
    [{ version: '1' }, 'version', /must have version 1/],
    [{ turn: 3 }, 'turn', /unknown.* turns,/],
    [JSON.parse('{ "__proto__": 1 }'), '__proto__', /unknown/],
    [{ turns: '10' }, 'turns', /must be a number/],
    [{ turns: null }, 'turns', /must be a number/],
    [{ turns: NaN }, 'turns', /must be a number/],
    [{ turns: undefined }, 'turns', /required/],
    [{ frequencyHz: 1296 }, 'frequencyHz', /from 30000000 to 30000000000/],
    [{ reflector: 'disc' }, 'reflector', /must be an object/],
    [{ reflector: [] }, 'reflector', /must be an object/],
    [{ reflector: { kind: 'disk' } }, 'reflector.kind', /"disc"/],
    [{ reflector: { kind: 'disc', diameterM: 0.2 } }, 'reflector.diameterM', /unknown.* sizeM/],
    [{ reflector: { kind: 'disc', depthM: 0.1 } }, 'reflector.depthM', /only to a cup/],
    [{ former: { kind: 'air', material: 'pvc' } }, 'former.kind', /"pipe", "rod", "printed"/],
    [{ former: { kind: 'printed', material: 'pla', ribs: { count: 3.5 } } }, 'former.ribs.count', /whole/],
    [{ match: { line: { kind: 'own' } } }, 'match.line.gapM', /required/],
    [{ match: { line: { kind: 'own', impedanceOhm: 75 } } }, 'match.line.impedanceOhm', /medium is "cable"/],
    [{ requirements: { band: { lowHz: 2e9, highHz: 1e9 } } }, 'requirements.band.highHz', /from 2000000000/],
    [{ diameterM: 78 }, 'diameterM', /from 0.001 to 5 metres/],
    [{ dish: { isGrid: 'yes' } }, 'dish.isGrid', /true, false/],
    [{ shape: { knots: [] } }, 'shape.knots', /1 to 64/],
    [{ shape: { knots: [{ fraction: 0, diameterRatio: 1 }] } }, 'shape.knots.0.pitchRatio', /number/],
    [
      { shape: { knots: [1, 0].map((fraction) => ({ fraction, diameterRatio: 1, pitchRatio: 1 })) } },
      'shape.knots.1.fraction',
      /ascending/,
    ],
  ])('with %j is refused by an error that names %s', (change, field, reason) => {
    const message = expect.stringMatching(new RegExp(`^${field} = .*${reason.source}`));
    expect(() => toLink({ ...SIMPLE, ...change })).toThrow(expect.objectContaining({ field, message }));
    expect(() => toAntenna({ ...SIMPLE, ...change })).toThrow(RangeError);
  });

  it('refuses a wrong type in every field, and an unknown field in every section', () => {
    function* damaged(value, path = []) {
      if (path.length > 0) yield [path, typeof value === 'string' ? 7 : 'text'];
      if (typeof value !== 'object') return;
      if (!Array.isArray(value)) yield [[...path, 'extra'], 1];
      for (const [key, each] of Object.entries(value)) yield* damaged(each, [...path, key]);
    }
    for (const { design } of DESIGNS_1)
      for (const [path, value] of damaged(design)) {
        const copy = structuredClone(design);
        path.slice(0, -1).reduce((part, key) => part[key], copy)[path.at(-1)] = value;
        expect(() => toLink(copy)).toThrow(expect.objectContaining({ field: path.join('.') }));
      }
  });
});

describe('fromLink', () => {
  it.each([...LINKS_1478C87, ...LINKS_AFB23B2, ...LINKS_2])(
    'opens a released link: $name',
    ({ link, antenna }) => {
      const design = fromLink(link);
      expect(toAntenna(design)).toEqual(antenna ?? antennaOf(readLink(link).settings.design));
      expect(fromLink(`https://example.org/helix/${link}`)).toEqual(design);
      expect(fromLink(` ${link.slice(1)}\n`)).toEqual(design);
    },
  );

  it.each([
    ['#v=2&d=0.04&a=13&n=10', /the frequency \(missing\)/],
    ['#v=2&d=0.04&a=13&n=ten&f=2400000000', /the number of turns “ten”/],
    ['#v=2&d=0.04&a=13&n=10&f=2400000000&reflecter=disc', /unknown setting “reflecter”/],
    ['#v=3&d=0.04&a=13&n=10&f=2400000000', /format version “3”/],
    ['helix.json', /not a link/],
    ['https://example.org/%23v=2&d=0.04&a=13&n=10&f=2400000000', /not a link/],
    ['https://example.org/?v=2&d=0.04&a=13&n=10&f=2400000000', /not a link/],
  ])('never fills in the damaged link %s with defaults', (link, message) => {
    expect(() => fromLink(link)).toThrow(message);
  });
});

describe('a design file', () => {
  const text = JSON.stringify(SIMPLE, null, 2);

  it.each([
    ['a byte-order mark and CRLF', bytesOf(`\uFEFF${text.replaceAll('\n', '\r\n')}\r\n`)],
    ['UTF-16, as Windows PowerShell redirects it', Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['no-break spaces from a web page', bytesOf(text.replaceAll(' ', '\u00A0'))],
  ])('is the same with %s', (_, bytes) => {
    expect(readDesign(bytes)).toEqual(SIMPLE);
    expect(readFile(bytes, 'helix.json.txt')).toEqual(readDocument(SIMPLE));
  });

  it.each([
    [text.slice(0, 40), /^a\.json: the file is not valid JSON \(.*\)\.$/],
    ['', /^a\.json: the file is empty/],
    ['[1]', /^a\.json: design = \[…\]: a design must be an object\.$/],
    [text.replace('"turns"', '"trns"'), /^a\.json: trns = 10: this field is unknown/],
  ])('that is damaged gets an error that names the file and the cause', (damaged, message) => {
    expect(() => readFile(bytesOf(damaged), 'a.json')).toThrow(message);
  });
});
