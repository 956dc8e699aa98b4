import type { Refusal } from '../core/design/to-antenna.ts';
import type { PartsAdvice, RequestAdvice } from '../core/search/advice.ts';
import type { Answer, Witness } from '../core/search/answers.ts';
import type { FeedAnswer } from '../core/search/dish-choice.ts';
import type { Specification } from '../core/search/specification.ts';
import type { Goal } from '../core/search/request.ts';
import type { TradePoint } from '../core/search/trade.ts';

/** A search, running or ended. `search.ts` runs it, and loads with the Design view. */
export interface Search {
  specification: Specification;
  /** The questions that it answers, as text: its own, and those that the page asks once a result is loaded. */
  keys: readonly string[];
  /** Null withdraws a goal that no design can be found for. */
  answers: Partial<Record<Goal, Answer | null>>;
  phase: 'searching' | 'stopping' | 'stopped' | 'done';
  progress: number;
  trade: TradePoint[];
  tradeProgress: number;
  failure: string | null;
  /** Why the solver takes no winding at all in these parts. */
  refusal: Refusal | null;
  /** The design that proved the fix which led to this search. */
  witness?: Witness;
  /** Null unless the search has ended without a result that meets the request. */
  advice: RequestAdvice | null;
  /** The advice names its causes at once, while its fixes must first be solved. */
  isSeekingFix: boolean;
}

/** A search for a dish's feed, running or ended. `dish-search.ts` runs it. */
export interface DishSearch extends Pick<Search, 'keys' | 'failure' | 'refusal' | 'isSeekingFix'> {
  /** The plain feed, and then the best of each kind as it is found. */
  answers: FeedAnswer[];
  /** Null once the search has ended. */
  progress: number | null;
  advice: PartsAdvice | null;
}
