// Actions that edit the dish, and that make the design its feed.
import { isSameDish, type DishDescription } from '../core/design/design.ts';
import { PRACTICAL_PRESETS, type Preset } from '../core/design/presets.ts';
import { withDish } from '../core/dish/dish.ts';
import { dishOf } from '../core/settings/constraints.ts';
import { loadDesign } from './design-actions.ts';
import { namedStep } from './history.ts';
import { DEFAULT_SETTINGS } from '../core/settings/settings.ts';
import { getState, setState } from './store.ts';

/** Changes the design's dish, or the spare dish if the design has none. */
export const editDish = (change: Partial<DishDescription>): void =>
  setState(({ design, spareDish }) =>
    design.dish
      ? { design: withDish(design, { ...design.dish, ...change }) }
      : { spareDish: { ...spareDish, ...change } },
  );

/** Makes the search for a feed follow the design's frequency. */
export const followDesignFrequency = (): void =>
  setState(({ spareDish }) => ({ spareDish: { ...spareDish, frequencyHz: null } }));

/** Makes the present helix the feed of the dish in the form, or a stand-alone antenna again. */
export const setDishFeed = (isFeed: boolean): void =>
  setState((state) =>
    isFeed
      ? namedStep(state, 'Add the dish', { design: withDish(state.design, dishOf(state)) })
      : namedStep(state, 'Remove the dish', { design: { ...state.design, dish: undefined } }),
  );

/** The dishes that the user has not described: the default dish, and the example of each preset. */
const EXAMPLE_DISHES = PRACTICAL_PRESETS.map(({ dishDefaults }) => ({
  ...DEFAULT_SETTINGS.spareDish,
  ...dishDefaults,
}));

/** Loads a preset. A dish feed is loaded on the user's dish, or on an example if the user has not described one. */
export function loadPreset({ name, design, dishDefaults }: Preset): void {
  if (!dishDefaults) return loadDesign(design, name);
  const onOwnDish = withDish(design, dishOf(getState()));
  if (!EXAMPLE_DISHES.some((example) => isSameDish(onOwnDish.dish, example)))
    return loadDesign(onOwnDish, name);
  setState({ notice: null });
  loadDesign(withDish(design, { ...DEFAULT_SETTINGS.spareDish, ...dishDefaults }), name);
  const sentence = 'This feed is shown on an example dish. Enter your own dish in Design, under Dish feed.';
  setState(({ notice }) => ({ notice: notice ? `${sentence} ${notice}` : sentence }));
}
