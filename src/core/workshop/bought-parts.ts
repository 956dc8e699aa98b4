// Suggestions for the parts that the solver does not model: the connector, and the thickness of the sheet metal.
import { sizesOf, type Design } from '../design/design.ts';
import { wavelengthM } from '../helix.ts';
import { inches } from '../units/length.ts';

export interface Connector {
  name: string;
  /** Typical sizes of a flange-mounted socket. They vary with the make, so the sheet tells the builder to check them. */
  flangeM: number;
  insulatorM: number;
}

const TYPE_N: Connector = { name: 'Type N', flangeM: inches(1), insulatorM: 0.01 };
const SMA: Connector = { name: 'SMA', flangeM: inches(0.5), insulatorM: 0.0041 };
const SMALL_75_OHM: Connector = { name: 'F-type', flangeM: 0.012, insulatorM: 0.0095 };
const MILLIMETRE_WAVE: Connector = { name: '2.92 mm', flangeM: inches(0.5), insulatorM: 0.0016 };
const MAX_SMA_HZ = 18e9;
/** The hole for the connector is left out of the solved antenna, so it should be no wider than this, in wavelengths. */
const MAX_HOLE_WL = 0.05;

/** The sturdiest common connector whose hole is electrically small, and whose flange is small beside the reflector. */
export function connectorFor(design: Design): Connector {
  const fitsTypeN =
    TYPE_N.insulatorM <= MAX_HOLE_WL * wavelengthM(design.frequencyHz) &&
    3 * TYPE_N.flangeM <= sizesOf(design).reflectorSizeM;
  if (fitsTypeN) return TYPE_N;
  if (design.lineOhm === 75) return SMALL_75_OHM;
  return design.frequencyHz <= MAX_SMA_HZ ? SMA : MILLIMETRE_WAVE;
}

/** The thickness of sheet metal has no electrical effect. These thicknesses keep a plate up to each width flat. */
const SHEETS = [
  { maxWidthM: 0.1, thicknessM: 0.0005 },
  { maxWidthM: 0.3, thicknessM: 0.001 },
  { maxWidthM: Infinity, thicknessM: 0.002 },
];

export const sheetThicknessM = (design: Design): number =>
  SHEETS.find(({ maxWidthM }) => sizesOf(design).reflectorSizeM <= maxWidthM)!.thicknessM;

/** The solver takes a strip or a line as thin. This thickness is a tenth of the gap under it, and at most 0.5 mm. */
export const maxFoilThicknessM = (gapM: number): number => Math.min(0.0005, gapM / 10);
