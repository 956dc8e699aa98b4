import type { ReactNode } from 'react';
import { STOCK_TAPES, nearestStockTape } from '../../core/antenna/stock-tape.ts';
import { SIZE_LIMITS_M, sizesOf } from '../../core/design/design.ts';
import { TAPE_WIDTH_LABEL } from '../../core/design/size-labels.ts';
import { tick } from '../../store/choices.ts';
import { adjust } from '../../store/design-actions.ts';
import { getState, setState, useStore } from '../../store/store.ts';
import { Field } from './Field.tsx';
import { Menu } from './Menu.tsx';
import { lengthIn } from './quantities.ts';
import { SizeField } from './SizeField.tsx';
import { WireInsulation } from './WireInsulation.tsx';
import { WireMaterial } from './WireMaterial.tsx';

const TAPES = [...STOCK_TAPES.mm, ...STOCK_TAPES.in];

function chooseTape(tapeWidthM: number): void {
  const hadStrip = getState().design.stripTurns > 0;
  tick('tape', true, { tapeWidthM, stripTurns: 0 });
  if (hadStrip)
    setState({ notice: 'A matching strip needs round wire, and has been taken off. Undo puts it back.' });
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
        onChange={(name) => adjust({ tapeWidthM: TAPES.find((tape) => tape.name === name)!.widthM })}
      />
      <Field
        label={TAPE_WIDTH_LABEL}
        quantity={{ ...lengthIn(unit), digits: 4 }}
        atHz={frequencyHz}
        limits={SIZE_LIMITS_M}
        value={widthM}
        onEnter={(tapeWidthM) => adjust({ tapeWidthM })}
      />
    </>
  );
}

/** What the winding is made of. */
export function ConductorFields(): ReactNode {
  const design = useStore((state) => state.design);
  const unit = useStore((state) => state.lengthUnit);
  const { tapeWidthM } = design;
  // Tape acts as a wire of half its width, so this one changes the antenna least while it clears the reflector.
  const { wireDiameterM, feedHeightM } = sizesOf(design);
  const likeWireM = nearestStockTape(Math.min(2 * wireDiameterM, feedHeightM), unit).widthM;
  return (
    <>
      <Menu
        label="Conductor"
        options={[
          ['wire', 'Round wire'],
          ['tape', 'Flat tape'],
        ]}
        value={tapeWidthM === null ? 'wire' : 'tape'}
        onChange={(kind) =>
          kind === 'tape' ? chooseTape(likeWireM) : tick('tape', false, { tapeWidthM: null, stripTurns: 0 })
        }
      />
      {tapeWidthM !== null && <TapeWidth widthM={tapeWidthM} />}
      <SizeField name="wireDiameterM" />
      <WireMaterial />
      {tapeWidthM === null && <WireInsulation />}
    </>
  );
}
