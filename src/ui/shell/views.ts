import { lazy, type ComponentType } from 'react';
import type { ViewId } from '../../core/settings/settings.ts';
import { ExploreView } from '../explore/ExploreView.tsx';

export const VIEWS: Record<ViewId, { name: string; View: ComponentType }> = {
  explore: { name: 'Explore', View: ExploreView },
  radiation: { name: 'Radiation', View: lazy(() => import('../radiation/RadiationView.tsx')) },
  match: { name: 'Match', View: lazy(() => import('../match/MatchView.tsx')) },
  design: { name: 'Design', View: lazy(() => import('../design/DesignView.tsx')) },
  build: { name: 'Build', View: lazy(() => import('../build/BuildView.tsx')) },
  paper: { name: 'Paper', View: lazy(() => import('../paper/PaperView.tsx')) },
  learn: { name: 'Learn', View: lazy(() => import('../learn/LearnView.tsx')) },
};
