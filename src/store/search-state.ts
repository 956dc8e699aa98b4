// The state of the antenna search and the dish feed search. The code that runs them loads only with the Design view.
import type { Refusal } from '../core/design/to-antenna.ts';
import type { PartsAdvice, RequestAdvice } from '../core/search/advice.ts';
import type { DesignCandidate, KnownSolution } from '../core/search/candidates.ts';
import type { FeedCandidate } from '../core/search/dish-choice.ts';
import type { Specification } from '../core/search/specification.ts';
import type { Goal } from '../core/search/request.ts';
import type { TradeOffPoint } from '../core/search/trade-off.ts';

/** A running or finished search for an antenna. See `search.ts`. */
export interface Search {
  specification: Specification;
  /**
   * The specifications for which the results are valid, as JSON: `specification` itself, and the specification that
   * results from loading each candidate.
   */
  keys: readonly string[];
  /** The best candidate so far for each goal. Null means that no design can be found for that goal. */
  candidates: Partial<Record<Goal, DesignCandidate | null>>;
  phase: 'searching' | 'stopping' | 'stopped' | 'done';
  progress: number;
  trade: TradeOffPoint[];
  tradeOffProgress: number;
  failure: string | null;
  /** Why the solver cannot solve any winding with the chosen parts. */
  refusal: Refusal | null;
  /** Set if the user started this search by applying a suggested fix: the design that was solved to verify the fix. */
  knownSolution?: KnownSolution;
  /** Null unless the search has ended without a candidate that meets the requirements. */
  advice: RequestAdvice | null;
  /** True while the fixes for `advice` are being solved. `advice.causes` is already available during that time. */
  isSeekingFix: boolean;
}

/** A running or finished search for a dish feed. See `dish-search.ts`. */
export interface DishSearch extends Pick<Search, 'keys' | 'failure' | 'refusal' | 'isSeekingFix'> {
  /** The standard feed on the user's own reflector, followed by the best feed of each kind as the search finds it. */
  candidates: FeedCandidate[];
  /** Null once the search has ended. */
  progress: number | null;
  advice: PartsAdvice | null;
}
