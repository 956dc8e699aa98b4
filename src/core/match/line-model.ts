// The start of the winding, with its bend or strip, modelled as a transmission line over the ground plane. This is the
// coarse model of space-mapping.ts. It only guides the search: no number that the user sees comes from it.
import type { Strip } from '../antenna/antenna.ts';
import { electricalRadiusM } from '../antenna/conductor.ts';
import { stripWidthAtM } from '../antenna/strip-surface.ts';
import { feedRunM, spacingAtM } from '../antenna/winding.ts';
import type { Complex } from '../complex.ts';
import { BEND_TURNS, type Bend } from '../design/bend.ts';
import type { Design } from '../design/design.ts';
import { antennaOf, windingOfDesign } from '../design/to-antenna.ts';
import { wavelengthM } from '../helix.ts';
import { stripLine, stripRatioFor, wireOhm } from './line-sizes.ts';
import { throughLine } from './transmission-line.ts';

/** The dimensions of the winding that do not depend on the bend or strip. */
export interface LineModel {
  wireDiameterM: number;
  circumferenceM: number;
  /**
   * Length of the horizontal wire from the feed out to the winding, if the feed is closer to the axis than the winding
   * is. This wire is at the same height as the start of the bend.
   */
  runM?: number;
  /** Tangent of the pitch angle beyond the bend. */
  slope: number;
  /** The line ends where the wire reaches this height. The rest of the helix is treated as a fixed load. */
  topM: number;
}

export function lineModelOf(design: Design, topM: number): LineModel {
  const antenna = antennaOf(design);
  const beyondBend = windingOfDesign(design).at(BEND_TURNS[1]);
  const circumferenceM = Math.PI * beyondBend.diameterM;
  return {
    wireDiameterM: 2 * electricalRadiusM(antenna),
    circumferenceM,
    runM: feedRunM(antenna),
    slope: spacingAtM(beyondBend) / circumferenceM,
    topM,
  };
}

/** A uniform transmission line in air. Lists of sections run from the connector to the load. */
export interface LineSection {
  ohm: number;
  lengthM: number;
}

const SECTIONS_PER_RAMP = 8;
const SECTIONS_PER_TAPER = 6;

/**
 * A wire that rises from `fromM` to `toM` over a horizontal distance `runM`, as short uniform lines. Each has
 * Z = (η₀/2π) arcosh(2h/d) at the height h of its midpoint. Curvature, radiation and the next turn are ignored.
 */
const rampSections = (line: LineModel, fromM: number, toM: number, runM: number): LineSection[] =>
  Array.from({ length: SECTIONS_PER_RAMP }, (_, i) => ({
    ohm: wireOhm(fromM + ((i + 0.5) / SECTIONS_PER_RAMP) * (toM - fromM), line.wireDiameterM),
    lengthM: Math.hypot(runM, toM - fromM) / SECTIONS_PER_RAMP,
  }));

/** The feed's horizontal run, the bend, and the winding from there up to `line.topM`. */
export function bendLineSections(line: LineModel, bend: Bend): LineSection[] {
  const topM = Math.max(line.topM, bend.endHeightM);
  return [
    ...(line.runM ? rampSections(line, bend.startHeightM, bend.startHeightM, line.runM) : []),
    ...rampSections(line, bend.startHeightM, bend.endHeightM, bend.turns * line.circumferenceM),
    ...rampSections(line, bend.endHeightM, topM, (topM - bend.endHeightM) / line.slope),
  ];
}

/**
 * Returns a function that gives the line sections for any matching strip at a height `gapM` above the ground plane. The
 * values that depend only on the gap are computed once.
 *
 * The wire is treated as a second strip with the same characteristic impedance as the wire. The combined width is the
 * root sum of squares of the two widths, which is exact when either is much larger than the other.
 */
export function stripLineSections(line: LineModel, gapM: number): (strip: Strip) => LineSection[] {
  const heightM = gapM + line.wireDiameterM / 2;
  const bareOhm = wireOhm(heightM, line.wireDiameterM);
  const wireWidthOverGap = stripRatioFor(bareOhm, 1) ?? 0;
  const riseM = Math.max(0, line.topM - heightM);
  const beyond = rampSections(line, heightM, heightM + riseM, riseM / line.slope);
  return (strip) => {
    const steps = strip.endWidthM === undefined ? 1 : SECTIONS_PER_TAPER;
    const along = Array.from({ length: steps }, (_, i) => ({
      ohm: stripLine(
        Math.hypot(wireWidthOverGap, stripWidthAtM(strip, (strip.turns * (i + 0.5)) / steps) / gapM),
        1,
      ).ohm,
      lengthM: (strip.turns * line.circumferenceM) / steps,
    }));
    return [{ ohm: bareOhm, lengthM: line.runM ?? 0 }, ...along, ...beyond];
  };
}

/** The impedance at the connector when the sections end in `loadOhm`. */
export const inputImpedance = (sections: LineSection[], loadOhm: Complex, frequencyHz: number): Complex =>
  sections.reduceRight(
    (z, { ohm, lengthM }) => throughLine(z, ohm, (2 * Math.PI * lengthM) / wavelengthM(frequencyHz)),
    loadOhm,
  );

/** The inverse of `inputImpedance`: the load that gives `inputOhm` at the connector. */
export const deembedLoad = (sections: LineSection[], inputOhm: Complex, frequencyHz: number): Complex =>
  sections.reduce(
    (z, { ohm, lengthM }) => throughLine(z, ohm, (-2 * Math.PI * lengthM) / wavelengthM(frequencyHz)),
    inputOhm,
  );
