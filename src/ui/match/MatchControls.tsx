import type { ReactNode } from 'react';
import { shallow } from 'zustand/shallow';
import { DESIGN_LIMITS, SIZE_LIMITS_M } from '../../core/design/design.ts';
import {
  MATCH_LIMITS,
  MEDIA,
  NETWORK_KINDS,
  DEFAULT_OWN_LINE,
  lineFormOf,
  type LineForm,
  type MatchChoice,
  type OwnLine,
} from '../../core/design/match-choice.ts';
import { BOARDS, stripHeightOfM, ownMatchOf } from '../../core/match/match.ts';
import { MEDIUM_NAMES, NETWORK_NAMES } from '../../core/match/names.ts';
import { toOwnLine, convertOwnLine } from '../../core/match/own-line.ts';
import type { Range } from '../../core/numbers.ts';
import { chooseOption, switchOption } from '../../store/choices.ts';
import { editDesign } from '../../store/design-actions.ts';
import { useStore } from '../../store/store.ts';
import { Field, formatQuantity } from '../controls/Field.tsx';
import { Menu } from '../controls/Menu.tsx';
import { More } from '../controls/More.tsx';
import { FREQUENCY, NUMBER, OHMS, lengthIn, type Quantity } from '../controls/quantities.ts';
import { useFullWave } from '../solver/use-full-wave.ts';
import { useMatch } from './use-match.ts';

const OTHER_BOARD = 'Other';

const OWN_FIELDS = Object.keys(DEFAULT_OWN_LINE) as (keyof OwnLine)[];
const LINE_FIELDS = [...OWN_FIELDS, 'medium'] as const;

const ownLineOf = (choice: MatchChoice): Partial<OwnLine> =>
  Object.fromEntries(OWN_FIELDS.map((name) => [name, choice[name]]));

const change = (part: Partial<MatchChoice>): void => editDesign(part);

/** The inputs for the dimensions of the user's own line. */
function OwnLineFields(): ReactNode {
  const design = useStore((state) => state.design);
  const length = lengthIn(useStore((state) => state.lengthUnit));
  const form = lineFormOf(design);
  const field = (
    label: string,
    name: Exclude<keyof OwnLine, 'isOwnCable'>,
    quantity: Quantity = length,
    limits: Range = SIZE_LIMITS_M,
  ): ReactNode => (
    <Field
      key={label}
      label={label}
      quantity={quantity}
      limits={limits}
      value={design[name]}
      onEnter={(value) => {
        const { problem } = ownMatchOf({ ...design, [name]: value });
        // If the line is already invalid, accept the value, because correcting it may take several changes.
        return problem && !ownMatchOf(design).problem ? problem : editDesign({ [name]: value });
      }}
    />
  );
  if (form === 'cable')
    return [
      field('Cable impedance', 'ownOhm', OHMS, MATCH_LIMITS.lineOhm),
      field('Cable length', 'ownLengthM'),
      field('Velocity factor', 'ownVelocityFactor', NUMBER, MATCH_LIMITS.ownVelocityFactor),
    ];
  return [
    field('Line length', 'ownLengthM'),
    field(form === 'wire' ? 'Line diameter' : 'Line width', 'ownWidthM'),
    form !== 'microstrip' && field(form === 'wire' ? 'Gap under the line' : 'Line height', 'ownGapM'),
  ];
}

