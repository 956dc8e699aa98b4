// Strips that once had false resonances: a wide one beside a pipe, and a very short one.
import { describe, expect, it } from 'vitest';
import { add, complex, divide, magnitude, subtract } from '../../src/core/complex.ts';
import { antennaOf } from '../../src/core/design/to-antenna.ts';
import { wavelengthM } from '../../src/core/helix.ts';
import { simulate, type Antenna, type Simulation } from '../../src/core/index.ts';
import { simulation } from '../../src/core/solver/simulate.ts';
import { runToCompletion } from '../../src/core/task.ts';
import { readLink } from '../../src/core/link/link.ts';

const FREQUENCY_HZ = 2.4e9;
const solve = async (antenna: Antenna): Promise<Simulation> => (await simulate(antenna, [FREQUENCY_HZ]))[0]!;
const impedanceChange = (one: Simulation, other: Simulation): number =>
  magnitude(subtract(other.impedanceOhm, one.impedanceOhm)) / magnitude(one.impedanceOhm);

describe.each([0.032, 0.03198])('a wide strip under thin wire on a pipe of %d m', (pipeM) => {
  const onPipe = (widthM: number): Antenna =>
    antennaOf(
      readLink(
        `#v=2&d=0.0325&a=13&n=5&f=2400000000&reflector=infinite&boom=false&wire=0.0005&feed=0.00225&metal=copper&core=pipe&core.d=${pipeM}&core.t=0.0018&flat.n=0.2&flat.a=0&strip.n=0.2&strip.w=${widthM}&net=none`,
      ).settings.design,
    );

  // A strip changes the match, which gain leaves out. It can only add a little loss in the plastic.
  it('keeps the gain of the wire alone, and lowers the resistance steadily as it widens', async () => {
    const bare = await solve({ ...onPipe(0.012), strip: undefined });
    const results = await Promise.all([0.012, 0.013, 0.014].map((widthM) => solve(onPipe(widthM))));
    for (const { gainDbic } of results) expect(Math.abs(gainDbic - bare.gainDbic)).toBeLessThan(0.5);
    const [narrow, middle, wide] = results.map(({ impedanceOhm }) => impedanceOhm.re) as [
      number,
      number,
      number,
    ];
    expect(wide).toBeLessThan(narrow);
    expect(Math.abs((narrow + wide) / 2 / middle - 1)).toBeLessThan(0.01);
  });
});

describe.each([0.0005, 0.002, 0.004])('a strip of 0.01 turn, as wide as wire of %d m', (wireDiameterM) => {
  const helixAt = (diametersUp: number): Antenna => ({
    diameterM: 0.04,
    pitchDeg: 12.5,
    turns: 4,
    wireDiameterM,
    feedHeightM: diametersUp * wireDiameterM,
    reflector: { kind: 'infinite' },
  });

  // Wire and strip lie within a square of the wire's diameter, which acts as a wire 1.18 times as thick. A line of that wire,
  // made one radius longer at each end for the fringing field, bounds the strip's series and shunt reactances.
  it.each([1, 1.5, 3])('changes no more than its own reactance can, %d diameters up', async (diametersUp) => {
    const bare = await solve(helixAt(diametersUp));
    const [thin, thick] = [1, 1.18].map((factor) => 60 * Math.acosh((2 * diametersUp) / factor)) as [
      number,
      number,
    ];
    for (const turns of [0.009, 0.01, 0.0101, 0.012]) {
      const lengthM = turns * Math.PI * 0.04 + wireDiameterM;
      const lengthRad = (2 * Math.PI * lengthM) / wavelengthM(FREQUENCY_HZ);
      const loaded = add(bare.impedanceOhm, complex(0, lengthRad * (thick - thin)));
      const admittance = add(divide(complex(1), loaded), complex(0, lengthRad * (1 / thick - 1 / thin)));
      const bound = impedanceChange(bare, { ...bare, impedanceOhm: divide(complex(1), admittance) });
      const result = await solve({ ...helixAt(diametersUp), strip: { turns, widthM: wireDiameterM } });
      expect(impedanceChange(bare, result)).toBeLessThan(bound);
      expect(Math.abs(result.gainDbic - bare.gainDbic)).toBeLessThan(0.02);
    }
  });

  it('rests on a bare wire that converges close to the floor', () => {
    const [usual, ...finer] = [1, 2, 4].map(
      (fineness) => runToCompletion(simulation(helixAt(0.65), [FREQUENCY_HZ], {}, fineness))[0]!,
    );
    for (const fine of finer) expect(impedanceChange(usual!, fine)).toBeLessThan(0.01);
  });
});
