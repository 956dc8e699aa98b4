// A design's matching line as something to make. What it does is worked out from its rounded sizes.
import { STOCK_CABLES, type StockCable } from '../antenna/stock-cable.ts';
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

const STRIP_HEIGHT_DIAMETERS = 1 / 30;
const NARROWEST_M = 0.0002;
/** Here, 1 % of error in a line's speed is 7° of phase. */
const LONGEST_WAVELENGTHS = 2;
/** In diameters of the cable. A shorter piece has too little braid to prepare and to solder. */
const SHORTEST_CABLE = 3;
/** In wavelengths inside the cable. This holds its radius to the λ/20 that limits the height of other lines. */
const THICKEST_CABLE_WL = 0.1;
const TAPER_STATIONS = 5;
/** The coarsest rounding step, as a part of each size. */
const COARSEST_STEP = { length: 0.01, across: 0.03, stripHeight: 0.2 };

/** The line's cross-section at one place. */
export interface LineStation {
  fromConnectorM: number;
  ohm: number;
  /** A strip's width, or a wire's diameter. */
  widthM: number;
  /** Of a strip's underside, or of a wire's centre. */
  heightM: number;
}

export interface MatchingLine {
  lengthM: number;
  /** One for a uniform line, and several for a taper. None for a cable. */
  stations: LineStation[];
  /** Only a stock cable has a name. */
  cable?: { name?: string; ohm: number; velocityFactor: number };
  /** Null if there is no room for it. */
  route: Route | null;
  /** Why it cannot be made, or would not behave, as its sizes say. */
  warnings: Warning[];
}

export interface Match {
  /** What the part does. Null where there is no part. */
  network: Network | null;
  part: MatchingLine | null;
  /** Why a network that was asked for has no part. */
  problem?: string;
}

export const NO_LINE: Match = { network: null, part: null };

export const stripHeightOfM = (design: Design, unit: LengthUnit): number =>
  design.stripHeightM ??
  workshopSizeM(STRIP_HEIGHT_DIAMETERS * design.diameterM, COARSEST_STEP.stripHeight, unit);

/** `slowness` is the square root of the effective permittivity. */
type LineCrossSection = Omit<LineStation, 'fromConnectorM'> & { slowness: number };

/** The round size that comes nearest to an impedance, with the impedance that it really has. */
function crossSectionFor(wantedOhm: number, design: Design, unit: LengthUnit): LineCrossSection | null {
  const rounded = (metres: number): number => workshopSizeM(metres, COARSEST_STEP.across, unit);
  if (design.medium === 'wire') {
    const widthM = sizesOf(design).wireDiameterM;
    const heightM = widthM / 2 + rounded(wireHeightForM(wantedOhm, widthM) - widthM / 2);
    return { widthM, heightM, ohm: wireOhm(heightM, widthM), slowness: 1 };
  }
  const [heightM, permittivity] =
    design.medium === 'microstrip'
      ? [design.boardThicknessM, design.boardPermittivity]
      : [stripHeightOfM(design, unit), 1];
  const ratio = stripRatioFor(wantedOhm, permittivity);
  if (ratio === null) return null;
  const widthM = rounded(ratio * heightM);
  const { ohm, effectivePermittivity } = stripLine(widthM / heightM, permittivity);
  return { widthM, heightM, ohm, slowness: Math.sqrt(effectivePermittivity) };
}

function warningsOf(
  design: Design,
  sections: readonly Pick<LineStation, 'widthM' | 'heightM'>[],
  route: Route | null,
): Warning[] {
  const permittivity = design.medium === 'microstrip' ? design.boardPermittivity : 1;
  const inMediumM = wavelengthM(design.matchHz ?? design.frequencyHz) / Math.sqrt(permittivity);
  const warnings: [isSo: boolean, code: string, message: string][] = [
    [
      sections.some(({ heightM, widthM }) => heightM > inMediumM / 20 || widthM > inMediumM / 4),
      'line-large',
      'so high or wide a line radiates, and departs from its formula',
    ],
    [
      design.medium !== 'wire' && sections.some(({ widthM }) => widthM < NARROWEST_M),
      'line-narrow',
      'under 0.2 mm wide, the copper’s thickness matters',
    ],
    [
      sections.at(-1)!.heightM > sizesOf(design).feedHeightM,
      'line-high',
      'the line stands higher than the start of the winding',
    ],
    [route === null, 'line-no-room', 'the reflector has no room for the line'],
  ];
  return warnings.filter(([isSo]) => isSo).map(([, code, message]) => ({ code, message }));
}

