import type { ReactNode } from 'react';
import { MATERIALS, WIRE_LIMITS, conductivityOf } from '../../core/design/wire.ts';
import { parsePlain } from '../../core/units/parse.ts';
import { choose } from '../../store/choices.ts';
import { adjust } from '../../store/design-actions.ts';
import { useStore } from '../../store/store.ts';
import { materialName } from '../readouts/wire-words.ts';
import { Field } from './Field.tsx';
import { Menu } from './Menu.tsx';
import type { Quantity } from './quantities.ts';

const CONDUCTIVITY: Quantity = {
  unit: 'MS/m',
  spoken: 'megasiemens a metre',
  size: 1e6,
  digits: 4,
  parse(text) {
    const parsed = parsePlain(text.replace(/\s*MS\/m\s*$/i, ''), '');
    return 'error' in parsed ? parsed : { value: parsed.value * 1e6 };
  },
};

export function WireMaterial(): ReactNode {
  const design = useStore((state) => state.design);
  return (
    <>
      <Menu
        label={design.tapeWidthM === null ? 'Wire material' : 'Tape material'}
        options={MATERIALS.map((material) => [material, materialName(material)])}
        value={design.material}
        onChange={(material) =>
          choose(
            { control: 'metal', from: design.material, to: material, fields: ['conductivitySPerM'] },
            {
              material,
              ...(material === 'other' && {
                conductivitySPerM: conductivityOf(design) ?? design.conductivitySPerM,
              }),
            },
          )
        }
      />
      {design.material === 'other' && (
        <Field
          label="Conductivity"
          quantity={CONDUCTIVITY}
          limits={WIRE_LIMITS.conductivitySPerM}
          value={design.conductivitySPerM}
          onEnter={(conductivitySPerM) => adjust({ conductivitySPerM })}
        />
      )}
      {design.material === 'steel' && <p className="hint">Steel that a magnet holds loses more than this.</p>}
    </>
  );
}
