import { lazy, type ReactNode } from 'react';
import { isTape } from '../../core/antenna/conductor.ts';
import { PRINTING_LABELS, type FormerOptions } from '../../core/workshop/former/options.ts';
import { PRINTING_LIMITS } from '../../core/link/former-keys.ts';
import { BUILD_PARTS, type BuildPart } from '../../core/settings/settings.ts';
import { setState, useStore } from '../../store/store.ts';
import { Field } from '../controls/Field.tsx';
import { lengthIn } from '../controls/quantities.ts';
import { Segmented } from '../controls/Segmented.tsx';
import { SizeField } from '../controls/SizeField.tsx';
import { Boundary } from '../shell/Boundary.tsx';
import { useFrozenInDrag } from '../use-frozen-in-drag.ts';
import './build.css';
import { MandrelWrap } from './MandrelWrap.tsx';
import { RoundedSizes, Unrounded } from './RoundedSizes.tsx';
import { Sheet } from './Sheet.tsx';
import { SpacerStrip } from './SpacerStrip.tsx';

const PART_NAMES: Record<BuildPart, string> = {
  sheet: 'Sheet',
  wrap: 'Mandrel wrap',
  spacer: 'Spacer strip',
  reflector: 'Reflector',
  former: 'Former',
};

const ReflectorPart = lazy(() => import('./ReflectorPart.tsx'));
const FormerPart = lazy(() => import('./former/FormerPart.tsx'));

function FormerOptionField({ name }: { name: keyof FormerOptions }): ReactNode {
  const value = useStore((state) => state[name]);
  const unit = useStore((state) => state.lengthUnit);
  return (
    <Field
      label={PRINTING_LABELS[name]}
      quantity={{ ...lengthIn(unit), digits: 4 }}
      limits={PRINTING_LIMITS[name]}
      value={value}
      onEnter={(metres) => setState({ [name]: metres })}
    />
  );
}

/** Settings for printing the former. Its ribs are part of the antenna, so they are set under Construction. */
const FormerFields = (): ReactNode => (
  <>
    {(Object.keys(PRINTING_LABELS) as (keyof FormerOptions)[]).map((name) => (
      <FormerOptionField key={name} name={name} />
    ))}
    <p className="hint">
      The clearance is added to the wire diameter to give the hole diameter. Mounting holes are omitted if the
      base has no room for screws. Set the rib dimensions under Construction.
    </p>
  </>
);

function BuildParts(): ReactNode {
  const part = useStore((state) => state.buildPart);
  const design = useFrozenInDrag(useStore((state) => state.design));
  return (
    <div className="build">
      <div className="stack no-print">
        <section className="card form" aria-label="Print">
          <h2>Print</h2>
          <Segmented
            label="What to print"
            options={BUILD_PARTS.map((each) => [each, PART_NAMES[each]])}
            value={part}
            onChange={(buildPart) => setState({ buildPart })}
          />
          <Unrounded>
            <SizeField name="wireDiameterM" label="Wire diameter or AWG" />
          </Unrounded>
          {part === 'former' ? (
            design.core === 'printed' && <FormerFields />
          ) : part === 'spacer' && isTape(design) ? null : (
            <>
              <button className="primary" onClick={() => print()}>
                Print the {PART_NAMES[part].toLowerCase()}
              </button>
              {part !== 'sheet' && (
                <p className="hint">
                  Print on A4 or Letter at 100 %, with “fit to page” off, and check the rulers on every page.
                </p>
              )}
            </>
          )}
        </section>
      </div>
      {part === 'sheet' ? (
        <Sheet />
      ) : part === 'wrap' ? (
        <MandrelWrap design={design} />
      ) : part === 'reflector' ? (
        <Boundary key={part} name="The reflector template">
          <ReflectorPart design={design} />
        </Boundary>
      ) : part === 'former' ? (
        <Boundary key={part} name="The former">
          <FormerPart design={design} />
        </Boundary>
      ) : (
        <SpacerStrip design={design} />
      )}
    </div>
  );
}

export default function BuildView(): ReactNode {
  return (
    <RoundedSizes>
      <BuildParts />
    </RoundedSizes>
  );
}
