import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { toCsv } from '../../src/core/formats/csv.ts';
import { fixed, formatLength } from '../../src/core/units/format.ts';
import { parseFrequency, parseLength, parsePlain, parseWire } from '../../src/core/units/parse.ts';

describe('typed values', () => {
  it.each([
    ['4.23 in', 0.107442],
    ['4.23"', 0.107442],
    ['4.23″', 0.107442],
    ['3/16 in', 0.0047625],
    ['1 1/8"', 0.028575],
    ['1-1/8 in', 0.028575],
    ['1⅛ in', 0.028575],
    ['107,4', 0.1074],
    ['0,107 m', 0.107],
    ['10.7cm', 0.107],
    [' 1 074,5 MM ', 1.0745],
    ['1,074.5', 1.0745],
    ['1.074,5', 1.0745],
    ['1.074', 0.001074],
    ['1e2', 0.1],
  ])('reads the length %s', (text, value) => expect(parseLength(text, 'mm')).toEqual({ value }));

  it('takes a bare length in the unit on show', () =>
    expect(parseLength('2', 'in')).toEqual({ value: 0.0508 }));

  it.each([
    ['2.4 GHz', 2.4e9],
    ['2400mhz', 2.4e9],
    ['869,5', 869.5e6],
    ['1,296,000 kHz', 1296e6],
  ])('reads the frequency %s', (text, value) => expect(parseFrequency(text)).toEqual({ value }));

  it.each([
    ['12 AWG', 2.053],
    ['#14', 1.628],
    ['awg 4/0', 11.684],
    ['00 awg', 9.266],
    ['3', 3],
    ...[
      '12 ga',
      '12ga.',
      '12 gauge',
      '12-gauge',
      '12 Gage',
      'gauge 12',
      'no. 12',
      'No 12',
      '№ 12',
      '#12 AWG',
      'AWG #12',
      'AWG-12',
      '12 A.W.G.',
      '12 B&S',
      '12 ga AWG',
      '12 gauge wire',
    ].map((text) => [text, 2.053]),
    // BS 3737 gives these in inches: 0.080, 0.064, 0.036, 0.0124, 0.001, 0.324 and 0.500.
    ['14 SWG', 2.032],
    ['swg16', 1.6256],
    ['No. 20 S.W.G.', 0.9144],
    ['30 gauge SWG', 0.315],
    ['50 swg', 0.0254],
    ['0 SWG', 8.2296],
    ['7/0 SWG', 12.7],
    ...['2.5 mm²', '2,5mm2', '2.5 mm^2', '2.5 sq mm', '2.5 sq. mm', '2,5 qmm', '2.5㎟'].map((text) => [
      text,
      1.784,
    ]),
    ['10 mm²', 3.568],
  ])('reads the wire %s', (text, mm) => expect(parseWire(text, 'mm').value * 1000).toBeCloseTo(mm, 3));

  it.each([
    ['41 AWG', /AWG runs from 4\/0 to 40/],
    ['5/0 AWG', /AWG runs/],
    ['1/2 ga', /AWG runs/],
    ['12.5 ga', /whole numbers/],
    ['51 SWG', /SWG runs from 7\/0 to 50/],
    ['AWG 12 SWG', /not both/],
    ['-4 mm²', /above zero/],
    ['1,500 mm²', /ambiguous/],
  ])('explains why “%s” is no wire', (text, reason) => expect(parseWire(text, 'mm').error).toMatch(reason));

  // At this frequency a wavelength is 2 m.
  const AT_HZ = 149_896_229;
  it.each([
    ['0.25λ', 0.5],
    ['0,14 wl', 0.28],
    ['¼ Λ', 0.5],
    ['1 1/2 wavelengths', 3],
    ['λ/4', 0.5],
    ['3 lambda / 4', 1.5],
    ['λ', 2],
    ['2λ', 4],
    ['30', 0.03],
  ])('reads %s at a frequency', (text, value) => {
    expect(parseLength(text, 'mm', AT_HZ)).toEqual({ value });
    expect(parseWire(text, 'mm', AT_HZ)).toEqual({ value });
  });

  it('gives any text a finite size or a reason', () => {
    const pieces = [
      '0',
      '12',
      '4/0',
      '/',
      '.',
      ',',
      '-',
      ' ',
      '#',
      'no',
      'ga',
      'swg',
      'awg',
      'λ',
      'mm²',
      'e9',
      '½',
    ];
    const texts = fc.oneof(
      fc.string({ unit: 'binary' }),
      fc.string({ unit: fc.constantFrom(...pieces), maxLength: 5 }),
    );
    fc.assert(
      fc.property(texts, (text) => {
        const parsed = parseWire(text, 'mm', AT_HZ);
        return 'error' in parsed ? parsed.error.endsWith('.') : Number.isFinite(parsed.value);
      }),
      { seed: 1980, numRuns: 3000 },
    );
  });

  it.each([
    ['0.25λ', /not a valid unit/],
    ['12 SWG', /not a valid unit/],
    ['1,296', /ambiguous/],
    ['', /Type a number/],
    ['wide', /not a number/],
    ['1.2.3', /not a number/],
    ['10 20', /not a number/],
    ['4 GHz', /not a valid unit/],
    ['4 constructor', /not a valid unit/],
    ['1/0', /not a finite/],
  ])('explains why “%s” is no length', (text, reason) =>
    expect(parseLength(text, 'mm').error).toMatch(reason),
  );

  it('reads an angle with its sign', () => expect(parsePlain('12,8°', '° deg')).toEqual({ value: 12.8 }));
});

describe('shown values', () => {
  it('never shows NaN or a negative zero', () =>
    expect([fixed(NaN, 1), fixed(-0.01, 1), fixed(-2, 0)]).toEqual(['–', '0.0', '−2']));
  it('keeps whole digits', () => expect(formatLength(12.3456, 'mm')).toBe('12346 mm'));
  it('keeps text as text, and numbers as numbers, in CSV', () => {
    expect(toCsv([['=1+1\n2', 'a,"b"', -2.5]])).toBe('\uFEFF"\'=1+1\n2","a,""b""",-2.5\r\n');
  });
});
