import type { ReactNode } from 'react';
import type { Complex } from '../../core/complex.ts';
import { lineWarningsOf } from '../../core/match/match.ts';
import { throughNetwork } from '../../core/match/network.ts';
import { mismatchLossDb, returnLossDb, vswr } from '../../core/match/transmission-line.ts';
import type { Simulation } from '../../core/solver/result.ts';
import { fixed, formatComplex } from '../../core/units/format.ts';
import type { DisplayedResult } from '../../store/full-wave.ts';
import { useStore } from '../../store/store.ts';
import { solvedReading } from '../readouts/readings.ts';
import { Readout, type Reading } from '../readouts/Readout.tsx';
import { useFullWave } from '../solver/use-full-wave.ts';
import { useMatch } from './use-match.ts';

/** Return loss is shown up to this value. A real connector reflects more. */
const MAX_RETURN_LOSS_DB = 40;

/** The impedance and VSWR before and after the match. `unmatched` is the solution without any bend or strip. */
export function MatchReadouts({ unmatched }: { unmatched: DisplayedResult<Simulation> | null }): ReactNode {
  const lineOhm = useStore((state) => state.design.lineOhm);
  const { point } = useFullWave();
  const match = useMatch();
  const atConnector = point && { ...point, stale: point.stale || match.stale };
  const before = (unit: string, text: (inputOhm: Complex) => string): Reading[] => [
    solvedReading(unmatched, ({ impedanceOhm, warnings }) => ({ value: text(impedanceOhm), unit, warnings })),
  ];
  const after = (unit: string, text: (inputOhm: Complex, point: Simulation) => string): Reading[] => [
    solvedReading(atConnector, (each) => ({
      value: text(throughNetwork(each.impedanceOhm, match.network, each.frequencyHz), each),
      unit,
      warnings: [...each.warnings, ...lineWarningsOf(match)],
    })),
  ];
  const vswrText = (ohm: Complex): string => fixed(vswr(ohm, lineOhm), 2);
  const returnLossText = (ohm: Complex): string =>
    returnLossDb(ohm, lineOhm) > MAX_RETURN_LOSS_DB
      ? `> ${MAX_RETURN_LOSS_DB}`
      : fixed(returnLossDb(ohm, lineOhm), 1);
  return (
    <section className="card stack" aria-label="Readouts">
      <div className="readouts" role="group" aria-label="Before the match">
        <h2>Before the match: the helix alone</h2>
        <Readout term="impedance" label="Feed impedance" readings={before('Ω', formatComplex)} />
        <Readout label="Unmatched VSWR" readings={before('', vswrText)} />
      </div>
      <div className="readouts" role="group" aria-label="After the match">
        <h2>After the match: at the connector</h2>
        <Readout term="connector" label="Impedance" readings={after('Ω', formatComplex)} />
        <Readout term="vswr" label="VSWR" readings={after('', vswrText)} />
        <Readout term="returnLoss" label="Return loss" readings={after('dB', returnLossText)} />
        <Readout
          term="realisedGain"
          label="Gain after mismatch"
          readings={after('dBic', (ohm, { gainDbic }) => fixed(gainDbic - mismatchLossDb(ohm, lineOhm), 1))}
        />
      </div>
    </section>
  );
}
