import { useMemo, type ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { isTape } from '../../../core/antenna/conductor.ts';
import type { Design } from '../../../core/design/design.ts';
import { hitsBoom, withCore } from '../../../core/design/fit-dielectric.ts';
import { clearsProblem, erasesTypedValue } from '../../../core/review/fix.ts';
import { formerFaults } from '../../../core/review/review.ts';
import type { FormerOptions } from '../../../core/workshop/former/options.ts';
import { formerFigure } from '../../../figures/build/former-figure.ts';
import { printingOf } from '../../../core/settings/constraints.ts';
import { useStore } from '../../../store/store.ts';
import { Faults } from '../../review/Faults.tsx';
import { FixButton } from '../../review/FixButton.tsx';
import { useTrials } from '../../review/use-trials.ts';
import { FigurePlaceholder, SolidFigureCard } from '../../plot/SolidFigureCard.tsx';
import { JobStatus } from '../../solver/JobStatus.tsx';
import { useFrozenInDrag } from '../../use-frozen-in-drag.ts';
import { Cautions } from '../Cautions.tsx';
import { FormerFiles } from './FormerFiles.tsx';
import { formerBaseOf } from '../../../core/review/former-refusal.ts';
import { formerKey, useFormer } from './use-former.ts';

/** The design on a printed former with default ribs. A boom that would touch the ribs is removed. */
function withPrintedFormer(design: Design): Design {
  const printed = withCore(design, 'printed');
  return hitsBoom(printed) ? { ...printed, hasBoom: false } : printed;
}

/** Solves the design on a former, and offers a button to apply that change if it fails no new design check. */
function AddFormerButton({ design }: { design: Design }): ReactNode {
  const printed = withPrintedFormer(design);
  const { results, ...status } = useTrials([design, printed]);
  const [before, after] = results;
  if (!before || !after) return <JobStatus label="Solving the helix on a former" {...status} />;
  const codes = before.map(({ code }) => code);
  const added = after.filter(
    ({ code }) => code === 'refused' || !clearsProblem('not-printable', codes, [code]),
  );
  if (added.length > 0)
    return (
      <p className="caution">
        On a former with the default dimensions, the design would fail a design check.{' '}
        {added.map(({ message }) => message).join(' ')} You can still choose a former under Construction, and
        then adjust the design.
      </p>
    );
  const note = printed.hasBoom === design.hasBoom ? undefined : 'This removes the boom, which is in the way.';
  return <FixButton fix={{ label: 'Use a printed former', note, design: printed }} className="primary" />;
}

function NoFormer({ design }: { design: Design }): ReactNode {
  return (
    <section className="card form" aria-label="Former">
      <h2>Former</h2>
      <p>
        This helix is {design.core === 'air' ? 'in air' : `on a ${design.core}`}. A printed former holds the
        wire in ribs. The plastic shifts the band, so the solver models the ribs as part of the antenna.
      </p>
      {isTape(design) ? (
        <p>The holes in the ribs cannot hold tape, so a printed former needs round wire.</p>
      ) : design.core !== 'air' && erasesTypedValue(design, withPrintedFormer(design)) ? (
        <p>To replace your {design.core} with a printed former, choose one under Construction.</p>
      ) : (
        <AddFormerButton design={design} />
      )}
    </section>
  );
}

function FormerModel({ design, options }: { design: Design; options: FormerOptions }): ReactNode {
  // A mesh takes many frames to draw, so a mesh that arrives during a drag is not shown until the drag ends.
  const latest = useFormer(design, options);
  const modelled = useFrozenInDrag(latest);
  const isStale = useStore((state) => modelled?.key !== formerKey(state.design, options));
  const figure = useMemo(() => modelled && formerFigure(modelled.design, modelled.former), [modelled]);
  if (!modelled || !figure)
    return <FigurePlaceholder name="The former, with its wire">Modelling the former</FigurePlaceholder>;
  return (
    <div className="former" data-stale={isStale}>
      <SolidFigureCard figure={figure} isStale={isStale} />
      <FormerFiles
        design={isStale ? modelled.design : design}
        former={modelled.former}
        base={isStale ? null : formerBaseOf(design, options)}
        isStale={isStale}
      />
    </div>
  );
}

function PrintedFormer({ design }: { design: Design }): ReactNode {
  const printing = useStore(useShallow(printingOf));
  const faults = useMemo(() => formerFaults({ design, printing }), [design, printing]);
  if (faults.length > 0)
    return (
      <div role="alert">
        <Faults faults={faults} stale={false} hasFixes />
      </div>
    );
  return (
    <>
      <Cautions />
      <FormerModel design={design} options={printing} />
    </>
  );
}

/** The printed former and its files, or an offer to add one. The caller keeps `design` unchanged during a drag. */
export default function FormerPart({ design }: { design: Design }): ReactNode {
  return (
    <div className="sheets">
      {design.core === 'printed' ? <PrintedFormer design={design} /> : <NoFormer design={design} />}
    </div>
  );
}
