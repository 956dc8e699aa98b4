// A tune-up in plain sentences. None names a cause, because a sweep cannot tell one from another.
import { fixed, formatMhz, formatTurns, formatWorkshopLength } from '../units/format.ts';
import type { LengthUnit } from '../units/length.ts';
import type { BandChange } from './band-changes.ts';
import { CLOSE_DB, type BandRemedy, type ExpectedBeam, type Shortfall } from './band-remedies.ts';
import type { MatchTrim } from './match-trim.ts';
import type { TuneUp } from './tune-up.ts';

/** The fit places the band no better than this share. */
const SAME_PLACE = 0.005;

const SHORTFALLS: Record<Shortfall, string> = {
  beam: ', with the beam off the axis',
  gain: '',
  circularity: ', but poorly circular',
  cliff: ', but at the very top of the band',
};

const gainWords = ({ gainDbic }: ExpectedBeam): string => `${fixed(gainDbic, 1)} dBic`;
const sizeWords = (metres: number, unit: LengthUnit): string => formatWorkshopLength(Math.abs(metres), unit);

export function findingSentence({ shift, frequencyHz, drawn, built }: TuneUp): string {
  const place =
    Math.abs(shift) < SAME_PLACE
      ? 'where it was drawn'
      : `${fixed(100 * Math.abs(shift), 1)} % ${shift < 0 ? 'low' : 'high'}`;
  const beam = built.beamOnAxis ? '' : SHORTFALLS.beam;
  return `The band lies ${place}: expect ${gainWords(built)} at ${formatMhz(frequencyHz, 7)}${beam}, against ${fixed(drawn.gainDbic, 1)} as drawn.`;
}

/** Goes before the remedies. Null if a trim will do, or none is needed. */
export function noTrimSentence({ noTrimCan, remedies }: TuneUp): string | null {
  if (!noTrimCan) return null;
  const canRewind = remedies[0]!.shortfall === null;
  const what = canRewind ? 'No trim can' : 'Neither a trim nor winding again can';
  const { shortfall } = remedies.find(({ change }) => change.kind === 'leave')!;
  const aim = shortfall === 'circularity' ? ' and make it circular' : '';
  const advice = canRewind ? '' : ' Check its turns, spacing and former against the sheet.';
  return `${what} keep it safely within ${CLOSE_DB} dB of the drawn gain${aim}.${advice}`;
}

function changeWords(change: BandChange, unit: LengthUnit): string {
  switch (change.kind) {
    case 'leave':
      return 'Leave it as it is';
    case 'cut':
      return `Cut ${formatTurns(change.turns)} (${sizeWords(change.wireM, unit)}) off the tip`;
    case 'stretch':
      return `${change.lengthM > 0 ? 'Stretch' : 'Squeeze'} it evenly by ${sizeWords(change.lengthM, unit)}`;
    case 'respace':
      return `Wind it again with the turns ${sizeWords(change.furtherM, unit)} ${change.furtherM > 0 ? 'further apart, on a longer piece of the same size' : 'closer'}`;
    case 'rewind': {
      const [size, by] = [sizeWords(change.mandrelM, unit), sizeWords(change.widerM, unit)];
      if (change.on === 'stockPipe')
        return `Wind it again at the same spacing, on ${size} pipe with a ${sizeWords(change.wallM, unit)} wall`;
      return `Wind it again at the same spacing, on a ${change.on} ${by} ${change.widerM > 0 ? 'wider' : 'narrower'} (${size}, if yours was as drawn)`;
    }
  }
}

export const remedySentence = ({ change, expected, shortfall }: BandRemedy, unit: LengthUnit): string =>
  `${changeWords(change, unit)}, for ${gainWords(expected)}${shortfall ? SHORTFALLS[shortfall] : ''}.`;

function trimWords({ part, size, byM }: Extract<MatchTrim, { kind: 'trim' }>, unit: LengthUnit): string {
  const [by, isMore] = [sizeWords(byM, unit), byM > 0];
  if (size === 'gap') return `${isMore ? 'raise' : 'lower'} the whole ${part} by ${by}`;
  if (size === 'end')
    return isMore
      ? `raise the bend’s far end by ${by}`
      : `lower the bend’s far end by ${by}, or until it is level`;
  if (part === 'bend') return `make the bend ${by} ${isMore ? 'longer' : 'shorter'}`;
  if (isMore) return `fit a strip ${by} ${size === 'width' ? 'wider' : 'longer'}`;
  return `trim ${by} off the strip’s ${size === 'width' ? 'width, half from each edge' : 'far end'}`;
}

export function matchSentence({ match, remedies, frequencyHz }: TuneUp, unit: LengthUnit): string {
  if (match.kind === 'not-swept')
    return `To judge the match, sweep more points around ${formatMhz(frequencyHz, 7)}.`;
  const isLeft = remedies[0]!.change.kind === 'leave';
  if (!isLeft && match.kind !== 'trim') return 'Change the winding first, then sweep again for the match.';
  switch (match.kind) {
    case 'leave':
      return 'The match is good: leave it.';
    case 'no-part':
      return 'The match is poor: check its line and joints against the sheet.';
    case 'uncalibrated':
      return 'To learn which way to trim the match, calibrate at the antenna’s connector and sweep again.';
    case 'no-trim':
      return `No one move of the ${match.part} is sure to help: check its sizes against the sheet.`;
    case 'trim':
      return `For a VSWR of about ${fixed(match.expectedVswr, 1)}${isLeft ? '' : ' with the winding as it is'}, ${trimWords(match, unit)}.`;
  }
}
