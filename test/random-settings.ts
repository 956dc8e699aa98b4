// Random settings in which every option of a link may be set, including the options that do not apply.
import fc from 'fast-check';
import { withDish } from '../src/core/dish/dish.ts';
import { DESIGN_KEYS, DISH_KEYS, REQUEST_KEYS } from '../src/core/link/keys.ts';
import { DEFAULT_SETTINGS } from '../src/core/settings/settings.ts';

/** Sizes stay near those of a real 2.4 GHz helix, so that the geometry can be computed. */
function valueFor(name, { accepts }) {
  if (!accepts)
    return fc.constant([
      { share: 0, diameterRatio: 1, pitchRatio: 0.5 },
      { share: 1, diameterRatio: 0.8, pitchRatio: 1 },
    ]);
  if (accepts.options) return fc.constantFrom(...accepts.options);
  const [min, max] = name.endsWith('M') && !name.endsWith('SPerM') ? [0.001, 0.05] : accepts.range;
  const limits = { min: Math.max(min, accepts.range[0]), max: Math.min(max, accepts.range[1]) };
  return accepts.isInteger
    ? fc.integer(limits)
    : fc.nat(100).map((n) => limits.min + (n / 100) * (limits.max - limits.min));
}

const changesTo = (keys) =>
  fc.record(Object.fromEntries(Object.entries(keys).map(([name, key]) => [name, valueFor(name, key)])), {
    requiredKeys: [],
  });

export const anySettings = fc
  .tuple(
    changesTo(DESIGN_KEYS),
    fc.option(changesTo(DISH_KEYS)),
    changesTo(REQUEST_KEYS),
    fc.constantFrom('mm', 'in'),
  )
  .map(([design, dish, request, lengthUnit]) => {
    const helix = { ...DEFAULT_SETTINGS.design, ...design };
    return {
      ...DEFAULT_SETTINGS,
      design: dish ? withDish(helix, { ...DEFAULT_SETTINGS.spareDish, ...dish }) : helix,
      request: { ...DEFAULT_SETTINGS.request, ...request },
      lengthUnit,
    };
  });
