import { lazy, type ComponentType } from 'react';
import type { ViewId } from '../../store/settings.ts';
import { ExploreView } from '../explore/ExploreView.tsx';

export const VIEWS: Record<ViewId, { name: string; View: ComponentType }> = {
  explore: { name: 'Explore', View: ExploreView },
  radiation: { name: 'Radiation', View: lazy(() => import('../radiation/RadiationView.tsx')) },
  paper: { name: 'Paper', View: lazy(() => import('../paper/PaperView.tsx')) },
};
