// The settings that a search starts from, and a change to them as the page offers it.
import type { Design } from '../design/design.ts';
import { applyEdit, isOnFixedCore, woundOn } from '../design/fit-dielectric.ts';
import { changesIn, type Fix } from '../review/fix.ts';
import { formatLength, trimmed, listWords } from '../units/format.ts';
import type { LengthUnit } from '../units/length.ts';
import type { FormerOptions } from '../workshop/former/options.ts';
import { REQUEST_LABELS, type Request } from './request.ts';

/** The values of a request that a fix may change. */
export type RequestChange = Partial<Record<keyof typeof REQUEST_LABELS, number>>;

export interface SearchSetup {
  /** The page's design, which supplies the parts. */
  design: Design;
  unit: LengthUnit;
  printing: FormerOptions;
  /** A dish feed has none. */
  request?: Request;
}

/** It holds only the changed values, so that it still applies after the user has moved a slider. */
export interface SetupChange {
  design?: Partial<Design>;
  printing?: Partial<FormerOptions>;
  request?: RequestChange;
}

export const merged = (one: SetupChange, other: SetupChange): SetupChange => ({
  design: { ...one.design, ...other.design },
  printing: { ...one.printing, ...other.printing },
  request: { ...one.request, ...other.request },
});

function withParts(design: Design, { coreDiameterM, ...others }: Partial<Design> = {}): Design {
  const edited = applyEdit(design, others);
  return coreDiameterM ? woundOn(edited, coreDiameterM) : edited;
}

export const changed = <Given extends SearchSetup>(setup: Given, change: SetupChange): Given => ({
  ...setup,
  design: withParts(setup.design, change.design),
  printing: { ...setup.printing, ...change.printing },
  ...(setup.request && { request: { ...setup.request, ...change.request } }),
});

/** A change that has been proven to give a search a result. */
export interface SearchFix {
  change: SetupChange;
  /** A sentence that gives the figures of the design that proves it. */
  outcome?: string;
}

function requestValue(name: string, value: number, unit: LengthUnit): string {
  if (name.endsWith('M')) return formatLength(value, unit);
  return `${trimmed(value)}${name.endsWith('Deg') ? '°' : name.endsWith('Dbic') ? ' dBic' : ' dB'}`;
}

/** A button's label lists up to this many changes. More go in its note. */
const MOST_IN_LABEL = 2;

/** A search's fix, applied to the page's present settings, with every value that it changes listed. */
export function pageFixOf(
  setup: SearchSetup,
  { change, outcome }: SearchFix,
): Fix & { request?: RequestChange } {
  const { unit } = setup;
  const { design } = changed(setup, change);
  const { printing, request = {} } = change;
  // On a pipe the helix's diameter follows from the parts, so it is not a change of its own.
  const listed = isOnFixedCore(design) ? { ...design, diameterM: setup.design.diameterM } : design;
  const changes = [
    ...changesIn(setup.design, { design: listed, printing }, unit),
    ...Object.entries(request).map(
      ([name, value]) =>
        `${REQUEST_LABELS[name as keyof RequestChange].toLowerCase()} to ${requestValue(name, value, unit)}`,
    ),
  ];
  const list = `Set ${listWords(changes)}`;
  const [label, details] =
    changes.length > MOST_IN_LABEL ? [`Change ${changes.length} values`, `${list}.`] : [list, undefined];
  return { label, note: [details, outcome].filter(Boolean).join(' '), design, printing, request };
}
