import { LESSON_SETUPS, type LessonId } from './lessons.ts';
import { centreOf, type Settings, type ViewId } from './settings.ts';
import { setState } from './store.ts';

type Change = Partial<Settings>;

/** Gives the student back the design that they had. */
const outOfLesson = ({ kept }: Settings): Change => ({ lesson: null, kept: null, ...kept });

/** The change that shows a view. A lesson lasts only while Learn is on show. */
export const toView = (settings: Settings, view: ViewId): Change => ({
  view,
  ...(view !== 'learn' && outOfLesson(settings)),
});

export const startLesson = (lesson: LessonId): void =>
  setState(({ kept, design, centre }) => ({
    lesson,
    kept: kept ?? { design, centre },
    design: LESSON_SETUPS[lesson].design,
    centre: centreOf(LESSON_SETUPS[lesson].design),
  }));

export const leaveLesson = (): void => setState(outOfLesson);
