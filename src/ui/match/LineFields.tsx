import type { ReactNode } from 'react';
import { shallow } from 'zustand/shallow';
import { DESIGN_LIMITS, SIZE_LIMITS_M, type Design } from '../../core/design/design.ts';
import {
  MATCH_LIMITS,
  MEDIA,
  NETWORK_KINDS,
  DEFAULT_OWN_LINE,
  OWN_LINE_FIELDS,
  isCable,
  lineFormOf,
  matchChoiceOf,
  ownLineOf,
  type LineForm,
  type MatchChoice,
  type OwnLine,
} from '../../core/design/match-choice.ts';
import { BOARDS, stripHeightOfM, ownMatchOf } from '../../core/match/match.ts';
import { MEDIUM_NAMES, NETWORK_NAMES } from '../../core/match/names.ts';
import { toOwnLine, convertOwnLine } from '../../core/match/own-line.ts';
import type { Range } from '../../core/numbers.ts';
import { formatMhz } from '../../core/units/format.ts';
import { chooseOption, switchOption } from '../../store/choices.ts';
import { editDesign } from '../../store/design-actions.ts';
import { useStore } from '../../store/store.ts';
import { Field, formatQuantity } from '../controls/Field.tsx';
import { Menu } from '../controls/Menu.tsx';
import { More } from '../controls/More.tsx';
import { Segmented } from '../controls/Segmented.tsx';
import { FREQUENCY, NUMBER, OHMS, lengthIn, type Quantity } from '../controls/quantities.ts';
import { useFullWave } from '../solver/use-full-wave.ts';
import { LineSizes } from './LineSizes.tsx';
import { useMatch } from './use-match.ts';

const OTHER_BOARD = 'Other';

const LINE_FIELDS = [...OWN_LINE_FIELDS, 'medium'] as const;

/** Says whether the line is redesigned as the sliders move. */
function followingText({ network, matchHz }: Design): string {
  if (network === 'own') return 'The line is held fixed, so the VSWR changes when you move the sliders.';
  if (network === 'taper')
    return 'The taper is scaled with the helix diameter, and is not otherwise redesigned.';
  return matchHz === null
    ? 'The line is redesigned at every position of the sliders, so the VSWR stays low. A line that you have built would not follow.'
    : `The line is redesigned for ${formatMhz(matchHz, 7)} whenever the helix changes.`;
}

const change = (part: Partial<MatchChoice>): void => editDesign(part);

/**
 * The inputs for a line's dimensions. `design` has the line as the user's own. Entering a value loads that design, so a
 * line that was being redesigned is then held fixed. The height of such a line is set elsewhere, if `hasHeight` is false.
 */
function SizeFields({ design, hasHeight }: { design: Design; hasHeight: boolean }): ReactNode {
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
        return problem && !ownMatchOf(design).problem
          ? problem
          : editDesign({ ...matchChoiceOf(design), [name]: value });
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
    hasHeight &&
      form !== 'microstrip' &&
      field(form === 'wire' ? 'Gap under the line' : 'Line height', 'ownGapM'),
  ];
}

/** The kind and the dimensions of the design's matching line. */
export function LineFields(): ReactNode {
  const match = useStore((state) => state.design);
  const unit = useStore((state) => state.lengthUnit);
  const length = { ...lengthIn(unit), digits: 3 };
  const { point } = useFullWave();
  const { part } = useMatch();
  const autoHeightM = useStore((state) => stripHeightOfM(state.design, state.lengthUnit));
  const frequencyHz = match.matchHz ?? match.frequencyHz;
  const medium = lineFormOf(match);
  const isOwn = match.network === 'own';
  const forms: readonly LineForm[] = isOwn ? [...MEDIA, 'cable'] : MEDIA;
  const isTaper = match.network === 'taper';
  const held = isOwn
    ? match
    : part && !isTaper
      ? { ...match, ...toOwnLine(match, part, undefined, unit) }
      : null;
  const hasOwnHeight = medium === 'strip' && !isOwn;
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
  function chooseFollowing(mode: 'follow' | 'hold'): void {
    if (mode === 'follow') change({ network: isCable(match) ? 'cable' : 'section' });
    else if (held) change(matchChoiceOf(held));
  }
  return (
    <>
      <Menu
        label="Kind of line"
        options={NETWORK_KINDS.filter((kind) => kind !== 'none').map((kind) => [kind, NETWORK_NAMES[kind]])}
        value={match.network}
        onChange={chooseNetwork}
      />
      {match.network !== 'cable' && (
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
      {held && <SizeFields design={held} hasHeight={!hasOwnHeight} />}
      {hasOwnHeight && (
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
      <LineSizes hasInputs={held !== null} />
      {!isTaper && (
        <Segmented
          label="When the sliders move"
          options={[
            ['follow', 'Redesign as I drag'],
            ['hold', 'Hold fixed'],
          ]}
          value={isOwn ? 'hold' : 'follow'}
          onChange={chooseFollowing}
        />
      )}
      <p>{followingText(match)}</p>
      {(!isOwn || medium === 'microstrip') && (
        <More
          label={isOwn ? 'Board' : medium === 'microstrip' ? 'Match frequency and board' : 'Match frequency'}
          isInUse={match.matchHz !== null || board === OTHER_BOARD}
        >
          {!isOwn && (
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
      )}
    </>
  );
}
