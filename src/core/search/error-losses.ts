// The realised gain that a design loses to each build error, when its matching line keeps its nominal dimensions.
import type { Antenna } from '../antenna/antenna.ts';
import {
  antennasWithErrors,
  planStudy,
  type BuildErrorKind,
  type SensitivityStudy,
} from '../design/build-errors.ts';
import type { Design } from '../design/design.ts';
import { antennaOf } from '../design/to-antenna.ts';
import { matchOf } from '../match/match.ts';
import { throughNetwork } from '../match/network.ts';
import { mismatchLossDb } from '../match/transmission-line.ts';
import { linspace, type Range } from '../numbers.ts';
import { checkJob } from '../solver/limits.ts';
import type { Simulation } from '../solver/result.ts';
import type { LengthUnit } from '../units/length.ts';

/** The drop in the lowest gain over the band, for the worse direction of each error. Null if neither could be solved. */
export type BuildErrorLosses = [BuildErrorKind, db: number | null][];

/** The count is odd, so that one point is at the centre of the band. */
const BAND_POINTS = 11;

export const bandSamplesHz = (band: Range): number[] =>
  band[0] === band[1] ? [band[0]] : linspace(band, BAND_POINTS);

/** Throws an `InputError` if the solver rejects the nominal design. */
function planLossStudy(design: Design, band: Range, unit: LengthUnit): SensitivityStudy<BuildErrorLosses> {
  const [antenna, frequenciesHz] = [antennaOf(design), bandSamplesHz(band)];
  checkJob(antenna, frequenciesHz);
  const variantsByKind = antennasWithErrors(design);
  return planStudy(
    [antenna, ...variantsByKind.flatMap(([, variants]) => variants)],
    frequenciesHz,
    (sweepOf) => {
      const nominal = sweepOf(antenna)!;
      const { network } = matchOf(design, nominal[(nominal.length - 1) / 2]!, unit);
      const realisedDbic = ({ gainDbic, impedanceOhm, frequencyHz }: Simulation): number =>
        gainDbic - mismatchLossDb(throughNetwork(impedanceOhm, network, frequencyHz), design.lineOhm);
      const worstDbic = (sweep: Simulation[]): number => Math.min(...sweep.map(realisedDbic));
      return variantsByKind.map(([kind, variants]) => {
        const sweeps = variants.map(sweepOf).filter((sweep) => sweep !== null);
        const lossesDb = sweeps.map((sweep) => worstDbic(nominal) - worstDbic(sweep));
        return [kind, sweeps.length > 0 ? Math.max(0, ...lossesDb) : null];
      });
    },
  );
}

/** Runs the study with all of its solves in parallel. */
export async function lossesOf(
  design: Design,
  band: Range,
  unit: LengthUnit,
  solve: (antenna: Antenna, frequenciesHz: number[]) => Promise<Simulation[]>,
): Promise<BuildErrorLosses> {
  const { antennas, frequenciesHz, compare } = planLossStudy(design, band, unit);
  return compare(await Promise.all(antennas.map((antenna) => solve(antenna, frequenciesHz))));
}
