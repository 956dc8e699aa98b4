import type { Antenna } from '../antenna/antenna.ts';
import { writeStl } from './stl.ts';
import { buildFormer } from '../workshop/former/build.ts';
import { withDefaults, type FormerOptions } from '../workshop/former/options.ts';

export type StlOptions = Partial<Omit<FormerOptions, 'printerHeightM'>>;

/** A binary STL file of the whole former, in millimetres, in the antenna's coordinate system. */
export async function toStl(antenna: Antenna, options: StlOptions = {}): Promise<Uint8Array> {
  const { whole } = await buildFormer(antenna, { ...withDefaults(options), printerHeightM: Infinity });
  return writeStl(whole);
}