/** The line of round sizes, in the design's medium, that comes nearest to `ideal`. */
export function madeOf(ideal: Network, design: Design, unit: LengthUnit): Match {
  const count = isTapered(ideal) ? TAPER_STATIONS : 2;
  const sections = linspace([0, 1], count).flatMap(
    (fraction) => crossSectionFor(impedanceAlong(ideal, fraction), design, unit) ?? [],
  );
  if (sections.length < count) {
    const problem = `No strip of a workable width gives ${ideal.antennaEndOhm.toFixed(0)} Ω here.`;
    return { ...NO_LINE, problem };
  }
  // Stations are equally spaced in delay, and a board's delay changes with the strip's width.
  const placesM = [0];
  for (const [i, { slowness }] of sections.slice(1).entries())
    placesM.push(placesM[i]! + ideal.airLengthM / (count - 1) / mean([slowness, sections[i]!.slowness]));
  const lengthM = workshopSizeM(placesM.at(-1)!, COARSEST_STEP.length, unit);
  const stretch = lengthM / (placesM.at(-1) || 1);
  const stations = sections.map(({ ohm, widthM, heightM }, i) => ({
    fromConnectorM: stretch * placesM[i]!,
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

/** The shortest piece of one cable, in a round length, that gives the load its least VSWR. */
function cableSection(
  cable: StockCable,
  design: Design,
  loadOhm: Complex,
  unit: LengthUnit,
): { network: Network; part: MatchingLine } {
  const { ohm, velocityFactor, diameterM } = cable;
  const inCableM = velocityFactor * wavelengthM(design.matchHz ?? design.frequencyHz);
  const bestWl = bestLengthWl(loadOhm, ohm, design.lineOhm);
  const halfWaves = Math.max(0, Math.ceil(2 * ((SHORTEST_CABLE * diameterM) / inCableM - bestWl)));
  const lengthM = workshopSizeM((bestWl + halfWaves / 2) * inCableM, COARSEST_STEP.length, unit);
  const message = 'the cable is over a tenth of a wavelength thick, so its bare ends affect the match';
  const warnings = diameterM > THICKEST_CABLE_WL * inCableM ? [{ code: 'line-large', message }] : [];
  return {
    network: { connectorEndOhm: ohm, antennaEndOhm: ohm, airLengthM: lengthM / velocityFactor },
    part: { lengthM, stations: [], cable, route: underFeed(design), warnings },
  };
}

/**
 * The section of stock cable with the least VSWR, preferring one with no warning. It hangs behind the reflector, so it
 * needs no room there.
 */
function stockCableMatch(design: Design, loadOhm: Complex, unit: LengthUnit): Match {
  const frequencyHz = design.matchHz ?? design.frequencyHz;
  const vswrOf = ({ network }: Match): number =>
    vswr(throughNetwork(loadOhm, network, frequencyHz), design.lineOhm);
  return STOCK_CABLES.map((cable) => cableSection(cable, design, loadOhm, unit)).sort(
    (one, other) => one.part.warnings.length - other.part.warnings.length || vswrOf(one) - vswrOf(other),
  )[0]!;
}

/** The user's line of impedance `ohm`. At a velocity factor v, a length l delays as much as l / v of air. */
function ownMatch(
  design: Design,
  ohm: number,
  velocityFactor: number,
  part: Omit<MatchingLine, 'lengthM'>,
): Match {
  const airLengthM = design.ownLengthM / velocityFactor;
  const warnings = [...part.warnings];
  if (airLengthM > LONGEST_WAVELENGTHS * wavelengthM(design.frequencyHz))
    warnings.push({
      code: 'line-long',
      message: 'over two wavelengths long, the line’s loss and any error in its speed matter',
    });
  return {
    network: { connectorEndOhm: ohm, antennaEndOhm: ohm, airLengthM },
    part: { ...part, lengthM: design.ownLengthM, warnings },
  };
}

/** The user's own line, exactly as typed. It needs no solve. */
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
      problem: `The line is ${ratio} times as wide as it is high. Its formula holds from ${limits}.`,
    };
  }
  const { ohm, effectivePermittivity } =
    medium === 'wire'
      ? { ohm: wireOhm(heightM, widthM), effectivePermittivity: 1 }
      : stripLine(widthM / heightM, medium === 'microstrip' ? design.boardPermittivity : 1);
  const stations = [{ fromConnectorM: 0, ohm, widthM, heightM }];
  const route = routeOf(design, design.ownLengthM, widthM);
  const warnings = warningsOf({ ...design, matchHz: null }, stations, route);
  return ownMatch(design, ohm, 1 / Math.sqrt(effectivePermittivity), { stations, route, warnings });
}

/** `loadOhm` is the solved impedance at the frequency that the network is made for. Sizes are round in `unit`. */
export function matchFor(design: Design, loadOhm: Complex, unit: LengthUnit): Match {
  const { network, lineOhm, matchHz, frequencyHz } = design;
  if (network === 'none') return NO_LINE;
  if (network === 'own') return ownMatchOf(design);
  if (network === 'cable') return stockCableMatch(design, loadOhm, unit);
  const ideal =
    network === 'taper'
      ? paperTaper(design.diameterM, lineOhm)
      : (network === 'quarterWave' ? quarterWave : singleSection)(loadOhm, lineOhm, matchHz ?? frequencyHz);
  if (ideal) return madeOf(ideal, design, unit);
  return {
    ...NO_LINE,
    problem: 'No single line section matches this impedance: its reactance is too large for its resistance.',
  };
}

/** The design's line, from its solution at its frequency, or from its sweep if the line is for another. */
export function matchOf(design: Design, solved: Simulation | readonly Simulation[], unit: LengthUnit): Match {
  if (design.network === 'own') return ownMatchOf(design);
  const frequencyHz = design.matchHz ?? design.frequencyHz;
  const loadOhm = 'impedanceOhm' in solved ? solved.impedanceOhm : impedanceAt(solved, frequencyHz);
  if (loadOhm) return matchFor(design, loadOhm, unit);
  if (design.network === 'none') return NO_LINE;
  return {
    ...NO_LINE,
    problem: `The line is made for ${formatMhz(frequencyHz)}, outside this design’s band.`,
  };
}

/** Why a figure at the connector is less sure than the solve behind it. */
export const lineDoubtsOf = ({ part, problem }: Match): Warning[] =>
  problem
    ? [{ code: 'line-unmade', message: 'the line cannot be made, so this is the bare feed’s' }]
    : (part?.warnings ?? []);

/** At the connector. */
export const vswrThrough = (network: Network | null, lineOhm: number, point: Simulation): number =>
  vswr(throughNetwork(point.impedanceOhm, network, point.frequencyHz), lineOhm);
