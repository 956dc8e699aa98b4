import type { ReactNode } from 'react';
import type { Simulation } from '../../core/solver/result.ts';
import type { Scene } from '../../figures/scene.ts';
import type { SolveRequest } from '../../core/solver/solve-request.ts';

/** The picture on a lesson's card in the index. */
export interface Picture {
  caption: string;
  /** The solves that the picture needs, if any. */
  jobs?: readonly SolveRequest[];
  /** Draws the contents of the SVG. `solved` starts empty, and gains a result as each job finishes. */
  Draw: (props: { solved: readonly Simulation[][] }) => ReactNode;
}

export interface Lesson {
  title: string;
  question: string;
  picture: Picture;
  /** What to do with the sliders. */
  task: string;
  /** Any control that the task needs in addition to the sliders. */
  Choice?: () => ReactNode;
  /** Draws the lesson's two figures or panels. */
  Show: (props: { scene: Scene }) => ReactNode;
  /** The paragraphs that explain the result on screen. `scene.design` is the design that was solved. */
  explain: (scene: Scene, point: Required<Simulation>) => string[];
}
