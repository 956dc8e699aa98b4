import { describe, expect, it } from 'vitest';
import { internalImpedanceOhmPerM } from '../../src/core/antenna/conductor.ts';
import { magnitude, subtract } from '../../src/core/complex.ts';
import { simulate, type Antenna } from '../../src/core/index.ts';
import { InputError } from '../../src/core/input-error.ts';
import { checkJob } from '../../src/core/solver/limits.ts';
import { discretise } from '../../src/core/solver/mesh.ts';
import { simulation } from '../../src/core/solver/simulate.ts';
import { runToCompletion } from '../../src/core/task.ts';
import { frequencyAt } from '../paper-antenna.js';
import { lagPerTurnRad, strongestLag } from './infinite-helix.ts';
import { tapeLagPerTurnRad } from './tape-helix.ts';

const WIRE: Antenna = {
  diameterM: 0.04,
  pitchDeg: 12.5,
  turns: 6,
  wireDiameterM: 0.003,
  feedHeightM: 0.006,
  reflector: { kind: 'infinite' },
};
const TAPE: Antenna = { ...WIRE, tapeWidthM: 0.006, wireDiameterM: 0.001 };
const BAND_HZ = [2e9, 2.4e9, 2.7e9];
const MU_0 = 4e-7 * Math.PI;
const pipe = (outerDiameterM: number, permittivity = 2.8) =>
  ({ kind: 'tube', innerDiameterM: 0.036, outerDiameterM, permittivity, lengthM: 0.18 }) as const;

/**
 * The charges on flat panels [x₀, y₀, x₁, y₁] that are all at potential 1, where a unit charge makes −2 ln r. With an
 * image in y = 0, if there is a ground plane. By point matching, with each panel's logarithm integrated exactly.
 */
function chargesOn(panels: number[][], hasFloor: boolean): number[] {
  function meanLog(x: number, y: number, [x0, y0, x1, y1]: number[]): number {
    const length = Math.hypot(x1! - x0!, y1! - y0!);
    const along = ((x - x0!) * (x1! - x0!) + (y - y0!) * (y1! - y0!)) / length;
    const off = Math.abs((x - x0!) * (y1! - y0!) - (y - y0!) * (x1! - x0!)) / length;
    const integral = (s: number) => s * Math.log(Math.hypot(s, off)) - s + off * Math.atan2(s, off);
    return (integral(length - along) - integral(-along)) / length;
  }
  const rows = panels.map(([x0, y0, x1, y1]) => {
    const [x, y] = [(x0! + x1!) / 2, (y0! + y1!) / 2];
    return [...panels.map((panel) => 2 * ((hasFloor ? meanLog(x, -y, panel) : 0) - meanLog(x, y, panel))), 1];
  });
  rows.forEach((pivot, i) =>
    rows.forEach((row) => {
      const share = row[i]! / pivot[i]!;
      if (row !== pivot) pivot.forEach((value, j) => (row[j]! -= share * value));
    }),
  );
  return rows.map((row, i) => row.at(-1)! / row[i]!);
}
/** Panels along a line, which shorten towards both ends. */
function side([x0, y0, x1, y1]: [number, number, number, number], count: number): number[][] {
  const at = (i: number) => {
    const part = i ** 4 / (i ** 4 + (count - i) ** 4);
    return [x0 + part * (x1 - x0), y0 + part * (y1 - y0)];
  };
  return Array.from({ length: count }, (_, i) => [...at(i), ...at(i + 1)]);
}
const sum = (values: number[]) => values.reduce((one, other) => one + other);

