// Turns a design's matching network into a line that can be built. The line's response uses its rounded dimensions.
import { STOCK_CABLES, type StockCable } from '../antenna/stock-conductors.ts';
import type { Complex } from '../complex.ts';
import { sizesOf, type Design } from '../design/design.ts';
import { wavelengthM } from '../helix.ts';
import { linspace, mean, within } from '../numbers.ts';
import type { Simulation } from '../solver/result.ts';
import { impedanceAt } from '../solver/sweep-summary.ts';
import { formatMhz, trimmed } from '../units/format.ts';
import { workshopSizeM, type LengthUnit } from '../units/length.ts';
import type { Warning } from '../warning.ts';
import { STRIP_RATIOS, stripLine, stripRatioFor, wireHeightForM, wireOhm } from './line-sizes.ts';
import {
  bestLengthWl,
  impedanceAlong,
  isTapered,
  paperTaper,
  quarterWave,
  singleSection,
  throughNetwork,
  type Network,
} from './network.ts';
import { routeOf, underFeed, type Route } from './route.ts';
import { vswr } from './transmission-line.ts';

export const BOARDS = [
  { name: 'FR-4, 1.6 mm', boardPermittivity: 4.4, boardThicknessM: 0.0016 },
  { name: 'FR-4, 0.8 mm', boardPermittivity: 4.4, boardThicknessM: 0.0008 },
  { name: 'PTFE, 1.57 mm', boardPermittivity: 2.55, boardThicknessM: 0.00157 },
  { name: 'PTFE, 0.79 mm', boardPermittivity: 2.2, boardThicknessM: 0.00079 },
] as const;

/** The automatic height of a strip line, as a fraction of the helix diameter. */
const STRIP_HEIGHT_DIAMETERS = 1 / 30;
/** The formulas ignore the thickness of the copper, which matters in a strip narrower than this. */
const MIN_WIDTH_M = 0.0002;
/** At this length, a 1 % error in the line's phase velocity is a phase error of 7°. */
const MAX_LENGTH_WL = 2;
/** Minimum length of a cable section, in cable diameters. A shorter piece has too little braid to prepare and solder. */
const MIN_CABLE_DIAMETERS = 3;
/** Maximum cable diameter, in wavelengths inside the cable. Its radius of λ/20 is the height limit of other lines. */
const MAX_CABLE_DIAMETER_WL = 0.1;
const TAPER_STATIONS = 5;
/** The coarsest rounding step, as a fraction of each dimension. */
const COARSEST_STEP = { length: 0.01, across: 0.03, stripHeight: 0.2 };

/** The line's cross-section at one position along it. */
export interface LineStation {
  fromConnectorM: number;
  ohm: number;
  /** A strip's width, or a wire's diameter. */
  widthM: number;
  /** Height above the ground plane of a strip's underside, or of a wire's centre. */
  heightM: number;
}

export interface MatchingLine {
  lengthM: number;
  /** One for a uniform line, and several for a taper. None for a cable. */
  stations: LineStation[];
  /** Only a stock cable has a name. */
  cable?: { name?: string; ohm: number; velocityFactor: number };
  /** The line's path on the reflector. Null if there is no room for it. */
  route: Route | null;
  /** Reasons why the line cannot be built, or may not behave as calculated. */
  warnings: Warning[];
}

export interface Match {
  /** The electrical model of `part`. Null if there is no line. */
  network: Network | null;
  part: MatchingLine | null;
  /** Why the chosen network cannot be built, if it cannot. */
  problem?: string;
}

export const NO_LINE: Match = { network: null, part: null };

export const stripHeightOfM = (design: Design, unit: LengthUnit): number =>
  design.stripHeightM ??
  workshopSizeM(STRIP_HEIGHT_DIAMETERS * design.diameterM, COARSEST_STEP.stripHeight, unit);

const permittivityOf = ({ medium, boardPermittivity }: Design): number =>
  medium === 'microstrip' ? boardPermittivity : 1;

/** The characteristic impedance and effective permittivity of a line with this cross-section, in the design's medium. */
export const linePropertiesOf = (
  design: Design,
  widthM: number,
  heightM: number,
): { ohm: number; effectivePermittivity: number } =>
  design.medium === 'wire'
    ? { ohm: wireOhm(heightM, widthM), effectivePermittivity: 1 }
    : stripLine(widthM / heightM, permittivityOf(design));

/** `effectiveIndex` is the square root of the effective permittivity. */
type LineCrossSection = Omit<LineStation, 'fromConnectorM'> & { effectiveIndex: number };

