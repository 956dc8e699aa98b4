// Where the wire is cut along a strip. Its charge steps at the strip's end, so that is a corner of the splines.
import type { Antenna } from '../../antenna/antenna.ts';
import { windingOf } from '../../antenna/winding.ts';
import { linspace } from '../../numbers.ts';

/** In steps of the plain mesh: the longest span on the strip, the one after it, and the least between two cuts. */
const SPANS = { longest: 0.5, after: 0.25, shortest: 0.05 };
/** A strip is left out if it is narrower than this in wire diameters, or shorter than this part of the shortest span. */
const NEGLIGIBLE = { width: 0.1, length: 0.001 };

/** The gap under the strip grows by at most this factor along one span, because each span has one cross-section. */
const MOST_GAP_RATIO = 1.5;

/** The ends of the parts into which a span must be cut, with the gap growing by the same factor along each. */
function cutByGap(from: number, to: number, gapAt: (turn: number) => number): number[] {
  const ratio = gapAt(to) / gapAt(from);
  const count = Math.ceil(Math.log(ratio) / Math.log(MOST_GAP_RATIO));
  const inside = Array.from({ length: count - 1 }, (_, i) => (ratio ** ((i + 1) / count) - 1) / (ratio - 1));
  return [...inside.map((part) => from + part * (to - from)), to];
}

/**
 * `ends` are the turns at which the winding's spans end, and `stripSpans` counts the spans on the strip. A strip shorter
 * than the shortest span is spread over that length.
 */
export function withStripBreaks(
  ends: number[],
  antenna: Antenna,
  stepTurns: number,
): { ends: number[]; stripSpans: number } {
  const { strip, wireDiameterM, turns } = antenna;
  const least = SPANS.shortest * stepTurns;
  if (
    !strip ||
    strip.turns < NEGLIGIBLE.length * least ||
    Math.max(strip.widthM, strip.endWidthM ?? 0) < NEGLIGIBLE.width * wireDiameterM
  )
    return { ends, stripSpans: 0 };
  const isApart = (turn: number, others: readonly number[], by: number): boolean =>
    others.every((other) => Math.abs(other - turn) >= by);
  const stripEnd = turns - strip.turns < least ? turns : Math.max(least, strip.turns);
  const kept = [
    ...ends.filter((turn) => Math.abs(turn - stripEnd) >= least || (turn === turns && turn !== stripEnd)),
    stripEnd,
  ];
  const finer = [
    ...linspace([0, stripEnd], 2 + Math.ceil(stripEnd / stepTurns / SPANS.longest)),
    stripEnd + SPANS.after * stepTurns,
  ];
  const all = [
    ...kept,
    ...finer.filter((turn) => turn < turns && isApart(turn, [0, ...kept], 2 * least)),
  ].sort((a, b) => a - b);
  const winding = windingOf(antenna);
  const gapAt = (turn: number): number => winding.at(turn).heightM - wireDiameterM / 2;
  const graded = all.flatMap((to, i) => (to <= stripEnd ? cutByGap(all[i - 1] ?? 0, to, gapAt) : [to]));
  return { ends: graded, stripSpans: graded.indexOf(stripEnd) + 1 };
}
