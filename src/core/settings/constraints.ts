// Derives the requirements, design constraints, printing options and dish from the page's settings.
import { within } from '../numbers.ts';
import type { Constraints } from '../review/fault.ts';
import { CIRCULAR_DB } from '../review/fault.ts';
import type { Dish } from '../dish/dish.ts';
import type { RequestSetup } from '../search/advice.ts';
import type { DishSetup } from '../search/dish-advice.ts';
import { bandOf, type DesignRequest } from '../search/request.ts';
import type { FormerOptions } from '../workshop/former/options.ts';
import { DEFAULT_GAIN_DBIC, type DesignSettings, type Settings } from './settings.ts';

/** The request for the search. It omits the maximum VSWR, so that a change to that limit does not restart the search. */
export function requestOf({ request, design }: Pick<Settings, 'request' | 'design'>): DesignRequest {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars
  const { maxVswr, ...searched } = request;
  return {
    ...searched,
    frequencyHz: request.frequencyHz ?? design.frequencyHz,
    leastGainDbic: request.leastGainDbic ?? DEFAULT_GAIN_DBIC,
  };
}

export const printingOf = (settings: FormerOptions): FormerOptions => ({
  holeClearanceM: settings.holeClearanceM,
  printerHeightM: settings.printerHeightM,
  connectorOpeningM: settings.connectorOpeningM,
  mountingHoleDiameterM: settings.mountingHoleDiameterM,
});

/** The requirements apply unless a lesson is open or the design's frequency is outside the required band. */
export const requirementsApply = (settings: DesignSettings): boolean =>
  settings.lesson === null && within(settings.design.frequencyHz, bandOf(requestOf(settings)));

export function designConstraintsOf(settings: DesignSettings): Constraints {
  const request = requirementsApply(settings) ? settings.request : null;
  return {
    longestM: request?.longestM ?? null,
    worstAxialRatioDb: request?.worstAxialRatioDb ?? CIRCULAR_DB,
    printing: printingOf(settings),
    unit: settings.lengthUnit,
  };
}

/** The dish in the Design view's form: the design's own dish, or else the spare dish. */
export const dishOf = ({ spareDish, design }: Pick<Settings, 'spareDish' | 'design'>): Dish =>
  design.dish
    ? { ...design.dish, frequencyHz: design.frequencyHz }
    : { ...spareDish, frequencyHz: spareDish.frequencyHz ?? design.frequencyHz };

export const dishSetupOf = (settings: Settings): DishSetup => ({
  ...designConstraintsOf(settings),
  design: settings.design,
  dish: dishOf(settings),
});

export const requestSetupOf = (settings: DesignSettings): RequestSetup => ({
  request: requestOf(settings),
  design: settings.design,
  unit: settings.lengthUnit,
  printing: printingOf(settings),
});
