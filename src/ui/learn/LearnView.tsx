import { useId, useEffect, useRef, useState, type ReactNode, type CSSProperties } from 'react';
import { isSameDesign } from '../../core/design/design.ts';
import { antennaOf, refusalOf } from '../../core/design/to-antenna.ts';
import type { Scene } from '../../figures/scene.ts';
import { loadDesign } from '../../store/design-actions.ts';
import { staleUnlessExact } from '../../store/full-wave.ts';
import { LESSON_IDS, type LessonId } from '../../core/settings/settings.ts';
import { isWithinLesson, LESSON_SETUPS } from '../../store/lessons.ts';
import { openView } from '../../store/address-bar.ts';
import { useStore } from '../../store/store.ts';
import { Term } from '../explain/Term.tsx';
import { Dimensions } from '../readouts/Dimensions.tsx';
import { JobStatus } from '../solver/JobStatus.tsx';
import { SolverProgress } from '../solver/SolverStatus.tsx';
import { useSolves } from '../solver/use-jobs.ts';
import { useFrozenInDrag } from '../use-frozen-in-drag.ts';
import { useScene } from '../use-scene.ts';
import type { Lesson } from './lesson.ts';
import { LessonControls } from './LessonControls.tsx';
import { array } from './lessons/array.tsx';
import { circumference } from './lessons/circumference.tsx';
import { pitch } from './lessons/pitch.tsx';
import { polarisation } from './lessons/polarisation.tsx';
import { reflector } from './lessons/reflector.tsx';
import { taper } from './lessons/taper.tsx';
import { textbook } from './lessons/textbook.tsx';
import { turns } from './lessons/turns.tsx';
import { BOX } from './picture-parts.tsx';
import './learn.css';

/** A lesson's card in the index. The button's clickable area covers the whole card. */
function LessonCard({ id, lesson }: { id: LessonId; lesson: Lesson }): ReactNode {
  const { caption, jobs = [], Draw } = lesson.picture;
  const { results, progress, failure } = useSolves(jobs);
  const [captionId, questionId] = [useId(), useId()];
  return (
    <li className="card">
      <h3>
        <button aria-describedby={questionId} onClick={() => openView('learn', id)}>
          <span className="hint">Lesson {LESSON_IDS.indexOf(id) + 1}</span> {lesson.title}
        </button>
      </h3>
      <p id={questionId}>{lesson.question}</p>
      <div className="picture">
        <svg
          className="drawing"
          viewBox={`0 0 ${BOX.width} ${BOX.height}`}
          role="img"
          aria-labelledby={captionId}
        >
          <Draw solved={results} />
        </svg>
        <JobStatus label="Solving" progress={progress} failure={failure} />
      </div>
      <p id={captionId} className="hint">
        {caption}
      </p>
    </li>
  );
}

const LESSONS: Record<LessonId, Lesson> = {
  circumference,
  array,
  turns,
  pitch,
  polarisation,
  textbook,
  reflector,
  taper,
};

const Contents = (): ReactNode => (
  <div className="screenful">
    <section className="card prose lessons-intro">
      <h2>Short experiments</h2>
      <p>
        Each lesson is an experiment on one helix, and assumes only that you know what a wavelength is. Your
        own design is restored when you leave the lesson. Select any term with a dotted underline to see its
        definition. The pictures come from the full-wave solver, unless they name a formula or the empirical
        model.
      </p>
    </section>
    <ol className="lessons" style={{ '--across': Math.ceil(LESSON_IDS.length / 2) } as CSSProperties}>
      {LESSON_IDS.map((id) => (
        <LessonCard key={id} id={id} lesson={LESSONS[id]} />
      ))}
    </ol>
  </div>
);

const resetLesson = (id: LessonId): void => loadDesign(LESSON_SETUPS[id].design, 'Reset the lesson');

function Paragraphs({ id, scene }: { id: LessonId; scene: Scene }): ReactNode {
  const { explain, referenceOf } = LESSONS[id];
  const point = staleUnlessExact(scene.point);
  const settled = useFrozenInDrag(scene.design);
  const reference = referenceOf?.(settled);
  const { results } = useSolves(
    reference && !refusalOf(reference)
      ? [
          {
            antenna: antennaOf(reference),
            frequenciesHz: [reference.frequencyHz],
            pattern: true,
            currents: true,
          },
        ]
      : [],
  );
  if (!point) return null;
  const { design, result, stale } = point;
  const texts = explain(
    { ...scene, design },
    result,
    isSameDesign(design, settled) ? results[0]?.[0] : undefined,
  );
  return texts.slice(0, isWithinLesson(id, design) ? undefined : 1).map((text, i) => (
    <p key={i} className={stale ? 'updating' : undefined}>
      {text}
    </p>
  ));
}

function OpenLesson({ id }: { id: LessonId }): ReactNode {
  const { title, question, task, terms, Show } = LESSONS[id];
  const scene = { ...useScene(), pins: [], measurements: [], showKraus: false, showEmerson: false };
  const [isExplained, setExplained] = useState(false);
  if (!isExplained && !isSameDesign(scene.design, LESSON_SETUPS[id].design)) setExplained(true);
  const index = LESSON_IDS.indexOf(id);
  const next = LESSON_IDS[index + 1];
  // The button that opened the lesson has been removed, so move the focus to the lesson's heading.
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    scrollTo(0, 0);
    heading.current?.focus();
  }, []);

  return (
    <div className="lesson">
      <section className="card prose lesson-question">
        <h2 ref={heading} tabIndex={-1}>
          {index + 1}. {title}
        </h2>
        <p>{question}</p>
        <p>
          <strong>Try it.</strong> {task}
        </p>
      </section>
      <div className="lesson-figures">
        <Show scene={scene} />
      </div>
      <LessonControls id={id} />
      <section className="card prose explanation" aria-label="Explanation">
        <div className="card-head">
          <h2>Explanation</h2>
          <SolverProgress />
        </div>
        {isExplained ? (
          <Paragraphs id={id} scene={scene} />
        ) : (
          <p>
            <button onClick={() => setExplained(true)}>Show the explanation</button>
          </p>
        )}
        {!isWithinLesson(id, scene.design) && (
          <div className="caution">
            <span>
              This helix is outside the range of the lesson’s experiment, so its results are given without an
              explanation.
            </span>
            <button onClick={() => resetLesson(id)}>Use the lesson’s helix</button>
          </div>
        )}
        <p className="inline lesson-terms">
          Terms:
          {terms.map(([term, label]) => (
            <Term key={term} id={term}>
              {label}
            </Term>
          ))}
        </p>
      </section>
      <section className="card lesson-helix" aria-label="This helix">
        <Dimensions />
      </section>
      <div className="inline lesson-steps">
        {next && (
          <button className="primary" onClick={() => openView('learn', next)}>
            Next: {LESSONS[next].title}
          </button>
        )}
        <button onClick={() => resetLesson(id)}>Reset the lesson</button>
        <button onClick={() => openView('learn')}>Leave the lesson</button>
      </div>
    </div>
  );
}

export default function LearnView(): ReactNode {
  const lesson = useStore((state) => state.lesson);
  return lesson ? <OpenLesson key={lesson} id={lesson} /> : <Contents />;
}
