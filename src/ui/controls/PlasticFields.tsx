// The controls for the former and the radome.
import type { ReactNode } from 'react';
import { conductorName } from '../../core/antenna/conductor.ts';
import { PLASTICS, PLASTIC_NAMES } from '../../core/antenna/materials.ts';
import { ALL_PIPES, pickWall, stockPipeOf, type StockPipe } from '../../core/antenna/stock-pipe.ts';
import { SIZE_LIMITS_M } from '../../core/design/design.ts';
import {
  DIELECTRIC_LIMITS,
  dielectricSizesOf,
  CORES,
  isRoundCore,
  envelopeOf,
  type DielectricPart,
  type DielectricSizeName,
} from '../../core/design/dielectric.ts';
import { isAroundCore, isOnFixedCore } from '../../core/design/fit-dielectric.ts';
import { PLASTIC_LABELS } from '../../core/design/size-labels.ts';
import { antennaOf } from '../../core/design/to-antenna.ts';
import { formatLength } from '../../core/units/format.ts';
import { chooseOption } from '../../store/choices.ts';
import { editDesign } from '../../store/design-actions.ts';
import { chooseCore, enterCoreDiameter, windOnCore, placeCoreInside } from '../../store/plastic-actions.ts';
import { useStore } from '../../store/store.ts';
import { CORE_NAMES } from '../../core/design/material-text.ts';
import { Checkbox } from './Checkbox.tsx';
import { Field, formatQuantity } from './Field.tsx';
import { Menu } from './Menu.tsx';
import { More } from './More.tsx';
import { NUMBER, lengthIn } from './quantities.ts';

const PART_NAMES = { core: 'Former', radome: 'Radome' };
const PIPE_NAMES = { core: 'Pipe', radome: 'Radome' };

/** A field for one dimension of the former or radome. If left empty, the dimension is derived from the winding. */
function PlasticSize({
  name,
  onEnter = (metres) => editDesign({ [name]: metres }),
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
      placeholder={`auto ${formatQuantity(length, dielectricSizesOf(design, antennaOf(design))[name])}`}
      onEnter={onEnter}
      onClear={() => editDesign({ [name]: null })}
    />
  );
}

interface PipeFieldProps {
  part: DielectricPart;
  /** The pipes that may be chosen. */
  pipes: readonly StockPipe[];
  onChoose: (pipe: StockPipe) => void;
}

function PipeMenu({ part, pipes, onChoose }: PipeFieldProps): ReactNode {
  const design = useStore((state) => state.design);
  const diameterM = design[`${part}DiameterM`];
  const size = ALL_PIPES.find((pipe) => pipe.diameterM === diameterM)?.size;
  const sizes = new Set([...pipes.map((pipe) => pipe.size), ...(size ? [size] : [])]);
  return (
    <Menu
      label={`${PIPE_NAMES[part]} size`}
      options={[
        ['fit', 'Fit to the helix'],
        ...(diameterM !== null && !size ? [['typed', 'Custom'] as const] : []),
        ...[...sizes].map((each) => [each, each] as const),
      ]}
      value={size ?? (diameterM === null ? 'fit' : 'typed')}
      onChange={(value) => {
        const walls = pipes.filter((pipe) => pipe.size === value);
        if (walls.length > 0)
          onChoose(pickWall(walls, stockPipeOf(diameterM, design[`${part}WallM`])?.wallClass));
        else editDesign({ [`${part}DiameterM`]: null, [`${part}WallM`]: null });
      }}
    />
  );
}

/** A menu of the wall classes of a stock pipe, and a field for the measured wall thickness. */
function PipeWall({ part, pipes }: Omit<PipeFieldProps, 'onChoose'>): ReactNode {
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
          onChange={(wallClass) => editDesign({ [name]: pickWall(walls, wallClass).wallM })}
        />
      )}
      <PlasticSize name={name} />
      {(chosen || design[name] === null) && (
        <p className="hint">
          Measure the wall thickness and enter it, because it shifts the band.
          {chosen && ' A class specifies only the minimum thickness.'}
        </p>
      )}
    </>
  );
}

function PlasticMaterial({ part }: { part: DielectricPart }): ReactNode {
  const design = useStore((state) => state.design);
  const typical = PLASTICS[design[`${part}Material`]];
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
          chooseOption(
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
        label={`${PART_NAMES[part]} permittivity and loss`}
        isInUse={fields.some(([name]) => design[name] !== null)}
      >
        {fields.map(([name, property, caption]) => (
          <Field
            key={name}
            label={`${PART_NAMES[part]} ${caption}`}
            quantity={NUMBER}
            limits={DIELECTRIC_LIMITS[property]}
            value={design[name]}
            placeholder={`typical ${formatQuantity(NUMBER, typical[property])}`}
            onEnter={(value) => editDesign({ [name]: value })}
            onClear={() => editDesign({ [name]: null })}
          />
        ))}
        <p className="hint">
          {typical.name} typically has a permittivity of {typical.range.join(' to ')} at 1 to 3 GHz when
          solid. Partial infill or a foam core lowers it.
        </p>
      </More>
    </>
  );
}

