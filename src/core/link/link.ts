// Converts between the page's settings and a link. A link is a query string in the URL's fragment.
import type { Design } from '../design/design.ts';
import { InputError } from '../input-error.ts';
import {
  DEFAULT_SETTINGS,
  MAX_PINS,
  centreOf,
  pinLetter,
  pinName,
  type Pin,
  type Settings,
} from '../settings/settings.ts';
import {
  CENTRE_KEYS,
  DESIGN_KEYS,
  DISH_KEYS,
  DISPLAY_KEYS,
  FEED_KEYS,
  REQUEST_KEYS,
  SPAN_KEYS,
  SPARE_DISH_KEYS,
} from './keys.ts';
import { quote, takeGroup, writeGroup } from './schema.ts';
import { STUDY_KEYS } from './study-keys.ts';
import { migrateVersion1 } from './version-1.ts';

const LINK_VERSION = '2';
const MAIN_PARAMETERS = ['diameterM', 'pitchDeg', 'turns', 'frequencyHz'] as const;
const BEFORE_LESSON_KEY = 'kept';
const SLOTS = [...Array(MAX_PINS).keys()];
/** A notice lists at most this many of the values that could not be read. */
const MAX_LISTED = 6;

/** The four main parameters are always written, so that a missing parameter shows that the link is truncated. */
function writeDesign(params: URLSearchParams, design: Design): void {
  const omitted: Partial<Design> = { ...DEFAULT_SETTINGS.design };
  for (const name of MAIN_PARAMETERS) delete omitted[name];
  writeGroup(params, DESIGN_KEYS, design, omitted);
  if (!design.dish) return;
  writeGroup(params, FEED_KEYS, { isFeed: true }, {});
  writeGroup(params, DISH_KEYS, design.dish, DEFAULT_SETTINGS.spareDish);
}

/** Like `takeGroup`, each `take` function removes the keys that it reads, and adds what it cannot read to `dropped`. */
function takeDesign(params: URLSearchParams, dropped: string[]): Design {
  for (const name of MAIN_PARAMETERS) {
    if (!params.has(DESIGN_KEYS[name].key)) dropped.push(`${DESIGN_KEYS[name].label} (missing)`);
  }
  const helix = takeGroup(params, DESIGN_KEYS, DEFAULT_SETTINGS.design, dropped);
  const { isFeed } = takeGroup(params, FEED_KEYS, { isFeed: false }, dropped);
  return isFeed
    ? { ...helix, dish: takeGroup(params, DISH_KEYS, DEFAULT_SETTINGS.spareDish, dropped) }
    : helix;
}

const pinKey = (slot: number): string => `pin${pinLetter(slot)}`;

function takePins(params: URLSearchParams, dropped: string[]): Pin[] {
  return SLOTS.flatMap((slot) => {
    const text = params.get(pinKey(slot));
    if (text === null) return [];
    params.delete(pinKey(slot));
    const inner = new URLSearchParams(text);
    const name = pinName(inner.get('name') ?? '', slot);
    const unreadable: string[] = [];
    const design = takeDesign(inner, unreadable);
    // A damaged pin is dropped, because filling in default values would show a different antenna under the same name.
    if (unreadable.length > 0) dropped.push(`the pinned design ${quote(name)}`);
    return unreadable.length > 0 ? [] : [{ slot, name, design }];
  });
}

function takeBeforeLesson(params: URLSearchParams, dropped: string[]): Settings['beforeLesson'] {
  const text = params.get(BEFORE_LESSON_KEY);
  if (text === null) return null;
  params.delete(BEFORE_LESSON_KEY);
  const inner = new URLSearchParams(text);
  const design = takeDesign(inner, dropped);
  return { design, centre: takeGroup(inner, CENTRE_KEYS, centreOf(design), dropped) };
}

function takeSpan(params: URLSearchParams, dropped: string[]): Settings['span'] {
  const span = takeGroup(params, SPAN_KEYS, DEFAULT_SETTINGS.span, dropped);
  if ((span.startHz ?? 0) < (span.stopHz ?? Infinity)) return span;
  dropped.push('the span of the sweep (its stop is not above its start)');
  return { ...span, startHz: null, stopHz: null };
}

