// A simulated analyser, at the end of a cable and match that the fit is not told of.
import { createHash } from 'node:crypto';
import { add, complex, divide, multiply, scale } from '../src/core/complex.ts';
import { impedanceFrom } from '../src/core/formats/reflection.ts';
import { reflection, throughLine } from '../src/core/match/transmission-line.ts';
import { linspace } from '../src/core/numbers.ts';
import { simulation } from '../src/core/solver/simulate.ts';
import { runToCompletion } from '../src/core/task.ts';

/** Park and Miller's generator, with Box and Muller's normal. */
export function seeded(seed) {
  // Neighbouring seeds would otherwise give related numbers.
  let state = 1 + (createHash('sha256').update(String(seed)).digest().readUInt32BE() % 2147483646);
  const uniform = (low = 0, high = 1) =>
    low + ((high - low) * (state = (state * 48271) % 2147483647)) / 2147483647;
  return { uniform, normal: () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform()) };
}

/**
 * From the load outwards: a stray capacitance, a quarter-wave line made for `line.hz`, and a cable with this round trip
 * and this loss at the top of the sweep. Left at their defaults, the analyser is calibrated at the feed.
 */
export function measure(loads, { strayF = 0, line, delayS = 0, lossDb = 0, noise = 0.004, seed = 1 } = {}) {
  const { normal } = seeded(seed);
  const topHz = loads.at(-1).frequencyHz;
  return loads.map(({ frequencyHz, impedanceOhm }) => {
    const omega = 2 * Math.PI * frequencyHz;
    const shunted = divide(complex(1), add(divide(complex(1), impedanceOhm), complex(0, omega * strayF)));
    const matched = line ? throughLine(shunted, line.ohm, ((Math.PI / 2) * frequencyHz) / line.hz) : shunted;
    const turned = multiply(
      reflection(matched, 50),
      complex(Math.cos(omega * delayS), -Math.sin(omega * delayS)),
    );
    const damped = scale(turned, 10 ** ((-lossDb * Math.sqrt(frequencyHz / topHz)) / 20));
    const read = add(damped, complex(noise * normal(), noise * normal()));
    return { frequencyHz, impedanceOhm: impedanceFrom(read, complex(50)) };
  });
}

export const sweepOf = (antenna, rangeHz, { points = 201, ...path } = {}) =>
  measure(runToCompletion(simulation(antenna, linspace(rangeHz, points))), path);
