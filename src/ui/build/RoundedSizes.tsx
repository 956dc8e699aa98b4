// The Build view shows the antenna with its sizes rounded for the workshop. Its components read that antenna, and the
// solver's results for it, from a derived store, so that the sheet, the templates and the former all agree.
import { createContext, useContext, useMemo, useState, type ContextType, type ReactNode } from 'react';
import type { Design } from '../../core/design/design.ts';
import { antennaOf } from '../../core/design/to-antenna.ts';
import { memoise } from '../../core/memoise.ts';
import type { Simulation } from '../../core/solver/result.ts';
import { summarise } from '../../core/solver/sweep-summary.ts';
import type { LengthUnit } from '../../core/units/length.ts';
import { roundedDesign } from '../../core/workshop/rounded-design.ts';
import { loadDesign } from '../../store/design-actions.ts';
import { isSweepable } from '../../store/full-wave.ts';
import { StoreContext, useStore, type State } from '../../store/store.ts';
import { useSolves } from '../solver/use-jobs.ts';

type Store = ContextType<typeof StoreContext>;

const ROUNDED: Record<LengthUnit, (design: Design) => Design> = {
  mm: memoise((design: Design) => roundedDesign(design, 'mm')),
  in: memoise((design: Design) => roundedDesign(design, 'in')),
};
const roundedOf = ({ design, lengthUnit }: State): Design => ROUNDED[lengthUnit](design);

const UnroundedStore = createContext<Store | null>(null);

/** The solver's results for the rounded design. Until they arrive, the views show earlier results as out of date. */
function useRoundedResults(): Partial<State> {
  const design = useStore((state) =>
    state.dragging || roundedOf(state) === state.design ? null : roundedOf(state),
  );
  const antenna = design && antennaOf(design);
  const { results, failure } = useSolves(
    antenna
      ? [
          { antenna, frequenciesHz: [design.frequencyHz], pattern: true, currents: true },
          ...(isSweepable(design) ? [{ antenna, sweep: 'band' } as const] : []),
        ]
      : [],
  );
  const [points, sweep] = results;
  const latest = useMemo(
    () =>
      design && (points || failure)
        ? {
            solverFailure: failure,
            ...(points && { solvedPoint: { design, result: points[0] as Required<Simulation> } }),
            ...(sweep && { solvedSweep: { design, result: sweep, summary: summarise(sweep) } }),
          }
        : null,
    [design, points, sweep, failure],
  );
  const [last, setLast] = useState<Partial<State>>({});
  if (latest && latest !== last) setLast(latest);
  return latest ?? last;
}

export function RoundedSizes({ children }: { children: ReactNode }): ReactNode {
  const source = useContext(StoreContext);
  const results = useRoundedResults();
  const derived = useMemo((): Store => {
    const derive = memoise((state: State): State =>
      roundedOf(state) === state.design ? state : { ...state, design: roundedOf(state), ...results },
    );
    return { ...source, getState: () => derive(source.getState()) };
  }, [source, results]);
  return (
    <UnroundedStore value={source}>
      <StoreContext value={derived}>{children}</StoreContext>
    </UnroundedStore>
  );
}

/** Inside `RoundedSizes`, gives its children the design as it is on the sliders. */
export function Unrounded({ children }: { children: ReactNode }): ReactNode {
  const own = useContext(StoreContext);
  return <StoreContext value={useContext(UnroundedStore) ?? own}>{children}</StoreContext>;
}

/** Says that rounding has changed the design, and offers to copy the rounded sizes to the sliders. */
export function RoundingNote(): ReactNode {
  const rounded = useStore((state) => (roundedOf(state) === state.design ? null : roundedOf(state)));
  return (
    rounded && (
      <p className="hint inline">
        Sizes are rounded for the workshop, and every figure here is for the rounded antenna.
        <button className="compact no-print" onClick={() => loadDesign(rounded, 'Round the sizes')}>
          Use these sizes in every view
        </button>
      </p>
    )
  );
}