export function MatchControls(): ReactNode {
  const match = useStore((state) => state.design);
  const unit = useStore((state) => state.lengthUnit);
  const length = { ...lengthIn(unit), digits: 3 };
  const { point } = useFullWave();
  const { part } = useMatch();
  const autoHeightM = useStore((state) => stripHeightOfM(state.design, state.lengthUnit));
  const frequencyHz = match.matchHz ?? match.frequencyHz;
  const medium = match.network === 'none' ? null : lineFormOf(match);
  const isOwn = match.network === 'own';
  const forms: readonly LineForm[] = isOwn ? [...MEDIA, 'cable'] : MEDIA;
  const followsFrequency =
    match.matchHz === null && ['section', 'quarterWave', 'cable'].includes(match.network);
  const board =
    BOARDS.find(
      (each) =>
        each.boardPermittivity === match.boardPermittivity && each.boardThicknessM === match.boardThicknessM,
    )?.name ?? OTHER_BOARD;
  const chooseBoard = (name: string): void => {
    const chosen = BOARDS.find((each) => each.name === name);
    if (chosen)
      change({ boardPermittivity: chosen.boardPermittivity, boardThicknessM: chosen.boardThicknessM });
  };
  function chooseNetwork(network: MatchChoice['network']): void {
    if (!isOwn && network !== 'own') return change({ network });
    const [from, to] = isOwn ? ['own', 'designed'] : ['designed', 'own'];
    const fields = [...LINE_FIELDS, 'matchHz', 'stripHeightM'] as const;
    // The user's own line stays in the design while another network is in use, so it survives a reload or loading a match.
    const own = ownLineOf(match);
    switchOption({ control: 'network', from, to, fields }, (typed, wasTyped) => {
      if (isOwn) change({ ...typed, ...(wasTyped ? own : DEFAULT_OWN_LINE), network });
      else if (shallow(own, DEFAULT_OWN_LINE))
        change(toOwnLine(match, part, point?.result.impedanceOhm, unit));
      else change({ ...typed, ...own, network, matchHz: null, stripHeightM: null });
    });
  }
  function chooseForm(form: LineForm): void {
    if (!isOwn && form !== 'cable') return change({ medium: form });
    chooseOption(
      { control: 'own line', from: lineFormOf(match), to: form, fields: LINE_FIELDS },
      convertOwnLine(form, match, unit),
    );
  }
  return (
    <section className="card form" aria-label="Matching network">
      <h2>Matching network</h2>
      <Menu
        label="Network"
        options={NETWORK_KINDS.map((kind) => [kind, NETWORK_NAMES[kind]])}
        value={match.network}
        onChange={chooseNetwork}
      />
      {medium && match.network !== 'cable' && (
        <Menu
          label="Line type"
          options={forms.map((each) => [each, MEDIUM_NAMES[each]])}
          value={medium}
          onChange={chooseForm}
        />
      )}
      {medium === 'microstrip' && (
        <Menu<string>
          label="Board"
          options={[...BOARDS.map(({ name }) => name), ...(board === OTHER_BOARD ? [board] : [])].map(
            (name) => [name, name],
          )}
          value={board}
          onChange={chooseBoard}
        />
      )}
      {isOwn && <OwnLineFields />}
      <More
        label={
          medium && !isOwn
            ? 'Feed line, frequency and sizes'
            : medium === 'microstrip'
              ? 'Feed line and board'
              : 'Feed line'
        }
        isInUse={match.matchHz !== null || match.stripHeightM !== null || board === OTHER_BOARD}
      >
        <Field
          label="Feed line impedance"
          quantity={OHMS}
          limits={MATCH_LIMITS.lineOhm}
          value={match.lineOhm}
          onEnter={(lineOhm) => change({ lineOhm })}
        />
        {medium && !isOwn && (
          <Field
            label="Match at"
            quantity={FREQUENCY}
            limits={DESIGN_LIMITS.frequencyHz}
            value={match.matchHz}
            placeholder="design frequency"
            onEnter={(matchHz) => change({ matchHz })}
            onClear={() => change({ matchHz: null })}
          />
        )}
        {followsFrequency && (
          <p className="hint">
            Until you set “Match at”, the line is redesigned whenever the frequency changes.
          </p>
        )}
        {medium === 'strip' && !isOwn && (
          <Field
            label="Line height"
            atHz={frequencyHz}
            quantity={length}
            limits={SIZE_LIMITS_M}
            value={match.stripHeightM}
            placeholder={`auto ${formatQuantity(length, autoHeightM)}`}
            onEnter={(stripHeightM) => change({ stripHeightM })}
            onClear={() => change({ stripHeightM: null })}
          />
        )}
        {medium === 'microstrip' && (
          <>
            <Field
              label="Thickness"
              quantity={length}
              limits={SIZE_LIMITS_M}
              value={match.boardThicknessM}
              onEnter={(boardThicknessM) => change({ boardThicknessM })}
            />
            <Field
              label="Permittivity"
              quantity={NUMBER}
              limits={MATCH_LIMITS.boardPermittivity}
              value={match.boardPermittivity}
              onEnter={(boardPermittivity) => change({ boardPermittivity })}
            />
          </>
        )}
      </More>
    </section>
  );
}
