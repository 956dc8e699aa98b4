import { lineWarningsOf, type Match } from '../match/match.ts';
import { throughNetwork } from '../match/network.ts';
import { mismatchLossDb, vswr } from '../match/transmission-line.ts';
import { significant } from '../numbers.ts';
import type { Simulation } from '../solver/result.ts';
import type { CsvCell } from './csv.ts';

/** A solved sweep as a table with one row per frequency, including results without and with the matching network. */
export function sweepTable(sweep: readonly Simulation[], line: Match, lineOhm: number): CsvCell[][] {
  const headings = [
    'Frequency (MHz)',
    'Full-wave gain (dBic)',
    'Directivity (dBi)',
    'Beamwidth (°)',
    'Axial ratio (dB)',
    'Resistance (Ω)',
    'Reactance (Ω)',
    `VSWR at the connector (${lineOhm} Ω)`,
    'Gain after mismatch (dBic)',
    'Power balance',
    'Flags',
    'Efficiency',
  ];
  const rows = sweep.map(({ frequencyHz, gainDbic, impedanceOhm, ...point }): CsvCell[] => {
    const connectorOhm = throughNetwork(impedanceOhm, line.network, frequencyHz);
    const values = [
      gainDbic,
      point.directivityDbi,
      point.beamOnAxis ? point.hpbwDeg : null,
      point.axialRatioDb,
      impedanceOhm.re,
      impedanceOhm.im,
      vswr(connectorOhm, lineOhm),
      gainDbic - mismatchLossDb(connectorOhm, lineOhm),
      point.powerBalance,
    ];
    const flags = [
      ...[...point.warnings, ...lineWarningsOf(line)].map(({ message }) => message),
      ...(point.isBackfire ? ['backfire beam, with polarisation opposite to the winding direction'] : []),
      ...(point.beamOnAxis ? [] : ['beam off the axis']),
    ];
    return [
      significant(frequencyHz / 1e6, 9),
      ...values.map((value) => value && significant(value, 5)),
      flags.join('; '),
      significant(point.efficiency, 5),
    ];
  });
  return [headings, ...rows];
}