/** The rounded cross-section nearest to an impedance, with its actual impedance. Null if no strip has that impedance. */
function crossSectionFor(targetOhm: number, design: Design, unit: LengthUnit): LineCrossSection | null {
  const round = (metres: number): number => workshopSizeM(metres, COARSEST_STEP.across, unit);
  function crossSection(widthM: number, heightM: number): LineCrossSection {
    const { ohm, effectivePermittivity } = linePropertiesOf(design, widthM, heightM);
    return { widthM, heightM, ohm, effectiveIndex: Math.sqrt(effectivePermittivity) };
  }
  if (design.medium === 'wire') {
    const widthM = sizesOf(design).wireDiameterM;
    return crossSection(widthM, widthM / 2 + round(wireHeightForM(targetOhm, widthM) - widthM / 2));
  }
  const heightM = design.medium === 'microstrip' ? design.boardThicknessM : stripHeightOfM(design, unit);
  const ratio = stripRatioFor(targetOhm, permittivityOf(design));
  return ratio === null ? null : crossSection(round(ratio * heightM), heightM);
}

function warningsOf(
  design: Design,
  sections: readonly Pick<LineStation, 'widthM' | 'heightM'>[],
  route: Route | null,
): Warning[] {
  const inMediumM = wavelengthM(design.matchHz ?? design.frequencyHz) / Math.sqrt(permittivityOf(design));
  const warnings: [applies: boolean, code: string, message: string][] = [
    [
      sections.some(({ heightM, widthM }) => heightM > inMediumM / 20 || widthM > inMediumM / 4),
      'line-large',
      'the line is higher than λ/20 or wider than λ/4, so it radiates',
    ],
    [
      design.medium !== 'wire' && sections.some(({ widthM }) => widthM < MIN_WIDTH_M),
      'line-narrow',
      'the line is less than 0.2 mm wide, so the thickness of the copper affects its impedance',
    ],
    [
      sections.at(-1)!.heightM > sizesOf(design).feedHeightM,
      'line-high',
      'the line is higher than the start of the winding',
    ],
    [route === null, 'line-no-room', 'the reflector has no room for the line'],
  ];
  return warnings.filter(([applies]) => applies).map(([, code, message]) => ({ code, message }));
}

/** The line with rounded dimensions, in the design's medium, that is closest to `ideal`. */
export function realiseLine(ideal: Network, design: Design, unit: LengthUnit): Match {
  const count = isTapered(ideal) ? TAPER_STATIONS : 2;
  const sections = linspace([0, 1], count).flatMap(
    (fraction) => crossSectionFor(impedanceAlong(ideal, fraction), design, unit) ?? [],
  );
  if (sections.length < count) {
    const problem = `No strip of a practical width has the required impedance of ${ideal.antennaEndOhm.toFixed(0)} Ω. Try another line type.`;
    return { ...NO_LINE, problem };
  }
  // The stations are equally spaced in electrical length. On a board, the phase velocity varies with the strip's width.
  const positionsM = [0];
  for (const [i, { effectiveIndex }] of sections.slice(1).entries()) {
    const meanIndex = mean([effectiveIndex, sections[i]!.effectiveIndex]);
    positionsM.push(positionsM[i]! + ideal.airLengthM / (count - 1) / meanIndex);
  }
  const lengthM = workshopSizeM(positionsM.at(-1)!, COARSEST_STEP.length, unit);
  const stretch = lengthM / (positionsM.at(-1) || 1);
  const stations = sections.map(({ ohm, widthM, heightM }, i) => ({
    fromConnectorM: stretch * positionsM[i]!,
    ohm,
    widthM,
    heightM,
  }));
  const route = routeOf(design, lengthM, Math.max(...sections.map(({ widthM }) => widthM)));
  return {
    network: {
      connectorEndOhm: sections[0]!.ohm,
      antennaEndOhm: sections.at(-1)!.ohm,
      airLengthM: stretch * ideal.airLengthM,
    },
    part: {
      lengthM,
      stations: isTapered(ideal) ? stations : stations.slice(0, 1),
      route,
      warnings: warningsOf(design, sections, route),
    },
  };
}

/** The shortest practical piece of one cable that minimises the VSWR of the load. Its length is rounded. */
function cableSection(
  cable: StockCable,
  design: Design,
  loadOhm: Complex,
  unit: LengthUnit,
): { network: Network; part: MatchingLine } {
  const { ohm, velocityFactor, diameterM } = cable;
  const inCableM = velocityFactor * wavelengthM(design.matchHz ?? design.frequencyHz);
  const bestWl = bestLengthWl(loadOhm, ohm, design.lineOhm);
  const halfWaves = Math.max(0, Math.ceil(2 * ((MIN_CABLE_DIAMETERS * diameterM) / inCableM - bestWl)));
  const lengthM = workshopSizeM((bestWl + halfWaves / 2) * inCableM, COARSEST_STEP.length, unit);
  const message =
    'the cable is more than a tenth of a wavelength thick, so its stripped ends affect the match';
  const warnings = diameterM > MAX_CABLE_DIAMETER_WL * inCableM ? [{ code: 'line-large', message }] : [];
  return {
    network: { connectorEndOhm: ohm, antennaEndOhm: ohm, airLengthM: lengthM / velocityFactor },
    part: { lengthM, stations: [], cable, route: underFeed(design), warnings },
  };
}

/**
 * The section of stock cable with the lowest VSWR, preferring one with no warning. A cable hangs behind the reflector,
 * so it needs no room on the front.
 */