describe('tape in air', () => {
  it.each([
    [0.001, 0.003],
    [0.006, 0.001],
    [0.01, 0.0002],
  ])(
    'of %f m, fed by wire of %f m, has the gain of a wire half as wide',
    async (tapeWidthM, wireDiameterM) => {
      for (const reflector of [WIRE.reflector, { kind: 'disc', diameterM: 0.12 } as const]) {
        const round = await simulate({ ...WIRE, reflector, wireDiameterM: tapeWidthM / 2 }, BAND_HZ);
        const flat = await simulate({ ...WIRE, reflector, tapeWidthM, wireDiameterM }, BAND_HZ);
        flat.forEach(({ gainDbic, powerBalance }, i) => {
          expect(Math.abs(gainDbic - round[i]!.gainDbic)).toBeLessThan(0.25);
          expect(Math.abs(powerBalance - 1)).toBeLessThan(0.005);
        });
      }
    },
  );

  it('has the inductance of its own feed wire', async () => {
    // A quarter turn has a low impedance, beside which the feed's capacitance does not count.
    const reactanceOhm = async (wireDiameterM: number) =>
      (await simulate({ ...TAPE, turns: 0.25, feedHeightM: 0.004, wireDiameterM }, [2e9]))[0]!.impedanceOhm
        .im;
    // A wire of length h that is ten times thinner gains (μ₀/2π) h ln 10.
    const gainedOhm = 2e9 * MU_0 * 0.004 * Math.LN10;
    expect(((await reactanceOhm(1e-6)) - (await reactanceOhm(1e-5))) / gainedOhm).toBeCloseTo(1, 1);
  });

  it.each([0.6, 1, 2])(
    'is the line that Laplace’s equation gives, on edge at %f widths over the floor',
    (height) => {
      const profile = [{ turn: 0, diameterM: 0.04, pitchDeg: 0 }];
      const level = { ...TAPE, turns: 0.5, feedHeightM: height * 0.006, profile };
      const { localTerms, wire } = discretise(level, 1);
      // The splines add up to 1, so the sum of all entries is the correction times the length.
      const total = localTerms[0]!.banded.reduce((all, value, at) => all + (at % 4 ? 2 : 1) * value, 0);
      const length = sum(wire.spans.slice(wire.feedSpans).map(({ length }) => length));
      const inKernel = Math.log(4 * (4 * height) ** 2 + 2);
      const exact = 1 / sum(chargesOn(side([0, height - 0.5, 0, height + 0.5], 100), true));
      expect((inKernel + total / length) / exact).toBeCloseTo(1, 3);

      // A current that rises evenly, whose splines' weights are their Greville points, leaves a charge of 1 everywhere.
      const breaks = wire.spans.reduce((all, { width }) => [...all, all.at(-1)! + width], [0]);
      const [start, ...rest] = breaks.slice(wire.feedSpans);
      const knots = [start!, start!, start!, ...rest, rest.at(-1)!, rest.at(-1)!];
      const weightOf = (i: number) => {
        const first = i - wire.spline.first[wire.feedSpans]!;
        return first < 0 ? 0 : sum(knots.slice(first, first + 3)) / 3;
      };
      const { banded, width = 4, factorAt } = localTerms[2]!;
      const energy = banded.reduce((all, value, at) => {
        const i = Math.floor(at / width);
        return all + (at % width ? 2 : 1) * value * weightOf(i) * weightOf(i - (at % width));
      }, 0);
      expect((inKernel - (factorAt(1).re * energy) / length) / exact).toBeCloseTo(1, 3);
    },
  );

  it.each<[string, Partial<Antenna>]>([
    ['a thin feed under wide tape', { tapeWidthM: 0.012, feedHeightM: 0.0075, wireDiameterM: 0.0001 }],
    [
      'a thick feed on a dense pipe',
      { tapeWidthM: 0.001, wireDiameterM: 0.003, dielectrics: [pipe(0.04, 6)] },
    ],
    ['wide tape low on a pipe', { tapeWidthM: 0.012, feedHeightM: 0.0072, dielectrics: [pipe(0.04)] }],
    ['a feed that runs level', { feedRadiusM: 0.005 }],
  ])('settles as the mesh is refined, with %s', (_, more) => {
    const [one, other] = [1, 1.6].map(
      (fineness) => runToCompletion(simulation({ ...TAPE, ...more }, [2e9], {}, fineness))[0]!,
    );
    expect(
      magnitude(subtract(one!.impedanceOhm, other!.impedanceOhm)) / magnitude(one!.impedanceOhm),
    ).toBeLessThan(0.05);
    expect(Math.abs(one!.gainDbic - other!.gainDbic)).toBeLessThan(0.1);
  });
});

