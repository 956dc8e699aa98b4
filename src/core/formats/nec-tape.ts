// Tape as the round wire that NEC-2 can hold.
import type { Antenna } from '../antenna/antenna.ts';
import { electricalRadiusM, internalImpedanceOhmPerM } from '../antenna/conductor.ts';
import { significant } from '../numbers.ts';

/**
 * The conductivity that gives the equivalent round wire the tape's resistance, over the tape's own. Skin resistance
 * goes as 1/√σ, so it is (R_wire / R_tape)². It is 1 for a winding of wire.
 */
export function tapeMetalRatio(antenna: Antenna, frequencyHz: number): number {
  const { tapeWidthM, conductivitySPerM } = antenna;
  if (tapeWidthM === undefined || !conductivitySPerM) return 1;
  const round = { wireDiameterM: 2 * electricalRadiusM(antenna) };
  const [wire, tape] = [round, antenna].map(
    (conductor) => internalImpedanceOhmPerM(conductor, conductivitySPerM, frequencyHz).re,
  );
  return (wire! / tape!) ** 2;
}

export function tapeComments({ tapeWidthM, conductivitySPerM }: Antenna): string[] {
  if (tapeWidthM === undefined) return [];
  return [
    `CM Tape ${significant(tapeWidthM, 5)} m wide is modelled as round wire of radius width/4.`,
    ...(conductivitySPerM ? ['CM Its conductivity is set to give the loss of the tape at mid-band.'] : []),
  ];
}
