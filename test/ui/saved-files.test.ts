import { describe, expect, it } from 'vitest';
import { PAPER_DESIGN, type Design } from '../../src/core/design/design.ts';
import { PRESETS } from '../../src/core/design/presets.ts';
import { toCsv } from '../../src/core/formats/csv.ts';
import { readMeasurementFile } from '../../src/core/formats/read-measurements.ts';
import type { Figure, Series } from '../../src/figures/figure.ts';
import { toTable } from '../../src/figures/to-table.ts';
import { describeDesign } from '../../src/core/formats/design-label.ts';
import { fileNameOf, savedTable, subtitleOf } from '../../src/ui/plot/save-figure.ts';

const DESIGN: Design = {
  ...PAPER_DESIGN,
  frequencyHz: 2400e6,
  diameterM: 0.0425,
  pitchDeg: 13,
  turns: 7,
  handedness: 'left',
  reflector: 'disc',
  reflectorSizeM: 0.12,
  hasBoom: false,
  wireDiameterM: 0.002,
};
const TEXT = '2400 MHz, diameter 42.5 mm, pitch 13°, 7 turns, LHCP, 120 mm disc, 2 mm wire';
const DESIGNS = {
  design: DESIGN,
  pins: [{ slot: 1, name: 'Long', design: { ...DESIGN, turns: 20 } }],
  lengthUnit: 'mm',
} as const;
const PIN_TEXT = TEXT.replace('7 turns', '20 turns');

const curve = (name: string, ink: Series['ink']): Series => ({
  name,
  ink,
  mark: 'line',
  x: [2300, 2400, 2500],
  y: [10.5, 11.5, 11],
});
const figureOf = (...series: Series[]): Figure => ({
  id: 'gain',
  title: 'Gain',
  summary: '',
  x: { title: 'Frequency (MHz)', range: [2000, 3000] },
  y: { title: 'Gain (dBic)', range: [0, 20] },
  series,
});

describe('the description of a design', () => {
  it('gives shaping and plastic, in the chosen unit', () => {
    const text = describeDesign(
      { ...DESIGN, diameterM: 0.0508, taperTurns: 2, taperRatio: 0.5, core: 'pipe' },
      'in',
    );
    expect(text).toMatch(/diameter 2 in, .*tapered over 2 turns to 1 in, PVC pipe$/);
  });

  it('names a preset, and the polarisation of a backfire beam', () => {
    const { design } = PRESETS.find(({ name }) => name.startsWith('Backfire'))!;
    expect(describeDesign(design, 'mm')).toMatch(/LHCP backfire.*“Backfire dish feed, 1700 MHz”/);
  });
});

describe('a saved figure', () => {
  const figure = figureOf(
    curve('Full-wave', 'fullWave'),
    curve('Long, Full-wave', 'pin1'),
    curve('Measured: a.csv', 'measured'),
  );

  it('names its design and its pins', () => {
    expect(fileNameOf(figure, DESIGNS, 'png')).toBe('helix-gain-2400MHz-42.5mm-13deg-7turns-LHCP-disc.png');
    expect(subtitleOf(figure, DESIGNS)).toEqual([TEXT, `Pinned as “Long”: ${PIN_TEXT}`, '']);
    expect(savedTable(figure, DESIGNS).map((row) => row.at(-1))).toEqual([
      'Design',
      ...[TEXT, PIN_TEXT, ''].flatMap((text) => [text, text, text]),
    ]);
  });

  it('names its own subject, and the user’s helix where that is drawn too', () => {
    const other = {
      ...figureOf(curve('Your helix', 'yours')),
      subject: 'King and Wong’s set A, 12.5°/4.3 in',
    };
    expect(fileNameOf(other, DESIGNS, 'svg')).toBe('helix-gain-King-and-Wongs-set-A-12.5deg-4.3-in.svg');
    expect(subtitleOf(other, DESIGNS)).toEqual([other.subject, `Your helix: ${TEXT}`, '']);
  });

  it.each([undefined, '10 turns at 950 MHz'])(
    'reads back as it would without its Design column (%s)',
    (subject) => {
      const one = { ...figureOf(curve('Full-wave', 'fullWave')), subject };
      const read = (table) => readMeasurementFile(new TextEncoder().encode(toCsv(table)), 'gain.csv');
      const plain = read(toTable(one));
      expect(JSON.stringify(plain)).toContain('[10.5,11.5,11]');
      expect(read(savedTable(one, DESIGNS))).toEqual([
        { ...plain[0], warnings: [expect.objectContaining({ code: 'unused-columns' })] },
      ]);
    },
  );
});
