// The width and position of the matching strip.
import type { Strip, Antenna } from './antenna.ts';
import { turnsAlong, windingOf, type Point, type Station } from './winding.ts';

/** The strip's width at a given turn. It varies linearly with turns, and is 0 beyond the end of the strip. */
export const stripWidthAtM = ({ turns, widthM, endWidthM = widthM }: Strip, turn: number): number =>
  turn > turns ? 0 : widthM + ((endWidthM - widthM) * turn) / turns;

/** A cross-section of the strip: a level, radial line from its inner edge to its outer edge. */
export interface StripSection extends Station {
  widthM: number;
  /** The strip's height above the reflector. The strip lies against the underside of the wire. */
  gapM: number;
  inner: Point;
  outer: Point;
}

/** Cross-sections from the feed to the end of the strip. The list is empty if the antenna has no strip. */
export function stripSections(antenna: Antenna, perTurn = 48): StripSection[] {
  const { strip } = antenna;
  if (!strip) return [];
  const winding = windingOf(antenna);
  return turnsAlong(winding, perTurn, [0, Math.min(strip.turns, winding.turns)]).map((turn) => {
    const station = winding.at(turn);
    const [widthM, gapM] = [stripWidthAtM(strip, turn), station.heightM - antenna.wireDiameterM / 2];
    const angleRad = 2 * Math.PI * winding.sense * turn;
    const edge = (side: number): Point => {
      const radiusM = (station.diameterM + side * widthM) / 2;
      return [radiusM * Math.cos(angleRad), radiusM * Math.sin(angleRad), gapM];
    };
    return { ...station, widthM, gapM, inner: edge(-1), outer: edge(1) };
  });
}

/** The strip's outline: along the outer edge from the feed, and back along the inner edge. */
export const stripOutlineM = (sections: readonly StripSection[]): Point[] => [
  ...sections.map(({ outer }) => outer),
  ...sections.map(({ inner }) => inner).reverse(),
];
