import type { Layout } from './layout.ts';
import type { MeasuredGain, Measurement } from './measurement.ts';
import { skippedWarnings } from './non-finite.ts';
import { NULL_DB, fixedReferenceWarnings } from './reflection.ts';
import { FileError } from './text.ts';
import { readOptions } from './touchstone-header.ts';
import { readNetwork, type Transfer } from './touchstone.ts';

const HEAD_LINES = 300;

const isOptionLine = (line: string): boolean =>
  /^\s*#.*\b[syz]\b/i.test(line) && typeof readOptions(line.trim().split('!')[0]!) !== 'string';

/** An analyser writes zero or −200 dB for what it did not measure. */
const isMeasured = ({ frequencyHz, levelDb }: Transfer): boolean =>
  levelDb > NULL_DB && Number.isFinite(frequencyHz + levelDb);

/** On a range, what passes between two antennas follows the gain of each. */
function relativeGain(name: string, label: string, transfers: readonly Transfer[]): MeasuredGain {
  const measured = transfers.filter(isMeasured).sort((a, b) => a.frequencyHz - b.frequencyHz);
  const skipped = transfers.filter((each) => !isMeasured(each)).map(({ line }) => line);
  const message = `${label} also holds the other antenna’s gain and the path’s loss, which change with frequency`;
  return {
    name,
    label,
    warnings: [{ code: 'transmission', message }, ...skippedWarnings(skipped, label)],
    against: 'frequency',
    isRelative: true,
    x: measured.map(({ frequencyHz }) => frequencyHz),
    levelDb: measured.map(({ levelDb }) => levelDb),
  };
}

function networkMeasurements(bytes: Uint8Array, name: string): Measurement[] {
  const { points, warnings, referenceOhm, isScattering, s11Db, transfers } = readNetwork(bytes, name);
  const found = Object.entries(transfers).find(([, each]) => each.some(isMeasured));
  const gain = found && relativeGain(name, ...found);
  const noS11 = warnings.find(({ code }) => code === 'no-s11');
  if (noS11) {
    const advice = 'Select S11 on the analyser, or save the trace that you measured as .s1p';
    if (!gain) throw new FileError(name, null, `${noS11.message}. ${advice}`);
    const notes = warnings.filter(({ code }) => code !== 'two-port');
    return [{ ...gain, warnings: [...notes, ...gain.warnings] }];
  }
  const notes = warnings.map((each) =>
    gain && each.code === 'two-port'
      ? { ...each, message: `of this two-port, only S11 and ${gain.label} are read` }
      : each,
  );
  const match: Measurement = warnings.some(({ code }) => code === 'no-phase')
    ? {
        name,
        against: 'reflection',
        x: points.map(({ frequencyHz }) => frequencyHz),
        levelDb: s11Db,
        referenceOhm,
        warnings: [...notes, ...fixedReferenceWarnings(referenceOhm)],
      }
    : { name, against: 'impedance', points, warnings: notes, ...(isScattering && { referenceOhm }) };
  return gain ? [match, { ...gain, isDrawn: false }] : [match];
}

/** Known by its name or, for an analyser's file saved as .txt, by an option line near its top. */
export const touchstoneLayout: Layout = ({ name, bytes, lines }) =>
  /\.([syz]\d+p|ts)$/i.test(name) || lines().slice(0, HEAD_LINES).some(isOptionLine)
    ? networkMeasurements(bytes, name)
    : null;
