import type { ReactNode } from 'react';
import { COATS } from '../../core/antenna/wire-materials.ts';
import { SIZE_LIMITS_M } from '../../core/design/design.ts';
import { INSULATIONS, WIRE_LIMITS } from '../../core/design/wire.ts';
import { choose } from '../../store/choices.ts';
import { adjust } from '../../store/design-actions.ts';
import { useStore } from '../../store/store.ts';
import { insulationName } from '../readouts/wire-words.ts';
import { Field, shownIn } from './Field.tsx';
import { Menu } from './Menu.tsx';
import { NUMBER, lengthIn } from './quantities.ts';

const USUAL = { insulationThicknessM: null, insulationPermittivity: null, insulationLossTangent: null };
const FIELDS = Object.keys(USUAL) as (keyof typeof USUAL)[];

export function WireInsulation(): ReactNode {
  const design = useStore((state) => state.design);
  const length = { ...lengthIn(useStore((state) => state.lengthUnit)), digits: 3 };
  const coat = design.insulation === 'none' ? null : COATS[design.insulation];
  const fields = coat && [
    ['insulationThicknessM', 'Insulation thickness', length, SIZE_LIMITS_M, coat.thicknessM] as const,
    [
      'insulationPermittivity',
      'Permittivity',
      NUMBER,
      WIRE_LIMITS.insulationPermittivity,
      coat.permittivity,
    ] as const,
    [
      'insulationLossTangent',
      'Loss tangent',
      NUMBER,
      WIRE_LIMITS.insulationLossTangent,
      coat.lossTangent,
    ] as const,
  ];
  return (
    <>
      <Menu
        label="Insulation"
        options={INSULATIONS.map((kind) => [kind, insulationName(kind)])}
        value={design.insulation}
        onChange={(insulation) =>
          choose(
            { control: 'insulation', from: design.insulation, to: insulation, fields: FIELDS },
            { insulation, ...USUAL },
          )
        }
      />
      {fields?.map(([name, label, quantity, limits, usual]) => (
        <Field
          key={name}
          label={label}
          quantity={quantity}
          limits={limits}
          value={design[name]}
          placeholder={`usual ${shownIn(quantity, usual)}`}
          onEnter={(value) => adjust({ [name]: value })}
          onClear={() => adjust({ [name]: null })}
        />
      ))}
      {coat && (
        <p className="hint">Wire diameter is the metal’s. Insulation lowers the band, so measure yours.</p>
      )}
    </>
  );
}
