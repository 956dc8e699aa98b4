import fc from 'fast-check';
import { readFileSync, readdirSync } from 'node:fs';
import { expect, it } from 'vitest';
import { readMeasurementFile } from '../../src/core/formats/read-measurements.ts';
import { measurementsOf } from '../../src/core/formats/table-measurements.ts';
import { FileError } from '../../src/core/formats/text.ts';

const FOLDER = 'test/fixtures/measurements';
const RUNS = { seed: 9, numRuns: 1500 };
const utf8 = (text) => new TextEncoder().encode(text);
const names = fc.constantFrom('a.csv', 'a.txt', 'a.s1p', 'a.s2p', 'a.ts');
const word = fc.constantFrom(
  ...'0 1 2 -3 90 0.5 1,5 1,296 1e308 -1e-320 -inf inf NaN # ! " ( ) [ ] = R X S Z DB RI MHz dBi SWR S11 Re Im Theta Phi Elevation RHCP BEGIN END'.split(
    ' ',
  ),
  ...['', ' ', ',', ';', '\t', '\n', '\n', '\n'],
  ...['[Version] 2.0', '[Number of Ports] 2', '[Reference]', '!Data is not renormalized', '! Port Impedance'],
);
const column = fc.nat(2);
const meanings = fc.record({
  axisColumn: column,
  levelColumn: column,
  secondColumn: column,
  axisUnit: fc.constantFrom('ghz', 'deg', 'rad'),
  levelUnit: fc.constantFrom(
    ...'gainDb ratio relativeDb axialRatio axialRatioDb swr s11Db s11 ohms ohmsPhase s11Parts s11DbPhase s11Phase'.split(
      ' ',
    ),
  ),
  decimalMark: fc.constantFrom('.', ','),
});

const isRising = (values) =>
  values.length > 0 && values.every((value, i) => i === 0 || value >= values[i - 1]);
const isFiniteThroughout = (value) =>
  typeof value === 'object'
    ? Object.values(value).every(isFiniteThroughout)
    : typeof value !== 'number' || Number.isFinite(value);

/** Something that can be drawn, or a message that names the file. A question is answered with `meaning`. */
function expectResultOrMessage(bytes, name, meaning) {
  let measurements;
  try {
    const reading = readMeasurementFile(bytes, name);
    const fits =
      reading.table &&
      [meaning.axisColumn, meaning.levelColumn, meaning.secondColumn].map(
        (each) => each % reading.table.headings.length,
      );
    measurements = fits
      ? measurementsOf(reading.table, {
          ...meaning,
          axisColumn: fits[0],
          levelColumn: fits[1],
          secondColumn: fits[2],
        })
      : reading;
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    expect(error.message).toMatch(/^a\.\w+(, line \d+)?: .{10,400}\.$/s);
    return;
  }
  const axes = measurements.flatMap(
    ({ cuts, points, x }) => cuts?.map((cut) => cut.x) ?? [x ?? points.map(({ frequencyHz }) => frequencyHz)],
  );
  expect([axes.length > 0, axes.every(isRising), isFiniteThroughout(measurements)]).toEqual([
    true,
    true,
    true,
  ]);
}

it('gives a result or a message for any bytes', () =>
  fc.assert(fc.property(fc.uint8Array({ maxLength: 200 }), names, meanings, expectResultOrMessage), RUNS));

it('does so for any run of the words that files hold', () =>
  fc.assert(
    fc.property(
      fc
        .tuple(fc.array(word, { maxLength: 40, size: 'max' }), fc.constantFrom(' ', ',', '\t'))
        .map(([words, between]) => utf8(words.join(between))),
      names,
      meanings,
      expectResultOrMessage,
    ),
    RUNS,
  ));

it('does so for a good file with some of its words changed', () => {
  const files = readdirSync(FOLDER).map((name) => [
    readFileSync(`${FOLDER}/${name}`, 'utf8'),
    `a.${name.split('.').at(-1)}`,
  ]);
  fc.assert(
    fc.property(
      fc.constantFrom(...files),
      fc.array(fc.tuple(fc.nat(), word), { maxLength: 4 }),
      meanings,
      ([text, name], edits, meaning) => {
        const words = text.split(/([\s,;]+)/);
        for (const [at, replacement] of edits) words[at % words.length] = replacement;
        expectResultOrMessage(utf8(words.join('')), name, meaning);
      },
    ),
    RUNS,
  );
});

// A pattern that backtracks would outlast the test's time limit on any of these.
it.each(['1', ' ', '\r', '(', '[', '"', '!', ',', '#', '1,', 'r '])(
  'gets through a long run of %j',
  (piece) => {
    const run = `${piece.repeat(150_000)}x`;
    const meaning = { axisColumn: 0, levelColumn: 1, axisUnit: 'ghz', levelUnit: 'swr', decimalMark: '.' };
    for (const name of ['a.csv', 'a.s1p'])
      for (const text of [run, `#${run}\n1 2 3\n2 2 3`, `#\nMHz,SWR\n1,2\n2,${run}\n3,2`])
        expectResultOrMessage(utf8(text), name, { ...meaning, secondColumn: 0 });
  },
);
