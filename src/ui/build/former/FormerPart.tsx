import { useMemo, type ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import type { Design } from '../../../core/design/design.ts';
import { hitsBoom, withCore } from '../../../core/design/fit-dielectric.ts';
import { clears, erasesTypedValue } from '../../../core/review/fix.ts';
import { formerFaults } from '../../../core/review/making.ts';
import type { FormerOptions } from '../../../core/workshop/former/options.ts';
import { printingOf } from '../../../store/standard.ts';
import { useStore } from '../../../store/store.ts';
import { Faults } from '../../review/Faults.tsx';
import { FixButton } from '../../review/FixButton.tsx';
import { useTrials } from '../../review/use-trials.ts';
import { TryAgain } from '../../shell/TryAgain.tsx';
import { JobStatus } from '../../solver/JobStatus.tsx';
import { useSettled } from '../../use-settled.ts';
import { Cautions } from '../Cautions.tsx';
import { FormerFiles } from './FormerFiles.tsx';
import { FormerPicture, Waiting } from './FormerPicture.tsx';
import { formerBaseOf } from './mounting.ts';
import { formerKey, useFormer } from './use-former.ts';

/** The design on ribs of the usual sizes. They take the place of a boom that they would hit. */
function onFormer(design: Design): Design {
  const printed = withCore(design, 'printed');
  return hitsBoom(printed) ? { ...printed, hasBoom: false } : printed;
}

/** A button that winds the helix on a former, once that design has been solved and found to add no problem. */
function TriedFormer({ design }: { design: Design }): ReactNode {
  const printed = onFormer(design);
  const { results, ...status } = useTrials([design, printed]);
  const [before, after] = results;
  if (!before || !after) return <JobStatus label="Solving it on a former" {...status} />;
  const codes = before.map(({ code }) => code);
  const added = after.filter(({ code }) => code === 'refused' || !clears('not-printable', codes, [code]));
  if (added.length > 0)
    return (
      <p className="caution">
        On a former of the usual sizes, the design would fail a check.{' '}
        {added.map(({ message }) => message).join(' ')} You can still choose a former under Construction, and
        then adjust the design.
      </p>
    );
  const note = printed.hasBoom === design.hasBoom ? undefined : 'This removes the boom, which is in the way.';
  return (
    <FixButton fix={{ label: 'Wind it on a printed former', note, design: printed }} className="primary" />
  );
}

function Offer({ design }: { design: Design }): ReactNode {
  return (
    <section className="card form" aria-label="Former">
      <h2>Former</h2>
      <p>
        This helix is {design.core === 'air' ? 'in air' : `on a ${design.core}`}. A printed former holds the
        wire in ribs. Their plastic moves the band, so they are solved as part of the antenna.
      </p>
      {design.tapeWidthM !== null ? (
        <p>The holes in the ribs cannot hold tape, so a printed former needs round wire.</p>
      ) : design.core !== 'air' && erasesTypedValue(design, onFormer(design)) ? (
        <p>To replace your {design.core} with a printed former, choose one under Construction.</p>
      ) : (
        <TriedFormer design={design} />
      )}
    </section>
  );
}

function Modelled({ design, options }: { design: Design; options: FormerOptions }): ReactNode {
  // A mesh takes many frames to draw, so one that arrives in a drag waits for its end.
  const latest = useFormer(design, options);
  const modelled = useSettled(latest);
  const isStale = useStore((state) => modelled?.key !== formerKey(state.design, options));
  if (!modelled) return <Waiting>Modelling the former</Waiting>;
  if ('error' in modelled) return <TryAgain>The former could not be modelled: {modelled.error}.</TryAgain>;
  return (
    <div className="former" data-stale={isStale}>
      <FormerPicture design={modelled.design} former={modelled.former} isStale={isStale} />
      <FormerFiles
        design={isStale ? modelled.design : design}
        former={modelled.former}
        base={isStale ? null : formerBaseOf(design, options)}
        isStale={isStale}
      />
    </div>
  );
}

function Printed({ design }: { design: Design }): ReactNode {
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
      <Modelled design={design} options={printing} />
    </>
  );
}

/** `design` holds still through a drag. */
export default function FormerPart({ design }: { design: Design }): ReactNode {
  return (
    <div className="sheets">
      {design.core === 'printed' ? <Printed design={design} /> : <Offer design={design} />}
    </div>
  );
}
