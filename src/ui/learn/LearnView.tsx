import { useEffect, useRef, useState, type CSSProperties, type ReactNode } from 'react';
import { isSameDesign } from '../../core/design/design.ts';
import { loadDesign } from '../../store/design-actions.ts';
import { openView } from '../../store/link/address-bar.ts';
import { LESSON_IDS, LESSON_SETUPS, type LessonId } from '../../store/lessons.ts';
import { useStore } from '../../store/store.ts';
import { Dimensions } from '../readouts/Dimensions.tsx';
import { useScene } from '../use-scene.ts';
import { SolverProgress } from '../solver/SolverStatus.tsx';
import './contents.css';
import './learn.css';
import type { Lesson } from './lesson.ts';
import { LessonCard } from './LessonCard.tsx';
import { circumference } from './lessons/circumference.tsx';
import { pitch } from './lessons/pitch.tsx';
import { polarisation } from './lessons/polarisation.tsx';
import { reflector } from './lessons/reflector.tsx';
import { taper } from './lessons/taper.tsx';
import { textbook } from './lessons/textbook.tsx';
import { turns } from './lessons/turns.tsx';

const LESSONS: Record<LessonId, Lesson> = {
  circumference,
  turns,
  pitch,
  polarisation,
  textbook,
  reflector,
  taper,
};

const Contents = (): ReactNode => (
  <div className="screenful">
    <section className="card prose">
      <h2>Short experiments</h2>
      <p>
        You need to know only what a wavelength is. Each lesson sets the sliders, and gives your own design
        back when you leave it. Anything with a dotted underline explains itself.
      </p>
    </section>
    <ol className="lessons" style={{ '--across': Math.ceil(LESSON_IDS.length / 2) } as CSSProperties}>
      {LESSON_IDS.map((id) => (
        <LessonCard key={id} id={id} lesson={LESSONS[id]} />
      ))}
    </ol>
  </div>
);

function Experiment({ id }: { id: LessonId }): ReactNode {
  const { title, question, task, Choice, Show, explain } = LESSONS[id];
  const scene = { ...useScene(), pins: [], measurements: [], showKraus: false, showEmerson: false };
  const { point } = scene;
  const [isExplained, setExplained] = useState(false);
  if (!isExplained && !isSameDesign(scene.design, LESSON_SETUPS[id].design)) setExplained(true);
  const index = LESSON_IDS.indexOf(id);
  const next = LESSON_IDS[index + 1];
  // The button that led here is gone, so the focus moves to the lesson.
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => heading.current?.focus(), []);

  return (
    <div className="screenful lesson">
      <section className="card prose">
        <h2 ref={heading} tabIndex={-1}>
          {index + 1}. {title}
        </h2>
        <p>{question}</p>
        <p>
          <strong>Try it.</strong> {task}
        </p>
        {Choice && <Choice />}
      </section>
      <div className="figures">
        <Show scene={scene} />
      </div>
      <section className="card prose explanation" aria-label="What happened">
        <div className="card-head">
          <h2>What happened</h2>
          <SolverProgress />
        </div>
        {!isExplained && (
          <p>
            <button onClick={() => setExplained(true)}>Explain it now</button>
          </p>
        )}
        {isExplained &&
          point &&
          explain({ ...scene, design: point.design }, point.result).map((text, i) => (
            <p key={i} className={point.stale ? 'updating' : undefined}>
              {text}
            </p>
          ))}
        <Dimensions />
      </section>
      <div className="inline">
        {next && (
          <button className="primary" onClick={() => openView('learn', next)}>
            Next: {LESSONS[next].title}
          </button>
        )}
        <button onClick={() => loadDesign(LESSON_SETUPS[id].design, 'Reset the sliders')}>
          Reset the sliders
        </button>
        <button onClick={() => openView('learn')}>Leave the lesson</button>
      </div>
    </div>
  );
}

export default function LearnView(): ReactNode {
  const lesson = useStore((state) => state.lesson);
  return lesson ? <Experiment key={lesson} id={lesson} /> : <Contents />;
}
