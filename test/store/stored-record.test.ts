import fc from 'fast-check';
import { readFileSync, readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { readMeasurementFile } from '../../src/core/formats/read-measurements.ts';
import { fromRecord, toRecord } from '../../src/store/persistence/record.ts';
import RECORDS from '../fixtures/kept-v1.json';
import VERSION_2 from '../fixtures/kept-v2.json';
import VERSION_3 from '../fixtures/kept-v3.json';

describe('a stored file', () => {
  it.each([...RECORDS, ...VERSION_2])(
    'of version $version opens whole, in the order of saving: $name',
    (record) => {
      const { name, savedAtMs, measurements } = record;
      expect(fromRecord(name, structuredClone(record))).toEqual({
        name,
        order: savedAtMs,
        savedAtMs,
        measurements,
      });
    },
  );

  it('of version 3 opens with its order, its design and the sweep that it replaced', () =>
    expect(fromRecord('helix.csv', VERSION_3)).toMatchObject({
      order: 1760000000000,
      measurements: [
        {
          levelDb: [-12, -17.5],
          referenceOhm: 75,
          basis: { against: { turns: 9.5 }, nominal: { turns: 10 } },
          replaced: { levelDb: [-6, -9], basis: { against: { turns: 10 } } },
        },
      ],
    }));

  it.each(
    ['listings', 'measurements'].flatMap((folder) =>
      readdirSync(`test/fixtures/${folder}`).map((name) => [name, folder]),
    ),
  )('comes back as it was read: %s', (name, folder) => {
    const measurements = readMeasurementFile(readFileSync(`test/fixtures/${folder}/${name}`), name);
    expect(
      fromRecord(name, structuredClone(toRecord({ name, order: 1, savedAtMs: 1, measurements })))
        .measurements,
    ).toEqual(measurements);
  });

  it.each([
    ['no version', (record) => delete record.version],
    ['no measurements', (record) => (record.measurements = [])],
    ['another file’s name', ({ measurements }) => (measurements[0].name = 'other')],
    ['an unknown kind', ({ measurements }) => (measurements[0].against = 'time')],
    ['no points', ({ measurements }) => (measurements[0].points = [])],
    ['falling frequencies', ({ measurements }) => measurements[0].points.reverse()],
    ['a level that is no number', ({ measurements }) => (measurements[2].levelDb[0] = NaN)],
    ['a level too few', ({ measurements }) => measurements[1].cuts[0].levelDb.pop()],
    ['a tick that is no tick', ({ measurements }) => (measurements[2].isDrawn = 'yes')],
    ['a picked cut that is not there', ({ measurements }) => (measurements[1].picked = [2])],
  ])('is damaged with %s', (_, damage) => {
    const record = structuredClone(RECORDS[0]);
    damage(record);
    expect(fromRecord(record.name, record)).toBe('damaged');
  });

  it('from a later release is not taken for damaged', () =>
    expect(fromRecord('a', { version: 4 })).toBe('newer'));

  it('is damaged with anything else for its measurements', () =>
    fc.assert(
      fc.property(fc.anything(), (anything) =>
        [anything, [anything]].every(
          (measurements) => fromRecord('a', { ...VERSION_3, name: 'a', measurements }) === 'damaged',
        ),
      ),
      { seed: 1980 },
    ));
});
