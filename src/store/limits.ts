import { LRUCache } from 'lru-cache';
import { appliedLimits, type Limits } from '../core/settings/limits.ts';
import type { Settings } from '../core/settings/settings.ts';

const recent = new LRUCache<string, Limits>({ max: 8 });

/** The user's band and limits, as a selector: equal limits are the same object. */
export function limitsOf(settings: Pick<Settings, 'request' | 'design' | 'lesson'>): Limits {
  const limits = appliedLimits(settings);
  const key = JSON.stringify(limits);
  if (!recent.has(key)) recent.set(key, limits);
  return recent.get(key)!;
}
