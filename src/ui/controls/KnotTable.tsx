import type { ReactNode } from 'react';
import type { Knot } from '../../core/antenna/antenna.ts';
import type { Design } from '../../core/design/design.ts';
import { knotChange, withKnotAdded } from '../../core/design/reshape.ts';
import {
  KNOT_LIMITS,
  KNOT_PITCH_DEG,
  MAX_KNOTS,
  absoluteKnot,
  type RelativeKnot,
} from '../../core/design/shaping.ts';
import { clamp, type Range } from '../../core/numbers.ts';
import { trimmed } from '../../core/units/format.ts';
import { editDesign } from '../../store/design-actions.ts';
import { useStore } from '../../store/store.ts';
import { Field } from './Field.tsx';
import { ANGLE, TURNS, lengthIn, type Quantity } from './quantities.ts';

interface RowProps {
  design: Design;
  knots: readonly RelativeKnot[];
  index: number;
}

function KnotRow({ design, knots, index }: RowProps): ReactNode {
  const unit = useStore((state) => state.lengthUnit);
  const knot = absoluteKnot(design, knots[index]!);
  const name = `Knot ${index + 1}`;
  const turns: Range = [
    (knots[index - 1]?.share ?? 0) * design.turns,
    (knots[index + 1]?.share ?? 1) * design.turns,
  ];
  const [min, max] = KNOT_LIMITS.diameterRatio;
  const cell = (
    part: keyof Knot,
    word: string,
    quantity: Quantity,
    limits: Range,
    outOfRange?: (value: number) => string,
  ): ReactNode => (
    <Field
      label={`${name} ${word}`}
      quantity={quantity}
      atHz={design.frequencyHz}
      limits={limits}
      outOfRange={outOfRange}
      value={knot[part]}
      onEnter={(value) => editDesign(knotChange(design, index, part, value))}
    />
  );
  return (
    <div className="knot" role="group" aria-label={name}>
      <span className="hint">{index + 1}</span>
      {cell(
        'turn',
        'turn',
        TURNS,
        turns,
        (turn) =>
          `Knots must be in order from the feed to the tip. The nearest allowed turn for knot ${index + 1} is ${trimmed(clamp(turn, turns))}.`,
      )}
      {cell('diameterM', 'diameter', { ...lengthIn(unit), digits: 4 }, [
        min * design.diameterM,
        max * design.diameterM,
      ])}
      {cell('pitchDeg', 'pitch', ANGLE, KNOT_PITCH_DEG)}
      <button
        className="quiet"
        aria-label={`Remove knot ${index + 1}`}
        disabled={knots.length === 1}
        onClick={() => editDesign({ knots: knots.filter((_, i) => i !== index) })}
      >
        ×
      </button>
    </div>
  );
}

export function KnotTable({ knots }: Pick<RowProps, 'knots'>): ReactNode {
  const design = useStore((state) => state.design);
  const unit = useStore((state) => state.lengthUnit);
  const isFull = knots.length >= MAX_KNOTS;
  return (
    <>
      <div className="knot hint" aria-hidden>
        <span />
        <span>Turn</span>
        <span>Dia., {unit}</span>
        <span>Pitch, °</span>
      </div>
      {knots.map((_, index) => (
        <KnotRow key={index} design={design} knots={knots} index={index} />
      ))}
      <button
        className="compact"
        disabled={isFull}
        onClick={() => editDesign({ knots: withKnotAdded(knots) })}
      >
        {isFull ? `At most ${MAX_KNOTS} knots` : 'Add a knot'}
      </button>
      <p className="hint">
        Each knot sets the diameter and pitch at one turn, and both vary linearly between knots. Two knots at
        the same turn make a step in pitch.
        {design.flatTurns > 0 && ' The flat section keeps its own pitch.'}
      </p>
    </>
  );
}
