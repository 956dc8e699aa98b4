// Input limits for a matching strip, and warnings for a strip outside the validated range of the quasi-static model.
import type { Antenna, Strip } from '../../antenna/antenna.ts';
import { isTape, outsideDiameterM } from '../../antenna/conductor.ts';
import { shapeOf } from '../../antenna/reflector.ts';
import { stripWidthAtM } from '../../antenna/strip-surface.ts';
import { windingOf, type Station, type Winding } from '../../antenna/winding.ts';
import { requireBetween, type Bound } from '../../bounds.ts';
import { wavelengthM } from '../../helix.ts';
import { InputError, requireInRange, requireObject } from '../../input-error.ts';
import { linspace } from '../../numbers.ts';
import type { Warning } from '../../warning.ts';

/** A longer strip would come round to its own starting point. */
const MAX_STRIP_TURNS = 0.9;
/**
 * The validated width and height of a strip, in wavelengths. A wider strip is not at a single potential across its
 * width, and a higher strip radiates differently from a wire. The comparisons with openEMS cover widths up to 0.11 λ
 * and heights up to 0.04 λ.
 */
const VALIDATED_WL = { width: 0.125, height: 0.1 };

const stationsUnder = (strip: Strip, winding: Winding): Station[] =>
  linspace([0, strip.turns], 9).map(winding.at);

export function checkStrip(antenna: Antenna, winding: Winding): void {
  const { strip, boomDiameterM = 0 } = antenna;
  if (strip === undefined) return;
  requireObject('strip', strip);
  if (isTape(antenna))
    throw new InputError(
      'strip',
      strip.widthM,
      'the solver supports a matching strip only on round wire, not on tape',
    );
  requireInRange('strip.turns', strip.turns, [0, Math.min(MAX_STRIP_TURNS, antenna.turns)]);
  const { hasWall, baseDiameterM, depthM } = shapeOf(antenna.reflector);
  for (const [name, turn] of [
    ['widthM', 0],
    ['endWidthM', strip.turns],
  ] as const) {
    const widthM = name === 'widthM' ? strip.widthM : (strip.endWidthM ?? strip.widthM);
    if (widthM === 0) continue;
    const { diameterM, heightM } = winding.at(turn);
    const clearanceM = outsideDiameterM(antenna);
    const upperBounds: Bound[] = [
      [
        diameterM - boomDiameterM - clearanceM,
        `the matching strip ${boomDiameterM > 0 ? 'touches the boom' : 'reaches the axis of the helix'}`,
      ],
    ];
    if (hasWall && heightM < depthM + clearanceM)
      upperBounds.push([
        baseDiameterM - diameterM - clearanceM,
        'the matching strip touches the wall of the cup',
      ]);
    requireBetween(`strip.${strip[name] === undefined ? 'widthM' : name}`, widthM, [], upperBounds);
  }
}

export function stripWarnings(antenna: Antenna): (frequencyHz: number) => Warning[] {
  const { strip, wireDiameterM } = antenna;
  if (!strip || !(strip.turns > 0)) return () => [];
  const widthAtM = ({ turn }: Station): number => stripWidthAtM(strip, Math.min(turn, strip.turns));
  // A strip that is much narrower than the wire has little effect, so it needs no warning wherever it lies.
  const stations = stationsUnder(strip, windingOf(antenna)).filter(
    (station) => widthAtM(station) > wireDiameterM / 2,
  );
  const { baseDiameterM, hasWall } = shapeOf(antenna.reflector);
  const isPastEdge =
    !hasWall && stations.some((station) => station.diameterM + widthAtM(station) > baseDiameterM);
  return (frequencyHz) => {
    const waveM = wavelengthM(frequencyHz);
    return [
      stations.some(
        (station) => widthAtM(station) > Math.min(VALIDATED_WL.width * waveM, station.diameterM / 2),
      ) && {
        code: 'strip-wide',
        message: 'the matching strip is wider than λ/8 or half the helix diameter',
      },
      stations.some(({ heightM }) => heightM > VALIDATED_WL.height * waveM) && {
        code: 'strip-high',
        message: 'the matching strip is more than λ/10 above the reflector',
      },
      isPastEdge && {
        code: 'strip-overhang',
        message: 'the matching strip extends beyond the edge of the reflector',
      },
    ].filter((warning) => warning !== false);
  };
}
