import { circumferenceWl, wavelengthM } from '../helix.ts';
import { InputError } from '../input-error.ts';
import { clamp, significant } from '../numbers.ts';
import type { Antenna } from '../antenna/antenna.ts';
import { electricalRadiusM, equivalentRadiusM } from '../antenna/conductor.ts';
import { shapeOf } from '../antenna/reflector.ts';
import { windingOf } from '../antenna/winding.ts';
import { checkJob } from '../solver/limits.ts';
import { bodyWires, helixWires, type NecWire } from './nec-geometry.ts';
import { stripComments } from './nec-strip.ts';
import { tapeComments, tapeMetalRatio } from './nec-tape.ts';
import { necGainWarning } from './nec-warnings.ts';

const TAGS = { feed: 1, winding: 2, body: 3 };

/** Metres to a millionth of the helix's diameter or so, which keeps a card within 80 columns. */
function wireCard(tag: number, { from, to, radiusM, segments }: NecWire, decimals: number): string {
  const ends = [...from, ...to].map((metres) => String(Number(metres.toFixed(decimals))));
  return `GW ${tag} ${segments} ${ends.join(' ')} ${significant(radiusM, 4)}`;
}

/**
 * The wire's loss, and its insulation as the usual equivalent: a thicker wire, with the inductance that the
 * thickening took away put back in series.
 */
function loadCards(antenna: Antenna, frequencyHz: number): string[] {
  const { conductivitySPerM } = antenna;
  const thickening = equivalentRadiusM(antenna) / electricalRadiusM(antenna);
  const henriesAMetre = significant(2e-7 * Math.log(thickening), 5);
  return [TAGS.feed, TAGS.winding].flatMap((tag) => [
    ...(thickening > 1 ? [`LD 2 ${tag} 0 0 0 ${henriesAMetre.toExponential()} 0`] : []),
    // Skin resistance goes as 1 / (a √σ), so the thicker wire is given the poorer metal.
    ...(conductivitySPerM
      ? [
          `LD 5 ${tag} 0 0 ${((conductivitySPerM * (tag === TAGS.winding ? tapeMetalRatio(antenna, frequencyHz) : 1)) / thickening ** 2).toExponential(4)}`,
        ]
      : []),
  ]);
}

/** Breaks a text between words into comment cards of at most 80 columns. */
const commentCards = (text: string): string[] =>
  text.match(/\S.{0,76}(?=\s|$)/g)!.map((line) => `CM ${line}`);

/** One card for evenly spaced frequencies, or else a card each. */
function frequencyCards(frequenciesHz: readonly number[]): string[] {
  const [first = 0, second = first] = frequenciesHz;
  const card = (count: number, fromHz: number, stepHz: number): string =>
    `FR 0 ${count} 0 0 ${significant(fromHz / 1e6, 10)} ${significant(stepHz / 1e6, 10)}`;
  const isEven = frequenciesHz.every((hz, i) => Math.abs(hz - first - i * (second - first)) < 1e-9 * hz);
  return isEven
    ? [card(frequenciesHz.length, first, second - first)]
    : frequenciesHz.map((hz) => card(1, hz, 0));
}

/**
 * The deck, with a chosen number of segments a turn.
 * @public The benchmark imports it from the built library.
 */
export function necDeck(antenna: Antenna, frequenciesHz: readonly number[], segmentsPerTurn: number): string {
  const { reflector, turns, handedness = 'right', conductivitySPerM, insulation } = antenna;
  const { start, isUniform } = windingOf(antenna);
  const { diameterM, pitchDeg } = start;
  const { feed, winding } = helixWires(antenna, segmentsPerTurn);
  const body = bodyWires(antenna, { feed, winding }, wavelengthM(Math.max(...frequenciesHz)));
  const decimals = Math.ceil(4.5 - Math.log10(diameterM));
  const isOverPlane = shapeOf(reflector).isInfinite;
  // The whole sphere, or the half above ground, with NEC's average gain.
  const patternCard = `RP 0 ${isOverPlane ? 46 : 91} 13 1001 0 0 2 30`;
  const warning = necGainWarning(antenna);
  return [
    `CM Helix: ${significant(turns, 6)} turns, ${handedness}-handed, diameter ${significant(diameterM, 6)} m, pitch ${significant(pitchDeg, 5)} deg`,
    ...(isUniform ? [] : ['CM The winding is shaped: that diameter and pitch are those of its start.']),
    `CM Reflector: ${reflector.kind}. Axis +z, metres, ${conductivitySPerM ? 'lossy wire' : 'perfect conductors'}.`,
    ...(insulation ? ['CM Insulation is an equivalent radius and series inductance, without its loss.'] : []),
    ...tapeComments(antenna),
    ...stripComments(antenna),
    ...(antenna.dielectrics?.length
      ? ['CM NEC-2 cannot hold plastic: this is the helix in air, whose band is higher.']
      : []),
    ...(warning ? commentCards(`WARNING: ${warning}`) : []),
    `CM Tag ${TAGS.feed} is the feed, ${TAGS.winding} the winding, ${TAGS.body} the grid of reflector and boom.`,
    ...(isOverPlane ? [] : ['CM Theta 0 is past the tip. A backfire beam is at theta 180.']),
    `CM For directivity, divide gain by the average gain${isOverPlane ? ' and double it' : ''}.`,
    ...(conductivitySPerM ? ['CM For gain with the loss, multiply that by the efficiency.'] : []),
    'CM xnec2c has no average gain: for it, change 1001 to 1000 in each RP card.',
    'CE',
    ...feed.map((wire) => wireCard(TAGS.feed, wire, decimals)),
    ...winding.map((wire) => wireCard(TAGS.winding, wire, decimals)),
    ...body.map((wire) => wireCard(TAGS.body, wire, decimals)),
    ...(isOverPlane ? ['GE 1', 'GN 1'] : ['GE 0']),
    ...loadCards(antenna, (Math.min(...frequenciesHz) + Math.max(...frequenciesHz)) / 2),
    // On a grid, NEC's power balance is better with the source one segment clear of the junction.
    `EX 0 ${TAGS.feed} ${isOverPlane ? 1 : Math.min(2, feed[0]!.segments)} 0 1 0`,
    ...frequencyCards(frequenciesHz).flatMap((card) => [card, patternCard]),
    'EN',
    '',
  ].join('\n');
}

/**
 * A plain NEC-2 deck of the antenna, with its axis on +z and wire grids for its reflector and boom.
 * @throws RangeError for whatever `simulate` refuses.
 */
export function toNec(antenna: Antenna, frequenciesHz: readonly number[]): string {
  checkJob(antenna, frequenciesHz);
  if (frequenciesHz.length === 0)
    throw new InputError('frequenciesHz.length', 0, 'a deck needs a frequency', 1);
  // NEC's kernel wants segments several radii long, and no longer than about a twentieth of a wavelength.
  const [narrowestM, widestM] = windingOf(antenna).diametersM;
  const finest = (Math.PI * narrowestM) / (4 * equivalentRadiusM(antenna));
  const wanted = 20 * Math.max(1.2, circumferenceWl({ diameterM: widestM }, Math.max(...frequenciesHz)));
  return necDeck(antenna, frequenciesHz, Math.round(clamp(finest, [16, wanted])));
}
