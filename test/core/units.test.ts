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
  ])('reads the wire %s', (text, mm) => expect(parseWire(text, 'mm').value * 1000).toBeCloseTo(mm, 3));

  it.each([
    ['1,296', /ambiguous/],
    ['', /Type a number/],
    ['wide', /not a number/],
    ['1.2.3', /not a number/],
    ['10 20', /not a number/],
    ['4 GHz', /not a unit/],
    ['4 constructor', /not a unit/],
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
