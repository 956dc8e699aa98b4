import type { ReactNode } from 'react';
import { bendOf } from '../../core/design/bend.ts';
import { useStore } from '../../store/store.ts';
import { useFullWave } from '../solver/use-full-wave.ts';
import { BendSizes } from './BendSizes.tsx';
import { LineSizes } from './LineSizes.tsx';
import { SolderedStrip } from './SolderedStrip.tsx';

/** The dimensions of each matching part that the design has: a bend, a strip or a line. */
export function MatchPart(): ReactNode {
  const design = useStore((state) => state.design);
  const { point } = useFullWave();
  const bend = bendOf(design);
  const [hasStrip, warnings] = [design.stripTurns > 0, point?.result.warnings ?? []];
  if (!bend && !hasStrip && design.network === 'none')
    return <p>There is no matching section. The connector attaches directly to the feed point.</p>;
  return (
    <>
      {hasStrip && <SolderedStrip design={design} warnings={warnings} />}
      {bend && !hasStrip && <BendSizes design={design} bend={bend} warnings={warnings} />}
      {design.network !== 'none' && <LineSizes />}
    </>
  );
}
