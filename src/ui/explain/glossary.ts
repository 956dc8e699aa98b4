// What each readout and symbol means, with its equation and the present numbers in it.
import type { Context, Entry } from './entry.ts';
import { feedTerms, type FeedTerm } from './feed-terms.ts';
import { geometryTerms, type GeometryTerm } from './geometry-terms.ts';
import { radiationTerms, type RadiationTerm } from './radiation-terms.ts';

export type TermId = GeometryTerm | RadiationTerm | FeedTerm;

export const glossaryFor = (context: Context): Record<TermId, Entry> => ({
  ...geometryTerms(context),
  ...radiationTerms(context),
  ...feedTerms(context),
});
