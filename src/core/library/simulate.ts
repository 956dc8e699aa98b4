import type { Antenna } from '../antenna/antenna.ts';
import { sphericalFieldOf, type SphericalField } from '../solver/circular-field.ts';
import { withComplexFields, type ComplexPattern } from '../solver/pattern.ts';
import type { ResultOptions, SimulateOptions, Simulation } from '../solver/result.ts';
import { simulation } from '../solver/simulate.ts';
import { runToCompletion } from '../task.ts';

/**
 * Solves for the antenna's currents and radiation at each frequency by the method of moments, on the calling thread.
 * Invalid input is rejected with a RangeError that gives the field, the reason and the nearest valid value.
 */
export async function simulate(
  antenna: Antenna,
  frequenciesHz: readonly number[],
  options?: SimulateOptions,
): Promise<(Simulation & { pattern?: ComplexPattern })[]> {
  const fields: SphericalField[] = [];
  const optionsAt = (i: number): ResultOptions => ({
    ...options,
    ...(options?.pattern && { onField: (field) => (fields[i] = sphericalFieldOf(field, field.wavenumber)) }),
  });
  return runToCompletion(simulation(antenna, frequenciesHz, optionsAt)).map(({ pattern, ...result }, i) => ({
    ...result,
    ...(pattern && { pattern: withComplexFields(pattern, fields[i]!) }),
  }));
}
