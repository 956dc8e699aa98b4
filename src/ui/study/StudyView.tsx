// The parameter study: its settings, its figures with the present design marked, and its progress.
import { memo, useLayoutEffect, useMemo, type ReactNode } from 'react';
import { NO_LINE } from '../../core/match/match.ts';
import { parameterName, unitOf } from '../../core/study/parameters.ts';
import {
  axesExcludingDesign,
  isInStudy,
  positionOf,
  withRangesAround,
  type StudyPlan,
} from '../../core/study/plan.ts';
import {
  evaluateStudy,
  hasTunedLine,
  heldMatchOf,
  isReliable,
  quantitiesOf,
  valueOf,
  type QuantityId,
} from '../../core/study/results.ts';
import { formatList } from '../../core/units/format.ts';
import type { Figure, Series } from '../../figures/figure.ts';
import { curveFigure } from '../../figures/study/curve-figure.ts';
import { mapFigure } from '../../figures/study/map-figure.ts';
import { DESIGN_MARKER, limitGroup, type StudyScene } from '../../figures/study/study-figure.ts';
import { fullWaveOf, isExact, isSweepable, refusalFor } from '../../store/full-wave.ts';
import { limitsOf } from '../../store/limits.ts';
import { retrySolves } from '../../store/solve.ts';
import { updateSettings, useStore } from '../../store/store.ts';
import {
  connectStudy,
  setStudyStopped,
  studyFailureOf,
  studyLimitsOf,
  studyStatusOf,
  type StudyStatus,
} from '../../store/study.ts';
import { useMatch } from '../match/use-match.ts';
import { describeDesign, designFileStem } from '../../core/formats/design-label.ts';
import { FigureCard } from '../plot/FigureCard.tsx';
import { useFullWave } from '../solver/use-full-wave.ts';
import { useFrozenInDrag } from '../use-frozen-in-drag.ts';
import { PointPicker } from './PointPicker.tsx';
import { StudyForm } from './StudyForm.tsx';
import './study.css';

interface MarkedFigureProps {
  scene: StudyScene;
  quantity: QuantityId;
  isOtherDesign: boolean;
  /** True until the line that the study holds has been designed for the present design. */
  awaitsLine: boolean;
}

/** A figure with the present design marked. Only the marker is rebuilt during a drag. */
function MarkedFigure({ scene, quantity, isOtherDesign, awaitsLine }: MarkedFigureProps): ReactNode {
  const { plan, unit, match } = scene;
  const design = useStore((state) => state.design);
  const { point, sweep } = useFullWave();
  const drawn = useMemo(
    () => (scene.plan.study.plot === 'map' ? mapFigure : curveFigure)(scene, quantity),
    [scene, quantity],
  );
  const unmarked = useMemo(
    (): Figure => ({
      ...drawn,
      subject: `Starting design: ${describeDesign(plan.design, unit)}`,
      fileStem: [
        quantity,
        plan.study.plot,
        ...plan.axes.map(({ id }) => id),
        designFileStem(plan.design, unit),
      ].join('-'),
      isComplete: drawn.isComplete && !awaitsLine,
      series: drawn.series.map((each) =>
        each.group === limitGroup('vswr') ? { ...each, stale: awaitsLine } : each,
      ),
    }),
    [drawn, plan, quantity, unit, awaitsLine],
  );
  const figure = useMemo((): Figure => {
    const [x, y] = positionOf(plan, design).map((value, i) => value / unitOf(plan.axes[i]!.id, unit).size);
    if (unmarked.kind === 'map')
      return { ...unmarked, series: [...unmarked.series, { ...DESIGN_MARKER, x: [x!], y: [y!] }] };
    const solved = quantity === 'bandwidth' ? sweep : point;
    const solution = { design: solved?.design ?? design, point: point?.result, summary: sweep?.summary };
    const result = valueOf(quantity, solution, match, unit);
    const markers: Series[] = [
      { ...DESIGN_MARKER, mark: 'dotted', hideInLegend: true, x: [x!, x!], y: unmarked.y.range },
      {
        ...DESIGN_MARKER,
        x: [x!],
        y: [result?.value ?? null],
        supported: [isReliable(result)],
        stale: solved?.stale,
      },
    ];
    return { ...unmarked, series: [...unmarked.series, ...markers] };
  }, [unmarked, plan, design, point, sweep, quantity, match, unit]);
  return <FigureCard figure={figure} isStale={isOtherDesign || (awaitsLine && quantity === 'vswr')} />;
}

