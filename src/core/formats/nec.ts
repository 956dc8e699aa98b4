// Writes an antenna as a NEC-2 input deck.
import { circumferenceWl, wavelengthM } from '../helix.ts';
import { InputError } from '../input-error.ts';
import { clamp, significant } from '../numbers.ts';
import type { Antenna } from '../antenna/antenna.ts';
import { electricalRadiusM, equivalentRadiusM, internalImpedanceOhmPerM } from '../antenna/conductor.ts';
import { shapeOf } from '../antenna/reflector.ts';
import { windingOf } from '../antenna/winding.ts';
import { checkJob } from '../solver/limits.ts';
import { bodyWires, helixWires, type NecWire } from './nec-geometry.ts';
import { necGainWarning } from './nec-warnings.ts';

const TAGS = { feed: 1, winding: 2, body: 3 };

/** A GW card. Coordinates are in metres, rounded to `decimals` places to keep the card within 80 columns. */
function wireCard(tag: number, { from, to, radiusM, segments }: NecWire, decimals: number): string {
  const ends = [...from, ...to].map((metres) => String(Number(metres.toFixed(decimals))));
  return `GW ${tag} ${segments} ${ends.join(' ')} ${significant(radiusM, 4)}`;
}

/**
 * The factor on the conductivity that gives a tape's equivalent round wire the same resistance as the tape. Skin-effect
 * resistance varies as 1/√σ, so the factor is (R_wire / R_tape)². It is 1 for a winding of round wire.
 */
function tapeConductivityRatio(antenna: Antenna, frequencyHz: number): number {
  const { tapeWidthM, conductivitySPerM } = antenna;
  if (tapeWidthM === undefined || !conductivitySPerM) return 1;
  const round = { wireDiameterM: 2 * electricalRadiusM(antenna) };
  const [wire, tape] = [round, antenna].map(
    (conductor) => internalImpedanceOhmPerM(conductor, conductivitySPerM, frequencyHz).re,
  );
  return (wire! / tape!) ** 2;
}

/**
 * LD cards for the conductor loss and the insulation. Insulation is modelled in the usual way, as a thicker wire with a
 * series inductance that restores the inductance lost by increasing the radius.
 */
function loadCards(antenna: Antenna, frequencyHz: number): string[] {
  const { conductivitySPerM } = antenna;
  const radiusRatio = equivalentRadiusM(antenna) / electricalRadiusM(antenna);
  const inductanceHPerM = significant(2e-7 * Math.log(radiusRatio), 5);
  return [TAGS.feed, TAGS.winding].flatMap((tag) => [
    ...(radiusRatio > 1 ? [`LD 2 ${tag} 0 0 0 ${inductanceHPerM.toExponential()} 0`] : []),
    // Skin-effect resistance varies as 1 / (a √σ), so the thicker wire is given a lower conductivity.
    ...(conductivitySPerM
      ? [
          `LD 5 ${tag} 0 0 ${((conductivitySPerM * (tag === TAGS.winding ? tapeConductivityRatio(antenna, frequencyHz) : 1)) / radiusRatio ** 2).toExponential(4)}`,
        ]
      : []),
  ]);
}

/** Wraps text into comment cards of at most 80 columns. */
const commentCards = (text: string): string[] =>
  text.match(/\S.{0,76}(?=\s|$)/g)!.map((line) => `CM ${line}`);

function tapeComments({ tapeWidthM, conductivitySPerM }: Antenna): string[] {
  if (tapeWidthM === undefined) return [];
  return [
    `CM Tape ${significant(tapeWidthM, 5)} m wide is modelled as round wire of radius width/4.`,
    ...(conductivitySPerM ? ['CM Its conductivity is set to give the loss of the tape at mid-band.'] : []),
  ];
}

function stripComments({ strip }: Antenna): string[] {
  if (!strip || !(strip.turns > 0)) return [];
  const widths = [...new Set([strip.widthM, strip.endWidthM ?? strip.widthM])].map((m) => significant(m, 4));
  return [
    `CM Matching strip: ${significant(strip.turns, 4)} turn, ${widths.join(' to ')} m wide.`,
    'CM NEC-2 cannot model sheets, so the strip is a wire ladder with the same',
    'CM characteristic impedance, or a single wire where the strip is narrow.',
  ];
}

