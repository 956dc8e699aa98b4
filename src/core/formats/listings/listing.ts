// The results that are read from any simulator's output listing, and their conversion to measurements.
import type { Warning } from '../../warning.ts';
import type { ImpedancePoint, Measurement } from '../measurement.ts';
import { FileError, skippedWarnings } from '../text.ts';
import { farFieldMeasurements, type FarFieldPoint } from './far-field.ts';

export interface Listing {
  program: string;
  /** The input impedances of the first source. */
  impedances: ImpedancePoint[];
  hasMoreSources: boolean;
  farField: FarFieldPoint[];
  /** Warnings that apply only to the gains. */
  gainWarnings: Warning[];
  /** The line numbers of results that are NaN or infinite. */
  skippedLines: number[];
}

export const emptyListing = (program: string): Listing => ({
  program,
  impedances: [],
  hasMoreSources: false,
  farField: [],
  gainWarnings: [],
  skippedLines: [],
});

function impedanceMeasurements(name: string, { impedances, hasMoreSources }: Listing): Measurement[] {
  const warnings: Warning[] = [];
  if (hasMoreSources)
    warnings.push({
      code: 'several-sources',
      message: 'the model has several sources, and only the first is shown',
    });
  // A deck with several pattern cards prints the same solution more than once.
  const byFrequency = new Map<number, ImpedancePoint>();
  let hasConflicts = false;
  for (const point of impedances) {
    const first = byFrequency.get(point.frequencyHz)?.impedanceOhm;
    if (!first) byFrequency.set(point.frequencyHz, point);
    else hasConflicts ||= first.re !== point.impedanceOhm.re || first.im !== point.impedanceOhm.im;
  }
  if (hasConflicts)
    warnings.push({
      code: 'several-runs',
      message: 'the file has several results for the same frequency, and only the first is used',
    });
  const points = [...byFrequency.values()].sort((a, b) => a.frequencyHz - b.frequencyHz);
  return points.length === 0 ? [] : [{ name, warnings, against: 'impedance', points }];
}

/** @throws FileError if there is nothing to draw. */
export function listingMeasurements(name: string, listing: Listing): Measurement[] {
  const radiated = farFieldMeasurements(name, listing.farField, listing.gainWarnings);
  const [first, ...others] = [...impedanceMeasurements(name, listing), ...radiated];
  const isFieldUnused = listing.farField.length > 0 && radiated.length === 0;
  const unusable = 'the radiation pattern has no cut through the antenna’s axis';
  const [firstSkipped] = listing.skippedLines;
  if (!first && firstSkipped)
    throw new FileError(
      name,
      firstSkipped,
      `the results of this ${listing.program} listing are not finite. Check the model, and run it again`,
    );
  if (!first)
    throw new FileError(
      name,
      null,
      isFieldUnused
        ? `${unusable}. Run ${listing.program} again with an elevation pattern`
        : `this ${listing.program} listing contains no impedance and no pattern. Check that the run finished`,
    );
  const sharedWarnings = [
    { code: 'simulated', message: `this file is a simulation by ${listing.program}, not a measurement` },
    ...(isFieldUnused ? [{ code: 'no-axial-cut', message: unusable }] : []),
    ...skippedWarnings(listing.skippedLines),
  ];
  return [first, ...others].map((each) => ({ ...each, warnings: [...sharedWarnings, ...each.warnings] }));
}
