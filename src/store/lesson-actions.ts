import { emptyHistory, historyOutsideLesson } from './history.ts';
import { LESSON_SETUPS, type LessonId } from './lessons.ts';
import { centreOf, type ViewId } from './settings.ts';
import type { State } from './store.ts';

/** Somewhere that back and forward can lead. */
export interface Place {
  view: ViewId;
  lesson: LessonId | null;
}

/** The change that sets a lesson's sliders, and puts the student's design and its history aside. */
function intoLesson(state: State, lesson: LessonId): Partial<State> {
  const { kept, design, centre } = state;
  const setup = LESSON_SETUPS[lesson].design;
  return {
    lesson,
    design: setup,
    centre: centreOf(setup),
    history: emptyHistory(),
    kept: kept ?? { design, centre },
    keptHistory: historyOutsideLesson(state),
  };
}

/** The change that goes to a place. Leaving a lesson gives the student back what they had. */
export function toPlace(state: State, { view, lesson }: Place): Partial<State> {
  if (view === 'learn' && lesson) return { view, ...(lesson !== state.lesson && intoLesson(state, lesson)) };
  return {
    view,
    lesson: null,
    kept: null,
    ...(state.kept && { ...state.kept, history: historyOutsideLesson(state) }),
  };
}
