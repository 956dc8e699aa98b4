// The controls for the winding's conductor: wire or tape, its size, its metal and its insulation.
import type { ReactNode } from 'react';
import { conductorName, isTape } from '../../core/antenna/conductor.ts';
import { STOCK_TAPES, nearestStockTape } from '../../core/antenna/stock-conductors.ts';
import { INSULATION_MATERIALS } from '../../core/antenna/materials.ts';
import { SIZE_LIMITS_M, sizesOf } from '../../core/design/design.ts';
import { TAPE_WIDTH_LABEL } from '../../core/design/size-labels.ts';
import { MATERIALS, WIRE_LIMITS, conductivityOf, INSULATIONS } from '../../core/design/wire.ts';
import { parsePlain } from '../../core/units/parse.ts';
import { chooseOption, toggleOption } from '../../store/choices.ts';
import { editDesign } from '../../store/design-actions.ts';
import { useStore, getState, setState } from '../../store/store.ts';
import { materialName, insulationName } from '../../core/design/material-text.ts';
import { Field, formatQuantity } from './Field.tsx';
import { Menu } from './Menu.tsx';
import { NUMBER, lengthIn, type Quantity } from './quantities.ts';
import { SizeField } from './SizeField.tsx';

const CONDUCTIVITY: Quantity = {
  unit: 'MS/m',
  spoken: 'megasiemens per metre',
  size: 1e6,
  digits: 4,
  parse(text) {
    const parsed = parsePlain(text.replace(/\s*MS\/m\s*$/i, ''), '');
    return 'error' in parsed ? parsed : { value: parsed.value * 1e6 };
  },
};

function WireMaterial(): ReactNode {
  const design = useStore((state) => state.design);
  return (
    <>
      <Menu
        label={isTape(design) ? 'Tape material' : 'Wire material'}
        options={MATERIALS.map((material) => [material, materialName(material)])}
        value={design.material}
        onChange={(material) =>
          chooseOption(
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
          onEnter={(conductivitySPerM) => editDesign({ conductivitySPerM })}
        />
      )}
      {design.material === 'steel' && (
        <p className="hint">Magnetic steel has a higher loss than is shown here.</p>
      )}
    </>
  );
}

const INSULATION_DEFAULTS = {
  insulationThicknessM: null,
  insulationPermittivity: null,
  insulationLossTangent: null,
};
const INSULATION_FIELDS = Object.keys(INSULATION_DEFAULTS) as (keyof typeof INSULATION_DEFAULTS)[];

function WireInsulation(): ReactNode {
  const design = useStore((state) => state.design);
  const length = { ...lengthIn(useStore((state) => state.lengthUnit)), digits: 3 };
  const insulator = design.insulation === 'none' ? null : INSULATION_MATERIALS[design.insulation];
  const fields = insulator && [
    ['insulationThicknessM', 'Insulation thickness', length, SIZE_LIMITS_M, insulator.thicknessM] as const,
    [
      'insulationPermittivity',
      'Permittivity',
      NUMBER,
      WIRE_LIMITS.insulationPermittivity,
      insulator.permittivity,
    ] as const,
    [
      'insulationLossTangent',
      'Loss tangent',
      NUMBER,
      WIRE_LIMITS.insulationLossTangent,
      insulator.lossTangent,
    ] as const,
  ];
  return (
    <>
      <Menu
        label="Insulation"
        options={INSULATIONS.map((kind) => [kind, insulationName(kind)])}
        value={design.insulation}
        onChange={(insulation) =>
          chooseOption(
            { control: 'insulation', from: design.insulation, to: insulation, fields: INSULATION_FIELDS },
            { insulation, ...INSULATION_DEFAULTS },
          )
        }
      />
      {fields?.map(([name, label, quantity, limits, typical]) => (
        <Field
          key={name}
          label={label}
          quantity={quantity}
          limits={limits}
          value={design[name]}
          placeholder={`typical ${formatQuantity(quantity, typical)}`}
          onEnter={(value) => editDesign({ [name]: value })}
          onClear={() => editDesign({ [name]: null })}
        />
      ))}
      {insulator && (
        <p className="hint">
          The wire diameter is that of the bare metal. Measure the insulation’s thickness, because it moves
          the band to lower frequencies.
        </p>
      )}
    </>
  );
}

const TAPES = [...STOCK_TAPES.mm, ...STOCK_TAPES.in];

function chooseTape(tapeWidthM: number): void {
  const hadStrip = getState().design.stripTurns > 0;
  toggleOption('tape', true, { tapeWidthM, stripTurns: 0 });
  if (hadStrip)
    setState({
      notice: 'The matching strip was removed, because it needs round wire. Use Undo to restore it.',
    });
}

function TapeWidth({ widthM }: { widthM: number }): ReactNode {
  const unit = useStore((state) => state.lengthUnit);
  const frequencyHz = useStore(({ design }) => design.frequencyHz);
  const stock = TAPES.find((tape) => Math.abs(tape.widthM / widthM - 1) < 1e-6);
  return (
    <>
      <Menu
        label="Stock tape"
        options={[
          ...(stock ? [] : [['', 'Other'] as const]),
          ...TAPES.map(({ name }) => [name, name] as const),
        ]}
        value={stock?.name ?? ''}
        onChange={(name) => editDesign({ tapeWidthM: TAPES.find((tape) => tape.name === name)!.widthM })}
      />
      <Field
        label={TAPE_WIDTH_LABEL}
        quantity={{ ...lengthIn(unit), digits: 4 }}
        atHz={frequencyHz}
        limits={SIZE_LIMITS_M}
        value={widthM}
        onEnter={(tapeWidthM) => editDesign({ tapeWidthM })}
      />
    </>
  );
}

export function ConductorFields(): ReactNode {
  const design = useStore((state) => state.design);
  const unit = useStore((state) => state.lengthUnit);
  // Tape is electrically equivalent to a wire whose diameter is half the tape's width. The width is limited to about
  // the feed height, so that the tape does not touch the reflector.
  const { wireDiameterM, feedHeightM } = sizesOf(design);
  const equivalentTapeM = nearestStockTape(Math.min(2 * wireDiameterM, feedHeightM), unit).widthM;
  return (
    <>
      <Menu
        label="Conductor"
        options={[
          ['wire', 'Round wire'],
          ['tape', 'Flat tape'],
        ]}
        value={conductorName(design)}
        onChange={(kind) =>
          kind === 'tape'
            ? chooseTape(equivalentTapeM)
            : toggleOption('tape', false, { tapeWidthM: null, stripTurns: 0 })
        }
      />
      {isTape(design) && <TapeWidth widthM={design.tapeWidthM} />}
      <SizeField name="wireDiameterM" />
      <WireMaterial />
      {!isTape(design) && <WireInsulation />}
    </>
  );
}