describe('the loss of tape', () => {
  const [widthM, thicknessM] = [0.007, 35e-6];
  const tape = { tapeWidthM: widthM, wireDiameterM: 0.001 };

  it('is that of the current round a thin rectangle, for a thin skin', () => {
    const panels = [
      ...side([0, 0, widthM, 0], 70),
      ...side([widthM, 0, widthM, thicknessM], 30),
      ...side([widthM, thicknessM, 0, thicknessM], 70),
      ...side([0, thicknessM, 0, 0], 30),
    ];
    // Current lies as charge does, and R′ = R_s ∮ J² ds / I².
    const currents = chargesOn(panels, false);
    const squares = panels.map(([x0, y0, x1, y1], i) => currents[i]! ** 2 / Math.hypot(x1! - x0!, y1! - y0!));
    const exact = (Math.sqrt((Math.PI * 2e9 * MU_0) / 5.8e7) * sum(squares)) / sum(currents) ** 2;
    expect(Math.abs(internalImpedanceOhmPerM(tape, 5.8e7, 2e9).re / exact - 1)).toBeLessThan(0.03);
  });

  it('is that of its cross-section, for a thick skin', () => {
    expect(internalImpedanceOhmPerM(tape, 5.8e7, 1e3).re * 5.8e7 * widthM * thicknessM).toBeCloseTo(1, 4);
  });

  it('reaches the efficiency, with the feed wire’s own', async () => {
    const lost = async (antenna: Antenna) =>
      1 - (await simulate({ ...antenna, conductivitySPerM: 5.8e7 }, [2.4e9]))[0]!.efficiency;
    const flat = { ...TAPE, wireDiameterM: 0.003 };
    const ohm = (antenna: Antenna) => internalImpedanceOhmPerM(antenna, 5.8e7, 2.4e9).re;
    expect((await lost(flat)) / (await lost(WIRE)) / (ohm(flat) / ohm(WIRE))).toBeCloseTo(1, 1);
    expect(await lost({ ...flat, wireDiameterM: 0.00002 })).toBeGreaterThan(2 * (await lost(flat)));
  });
});

