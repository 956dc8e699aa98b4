import type { ReactNode } from 'react';
import { isTape } from '../../core/antenna/conductor.ts';
import { SIZE_LIMITS_M, sizesOf, type SizeName } from '../../core/design/design.ts';
import { parseWire } from '../../core/units/parse.ts';
import { editDesign } from '../../store/design-actions.ts';
import { useStore } from '../../store/store.ts';
import { Field, formatQuantity } from './Field.tsx';
import { lengthIn } from './quantities.ts';
import { FEED_WIRE_LABEL, SIZE_LABELS } from '../../core/design/size-labels.ts';

/** A field for one dimension, such as the feed height. If left empty, the dimension scales with the helix. */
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
      label={name === 'wireDiameterM' && isTape(design) ? FEED_WIRE_LABEL : label}
      quantity={
        name === 'wireDiameterM' ? { ...length, parse: (text, atHz) => parseWire(text, unit, atHz) } : length
      }
      atHz={design.frequencyHz}
      limits={SIZE_LIMITS_M}
      value={design[name]}
      placeholder={`auto ${formatQuantity(length, sizesOf(design)[name])}`}
      onEnter={(metres) => editDesign({ [name]: metres })}
      onClear={() => editDesign({ [name]: null })}
    />
  );
}
