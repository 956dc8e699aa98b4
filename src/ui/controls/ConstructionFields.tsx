import type { ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { sizesOf } from '../../core/design/design.ts';
import { REFLECTORS, reflectorKindOf, reflectorSizeNames } from '../../core/design/reflector-choice.ts';
import { FEED_RADIUS_LABEL } from '../../core/design/size-labels.ts';
import { windingOfDesign } from '../../core/design/to-antenna.ts';
import { isLossy } from '../../core/design/wire.ts';
import { significant } from '../../core/numbers.ts';
import { formatLength } from '../../core/units/format.ts';
import { editDesign } from '../../store/design-actions.ts';
import { useStore } from '../../store/store.ts';
import { Efficiency } from '../readouts/Efficiency.tsx';
import { Checkbox } from './Checkbox.tsx';
import { ConductorFields } from './ConductorFields.tsx';
import { Field } from './Field.tsx';
import { HandednessChoice } from './HandednessChoice.tsx';
import { Menu } from './Menu.tsx';
import { lengthIn } from './quantities.ts';
import { RadomeFields, FormerFields } from './PlasticFields.tsx';
import { SizeField } from './SizeField.tsx';
import { WindingShape } from './WindingShape.tsx';

/** The distance of the feed wire from the axis, which can be anything up to the winding's radius. */
function FeedRadius(): ReactNode {
  const design = useStore((state) => state.design);
  const unit = useStore((state) => state.lengthUnit);
  return (
    <Field
      label={FEED_RADIUS_LABEL}
      quantity={{ ...lengthIn(unit), digits: 4 }}
      atHz={design.frequencyHz}
      limits={[0, significant(windingOfDesign(design).start.diameterM / 2, 12)]}
      value={design.feedRadiusM}
      placeholder="helix radius"
      onEnter={(feedRadiusM) => editDesign({ feedRadiusM })}
      onClear={() => editDesign({ feedRadiusM: null })}
    />
  );
}

function EqualDisc(): ReactNode {
  const diameter = useStore(({ design, lengthUnit }) =>
    formatLength(sizesOf(design).reflectorSizeM * reflectorKindOf(design).diameterPerSize, lengthUnit),
  );
  return <p className="hint">The plate is solved as a disc of equal area, {diameter} in diameter.</p>;
}

export default function ConstructionFields(): ReactNode {
  const [reflector, hasBoom] = useStore(
    useShallow(({ design }) => [design.reflector, design.hasBoom] as const),
  );
  const kind = reflectorKindOf({ reflector });
  const hasLoss = useStore(({ design }) => isLossy(design));
  return (
    <div className="group">
      <p className="hint">
        If you leave a dimension empty, it scales with the helix. You can enter the wire size in AWG.
      </p>
      <ConductorFields />
      {hasLoss && (
        <p className="hint">
          <Efficiency />. The gain includes this loss.
        </p>
      )}
      <FormerFields />
      <RadomeFields />
      <SizeField name="feedHeightM" />
      <FeedRadius />
      <div className="field">
        Winding direction
        <HandednessChoice />
      </div>
      <Menu
        label="Reflector (ground&nbsp;plane)"
        options={REFLECTORS.map((name) => [name, reflectorKindOf({ reflector: name }).label])}
        value={reflector}
        onChange={(name) => editDesign({ reflector: name })}
      />
      {reflectorSizeNames(kind).map((name) => (
        <SizeField key={name} name={name} />
      ))}
      {kind.isSquare && <EqualDisc />}
      <Checkbox checked={hasBoom} onChange={(checked) => editDesign({ hasBoom: checked })}>
        Metal boom on the axis
      </Checkbox>
      {hasBoom && <SizeField name="boomDiameterM" />}
      <WindingShape />
    </div>
  );
}