/** Returns the URL's fragment, including the `#`. */
export function writeLink(settings: Settings): string {
  const params = new URLSearchParams({ v: LINK_VERSION });
  writeGroup(params, DISPLAY_KEYS, settings, DEFAULT_SETTINGS);
  writeDesign(params, settings.design);
  writeGroup(params, CENTRE_KEYS, settings.centre, settings.design);
  writeGroup(params, REQUEST_KEYS, settings.request, DEFAULT_SETTINGS.request);
  if (!settings.design.dish)
    writeGroup(params, SPARE_DISH_KEYS, settings.spareDish, DEFAULT_SETTINGS.spareDish);
  writeGroup(params, STUDY_KEYS, settings.study, DEFAULT_SETTINGS.study);
  writeGroup(params, SPAN_KEYS, settings.span, DEFAULT_SETTINGS.span);
  for (const { slot, name, design } of settings.pins) {
    const inner = new URLSearchParams({ name });
    writeDesign(inner, design);
    params.set(pinKey(slot), inner.toString());
  }
  if (settings.beforeLesson) {
    const inner = new URLSearchParams();
    writeDesign(inner, settings.beforeLesson.design);
    writeGroup(inner, CENTRE_KEYS, settings.beforeLesson.centre, settings.beforeLesson.design);
    params.set(BEFORE_LESSON_KEY, inner.toString());
  }
  return `#${params.toString()}`;
}

/** Reads as much of a link as possible. `unread` lists the values that could not be read, or is empty. */
function parseLink(hash: string): { settings: Settings; unknownVersion: string | null; unread: string } {
  const params = new URLSearchParams(hash.replace(/^#/, ''));
  if (params.size === 0) return { settings: DEFAULT_SETTINGS, unknownVersion: null, unread: '' };
  const dropped: string[] = [];
  const version = params.get('v') ?? '1';
  params.delete('v');
  if (version === '1') migrateVersion1(params, [BEFORE_LESSON_KEY, ...SLOTS.map(pinKey)]);
  const design = takeDesign(params, dropped);
  const settings: Settings = {
    ...takeGroup(params, DISPLAY_KEYS, DEFAULT_SETTINGS, dropped),
    design,
    centre: takeGroup(params, CENTRE_KEYS, centreOf(design), dropped),
    request: takeGroup(params, REQUEST_KEYS, DEFAULT_SETTINGS.request, dropped),
    spareDish: takeGroup(params, SPARE_DISH_KEYS, DEFAULT_SETTINGS.spareDish, dropped),
    study: takeGroup(params, STUDY_KEYS, DEFAULT_SETTINGS.study, dropped),
    span: takeSpan(params, dropped),
    beforeLesson: takeBeforeLesson(params, dropped),
    pins: takePins(params, dropped),
  };
  for (const key of params.keys()) dropped.push(`the unknown setting ${quote(key)}`);
  const more = dropped.length > MAX_LISTED ? ` and ${dropped.length - MAX_LISTED} more` : '';
  return {
    settings,
    unknownVersion: version === '1' || version === LINK_VERSION ? null : quote(version),
    unread: dropped.slice(0, MAX_LISTED).join(', ') + more,
  };
}

/** Reads as much of a link as possible. `notice` describes anything that could not be read. */
export function readLink(hash: string): { settings: Settings; notice: string | null } {
  const { settings, unknownVersion, unread } = parseLink(hash);
  const sentences = [
    unknownVersion &&
      `This link has format version ${unknownVersion}, and was read as version ${LINK_VERSION}.`,
    unread && `Part of this link could not be read: ${unread}. Default values are used instead.`,
  ];
  return { settings, notice: sentences.filter(Boolean).join(' ') || null };
}

/** Reads a link for a program, which would not see a notice. Throws an InputError if any part cannot be read. */
export function readWholeLink(hash: string): Settings {
  const { settings, unknownVersion, unread } = parseLink(hash);
  if (unknownVersion)
    throw new InputError(
      'link',
      hash,
      `the link has format version ${unknownVersion}, but this release reads versions up to ${LINK_VERSION}`,
    );
  if (unread) throw new InputError('link', hash, `part of the link could not be read: ${unread}`);
  return settings;
}
