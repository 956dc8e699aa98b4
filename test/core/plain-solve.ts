// The same equations with none of the short cuts: every pair of spans integrated on its own, a segment for every
// span, the boom in every mode, one dense matrix with pivoting, and no interpolation between frequencies.
import { prepareAssembly } from '../../src/core/solver/assembly.ts';
import { discretise, wavenumberOf } from '../../src/core/solver/mesh.ts';
import { packMesh } from '../../src/core/solver/packed-mesh.ts';
import { resultOf } from '../../src/core/solver/result.ts';
import { meshBody } from '../../src/core/solver/revolution/body-mesh.ts';
import { meshWireModes } from '../../src/core/solver/revolution/wire-modes.ts';
import { sourceWeights } from '../../src/core/solver/wire/source.ts';

/** Rows of re, im pairs, with the right-hand side last. */
function denseRows({ heap, size, blocks, ...system }, source) {
  const wire = heap.doubles(system.wire, 2 * size * size);
  const total = blocks.reduce((sum, block) => sum + 2 * block.size, size);
  const rows = Array.from({ length: total }, () => new Float64Array(2 * total + 2));
  const put = (i, j, from, at, weight) => {
    for (const part of [0, 1]) rows[i][2 * j + part] = rows[j][2 * i + part] = weight * from[2 * at + part];
  };
  for (let i = 0; i < size; i++) for (let j = 0; j <= i; j++) put(i, j, wire, i * size + j, 1);
  let start = size;
  blocks.forEach(({ size: width, ...block }, mode) => {
    const [self, coupling] = [
      heap.doubles(block.self, 2 * width * width),
      heap.doubles(block.coupling, 4 * size * width),
    ];
    for (const sense of [0, 1]) {
      for (let i = 0; i < width; i++) {
        for (let j = 0; j <= i; j++) put(start + i, start + j, self, i * width + j, mode ? 2 : 1);
        for (let j = 0; j < size; j++) put(start + i, j, coupling, (2 * j + sense) * width + i, mode ? 2 : 1);
      }
      start += width;
    }
  });
  source.forEach((value, i) => (rows[i][2 * total] = value));
  return rows;
}

function gaussJordan(rows) {
  const n = rows.length;
  for (let p = 0; p < n; p++) {
    const size = (row) => Math.hypot(row[2 * p], row[2 * p + 1]);
    const best = rows.reduce((chosen, row, i) => (i > p && size(row) > size(rows[chosen]) ? i : chosen), p);
    [rows[p], rows[best]] = [rows[best], rows[p]];
    const pivot = rows[p];
    const [re, im] = [pivot[2 * p] / size(pivot) ** 2, -pivot[2 * p + 1] / size(pivot) ** 2];
    for (let j = 2 * p; j <= 2 * n; j += 2)
      [pivot[j], pivot[j + 1]] = [pivot[j] * re - pivot[j + 1] * im, pivot[j] * im + pivot[j + 1] * re];
    for (const row of rows) {
      const [a, b] = [row[2 * p], row[2 * p + 1]];
      for (let j = 2 * p; row !== pivot && j <= 2 * n; j += 2) {
        row[j] -= a * pivot[j] - b * pivot[j + 1];
        row[j + 1] -= a * pivot[j + 1] + b * pivot[j];
      }
    }
  }
  return Float64Array.from(rows.flatMap((row) => [row[2 * n], row[2 * n + 1]]));
}

export function plainSolve(antenna, frequencyHz) {
  const k = wavenumberOf(antenna, frequencyHz);
  const fast = discretise(antenna, k);
  const modes = fast.modes + 1;
  const boomModes = fast.boomModes && modes;
  const wire = { ...fast.wire, regular: { from: 0, to: 0, perTurn: 1 } };
  const body = meshBody(antenna, fast.k, 1, { all: modes, boom: boomModes }, fast.dielectric?.count);
  const mesh = packMesh({
    ...fast,
    wire,
    modes,
    boomModes,
    body,
    wireModes: meshWireModes(wire, modes, () => 0),
  });
  const amplitudes = gaussJordan(denseRows(prepareAssembly(mesh)(k), sourceWeights(wire)));
  return resultOf(antenna, mesh, frequencyHz, { amplitudes, residual: 0 });
}
