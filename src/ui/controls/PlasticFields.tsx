// The fields that a former and a radome share.
import type { ReactNode } from 'react';
import { PLASTICS, PLASTIC_NAMES } from '../../core/antenna/plastics.ts';
import { ALL_PIPES, pickWall, stockPipeOf, type StockPipe } from '../../core/antenna/stock-pipe.ts';
import { SIZE_LIMITS_M } from '../../core/design/design.ts';
import {
  DIELECTRIC_LIMITS,
  dielectricSizesOf,
  type DielectricPart,
  type DielectricSizeName,
} from '../../core/design/dielectric.ts';
import { antennaOf } from '../../core/design/to-antenna.ts';
import { formatLength } from '../../core/units/format.ts';
import { choose } from '../../store/choices.ts';
import { adjust } from '../../store/design-actions.ts';
import { useStore } from '../../store/store.ts';
import { Field, shownIn } from './Field.tsx';
import { Menu } from './Menu.tsx';
import { More } from './More.tsx';
import { NUMBER, lengthIn } from './quantities.ts';
import { PLASTIC_LABELS } from '../../core/design/size-labels.ts';

const PART_NAMES = { core: 'Former', radome: 'Radome' };
const PIPE_NAMES = { core: 'Pipe', radome: 'Radome' };

/** Left empty, it follows the winding. */
export function PlasticSize({
  name,
  onEnter = (metres) => adjust({ [name]: metres }),
}: {
  name: DielectricSizeName;
  onEnter?: (metres: number) => void;
}): ReactNode {
  const design = useStore((state) => state.design);
  const length = { ...lengthIn(useStore((state) => state.lengthUnit)), digits: 4 };
  return (
    <Field
      label={PLASTIC_LABELS[name]}
      quantity={length}
      atHz={design.frequencyHz}
      limits={SIZE_LIMITS_M}
      value={design[name]}
      placeholder={`auto ${shownIn(length, dielectricSizesOf(design, antennaOf(design))[name])}`}
      onEnter={onEnter}
      onClear={() => adjust({ [name]: null })}
    />
  );
}

interface PipeFieldProps {
  part: DielectricPart;
  /** Those that may be chosen. */
  pipes: readonly StockPipe[];
  onChoose: (pipe: StockPipe) => void;
}

export function PipeMenu({ part, pipes, onChoose }: PipeFieldProps): ReactNode {
  const design = useStore((state) => state.design);
  const diameterM = design[`${part}DiameterM`];
  const size = ALL_PIPES.find((pipe) => pipe.diameterM === diameterM)?.size;
  const sizes = new Set([...pipes.map((pipe) => pipe.size), ...(size ? [size] : [])]);
  return (
    <Menu
      label={`${PIPE_NAMES[part]} size`}
      options={[
        ['fit', 'To fit the helix'],
        ...(diameterM !== null && !size ? [['typed', 'As typed'] as const] : []),
        ...[...sizes].map((each) => [each, each] as const),
      ]}
      value={size ?? (diameterM === null ? 'fit' : 'typed')}
      onChange={(value) => {
        const walls = pipes.filter((pipe) => pipe.size === value);
        if (walls.length > 0)
          onChoose(pickWall(walls, stockPipeOf(diameterM, design[`${part}WallM`])?.wallClass));
        else adjust({ [`${part}DiameterM`]: null, [`${part}WallM`]: null });
      }}
    />
  );
}

/** The walls in which a stock size is sold, and the wall as measured. */
export function PipeWall({ part, pipes }: Omit<PipeFieldProps, 'onChoose'>): ReactNode {
  const design = useStore((state) => state.design);
  const unit = useStore((state) => state.lengthUnit);
  const name = `${part}WallM` as const;
  const diameterM = design[`${part}DiameterM`];
  const chosen = stockPipeOf(diameterM, design[name]);
  const walls = ALL_PIPES.filter(
    (pipe) => pipe === chosen || (pipe.diameterM === diameterM && pipes.includes(pipe)),
  );
  return (
    <>
      {walls.length > 0 && (
        <Menu
          label={`${PIPE_NAMES[part]} class`}
          options={[
            ...(chosen ? [] : [['own', design[name] === null ? 'Not chosen' : 'As measured'] as const]),
            ...walls.map(
              ({ wallClass, wallM }) => [wallClass, `${wallClass}, ${formatLength(wallM, unit, 3)}`] as const,
            ),
          ]}
          value={chosen?.wallClass ?? 'own'}
          onChange={(wallClass) => adjust({ [name]: pickWall(walls, wallClass).wallM })}
        />
      )}
      <PlasticSize name={name} />
      {(chosen || design[name] === null) && (
        <p className="hint">
          Measure the wall and type it in: it moves the band.
          {chosen && ' A class gives only the thinnest wall allowed.'}
        </p>
      )}
    </>
  );
}

export function PlasticMaterial({ part }: { part: DielectricPart }): ReactNode {
  const design = useStore((state) => state.design);
  const usual = PLASTICS[design[`${part}Material`]];
  const fields = [
    [`${part}Permittivity`, 'permittivity', 'permittivity'],
    [`${part}LossTangent`, 'lossTangent', 'loss tangent'],
  ] as const;
  return (
    <>
      <Menu
        label={`${PART_NAMES[part]} material`}
        options={PLASTIC_NAMES.map((name) => [name, PLASTICS[name].name])}
        value={design[`${part}Material`]}
        onChange={(name) =>
          choose(
            {
              control: `${part} material`,
              from: design[`${part}Material`],
              to: name,
              fields: fields.map(([field]) => field),
            },
            { [`${part}Material`]: name, [`${part}Permittivity`]: null, [`${part}LossTangent`]: null },
          )
        }
      />
      <More
        label={`${PART_NAMES[part]}’s permittivity and loss`}
        isInUse={fields.some(([name]) => design[name] !== null)}
      >
        {fields.map(([name, property, words]) => (
          <Field
            key={name}
            label={`${PART_NAMES[part]} ${words}`}
            quantity={NUMBER}
            limits={DIELECTRIC_LIMITS[property]}
            value={design[name]}
            placeholder={`usual ${shownIn(NUMBER, usual[property])}`}
            onEnter={(value) => adjust({ [name]: value })}
            onClear={() => adjust({ [name]: null })}
          />
        ))}
        <p className="hint">
          {usual.name}, solid, is typically {usual.range.join(' to ')} at 1 to 3 GHz. Infill or a foam core
          lowers that.
        </p>
      </More>
    </>
  );
}
