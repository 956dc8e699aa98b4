// Converts a link of format 1 to format 2 before it is read.
import { DESIGN_KEYS, DISPLAY_KEYS, MATCH_KEYS, REQUEST_KEYS, SPARE_DISH_KEYS } from './keys.ts';

/** In format 1, the requirements and the dish used this frequency unless the link gave another. */
const DEFAULT_HZ = 2400e6;
/**
 * Format 1's record that the helix was resized for a dielectric. It is ignored, as advice uses only the solved sweep.
 */
const ALLOWANCE_KEY = 'allow';

const hasGroup = (params: URLSearchParams, prefix: string): boolean =>
  [...params.keys()].some((key) => key.startsWith(prefix));

/**
 * Migrates the frequency of the requirements or of the dish. That group follows the design's frequency if the link has
 * none of its keys, or if the two frequencies are equal and there is no upper frequency.
 */
function migrateFrequency(params: URLSearchParams, key: string): void {
  const group = key.replace(/\..*/, '.');
  if (!hasGroup(params, group)) return;
  const text = params.get(key) ?? String(DEFAULT_HZ);
  const isDesignFrequency = Number(text) === Number(params.get(DESIGN_KEYS.frequencyHz.key));
  if (isDesignFrequency && !params.has(`${group}to`)) params.delete(key);
  else params.set(key, text);
}

/**
 * `nestedKeys` are the keys that hold whole designs. Format 1 had one set of matching settings for the whole page,
 * so those settings are copied into each nested design.
 */
export function migrateVersion1(params: URLSearchParams, nestedKeys: readonly string[]): void {
  params.delete(ALLOWANCE_KEY);
  // Format 1 showed the requirements and the dish together.
  if (hasGroup(params, 'dish.') && !hasGroup(params, 'want.')) params.set(DISPLAY_KEYS.purpose.key, 'dish');
  migrateFrequency(params, REQUEST_KEYS.frequencyHz.key);
  migrateFrequency(params, SPARE_DISH_KEYS.frequencyHz.key);
  for (const nestedKey of nestedKeys.filter((key) => params.has(key))) {
    const nested = new URLSearchParams(params.get(nestedKey)!);
    nested.delete(ALLOWANCE_KEY);
    for (const { key, read } of Object.values(MATCH_KEYS)) {
      const text = params.get(key);
      if (text !== null && read(text) !== undefined) nested.set(key, text);
    }
    params.set(nestedKey, nested.toString());
  }
}
