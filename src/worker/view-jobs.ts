import { dishBand, feedOnDish } from '../core/dish/performance.ts';
import { exportFile } from '../core/library/export-file.ts';
import { adviceFor, scalingFix } from '../core/review/fix-search.ts';
import { assessMatch } from '../core/match/assess.ts';
import { checkedMatches } from '../core/review/checked-matches.ts';
import { formerFaults } from '../core/review/review.ts';
import { findStandardFeed, searchFeed } from '../core/search/dish-search.ts';
import { matchAndCheck } from '../core/search/matched-design.ts';
import { asTask } from '../core/task.ts';
import { sweepFit } from '../core/tuning/fit-sweep.ts';
import { tolerances } from '../core/workshop/tolerances.ts';
import { tuneUp } from '../core/tuning/tune-up.ts';

/** Jobs that the first view does not need. A worker downloads them when it is first asked for one. */
export const VIEW_JOBS = {
  adviceFor,
  scalingFix,
  matchAndCheck,
  findStandardFeed,
  searchFeed,
  feedOnDish,
  dishBand,
  tolerances,
  checkedMatches,
  assessMatch,
  sweepFit,
  tuneUp,
  exportFile,
  formerFaults: asTask(formerFaults),
};
