// The settings that a search starts from, changes to those settings, and the fix that offers such a change to the user.
import type { Design } from '../design/design.ts';
import { applyEdit, isOnFixedCore, woundOn } from '../design/fit-dielectric.ts';
import { describeFixChanges, type Fix } from '../review/fix.ts';
import { formatLength, trimmed, formatList } from '../units/format.ts';
import type { LengthUnit } from '../units/length.ts';
import type { FormerOptions } from '../workshop/former/options.ts';
import { REQUEST_LABELS, type DesignRequest } from './request.ts';

/** The values of a request that a fix may change. */
export type RequestChange = Partial<Record<keyof typeof REQUEST_LABELS, number>>;

export interface SearchSetup {
  /** The current design, which supplies the parts. */
  design: Design;
  unit: LengthUnit;
  printing: FormerOptions;
  /** Missing in a search for a dish feed. */
  request?: DesignRequest;
}

/** Only the changed values are stored, so that the change still applies after the user has moved a slider. */
export interface SetupChange {
  design?: Partial<Design>;
  printing?: Partial<FormerOptions>;
  request?: RequestChange;
}

export const mergeChanges = (one: SetupChange, other: SetupChange): SetupChange => ({
  design: { ...one.design, ...other.design },
  printing: { ...one.printing, ...other.printing },
  request: { ...one.request, ...other.request },
});

function withParts(design: Design, { coreDiameterM, ...others }: Partial<Design> = {}): Design {
  const edited = applyEdit(design, others);
  return coreDiameterM ? woundOn(edited, coreDiameterM) : edited;
}

export const applyChange = <Setup extends SearchSetup>(setup: Setup, change: SetupChange): Setup => ({
  ...setup,
  design: withParts(setup.design, change.design),
  printing: { ...setup.printing, ...change.printing },
  ...(setup.request && { request: { ...setup.request, ...change.request } }),
});

/**
 * A change to the settings that a search has shown to succeed. `toFix` converts it to a fix for the current settings.
 */
export interface VerifiedChange {
  change: SetupChange;
  /** A sentence that gives the performance of the design that verified the change. */
  outcome?: string;
}

/** A fix in the Design view, which may also change the request. */
export interface DesignViewFix extends Fix {
  request: RequestChange;
}

function formatRequestValue(name: string, value: number, unit: LengthUnit): string {
  if (name.endsWith('M')) return formatLength(value, unit);
  return `${trimmed(value)}${name.endsWith('Deg') ? '°' : name.endsWith('Dbic') ? ' dBic' : ' dB'}`;
}

/** A button's label lists up to this many changes. If there are more, they are listed in its note. */
const MAX_CHANGES_IN_LABEL = 2;

/** Applies a verified change to the current settings, and describes every value that it changes. */
export function toFix(setup: SearchSetup, { change, outcome }: VerifiedChange): DesignViewFix {
  const { unit } = setup;
  const { design } = applyChange(setup, change);
  const { printing, request = {} } = change;
  // On a pipe, the helix diameter follows from the parts, so it is not listed as a separate change.
  const listed = isOnFixedCore(design) ? { ...design, diameterM: setup.design.diameterM } : design;
  const changes = [
    ...describeFixChanges(setup.design, { design: listed, printing }, unit),
    ...Object.entries(request).map(
      ([name, value]) =>
        `${REQUEST_LABELS[name as keyof RequestChange].toLowerCase()} to ${formatRequestValue(name, value, unit)}`,
    ),
  ];
  const list = `Set ${formatList(changes)}`;
  const [label, details] =
    changes.length > MAX_CHANGES_IN_LABEL
      ? [`Change ${changes.length} values`, `${list}.`]
      : [list, undefined];
  return { label, note: [details, outcome].filter(Boolean).join(' '), design, printing, request };
}
