import type { Design } from '../core/design/design.ts';
import { isBackfireDesign, isUniformAndBare, unsolvedWarnings, type Model } from '../core/design/models.ts';
import { backfireLabel } from '../core/design/polarisation.ts';
import { pinResultsOf, type FullWave, type TurnsState } from '../store/full-wave.ts';
import type { Limits } from '../core/settings/limits.ts';
import type { SpanSettings } from '../core/settings/settings.ts';
import type { State } from '../store/store.ts';
import type { PlannedSweep } from '../store/sweep-plans.ts';
import type { Series } from './figure.ts';
import type { Ink } from './palette.ts';

/** The state from which the live figures are drawn. */
export type Scene = Pick<
  State,
  'pins' | 'showKraus' | 'showEmerson' | 'measurements' | 'solvedPins' | 'lengthUnit'
> &
  TurnsState &
  Subject & {
    limits: Limits;
    /** Each pin's sweep over the user's span, in the order of `pins`. */
    pinSpanSweeps?: readonly (PlannedSweep | null)[];
  };

/** The current design or a pinned one, with the solver's results for it. */
export interface Subject extends FullWave {
  design: Design;
  limits?: Limits;
  span?: SpanSettings;
  /** The sweep over the user's band, on which the verdicts rest. There is none while a drag changes the antenna. */
  userBandSweep?: PlannedSweep | null;
  /** The sweep over the user's span. Once it is solved, the frequency plots draw it in place of `sweep`. */
  spanSweep?: PlannedSweep | null;
}

const PAPER_NAME = 'King & Wong';
export const FULL_WAVE_NAME = 'Full-wave';
export const MODEL_NAMES: Record<Model, string> = { paper: PAPER_NAME, fullWave: FULL_WAVE_NAME };
/** Phrases that start a sentence by naming the source of its result. */
export const ACCORDING_TO: Record<Model, string> = {
  paper: 'According to the empirical model',
  fullWave: 'According to the full-wave solver',
};
const PIN_SYMBOLS = ['square', 'diamond', 'triangle-up', 'triangle-down'] as const;

export const pinStyle = (slot: number): Pick<Series, 'ink' | 'symbol'> => ({
  ink: `pin${slot}` as Ink,
  symbol: PIN_SYMBOLS[slot],
});

export const pinnedSubjects = (scene: Scene): Subject[] =>
  scene.pins.map(({ design }, i) => ({
    design,
    ...pinResultsOf(scene, design),
    spanSweep: scene.pinSpanSweeps?.[i],
  }));

export type CurveData = Pick<Series, 'x' | 'y' | 'supported' | 'stale'>;

/** How one model plots a design: a curve, and the design's own point on that curve. */
export interface ModelPlotter {
  curve: (subject: Subject) => CurveData;
  point: (subject: Subject) => CurveData;
}

/**
 * Adds validity checks to the empirical model's plots. The plots are marked unreliable if the solver rejects the
 * antenna or has failed, and are empty for a backfire helix.
 */
export function withValidityChecks({
  paper,
  fullWave,
}: Record<Model, ModelPlotter>): Record<Model, ModelPlotter> {
  const checked =
    (part: keyof ModelPlotter) =>
    (subject: Subject): CurveData => {
      if (isBackfireDesign(subject.design)) return { x: [], y: [], supported: [] };
      const curve = paper[part](subject);
      const isReliable = unsolvedWarnings(subject.design, subject.hasFailed).length === 0;
      return isReliable ? curve : { ...curve, supported: curve.x.map(() => false) };
    };
  return { paper: { curve: checked('curve'), point: checked('point') }, fullWave };
}

/** A suffix for the name of a solved curve, which is empty unless the helix is backfire. */
export function backfireSuffix(design: Design): string {
  const label = backfireLabel(design);
  return label ? ` (${label})` : '';
}

/** The shade of a pinned design's empirical curve, which is fainter than its solved curve. */
const PINNED_PAPER_SHADE = -0.15;

/**
 * Both models' curves for each pinned design, and then for the current design, whose solved curve is drawn thicker.
 * The number and order of series do not depend on which results are ready.
 */
export function designSeries(scene: Scene, plotters: Record<Model, ModelPlotter>, suffix = ''): Series[] {
  const { paper, fullWave } = withValidityChecks(plotters);
  const pinned = pinnedSubjects(scene).flatMap((subject, index): Series[] => {
    const { name, slot } = scene.pins[index]!;
    const listedModel: Model = subject.sweep ? 'fullWave' : 'paper';
    const style = (model: Model): Omit<Series, 'x' | 'y'> => ({
      name: `${name}, ${MODEL_NAMES[model]}${model === 'fullWave' ? backfireSuffix(subject.design) : ''}`,
      ...pinStyle(slot),
      group: `pin${slot}`,
      mark: 'thin',
      ...(model !== listedModel && { shade: PINNED_PAPER_SHADE, hideInLegend: true }),
    });
    return [
      { ...style('paper'), ...paper.curve(subject) },
      { ...style('fullWave'), ...fullWave.curve(subject) },
      {
        ...style(listedModel),
        name: `${style(listedModel).name}, as pinned`,
        mark: 'points',
        hideInLegend: true,
        ...{ paper, fullWave }[listedModel].point(subject),
      },
    ];
  });
  const style = (model: Model): Omit<Series, 'x' | 'y'> => ({
    name:
      MODEL_NAMES[model] +
      (model === 'paper' && !isUniformAndBare(scene.design) ? ' (uniform bare helix)' : '') +
      (model === 'fullWave' ? backfireSuffix(scene.design) : '') +
      suffix,
    ink: model,
    group: model + suffix,
    ...(model === 'paper' && isBackfireDesign(scene.design) && { hideInLegend: true }),
    mark: model === 'fullWave' ? 'line' : 'thin',
  });
  const markerStyle = (model: Model, name: string): Omit<Series, 'x' | 'y'> => ({
    ...style(model),
    name,
    mark: 'points',
    hideInLegend: true,
  });
  return [
    ...pinned,
    { ...style('paper'), ...paper.curve(scene) },
    { ...style('fullWave'), ...fullWave.curve(scene) },
    { ...markerStyle('paper', 'This design'), ...paper.point(scene) },
    { ...markerStyle('fullWave', 'This design, solved'), ...fullWave.point(scene) },
  ];
}
