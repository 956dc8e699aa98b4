import { useMemo, type ReactNode } from 'react';
import { lineWarningsOf } from '../../core/match/match.ts';
import { isDrawn } from '../../core/formats/measurement.ts';
import {
  impedanceFigure,
  realisedGainFigure,
  returnLossFigure,
  smithFigure,
  vswrFigure,
  paperTaperFigure,
} from '../../figures/match/match-figures.ts';
import { MOUNTING_JOBS } from '../../figures/paper/solved-figures.ts';
import { useStore } from '../../store/store.ts';
import { displayedFitOf } from '../../store/tuning/workbench.ts';
import { useScene } from '../use-scene.ts';
import { More } from '../controls/More.tsx';
import { FigureCard } from '../plot/FigureCard.tsx';
import { FaultsAbout } from '../review/FaultsAbout.tsx';
import { SolverBar } from '../solver/SolverStatus.tsx';
import { useSolves } from '../solver/use-jobs.ts';
import { MatchChooser } from './MatchChooser.tsx';
import { MATCH_DETAILS_TITLE, MatchDetails } from './MatchDetails.tsx';
import { MatchEditor } from './MatchEditor.tsx';
import { MatchReadouts } from './MatchReadouts.tsx';
import { TuningCard } from './tuning/TuningCard.tsx';
import { useComparison } from './use-comparison.ts';
import { useMatch } from './use-match.ts';
import { useUnmatched } from './use-unmatched.ts';

const PAPER_JOB = MOUNTING_JOBS.slice(0, 1);

function PaperTaper(): ReactNode {
  const [sweep] = useSolves(PAPER_JOB).results;
  const figure = useMemo(() => paperTaperFigure(sweep ?? []), [sweep]);
  return <FigureCard figure={figure} />;
}

export default function MatchView(): ReactNode {
  const lineOhm = useStore((state) => state.design.lineOhm);
  const match = useMatch();
  const { network, stale } = match;
  const lineWarnings = lineWarningsOf(match);
  const comparisonState = useComparison();
  const unmatched = useUnmatched(comparisonState.bare);
  const hasSweep = useStore(({ workbench }) => Boolean(workbench?.sweeps.length));
  const scene = {
    ...useScene(),
    fit: useStore(displayedFitOf),
    lineOhm,
    network,
    unmatchedSweep: unmatched.sweep,
    isNetworkStale: stale,
    hasNetworkWarning: network !== null && lineWarnings.length > 0,
  };
  const hasMeasuredGain = scene.measurements.some((each) => each.against === 'frequency' && isDrawn(each));
  // Opening a sweep moves these figures to the top. The key lets React move them without redrawing them from scratch.
  const figures = (
    <div key="figures" className="figures tall">
      <FigureCard figure={vswrFigure(scene)} />
      <FigureCard figure={smithFigure(scene)} />
    </div>
  );
  return (
    <div className="screenful">
      {hasSweep && <TuningCard />}
      {hasSweep && figures}
      {hasMeasuredGain && (
        <div className="figures tall lone">
          <FigureCard figure={realisedGainFigure(scene)} />
        </div>
      )}
      <MatchChooser comparisonState={comparisonState} />
      <FaultsAbout codes={['unmatched', 'sensitive-match']} />
      <div className="columns match-body">
        <MatchEditor comparisonState={comparisonState} />
        <MatchReadouts unmatched={unmatched.point} />
      </div>
      <SolverBar>
        Results are from the full-wave solver, which assumes an ideal connector, so expect to trim the match.
      </SolverBar>
      {!hasSweep && figures}
      <More label={MATCH_DETAILS_TITLE}>
        <MatchDetails comparisonState={comparisonState} />
      </More>
      <More label="Impedance, return loss, gain and King and Wong’s matching line">
        <div className="figures">
          <FigureCard figure={impedanceFigure(scene)} />
          <FigureCard figure={returnLossFigure(scene)} />
          {!hasMeasuredGain && <FigureCard figure={realisedGainFigure(scene)} />}
          <PaperTaper />
        </div>
      </More>
      {!hasSweep && <TuningCard />}
    </div>
  );
}