function stockCableMatch(design: Design, loadOhm: Complex, unit: LengthUnit): Match {
  const frequencyHz = design.matchHz ?? design.frequencyHz;
  const vswrOf = ({ network }: Match): number =>
    vswr(throughNetwork(loadOhm, network, frequencyHz), design.lineOhm);
  return STOCK_CABLES.map((cable) => cableSection(cable, design, loadOhm, unit)).sort(
    (one, other) => one.part.warnings.length - other.part.warnings.length || vswrOf(one) - vswrOf(other),
  )[0]!;
}

/** The user's line of impedance `ohm`. With a velocity factor v, a length l has the same delay as l / v of air. */
function ownMatch(
  design: Design,
  ohm: number,
  velocityFactor: number,
  part: Omit<MatchingLine, 'lengthM'>,
): Match {
  const airLengthM = design.ownLengthM / velocityFactor;
  const warnings = [...part.warnings];
  if (airLengthM > MAX_LENGTH_WL * wavelengthM(design.frequencyHz))
    warnings.push({
      code: 'line-long',
      message:
        'the line is more than two wavelengths long, so its loss and any error in its velocity factor affect the match',
    });
  return {
    network: { connectorEndOhm: ohm, antennaEndOhm: ohm, airLengthM },
    part: { ...part, lengthM: design.ownLengthM, warnings },
  };
}

/** The user's own line, exactly as entered. It does not depend on a solve. */
export function ownMatchOf(design: Design): Match {
  const { medium, ownWidthM: widthM, ownGapM, ownOhm, ownVelocityFactor: velocityFactor } = design;
  if (design.isOwnCable) {
    const cable = { ohm: ownOhm, velocityFactor };
    return ownMatch(design, ownOhm, velocityFactor, {
      stations: [],
      cable,
      route: underFeed(design),
      warnings: [],
    });
  }
  const heightM = { strip: ownGapM, wire: ownGapM + widthM / 2, microstrip: design.boardThicknessM }[medium];
  if (medium !== 'wire' && !within(widthM / heightM, STRIP_RATIOS)) {
    const [ratio, limits] = [trimmed(widthM / heightM, 3), STRIP_RATIOS.join(' to ')];
    return {
      ...NO_LINE,
      problem: `The line is ${ratio} times as wide as it is high. The impedance formula holds only for ratios from ${limits}.`,
    };
  }
  const { ohm, effectivePermittivity } = linePropertiesOf(design, widthM, heightM);
  const stations = [{ fromConnectorM: 0, ohm, widthM, heightM }];
  const route = routeOf(design, design.ownLengthM, widthM);
  const warnings = warningsOf({ ...design, matchHz: null }, stations, route);
  return ownMatch(design, ohm, 1 / Math.sqrt(effectivePermittivity), { stations, route, warnings });
}

/** Designs the line for `loadOhm`, the feed impedance at the match frequency. Dimensions are rounded in `unit`. */
export function matchFor(design: Design, loadOhm: Complex, unit: LengthUnit): Match {
  const { network, lineOhm, matchHz, frequencyHz } = design;
  if (network === 'none') return NO_LINE;
  if (network === 'own') return ownMatchOf(design);
  if (network === 'cable') return stockCableMatch(design, loadOhm, unit);
  const ideal =
    network === 'taper'
      ? paperTaper(design.diameterM, lineOhm)
      : (network === 'quarterWave' ? quarterWave : singleSection)(loadOhm, lineOhm, matchHz ?? frequencyHz);
  if (ideal) return realiseLine(ideal, design, unit);
  return {
    ...NO_LINE,
    problem: 'No single line section matches this impedance: its reactance is too large for its resistance.',
  };
}

/** The design's line. Pass a solution at the match frequency, or a sweep from which to interpolate the feed impedance. */
export function matchOf(design: Design, solved: Simulation | readonly Simulation[], unit: LengthUnit): Match {
  if (design.network === 'own') return ownMatchOf(design);
  const frequencyHz = design.matchHz ?? design.frequencyHz;
  const loadOhm = 'impedanceOhm' in solved ? solved.impedanceOhm : impedanceAt(solved, frequencyHz);
  if (loadOhm) return matchFor(design, loadOhm, unit);
  if (design.network === 'none') return NO_LINE;
  return {
    ...NO_LINE,
    problem: `The match frequency, ${formatMhz(frequencyHz)}, is outside this design’s band. Change or clear “Match at”.`,
  };
}

/** The warnings that the line adds to any result at the connector. */
export const lineWarningsOf = ({ part, problem }: Match): Warning[] =>
  problem
    ? [
        {
          code: 'line-unmade',
          message: 'the line cannot be made, so this value is for the unmatched antenna',
        },
      ]
    : (part?.warnings ?? []);

/** The VSWR at the connector. */
export const vswrThrough = (network: Network | null, lineOhm: number, point: Simulation): number =>
  vswr(throughNetwork(point.impedanceOhm, network, point.frequencyHz), lineOhm);
