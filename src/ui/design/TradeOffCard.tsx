import { useMemo, type ReactNode } from 'react';
import { antennaOf, overallLengthM } from '../../core/design/to-antenna.ts';
import { bandSamplesHz } from '../../core/search/error-losses.ts';
import { isSolvable } from '../../core/solver/limits.ts';
import { axialRatioLimitDb, bandOf } from '../../core/search/request.ts';
import { withCandidates } from '../../core/search/trade-off.ts';
import type { Search } from '../../store/search-state.ts';
import { tradeOffFigure } from '../../figures/design/trade-off-figure.ts';
import { useStore } from '../../store/store.ts';
import { FigureCard } from '../plot/FigureCard.tsx';
import { useSolves } from '../solver/use-jobs.ts';
import { useFrozenInDrag } from '../use-frozen-in-drag.ts';

function TradeOffPlot({
  specification: { request },
  candidates,
  trade: tracedPoints,
  tradeOffProgress,
  phase,
}: Search): ReactNode {
  const trade = useMemo(
    () =>
      withCandidates(
        tracedPoints,
        [candidates.shortest, candidates.highest].flatMap((candidate) => candidate ?? []),
      ),
    [tracedPoints, candidates],
  );
  const design = useFrozenInDrag(useStore((state) => state.design));
  const unit = useStore((state) => state.lengthUnit);
  const [antenna, hz] = [antennaOf(design), bandSamplesHz(bandOf(request))];
  const [sweep] = useSolves(isSolvable(antenna, hz) ? [{ antenna, frequenciesHz: hz }] : []).results;
  const progress = phase !== 'stopped' && tradeOffProgress < 1 ? tradeOffProgress : undefined;
  const figure = useMemo(() => {
    const current = sweep && {
      lengthM: overallLengthM(design),
      gainDbic: Math.min(...sweep.map(({ gainDbic }) => gainDbic)),
      passesChecks: sweep.every(
        ({ warnings, axialRatioDb }) => warnings.length === 0 && axialRatioDb <= axialRatioLimitDb(request),
      ),
    };
    return tradeOffFigure(trade, current ?? null, unit, progress);
  }, [trade, sweep, design, request, unit, progress]);
  return phase === 'stopped' && trade.length === 0 ? null : <FigureCard figure={figure} />;
}

export function TradeOffCard(): ReactNode {
  const search = useStore((state) => state.search);
  return search && <TradeOffPlot {...search} />;
}
