import { emptyHistory, historyOutsideLesson } from './history.ts';
import { LESSON_SETUPS } from './lessons.ts';
import { centreOf, type ViewId, type LessonId } from '../core/settings/settings.ts';
import type { State } from './store.ts';

/** A view or lesson that the browser's Back and Forward buttons can lead to. */
export interface Destination {
  view: ViewId;
  lesson: LessonId | null;
}

/** The change that loads a lesson's design, and saves the user's own design and its history for later. */
function enterLesson(state: State, lesson: LessonId): Partial<State> {
  const { beforeLesson, design, centre } = state;
  const setup = LESSON_SETUPS[lesson].design;
  return {
    lesson,
    design: setup,
    centre: centreOf(setup),
    history: emptyHistory(),
    beforeLesson: beforeLesson ?? { design, centre },
    historyBeforeLesson: historyOutsideLesson(state),
  };
}

/** The change that navigates to a view or lesson. Leaving a lesson restores the user's own design. */
export function navigationChange(state: State, { view, lesson }: Destination): Partial<State> {
  if (view === 'learn' && lesson) return { view, ...(lesson !== state.lesson && enterLesson(state, lesson)) };
  return {
    view,
    lesson: null,
    beforeLesson: null,
    ...(state.beforeLesson && { ...state.beforeLesson, history: historyOutsideLesson(state) }),
  };
}
