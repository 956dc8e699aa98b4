import { useMemo, type ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import type { Design } from '../../../core/design/design.ts';
import { formerFaults } from '../../../core/review/making.ts';
import type { FormerOptions } from '../../../core/workshop/former/options.ts';
import { adjust } from '../../../store/design-actions.ts';
import { chooseCore } from '../../../store/plastic-actions.ts';
import { printingOf } from '../../../store/standard.ts';
import { useStore } from '../../../store/store.ts';
import { Faults } from '../../review/Faults.tsx';
import { TryAgain } from '../../shell/TryAgain.tsx';
import { useSettled } from '../../use-settled.ts';
import { Cautions } from '../Cautions.tsx';
import { FormerFiles } from './FormerFiles.tsx';
import { FormerPicture, Waiting } from './FormerPicture.tsx';
import { formerBaseOf } from './mounting.ts';
import { formerKey, useFormer } from './use-former.ts';

function Offer({ design }: { design: Design }): ReactNode {
  const isTape = design.tapeWidthM !== null;
  return (
    <section className="card form" aria-label="Former">
      <h2>Former</h2>
      <p>
        This helix is {design.core === 'air' ? 'in air' : `on a ${design.core}`}. A printed former holds the
        wire in ribs. Their plastic moves the band, so they are solved as part of the antenna.
        {isTape && ' Their holes cannot hold tape.'}
      </p>
      <div className="former-files">
        <button
          className="primary"
          onClick={() => (isTape ? adjust({ tapeWidthM: null }) : chooseCore('printed'))}
        >
          {isTape ? 'Use round wire' : 'Wind it on a printed former'}
        </button>
      </div>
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
  const unit = useStore((state) => state.lengthUnit);
  const faults = useMemo(() => formerFaults({ design, printing, unit }), [design, printing, unit]);
  if (faults.length > 0)
    return (
      <div role="alert">
        <Faults faults={faults} stale={false} />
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
