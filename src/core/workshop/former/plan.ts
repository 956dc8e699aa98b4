// Every size of a former, worked out without the solid modeller.
import type { Antenna } from '../../antenna/antenna.ts';
import { withAcceptedNearest, withValue } from '../../bounds.ts';
import { InputError } from '../../input-error.ts';
import { baseOf, type Base } from './base.ts';
import { bracingOf, type Bracing } from './bracing.ts';
import { jointsOf, type Joint } from './joints.ts';
import { checkOptions, withDefaults, type FormerOptions } from './options.ts';
import { frameOf, type RibFrame } from './ribs.ts';
import { stripSeatsOf, type StripSeat } from './strip-seats.ts';

export interface Plan {
  frame: RibFrame;
  base: Base;
  bracing: Bracing | null;
  joints: Joint[];
  seats: StripSeat[];
}

/** An error's `nearest` satisfies only the check that failed. A later check may still refuse it. */
export function planOf(antenna: Antenna, given: Partial<FormerOptions>): Plan {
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
 * The plan, or an InputError that names the cause. Its `nearest` is a value that is then accepted, or is left out.
 * It does not load the solid modeller.
 */
export function checkFormer(antenna: Antenna, given: Partial<FormerOptions> = {}): Plan {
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
