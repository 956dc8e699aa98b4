export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Prints a figure beside its budget. A miss fails the run. */
export function report(name, value, unit, { atMost, atLeast } = {}, detail = '') {
  const missed = value > atMost || value < atLeast;
  const budget =
    atMost !== undefined ? `at most ${atMost}` : atLeast !== undefined ? `at least ${atLeast}` : '';
  const verdict = budget && (missed ? 'MISS' : 'ok');
  console.log(
    `${name.padEnd(56)}${Number(value.toPrecision(3)).toString().padStart(7)} ${unit.padEnd(3)} ${budget.padEnd(13)} ${verdict.padEnd(5)}${detail}`,
  );
  if (missed) process.exitCode = 1;
}
