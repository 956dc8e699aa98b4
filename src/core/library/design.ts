// Creates a design, and converts it to and from a link and the solver's antenna.
import type { Antenna } from '../antenna/antenna.ts';
import { DESIGN_LIMITS, HANDEDNESSES, type Design } from '../design/design.ts';
import { DEFAULT_STARTER, STARTER_LENGTHS, starterDesign } from '../design/starter.ts';
import { antennaOf, refusalOf } from '../design/to-antenna.ts';
import { numericFieldsOf, readDocument, writeDocument } from '../formats/design-codec.ts';
import type { DesignDocument } from '../formats/design-document.ts';
import { InputError, requireInRange, requireOneOf } from '../input-error.ts';
import { readWholeLink, writeLink } from '../link/link.ts';
import type { Match } from '../match/match.ts';
import { lineOf } from '../review/antenna-checks.ts';
import { checkedMatches } from '../review/checked-matches.ts';
import { solveAtFrequency } from '../review/solve-for-checks.ts';
import { designConstraintsOf } from '../settings/constraints.ts';
import { matchRequestOf } from '../settings/limits.ts';
import { DEFAULT_SETTINGS, centreOf, type DesignSettings } from '../settings/settings.ts';
import { checkTaskOptions, runInSlices, type Task, type TaskOptions } from '../task.ts';
import { LENGTH_UNITS } from '../units/length.ts';

export interface CreateOptions extends TaskOptions {
  /** Sets the number of turns, which also depends on the frequency. The default is medium. */
  length?: 'short' | 'medium' | 'long';
  handedness?: DesignDocument['handedness'];
  workshopUnit?: DesignDocument['workshopUnit'];
}

/** The document of another antenna, with the same requirements and workshop settings. */
export const documentWith = (settings: DesignSettings, design: Design): DesignDocument =>
  writeDocument({ ...settings, design });

/** Throws an InputError if the solver refuses a design. The error names a field if changing that one would be enough. */
export function requireSolvable(settings: DesignSettings): void {
  const { design } = settings;
  const refusal = refusalOf(design);
  if (!refusal) return;
  const reason = `the design cannot be solved: ${refusal.reason}`;
  const { name, value } = refusal.correction ?? {};
  const [path, field] = [...numericFieldsOf(settings)].find(([, each]) => each.name === name) ?? [];
  if (path && field && !refusalOf({ ...design, [field.name]: value }))
    throw new InputError(path, design[field.name] ?? undefined, reason, value);
  throw new InputError('design', writeDocument(settings), reason);
}

/** The matching line of a design, which needs a solve for the feed impedance. */
export function* matchingLineOf(settings: DesignSettings): Task<Match> {
  return lineOf(yield* solveAtFrequency(settings.design, designConstraintsOf(settings)));
}

/** A helix over a disc, in stock wire and round sizes, with its recommended match: what "New helix for" gives. */
export async function createDesign(
  frequencyHz: number,
  options: CreateOptions = {},
): Promise<DesignDocument> {
  checkTaskOptions(options, ['length', 'handedness', 'workshopUnit']);
  const {
    length = DEFAULT_STARTER.length,
    handedness = DEFAULT_STARTER.handedness,
    workshopUnit: lengthUnit = DEFAULT_SETTINGS.lengthUnit,
  } = options;
  requireInRange('frequencyHz', frequencyHz, DESIGN_LIMITS.frequencyHz);
  requireOneOf('options.length', length, STARTER_LENGTHS);
  requireOneOf('options.handedness', handedness, HANDEDNESSES);
  requireOneOf('options.workshopUnit', lengthUnit, LENGTH_UNITS);
  const design = starterDesign(frequencyHz, lengthUnit, { length, handedness });
  const settings = { ...DEFAULT_SETTINGS, design, lengthUnit };
  const task = checkedMatches(matchRequestOf(settings), designConstraintsOf(settings));
  return documentWith(settings, (await runInSlices(task, options))?.recommendedDesign ?? design);
}

/**
 * The design in a link of any released version. `link` is a URL, or its fragment with or without the `#`. The page opens
 * a damaged link with default values and a notice. A program would not see that notice, so this throws instead.
 */
export function fromLink(link: string): DesignDocument {
  if (typeof link !== 'string') throw new InputError('link', link, 'the value must be a string');
  // A plain address opens the page's default design. With a query instead of a fragment, it is probably a damaged link.
  const fragment = link.replace(/^[^#]*#|^\s*https?:[^=%]*$/, '').trim();
  if (!/^$|^[\w.]+=/.test(fragment)) throw new InputError('link', link, 'the text is not a link to a design');
  return writeDocument(readWholeLink(fragment));
}

/** The fragment of a link, including the `#`. Append it to the page's address to open the design. */
export function toLink(design: DesignDocument): string {
  const settings = readDocument(design);
  return writeLink({ ...DEFAULT_SETTINGS, ...settings, centre: centreOf(settings.design) });
}

/** The antenna that `simulate` and `fitSweep` take. It has any bend or strip, but no matching line and no dish. */
export const toAntenna = (design: DesignDocument): Antenna => antennaOf(readDocument(design).design);