const Picker = memo(PointPicker);

function Results({ plan, status }: { plan: StudyPlan; status: StudyStatus }): ReactNode {
  const isSolving = status === 'solving';
  const tables = useFrozenInDrag(useStore((state) => (isSolving ? state.drawnTables : state.tables)));
  const unit = useStore((state) => state.lengthUnit);
  const limits = useFrozenInDrag(useStore(studyLimitsOf));
  const bandHz = useFrozenInDrag(useStore((state) => limitsOf(state).bandHz));
  const isOtherDesign = useStore(({ design }) => !isInStudy(plan, design));
  const liveLine = useMatch();
  const usesLine = plan.study.result === 'vswr' || limits.some(({ quantity }) => quantity === 'vswr');
  // The line is designed for the present design, so the VSWR everywhere is out of date until that design is solved.
  const awaitsLine = useStore((state) => {
    const { design } = state;
    if (!usesLine || !hasTunedLine(design) || state.solverFailure !== null) return false;
    const { point, sweep } = fullWaveOf(state);
    const isExpected = design.matchHz === null ? !refusalFor(design) : isSweepable(design);
    return design !== plan.design || (isExpected && !isExact(design.matchHz === null ? point : sweep));
  });
  const line = useFrozenInDrag(usesLine ? liveLine : null);
  const scene = useMemo((): StudyScene => {
    const match = heldMatchOf(plan.design, line ?? NO_LINE, unit);
    return { ...evaluateStudy(plan, tables, { match, limits, unit }), bandHz, isSolving };
  }, [plan, tables, line, limits, unit, bandHz, isSolving]);
  return (
    <>
      {quantitiesOf(plan.study.result).map((quantity, i) => (
        <MarkedFigure
          key={i}
          scene={scene}
          quantity={quantity}
          isOtherDesign={isOtherDesign}
          awaitsLine={awaitsLine}
        />
      ))}
      <Picker scene={scene} isStale={isOtherDesign || awaitsLine} />
    </>
  );
}

const STATUS_TEXTS = { solving: 'Solving', stopped: 'Stopped before solving all', solved: 'Finished all' };

function Status({ plan, status }: { plan: StudyPlan; status: StudyStatus }): ReactNode {
  const failure = useStore(studyFailureOf);
  if (status === 'failed')
    return (
      <p className="caution" role="alert">
        <span>The full-wave solver failed on part of the study: {failure}.</span>
        <button onClick={retrySolves}>Try again</button>
      </p>
    );
  return (
    <div className="study-row study-status" data-study={status}>
      <p className="hint" role="status">
        {STATUS_TEXTS[status]} {plan.axes.map(({ values }) => values.length).join(' × ')} points
        {status === 'solving' ? '…' : '.'}
      </p>
      {status !== 'solved' && (
        <button onClick={() => setStudyStopped(status === 'solving')}>
          {status === 'solving' ? 'Stop' : 'Resume'}
        </button>
      )}
    </div>
  );
}

/** Says which settings could not be used, and offers a range that includes the design. */
function Notices({ plan }: { plan: StudyPlan }): ReactNode {
  const beside = axesExcludingDesign(plan).map(({ id }) => parameterName(id, plan.design));
  return (
    <>
      {plan.replacements.length > 0 && (
        <p className="caution" role="alert">
          {plan.replacements.join(' ')}
        </p>
      )}
      {beside.length > 0 && (
        <div className="study-row">
          <p className="hint">This design is outside the study’s range of {formatList(beside)}.</p>
          <button onClick={() => updateSettings('study', withRangesAround(plan))}>Include this design</button>
        </div>
      )}
    </>
  );
}

export default function StudyView(): ReactNode {
  useLayoutEffect(() => connectStudy(), []);
  const plan = useStore((state) => state.studyRun?.plan);
  const status = useStore(studyStatusOf);
  if (!plan) return null;
  return (
    <div className="with-form study" data-figures={quantitiesOf(plan.study.result).length}>
      <StudyForm plan={plan} />
      <div className="stack">
        <Status plan={plan} status={status} />
        <Notices plan={plan} />
        <Results plan={plan} status={status} />
      </div>
    </div>
  );
}