/** One FR card if the frequencies are evenly spaced, and otherwise one card for each frequency. */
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
 * The deck, with a given number of segments per turn.
 * @public The benchmark imports this function from the built library.
 */
export function necDeck(antenna: Antenna, frequenciesHz: readonly number[], segmentsPerTurn: number): string {
  const { reflector, turns, handedness = 'right', conductivitySPerM, insulation } = antenna;
  const { start, isUniform } = windingOf(antenna);
  const { diameterM, pitchDeg } = start;
  const { feed, winding } = helixWires(antenna, segmentsPerTurn);
  const body = bodyWires(antenna, { feed, winding }, wavelengthM(Math.max(...frequenciesHz)));
  const decimals = Math.ceil(4.5 - Math.log10(diameterM));
  const isOverPlane = shapeOf(reflector).isInfinite;
  // Request the pattern over the whole sphere, or the hemisphere above ground, together with NEC's average gain.
  const patternCard = `RP 0 ${isOverPlane ? 46 : 91} 13 1001 0 0 2 30`;
  const warning = necGainWarning(antenna);
  return [
    `CM Helix: ${significant(turns, 6)} turns, ${handedness}-handed, diameter ${significant(diameterM, 6)} m, pitch ${significant(pitchDeg, 5)} deg`,
    ...(isUniform ? [] : ['CM The winding is non-uniform. That diameter and pitch apply at the feed end.']),
    `CM Reflector: ${reflector.kind}. Axis +z, metres, ${conductivitySPerM ? 'lossy wire' : 'perfect conductors'}.`,
    ...(insulation
      ? ['CM Insulation is modelled as a lossless equivalent radius and series inductance.']
      : []),
    ...tapeComments(antenna),
    ...stripComments(antenna),
    ...(antenna.dielectrics?.length
      ? commentCards(
          'NEC-2 cannot model dielectrics. This deck models the helix in air, which shifts its band up.',
        )
      : []),
    ...(warning ? commentCards(`WARNING: ${warning}`) : []),
    `CM Tag ${TAGS.feed} is the feed, ${TAGS.winding} the winding, ${TAGS.body} the reflector and boom grids.`,
    ...(isOverPlane ? [] : ['CM Theta 0 is the forward direction. A backfire beam is at theta 180.']),
    `CM For directivity, divide gain by the average gain${isOverPlane ? ' and double it' : ''}.`,
    ...(conductivitySPerM ? ['CM For gain including loss, multiply the directivity by the efficiency.'] : []),
    'CM For xnec2c, which has no average gain, change 1001 to 1000 in each RP card.',
    'CE',
    ...feed.map((wire) => wireCard(TAGS.feed, wire, decimals)),
    ...winding.map((wire) => wireCard(TAGS.winding, wire, decimals)),
    ...body.map((wire) => wireCard(TAGS.body, wire, decimals)),
    ...(isOverPlane ? ['GE 1', 'GN 1'] : ['GE 0']),
    ...loadCards(antenna, (Math.min(...frequenciesHz) + Math.max(...frequenciesHz)) / 2),
    // A finite reflector is a wire grid. NEC's power balance is better if the source is one segment above the point
    // where the feed wire joins that grid.
    `EX 0 ${TAGS.feed} ${isOverPlane ? 1 : Math.min(2, feed[0]!.segments)} 0 1 0`,
    ...frequencyCards(frequenciesHz).flatMap((card) => [card, patternCard]),
    'EN',
    '',
  ].join('\n');
}

/**
 * A standard NEC-2 deck of the antenna, with its axis on +z and wire grids for its reflector and boom.
 * @throws RangeError for any input that `simulate` rejects.
 */
export function toNec(antenna: Antenna, frequenciesHz: readonly number[]): string {
  checkJob(antenna, frequenciesHz);
  if (frequenciesHz.length === 0)
    throw new InputError('frequenciesHz.length', 0, 'a deck needs a frequency', 1);
  // NEC's kernel needs segments that are several radii long, and no longer than about a twentieth of a wavelength.
  const [narrowestM, widestM] = windingOf(antenna).diametersM;
  const maxByRadius = (Math.PI * narrowestM) / (4 * equivalentRadiusM(antenna));
  const targetByWavelength =
    20 * Math.max(1.2, circumferenceWl({ diameterM: widestM }, Math.max(...frequenciesHz)));
  return necDeck(antenna, frequenciesHz, Math.round(clamp(maxByRadius, [16, targetByWavelength])));
}
