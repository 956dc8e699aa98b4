import type { ReactNode } from 'react';
import { subtract, type Complex } from '../../core/complex.ts';
import { lineFormOf, type LineForm } from '../../core/design/match-choice.ts';
import { TRIM_FRACTION, throughNetwork, trimsOf, type Trim } from '../../core/match/network.ts';
import { signed } from '../../core/units/format.ts';
import { useStore } from '../../store/store.ts';
import { More } from '../controls/More.tsx';
import { useFullWave } from '../solver/use-full-wave.ts';
import { ResultTable } from './ResultTable.tsx';
import { useMatch } from './use-match.ts';

const LENGTH_ACTIONS = { shorter: 'Shorten the line', longer: 'Lengthen the line' };
const GAP_ACTIONS = { lower: 'Lower the line', higher: 'Raise the line' };
const ACTIONS: Record<LineForm, Partial<Record<Trim['change'], string>>> = {
  cable: LENGTH_ACTIONS,
  strip: { ...LENGTH_ACTIONS, ...GAP_ACTIONS },
  wire: { ...LENGTH_ACTIONS, ...GAP_ACTIONS },
  microstrip: { ...LENGTH_ACTIONS, lower: 'Widen the line', higher: 'Narrow the line' },
};

/** The effect of each small change in the matching line on the impedance at the connector. */
export function TrimGuide(): ReactNode {
  const form = useStore((state) => lineFormOf(state.design));
  const { point } = useFullWave();
  const { network } = useMatch();
  if (!network || !point) return null;
  const inputImpedance = (each: typeof network): Complex =>
    throughNetwork(point.result.impedanceOhm, each, point.result.frequencyHz);
  return (
    <More label="Larger changes to the line">
      <ResultTable
        isBusy={point.stale}
        caption={`Each row is a ${100 * TRIM_FRACTION} % change in the line’s length${form === 'cable' ? '' : ', or in its characteristic impedance'}. Measure R and X at the connector, and make the change that brings R closer to the feed line’s impedance and X closer to zero.`}
        columns={['Change', 'Change in R', 'Change in X']}
        rows={trimsOf(network)
          .filter(({ change }) => change in ACTIONS[form])
          .map((trim) => {
            const { re, im } = subtract(inputImpedance(trim.network), inputImpedance(network));
            return [ACTIONS[form][trim.change]!, [`${signed(re, 1)} Ω`, `${signed(im, 1)} Ω`]];
          })}
      />
    </More>
  );
}
