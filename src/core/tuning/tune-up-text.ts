// The tuning advice as sentences. None names the cause of an error, because a sweep cannot tell one cause from another.
import { fixed, formatMhz, formatWorkshopLength } from '../units/format.ts';
import type { LengthUnit } from '../units/length.ts';
import { GAIN_TOLERANCE_DB } from './band-fixes.ts';
import type { MatchDiagnosis } from './match-trim.ts';
import type { TuneUp } from './tune-up.ts';

/** A smaller fractional shift of the band is within the fit's accuracy, and is not reported. */
const MIN_REPORTED_SHIFT = 0.005;

export function findingSentence({ shift, frequencyHz, nominal, built }: TuneUp): string {
  const position =
    Math.abs(shift) < MIN_REPORTED_SHIFT
      ? 'where it was designed to be'
      : `${fixed(100 * Math.abs(shift), 1)} % too ${shift < 0 ? 'low' : 'high'}`;
  const beam = built.beamOnAxis ? '' : ' The main beam is off the axis.';
  return `The band is ${position}. The estimated gain at ${formatMhz(frequencyHz, 7)} is ${fixed(built.gainDbic, 1)} dBic, compared with ${fixed(nominal.gainDbic, 1)} dBic as designed.${beam}`;
}

/**
 * Shown before the fixes when a cut or a stretch is not enough. Returns null if either is enough, or if no fix is
 * needed.
 */
export function noTrimSentence({ isBeyondTrimming, fixes }: TuneUp): string | null {
  if (!isBeyondTrimming) return null;
  const canRewind = fixes[0]!.shortfall === null;
  const subject = canRewind ? 'No cut or stretch' : 'No cut, stretch or rewinding';
  const { shortfall } = fixes.find(({ change }) => change.kind === 'leave')!;
  const polarisation = shortfall === 'circularity' ? ' and give circular polarisation' : '';
  const advice = canRewind ? '' : ' Check the turns, the spacing and the former against the build sheet.';
  return `${subject} can reliably keep the gain within ${GAIN_TOLERANCE_DB} dB of the design${polarisation}.${advice}`;
}

function describeAdjustment(
  { part, size, byM }: Extract<MatchDiagnosis, { kind: 'trim' }>,
  unit: LengthUnit,
): string {
  const [by, isIncrease] = [formatWorkshopLength(Math.abs(byM), unit), byM > 0];
  if (size === 'gap') return `${isIncrease ? 'raise' : 'lower'} the whole ${part} by ${by}`;
  if (size === 'end')
    return isIncrease
      ? `raise the bend’s far end by ${by}`
      : `lower the bend’s far end by ${by}, or until the bend is level`;
  if (part === 'bend') return `make the bend ${by} ${isIncrease ? 'longer' : 'shorter'}`;
  if (isIncrease) return `fit a new strip that is ${by} ${size === 'width' ? 'wider' : 'longer'}`;
  return `trim ${by} off the strip’s ${size === 'width' ? 'width, half from each edge' : 'far end'}`;
}

export function matchSentence({ match, fixes, frequencyHz }: TuneUp, unit: LengthUnit): string {
  if (match.kind === 'not-swept')
    return `To check the match, sweep more points around ${formatMhz(frequencyHz, 7)}.`;
  const keepsWinding = fixes[0]!.change.kind === 'leave';
  if (!keepsWinding && match.kind !== 'trim')
    return 'Change the winding first, then sweep again to check the match.';
  switch (match.kind) {
    case 'leave':
      return 'The match is good and needs no adjustment.';
    case 'no-part':
      return 'The match is poor. Check the matching section and its joints against the build sheet.';
    case 'uncalibrated':
      return 'To find out how to adjust the match, calibrate at the antenna’s connector and sweep again.';
    case 'no-trim':
      return `No single adjustment of the ${match.part} is certain to help. Check its sizes against the build sheet.`;
    case 'trim':
      return `For a VSWR of about ${fixed(match.expectedVswr, 1)}${keepsWinding ? '' : ' with the winding unchanged'}, ${describeAdjustment(match, unit)}.`;
  }
}
