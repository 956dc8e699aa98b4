// The state of the two searches. The code that runs them is separate, because it loads only with the Design view.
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
   * The specifications that this search answers, as JSON: its own, and those that result from loading its candidates.
   */
  keys: readonly string[];
  /** The best candidate so far for each goal. Null means that no design can be found for that goal. */
  candidates: Partial<Record<Goal, DesignCandidate | null>>;
  phase: 'searching' | 'stopping' | 'stopped' | 'done';
  progress: number;
  trade: TradeOffPoint[];
  tradeProgress: number;
  failure: string | null;
  /** Why the solver cannot solve any winding with the chosen parts. */
  refusal: Refusal | null;
  /** If a suggested fix led to this search, the solved design that showed that the fix works. */
  knownSolution?: KnownSolution;
  /** Null unless the search has ended without a candidate that meets the requirements. */
  advice: RequestAdvice | null;
  /** True while the fixes in the advice are being solved. Its causes are available immediately. */
  isSeekingFix: boolean;
}

/** A running or finished search for a dish feed. See `dish-search.ts`. */
export interface DishSearch extends Pick<Search, 'keys' | 'failure' | 'refusal' | 'isSeekingFix'> {
  /** The plain feed, and then the best of each kind as it is found. */
  candidates: FeedCandidate[];
  /** Null once the search has ended. */
  progress: number | null;
  advice: PartsAdvice | null;
}
