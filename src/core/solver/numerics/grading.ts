/** Each span is longer than its neighbour by a factor of about e to this power. */
const GROWTH = 1.15;

/**
 * Divides a length into spans that grow from the size `start` at one end and `end` at the other, up to `maxSize`.
 * Returns the position of each span's far end. `fineness` multiplies the number of spans.
 * Each span has an equal part of ∫ ds/h, where h = min(maxSize, start/2 + GROWTH s, end/2 + GROWTH (length − s)).
 */
export function gradedBreaks(
  length: number,
  start: number,
  end: number,
  maxSize: number,
  fineness: number,
): number[] {
  // Advance in small fractions of the local span size, then give each span an equal number of those steps.
  const STEPS_PER_SPAN = 16;
  const positions = [0];
  let size = 0;
  for (let at = 0; at < length;) {
    size = Math.min(maxSize, 0.5 * start + GROWTH * at, 0.5 * end + GROWTH * (length - at)) / STEPS_PER_SPAN;
    positions.push((at += size));
  }
  const steps = positions.length - 1 - (positions.at(-1)! - length) / size;
  const count = Math.max(1, Math.ceil((fineness * steps) / STEPS_PER_SPAN - 0.2));
  return Array.from({ length: count }, (_, i) => {
    const step = (steps * (i + 1)) / count;
    const whole = Math.floor(step);
    return i === count - 1
      ? length
      : positions[whole]! + (step - whole) * (positions[whole + 1]! - positions[whole]!);
  });
}
