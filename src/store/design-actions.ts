// Actions that edit or replace the design, and Undo and Redo.
import { isSameMatch } from '../core/design/bend.ts';
import { DESIGN_LIMITS, type Design, type MainParameters } from '../core/design/design.ts';
import { applyEdit } from '../core/design/fit-dielectric.ts';
import { starterDesign, type StarterOptions } from '../core/design/starter.ts';
import { clamp, within, type Range } from '../core/numbers.ts';
import { formatLength, formatMhz, formatList } from '../core/units/format.ts';
import { namedStep, undoOrRedo } from './history.ts';
import { LESSON_SETUPS } from './lessons.ts';
import { centreOf, type SliderCentres, type LessonId } from '../core/settings/settings.ts';
import { getState, setState, type State } from './store.ts';

/** The diameter and frequency sliders cover this fraction either side of their centres: about a helix's useful band. */
const SLIDER_SPAN = 0.3;

export function sliderRangeOf(
  name: keyof MainParameters,
  centre: SliderCentres,
  lesson: LessonId | null,
): Range {
  const forLesson = lesson && LESSON_SETUPS[lesson].sliderRanges[name];
  const limits = DESIGN_LIMITS[name];
  if (name === 'pitchDeg' || name === 'turns') return forLesson || limits;
  if (forLesson && within(centre[name], forLesson)) return forLesson;
  return [clamp(centre[name] * (1 - SLIDER_SPAN), limits), clamp(centre[name] * (1 + SLIDER_SPAN), limits)];
}

/**
 * New helices, and edits of them, that are still waiting for their recommended match. See `new-helix-match.ts`. Undo and
 * Redo restore the same objects, so a design that they bring back is still in this set.
 */
const AWAITING_MATCH = new WeakSet<Design>();

export const awaitsMatch = ({ design }: Pick<State, 'design'>): boolean => AWAITING_MATCH.has(design);

/**
 * Applies a change to the design, with a notice if the change resets the user's feed position or former diameter.
 */
function withEdit({ design, lengthUnit }: State, change: Partial<Design>): Partial<State> {
  const next = applyEdit(design, change);
  if (awaitsMatch({ design }) && isSameMatch(design, next)) AWAITING_MATCH.add(next);
  if (design.feedRadiusM !== null && next.feedRadiusM === null && change.feedRadiusM !== null)
    return {
      design: next,
      notice:
        'The helix is now too narrow for the feed position that you set, so the feed point has been moved under the winding. Undo restores it.',
    };
  if (design.coreDiameterM === null || next.coreDiameterM !== null || 'coreDiameterM' in change)
    return { design: next };
  const core = `${formatLength(design.coreDiameterM, lengthUnit)} ${design.core}`;
  return {
    design: next,
    notice: `The ${core} no longer fits, so its diameter now follows the helix diameter. Undo restores it.`,
  };
}

/** Changes the design without moving the sliders' ranges. */
export const editDesign = (change: Partial<Design>): void => setState((state) => withEdit(state, change));

/** Sets a typed value, and centres the range of its slider on that value. */
export const enterParameter = (name: keyof MainParameters, value: number): void =>
  setState((state) => ({
    ...withEdit(state, { [name]: value }),
    centre: name in state.centre ? { ...state.centre, [name]: value } : state.centre,
  }));

/** Each size requirement, with its name in a notice. A size suits only one frequency band. */
const SIZE_REQUIREMENTS = [
  ['longestM', 'maximum length'],
  ['widestM', 'maximum width'],
  ['mandrelM', 'mandrel'],
] as const;
/**
 * A design whose frequency differs by more than this fraction is for another band, where the size requirements no
 * longer suit the wavelength. A smaller change is a retuning within the same band.
 */
const BAND_TOLERANCE = 0.1;

/**
 * The size requirements that must be cleared, because the next design is for another band. Requirements that have their
 * own frequency are never applied to another band, so they are not cleared.
 */
function outdatedSizes(
  { design, request, lesson }: State,
  next: Design,
): (typeof SIZE_REQUIREMENTS)[number][] {
  const isForOtherBand =
    next.diameterM !== design.diameterM &&
    Math.abs(next.frequencyHz / design.frequencyHz - 1) > BAND_TOLERANCE;
  if (!isForOtherBand || request.frequencyHz !== null || lesson) return [];
  return SIZE_REQUIREMENTS.filter(([name]) => request[name] !== null);
}

/** Replaces the whole design as one named Undo step. A notice lists any other settings that are replaced or cleared. */
export const loadDesign = (design: Design, label: string): void =>
  setState((state) => {
    const change: Partial<State> = { design, centre: centreOf(design) };
    const sentences: string[] = [];
    if (state.design.network === 'own' && design.network !== 'own')
      sentences.push(
        'This design has its own matching network, which replaces your custom matching line. Undo restores your line.',
      );
    const outdated = outdatedSizes(state, design);
    if (outdated.length > 0) {
      change.request = { ...state.request, ...Object.fromEntries(outdated.map(([name]) => [name, null])) };
      const sizes = formatList(outdated.map(([, name]) => name));
      const [has, it] = outdated.length > 1 ? ['have', 'them'] : ['has', 'it'];
      sentences.push(
        `The ${sizes} that you set in Design for ${formatMhz(state.design.frequencyHz, 7)} ${has} been cleared. Undo restores ${it}.`,
      );
    }
    if (sentences.length > 0) change.notice = sentences.join(' ');
    return namedStep(state, label, change);
  });

export const starterLabel = (frequencyHz: number): string => `New helix for ${formatMhz(frequencyHz, 7)}`;

/** Replaces the design with a starter helix for a frequency, with dimensions rounded in the selected length unit. */
export function loadStarterDesign(frequencyHz: number, options?: StarterOptions): void {
  const design = starterDesign(frequencyHz, getState().lengthUnit, options);
  AWAITING_MATCH.add(design);
  loadDesign(design, starterLabel(frequencyHz));
}

export const undo = (): void => setState((state) => undoOrRedo('past', state));

export const redo = (): void => setState((state) => undoOrRedo('future', state));
