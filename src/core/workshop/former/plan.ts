// Calculates every dimension of a former, without loading the solid modeller.
import type { Antenna } from '../../antenna/antenna.ts';
import { withAcceptedNearest, withValue } from '../../bounds.ts';
import { InputError } from '../../input-error.ts';
import { baseOf, type FormerBase } from './base.ts';
import { bracingOf, type Bracing } from './bracing.ts';
import { jointsOf, type Joint } from './joints.ts';
import { checkOptions, withDefaults, type FormerOptions } from './options.ts';
import { frameOf, type RibFrame } from './ribs.ts';
import { stripSeatsOf, type StripSeat } from './strip-seats.ts';

export interface FormerPlan {
  frame: RibFrame;
  base: FormerBase;
  bracing: Bracing | null;
  joints: Joint[];
  seats: StripSeat[];
}

/** If this throws an InputError, its `nearest` value satisfies only the check that failed, and may fail a later one. */
export function planOf(antenna: Antenna, given: Partial<FormerOptions>): FormerPlan {
  const options = withDefaults(given);
  checkOptions(options);
  const frame = frameOf(antenna, options);
  return {
    frame,
    base: baseOf(frame, options),
    bracing: bracingOf(frame),
    joints: jointsOf(frame, options.printerHeightM),
    seats: stripSeatsOf(frame, antenna),
  };
}

function isAccepted(antenna: Antenna, options: FormerOptions): boolean {
  try {
    planOf(antenna, options);
    return true;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/**
 * Returns the plan, or throws an InputError that names the cause. Unlike `planOf`, it gives a `nearest` value only if
 * that value passes every check.
 */
export function checkFormer(antenna: Antenna, given: Partial<FormerOptions> = {}): FormerPlan {
  const options = withDefaults(given);
  try {
    return planOf(antenna, options);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { field } = error;
    throw withAcceptedNearest(error, (value) =>
      field in options
        ? isAccepted(antenna, withValue(options, field, value))
        : isAccepted(withValue(antenna, field, value), options),
    );
  }
}
