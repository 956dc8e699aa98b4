import { useState, type ReactNode } from 'react';
import type { Design } from '../../core/design/design.ts';
import {
  antennasAtPermittivityLimits,
  dielectricEffect,
  upperEdgeHz,
} from '../../core/design/dielectric-effect.ts';
import { canSweep } from '../../core/solver/band-sweep.ts';
import type { Simulation } from '../../core/solver/result.ts';
import { summarise, type SweepSummary } from '../../core/solver/sweep-summary.ts';
import { fixed, formatMhzRange, signed, trimmed } from '../../core/units/format.ts';
import type { Subject } from '../../figures/scene.ts';
import { joinWarnings } from '../../core/warning.ts';
import { describeDielectrics } from '../../core/design/material-text.ts';
import { JobStatus } from '../solver/JobStatus.tsx';
import { useSolves, type JobResults } from '../solver/use-jobs.ts';

function shiftText(lowerPercent: number | null): string {
  if (lowerPercent === null) return 'the upper band edge was not found';
  return `the band moves ${lowerPercent < 0 ? 'up' : 'down'} in frequency by ${fixed(Math.abs(lowerPercent), 1)} %`;
}

function PermittivityRange({ design }: { design: Design }): ReactNode {
  const antennas = antennasAtPermittivityLimits(design).filter(canSweep);
  const { results, progress, failure } = useSolves(antennas.map((antenna) => ({ antenna, sweep: 'band' })));
  if (results.length < 2)
    return <JobStatus label="Solving the permittivity range" progress={progress} failure={failure} />;
  const [highHz, lowHz] = results.map((sweep) => upperEdgeHz(summarise(sweep)));
  if (!highHz || !lowHz) return null;
  const ranges = antennas[0]!.dielectrics!.map((_, i) =>
    antennas.map(({ dielectrics }) => trimmed(dielectrics![i]!.permittivity, 3)).join(' to '),
  );
  return (
    <span>
      A permittivity of {[...new Set(ranges)].join(' and ')} puts the upper edge at{' '}
      {formatMhzRange(Math.min(lowHz, highHz), Math.max(lowHz, highHz))}.
    </span>
  );
}

function EffectSummary({
  design,
  loaded,
  inAir,
}: {
  design: Design;
  loaded: SweepSummary;
  inAir: SweepSummary;
}): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const { lowerPercent, peakChangeDb, lossDb, warnings } = dielectricEffect(loaded, inAir);
  const warningText = joinWarnings(warnings);
  return (
    <details onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary className={warningText ? 'unreliable' : undefined}>
        {warningText && '≈ '}With {describeDielectrics(design)}, {shiftText(lowerPercent)}.
      </summary>
      {isOpen && (
        <p className="hint">
          The shift is measured at the upper band edge. Peak gain changes by {signed(peakChangeDb, 1)} dB, and
          the dielectric loss at the peak is {fixed(lossDb, 2)} dB.{' '}
          {warningText && `These results may be inaccurate: ${warningText}. `}
          <PermittivityRange design={design} />
        </p>
      )}
    </details>
  );
}

/** Describes the effect of the former and radome. It never shows the results of an earlier design. */
export default function PlasticBar({
  subject,
  inAir,
}: {
  subject: Subject;
  inAir: JobResults<Simulation[]>;
}): ReactNode {
  const { design, sweep } = subject;
  const [airSweep] = inAir.results;
  return (
    sweep && (
      <section className="plastic-bar" aria-label="Effect of the plastic">
        {!sweep.stale && airSweep ? (
          <EffectSummary design={design} loaded={sweep.summary} inAir={summarise(airSweep)} />
        ) : inAir.failure ? (
          <JobStatus label="" progress={null} failure={inAir.failure} />
        ) : (
          <p className="hint">Comparing with the same helix in air…</p>
        )}
      </section>
    )
  );
}
