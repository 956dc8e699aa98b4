import { useState, type ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import {
  HANDS,
  REFLECTORS,
  SIZE_LIMITS_M,
  sizesOf,
  type Design,
  type SizeName,
} from '../../core/design/design.ts';
import { DISC_PER_SQUARE } from '../../core/design/to-antenna.ts';
import { formatLength } from '../../core/units/format.ts';
import { parseWire } from '../../core/units/parse.ts';
import { adjust } from '../../store/design-actions.ts';
import { useStore } from '../../store/store.ts';
import { Check } from './Check.tsx';
import { Field, shownIn } from './Field.tsx';
import { Menu } from './Menu.tsx';
import { lengthIn } from './quantities.ts';
import { Segmented } from './Segmented.tsx';
import { SIZE_LABELS } from './size-labels.ts';

const REFLECTOR_NAMES: Record<Design['reflector'], string> = {
  cup: 'Cup or cone',
  disc: 'Disc',
  square: 'Square plate',
  infinite: 'Infinite plane',
};

export function SizeField({
  name,
  label = SIZE_LABELS[name],
}: {
  name: SizeName;
  label?: string;
}): ReactNode {
  const design = useStore((state) => state.design);
  const unit = useStore((state) => state.lengthUnit);
  const length = { ...lengthIn(unit), digits: 4 };
  return (
    <Field
      label={label}
      quantity={name === 'wireDiameterM' ? { ...length, parse: (text) => parseWire(text, unit) } : length}
      limits={SIZE_LIMITS_M}
      value={design[name]}
      placeholder={`auto ${shownIn(length, sizesOf(design)[name])}`}
      onEnter={(metres) => adjust({ [name]: metres })}
      onClear={() => adjust({ [name]: null })}
    />
  );
}

function EqualDisc(): ReactNode {
  const across = useStore(({ design, lengthUnit }) =>
    formatLength(sizesOf(design).reflectorSizeM * DISC_PER_SQUARE, lengthUnit),
  );
  return <p className="hint">Solved as the disc of equal area, {across} across.</p>;
}

/** Everything that the full-wave solver needs beyond the four sliders. */
export function Construction(): ReactNode {
  const [handedness, reflector, hasBoom] = useStore(
    useShallow(({ design }) => [design.handedness, design.reflector, design.hasBoom] as const),
  );
  const [isOpen, setOpen] = useState(false);
  return (
    <details className="fold" onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>
        Construction
        <span className="hint">
          {handedness} hand, {REFLECTOR_NAMES[reflector].replace(' or cone', '').toLowerCase()}
          {hasBoom && ', boom'}
        </span>
      </summary>
      {isOpen && (
        <div className="group">
          <p className="hint">A size left empty scales with the helix. Wire may be typed as 12 AWG.</p>
          <SizeField name="wireDiameterM" />
          <SizeField name="feedHeightM" />
          <div className="field">
            Hand
            <Segmented
              label="Hand"
              options={HANDS.map((hand) => [hand, hand === 'right' ? 'Right' : 'Left'])}
              value={handedness}
              onChange={(hand) => adjust({ handedness: hand })}
            />
          </div>
          <Menu
            label="Reflector"
            options={REFLECTORS.map((kind) => [kind, REFLECTOR_NAMES[kind]])}
            value={reflector}
            onChange={(kind) => adjust({ reflector: kind })}
          />
          {reflector !== 'infinite' && <SizeField name="reflectorSizeM" />}
          {reflector === 'square' && <EqualDisc />}
          {reflector === 'cup' && <SizeField name="cupDepthM" />}
          {reflector === 'cup' && <SizeField name="rimDiameterM" />}
          <Check checked={hasBoom} onChange={(checked) => adjust({ hasBoom: checked })}>
            Metal boom on the axis
          </Check>
          {hasBoom && <SizeField name="boomDiameterM" />}
        </div>
      )}
    </details>
  );
}