describe('tape on plastic', () => {
  const helix = { diameterM: 0.05, pitchDeg: 13 };
  const turnM = (Math.PI * helix.diameterM) / Math.cos((helix.pitchDeg * Math.PI) / 180);

  it('has a series that meets the round wire’s, for narrow tape in air', () => {
    const frequencyHz = frequencyAt(helix, 1.2);
    const round = lagPerTurnRad({ ...helix, wireDiameterM: 0.001, tube: null }, frequencyHz);
    expect(tapeLagPerTurnRad({ ...helix, tapeWidthM: 0.002, tube: null }, frequencyHz) / round).toBeCloseTo(
      1,
      3,
    );
  });

  /** C/λ at which the lag is that of the band's upper part, where plastic has most effect, by the secant method. */
  async function edgeOf(
    lagAt: (frequencyHz: number) => number | Promise<number>,
    guess: number,
  ): Promise<number> {
    const missAt = async (c: number) => (await lagAt(frequencyAt(helix, c))) / 8.6 - 1;
    let [last, lastMiss] = [guess, await missAt(guess)];
    let c = last * (1 - lastMiss);
    while (Math.abs(c - last) > 0.003) {
      const miss = await missAt(c);
      [last, lastMiss, c] = [c, miss, c - (miss * (c - last)) / (miss - lastMiss)];
    }
    return c;
  }

  it.each([
    ['narrow tape on a pipe', 0.002, 0.046, 0.05, 2.8],
    ['wide tape on a pipe', 0.012, 0.046, 0.05, 2.8],
    ['tape on a thin wall', 0.006, 0.049, 0.05, 2.8],
    ['wide tape on glass fibre', 0.012, 0.048, 0.05, 4.5],
    ['tape clear of a pipe', 0.006, 0.045, 0.049, 2.8],
    ['tape on a rod', 0.006, 0, 0.05, 2.1],
  ])(
    'shifts as the series does, for %s',
    async (_, tapeWidthM, innerDiameterM, outerDiameterM, permittivity) => {
      const plastic = { innerDiameterM, outerDiameterM, permittivity };
      async function edgesOf(
        tube: typeof plastic | null,
        guess: number,
      ): Promise<[exact: number, ours: number]> {
        const dielectrics = tube ? [{ kind: 'tube' as const, lengthM: 1.12, ...tube }] : [];
        const antenna = { ...TAPE, ...helix, tapeWidthM, turns: 30, feedHeightM: 0.01, dielectrics };
        const exact = await edgeOf((hz) => tapeLagPerTurnRad({ ...helix, tapeWidthM, tube }, hz), guess);
        const solved = async (hz: number) =>
          strongestLag((await simulate(antenna, [hz], { currents: true }))[0]!.currents, turnM, [5, 28]);
        return [exact, await edgeOf(solved, exact)];
      }
      const [inAir, loaded] = [await edgesOf(null, 1.29), await edgesOf(plastic, 1.16)];
      const [exact, ours] = [loaded[0] / inAir[0] - 1, loaded[1] / inAir[1] - 1];
      expect(exact).toBeLessThan(-0.03);
      // Tape over 0.08 λ wide is flagged, and is held to 1.5 points. The rest is held to half a point.
      expect(Math.abs(ours - exact)).toBeLessThan(tapeWidthM > 0.01 ? 0.015 : 0.005);
    },
  );
});

describe('the limits of tape', () => {
  it.each<[RegExp, string, Partial<Antenna>]>([
    [/overlap/, 'tapeWidthM', { pitchDeg: 3, tapeWidthM: 0.008 }],
    [/overlap/, 'tapeWidthM', { tapeWidthM: 0.03, feedHeightM: 0.02 }],
    [/too wide for the solver/, 'tapeWidthM', { tapeWidthM: 0.02, feedHeightM: 0.02 }],
    [/too narrow/, 'tapeWidthM', { tapeWidthM: 1e-9 }],
    [/lower edge/, 'feedHeightM', { feedHeightM: 0.003 }],
  ])('refuses with %s and a %s that works', (reason, field, more) => {
    const antenna = { ...TAPE, ...more };
    let refusal: InputError | undefined;
    try {
      checkJob(antenna, [2e9]);
    } catch (error) {
      refusal = error as InputError;
    }
    expect(refusal).toMatchObject({ field, reason: expect.stringMatching(reason) });
    checkJob({ ...antenna, [field]: refusal!.nearest }, [2e9]);
  });

  it.each([0, -1, NaN, Infinity, '6', null])('refuses a width of %s', (tapeWidthM) => {
    expect(() => checkJob({ ...TAPE, tapeWidthM: tapeWidthM as number }, [2e9])).toThrow(/^tapeWidthM/);
  });

  it('refuses insulation, and a pipe that is wider than the tape’s cylinder', () => {
    expect(() => checkJob({ ...TAPE, insulation: { thicknessM: 1e-4, permittivity: 3 } }, [2e9])).toThrow(
      /bare tape/,
    );
    expect(() => checkJob({ ...TAPE, dielectrics: [pipe(0.041)] }, [2e9])).toThrow(/valid value is 0.04\./);
  });

  it('flags tape that is wide, or low', async () => {
    const codesOf = async (more: Partial<Antenna>) =>
      (await simulate({ ...TAPE, ...more }, [2.4e9]))[0]!.warnings.map(({ code }) => code);
    expect(await codesOf({})).toEqual([]);
    expect(await codesOf({ tapeWidthM: 0.012, feedHeightM: 0.01 })).toEqual(['thick-wire']);
    expect(await codesOf({ feedHeightM: 0.004 })).toEqual(['close-wire']);
  });
});
