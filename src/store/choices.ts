// Menus and tick boxes whose options have values of their own. Leaving an option sets its values aside, and choosing it
// again brings them back, so that looking at another option never costs the user what they typed.
import { shallow } from 'zustand/shallow';
import type { Design } from '../core/design/design.ts';
import { adjust } from './design-actions.ts';
import { getState, setState } from './store.ts';

/** Values that were set aside for a helix whose diameter differs by more than this fraction are for another antenna. */
const SAME_HELIX = 0.3;

export interface OptionValues {
  values: Partial<Design>;
  /** False while the values are those that the option started with. These are worked out afresh each time. */
  isTyped: boolean;
  /** The helix's diameter at the time. */
  diameterM: number;
}

export interface Choice {
  /** Identifies the menu or tick box. */
  control: string;
  /** The option that is left, and the one that is chosen. */
  from: string;
  to: string;
  /** The fields of the design in which each option has its own values. */
  fields: readonly (keyof Design)[];
}

/**
 * Moves a control to another option. `apply` changes the design, and is given the values that the user had typed for
 * that option, if there are any, and whether the user had typed those of the option that is left.
 */
export function switchOption(
  { control, from, to, fields }: Choice,
  apply: (typed: Partial<Design> | undefined, wasTyped: boolean) => void,
): void {
  function present(): Omit<OptionValues, 'isTyped'> {
    const { design } = getState();
    return {
      values: Object.fromEntries(fields.map((name) => [name, design[name]])),
      diameterM: design.diameterM,
    };
  }
  const [fromKey, toKey] = [`${control}:${from}`, `${control}:${to}`];
  const { [fromKey]: entered, [toKey]: former } = getState().optionValues;
  const left = present();
  const wasTyped = !entered || entered.isTyped || !shallow(entered.values, left.values);
  const isRestored = Boolean(
    former?.isTyped && Math.abs(left.diameterM / former.diameterM - 1) <= SAME_HELIX,
  );
  apply(isRestored ? former!.values : undefined, wasTyped);
  setState(({ optionValues }) => ({
    optionValues: {
      ...optionValues,
      [fromKey]: { ...left, isTyped: wasTyped },
      [toKey]: { ...present(), isTyped: isRestored },
    },
  }));
}

/** Moves a control to another option. `usual` is the change that is made if the user has typed nothing for it. */
export const choose = (choice: Choice, usual: Partial<Design>): void =>
  switchOption(choice, (typed) => adjust({ ...usual, ...typed }));

/** Ticks or clears a box. Each of the fields in `usual` has its own value in each state of the box. */
export const tick = (control: string, isOn: boolean, usual: Partial<Design>): void =>
  choose(
    { control, from: String(!isOn), to: String(isOn), fields: Object.keys(usual) as (keyof Design)[] },
    usual,
  );
