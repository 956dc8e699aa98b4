import { DESIGN_LIMITS, type Design, type Tuning } from '../core/design/design.ts';
import { applyEdit } from '../core/design/fit-dielectric.ts';
import { starterDesign } from '../core/design/starter.ts';
import { clamp, within, type Range } from '../core/numbers.ts';
import { formatLength, formatMhz, listWords } from '../core/units/format.ts';
import { namedStep, stepInto } from './history.ts';
import { LESSON_SETUPS, type LessonId } from './lessons.ts';
import { centreOf, type Centre } from './settings.ts';
import { getState, setState, type State } from './store.ts';

/** A helix works only within about this fraction of one frequency. */
const NEIGHBOURHOOD = 0.3;

export function travelOf(name: keyof Tuning, centre: Centre, lesson: LessonId | null): Range {
  const forLesson = lesson && LESSON_SETUPS[lesson].travel?.[name];
  const limits = DESIGN_LIMITS[name];
  if (name === 'pitchDeg' || name === 'turns') return limits;
  if (forLesson && within(centre[name], forLesson)) return forLesson;
  return [
    clamp(centre[name] * (1 - NEIGHBOURHOOD), limits),
    clamp(centre[name] * (1 + NEIGHBOURHOOD), limits),
  ];
}

/** The design after a change, with a notice if its feed, pipe or rod has had to give up the size that the user chose. */
function edited({ design, lengthUnit }: State, change: Partial<Design>): Partial<State> {
  const next = applyEdit(design, change);
  if (design.feedRadiusM !== null && next.feedRadiusM === null && change.feedRadiusM !== null)
    return {
      design: next,
      notice: 'The winding has shrunk past the feed, which now stands under it. Undo puts it back.',
    };
  if (design.coreDiameterM === null || next.coreDiameterM !== null || 'coreDiameterM' in change)
    return { design: next };
  const core = `${formatLength(design.coreDiameterM, lengthUnit)} ${design.core}`;
  return {
    design: next,
    notice: `The ${core} no longer fits, so its size now follows the helix. Undo puts it back.`,
  };
}

/** Changes the design and leaves the sliders' travel alone. */
export const adjust = (change: Partial<Design>): void => setState((state) => edited(state, change));

/** Sets a typed value, and centres its slider's travel on it. */
export const enter = (name: keyof Tuning, value: number): void =>
  setState((state) => ({
    ...edited(state, { [name]: value }),
    centre: name in state.centre ? { ...state.centre, [name]: value } : state.centre,
  }));

/** The requirement's sizes that suit only one band, with their names in a notice. */
const SIZE_REQUIREMENTS = [
  ['longestM', 'maximum length'],
  ['widestM', 'maximum width'],
  ['mandrelM', 'mandrel'],
] as const;
/** A helix whose frequency differs by more than this fraction is for another band. */
const OTHER_BAND = 0.1;

/**
 * The sizes in the requirement that must not be applied to the next design, because they were set for a helix in
 * another band. A requirement that names its own frequency never applies to another band, so it keeps them.
 */
function outdatedSizes(
  { design, request, lesson }: State,
  next: Design,
): (typeof SIZE_REQUIREMENTS)[number][] {
  const isForOtherBand =
    next.diameterM !== design.diameterM && Math.abs(next.frequencyHz / design.frequencyHz - 1) > OTHER_BAND;
  if (!isForOtherBand || request.frequencyHz !== null || lesson) return [];
  return SIZE_REQUIREMENTS.filter(([name]) => request[name] !== null);
}

/** Replaces the whole design, as one Undo step with a name. A notice names anything else that this removes. */
export const loadDesign = (design: Design, label: string): void =>
  setState((state) => {
    const change: Partial<State> = { design, centre: centreOf(design) };
    const sentences: string[] = [];
    if (state.design.network === 'own' && design.network !== 'own')
      sentences.push('This design has a match of its own, in place of your line. Undo puts yours back.');
    const outdated = outdatedSizes(state, design);
    if (outdated.length > 0) {
      change.request = { ...state.request, ...Object.fromEntries(outdated.map(([name]) => [name, null])) };
      const sizes = listWords(outdated.map(([, words]) => words));
      const [has, it] = outdated.length > 1 ? ['have', 'them'] : ['has', 'it'];
      sentences.push(
        `The ${sizes} that you set in Design for ${formatMhz(state.design.frequencyHz, 7)} ${has} been cleared. Undo puts ${it} back.`,
      );
    }
    if (sentences.length > 0) change.notice = sentences.join(' ');
    return namedStep(state, label, change);
  });

export const startLabel = (frequencyHz: number): string => `New helix for ${formatMhz(frequencyHz, 7)}`;

/** Replaces the design with a first helix for the frequency, sized in the unit on show. */
export const startFrom = (frequencyHz: number): void =>
  loadDesign(starterDesign(frequencyHz, getState().lengthUnit), startLabel(frequencyHz));

export const undo = (): void => setState((state) => stepInto('past', state));

export const redo = (): void => setState((state) => stepInto('future', state));