/** Chooses whether the wire lies on the pipe or rod, and explains the effect on the helix's diameter. */
function CoreFit(): ReactNode {
  const design = useStore((state) => state.design);
  const unit = useStore((state) => state.lengthUnit);
  const { core, coreDiameterM } = design;
  if (coreDiameterM === null)
    return (
      <p className="hint">
        Enter the {core}’s outside diameter to wind the helix on it. A much thinner {core} stands inside the
        helix instead.
      </p>
    );
  const isInside = isAroundCore(design);
  const diameter = formatLength(design.diameterM, unit);
  return (
    <>
      <Menu
        label={core === 'pipe' ? 'Pipe position' : 'Rod position'}
        options={[
          ['on', `Touching the ${conductorName(design)}`],
          ['inside', 'Inside, with a gap'],
        ]}
        value={isOnFixedCore(design) ? 'on' : 'inside'}
        onChange={(fit) => (fit === 'on' ? windOnCore(coreDiameterM) : placeCoreInside())}
      />
      <p className="hint" aria-live="polite">
        {isOnFixedCore(design)
          ? `The ${core} sets the helix’s diameter, ${diameter}. If you move the Diameter slider, the ${core} is resized to fit.`
          : `The helix is ${diameter} in diameter, and is ${isInside ? 'clear of' : 'too narrow for'} the ${core}.`}
      </p>
    </>
  );
}

/** The controls for a former that stays in the finished antenna. */
export function FormerFields(): ReactNode {
  const design = useStore((state) => state.design);
  const { core } = design;
  return (
    <>
      <Menu
        label="Wound on"
        options={CORES.map((kind) => [kind, CORE_NAMES[kind]])}
        value={core}
        onChange={chooseCore}
      />
      {core === 'pipe' && (
        <PipeMenu
          part="core"
          pipes={ALL_PIPES}
          onChoose={({ diameterM, wallM }) => windOnCore(diameterM, wallM)}
        />
      )}
      {isRoundCore(design) && (
        <>
          <PlasticSize name="coreDiameterM" onEnter={enterCoreDiameter} />
          <CoreFit />
        </>
      )}
      {core === 'pipe' && <PipeWall part="core" pipes={ALL_PIPES} />}
      {core === 'printed' && (
        <>
          <Field
            label="Ribs"
            quantity={NUMBER}
            limits={DIELECTRIC_LIMITS.ribCount}
            value={design.ribCount}
            onEnter={(ribCount) =>
              Number.isInteger(ribCount)
                ? editDesign({ ribCount })
                : 'The number of ribs must be a whole number.'
            }
          />
          <PlasticSize name="ribThicknessM" />
          <PlasticSize name="ribInsideM" />
          <PlasticSize name="ribOutsideM" />
        </>
      )}
      {core !== 'air' && (
        <>
          <PlasticSize name="coreOverhangM" />
          <PlasticMaterial part="core" />
        </>
      )}
    </>
  );
}

export function RadomeFields(): ReactNode {
  const design = useStore((state) => state.design);
  const uncovered = antennaOf({ ...design, hasRadome: false });
  const coveredM = Math.max(envelopeOf(uncovered).outsideM, uncovered.dielectrics?.[0]?.outerDiameterM ?? 0);
  const pipes = ALL_PIPES.filter(({ diameterM, wallM }) => diameterM - 2 * wallM >= coveredM);
  return (
    <>
      <Checkbox checked={design.hasRadome} onChange={(hasRadome) => editDesign({ hasRadome })}>
        Radome (plastic cover tube)
      </Checkbox>
      {design.hasRadome && (
        <>
          <PipeMenu
            part="radome"
            pipes={pipes}
            onChoose={({ diameterM, wallM }) =>
              editDesign({ radomeDiameterM: diameterM, radomeWallM: wallM })
            }
          />
          <PlasticSize name="radomeDiameterM" />
          <PipeWall part="radome" pipes={pipes} />
          <PlasticSize name="radomeOverhangM" />
          <PlasticMaterial part="radome" />
          <p className="hint">The radome is solved as an open tube, without an end cap.</p>
        </>
      )}
    </>
  );
}
