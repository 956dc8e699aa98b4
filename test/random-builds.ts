// Seeded helices, each as drawn and as built. The faults are a builder's own, and most are none that the fit varies.
import { windingOf } from '../src/core/antenna/winding.ts';
import { wavelengthM } from '../src/core/helix.ts';
import { bandSweep } from '../src/core/solver/band-sweep.ts';
import { summarise } from '../src/core/solver/sweep-summary.ts';
import { runToCompletion } from '../src/core/task.ts';
import { seeded } from './analyser.ts';

export const KINDS = ['plane', 'disc', 'cup', 'strip', 'pipe', 'tape', 'ribs'];

export const topOf = (antenna) => summarise(runToCompletion(bandSweep(antenna, false))).band.highHz;

function assembled(
  kind,
  { diameterM, pitchDeg, turns, wireM, feedM, discM, wallM, permittivity, coat, wobbles },
) {
  const level = kind === 'strip' ? 0.25 : 0;
  const body = wobbles.map(([wider, steeper], i) => ({
    turn: level + ((turns - level) * i) / (wobbles.length - 1),
    diameterM: diameterM * wider,
    pitchDeg: pitchDeg * steeper,
  }));
  const flat = [0, level].map((turn) => ({ ...body[0], turn, pitchDeg: 0 }));
  const antenna = {
    diameterM,
    pitchDeg,
    turns,
    wireDiameterM: wireM,
    feedHeightM: feedM,
    conductivitySPerM: 5.8e7,
    profile: level ? [...flat, ...body] : body,
    reflector:
      kind === 'plane'
        ? { kind: 'infinite' }
        : kind === 'cup'
          ? { kind: 'cup', diameterM: discM, depthM: discM / 3 }
          : { kind: 'disc', diameterM: discM },
    ...(coat && { insulation: coat }),
    ...(level && { strip: { turns: level, widthM: 3 * wireM } }),
    ...(kind === 'tape' && { tapeWidthM: 3 * wireM }),
  };
  const part = { lengthM: windingOf(antenna).end.heightM + 0.1 * diameterM, permittivity, lossTangent: 0.01 };
  const insideM = diameterM - (kind === 'tape' ? 0 : wireM);
  const tube = { kind: 'tube', outerDiameterM: insideM, innerDiameterM: insideM - 2 * wallM };
  const ribs = {
    kind: 'ribs',
    count: 4,
    thicknessM: wallM,
    innerDiameterM: 0.75 * diameterM,
    outerDiameterM: 1.2 * diameterM,
  };
  const plastic = { pipe: tube, tape: tube, ribs }[kind];
  return plastic ? { ...antenna, dielectrics: [{ ...plastic, ...part }] } : antenna;
}

/** The gross faults that a kind of build can have. A winding on a pipe or on ribs cannot flare. */
export const faultsOf = (kind) => [
  ...(['pipe', 'tape', 'ribs'].includes(kind) ? [] : ['flare']),
  'uneven pitch',
  'miscounted turn',
];

/** What each gross fault changes in a build. `wobbles` are the ratios of diameter and pitch at evenly spaced knots. */
const FAULTS = {
  // The tip is 3 to 10 % wider or narrower than the base.
  flare({ wobbles }, uniform) {
    const flare = Math.sign(uniform(-1, 1)) * uniform(0.03, 0.1);
    const widerAt = (i) => 1 + flare * (i / (wobbles.length - 1) - 0.5);
    return { wobbles: wobbles.map(([wider, steeper], i) => [wider * widerAt(i), steeper]) };
  },
  'uneven pitch': (_, uniform) => ({ wobbles: Array.from({ length: 6 }, () => [1, uniform(0.8, 1.2)]) }),
  'miscounted turn': ({ turns }, uniform) => ({ turns: turns + Math.sign(uniform(-1, 1)) }),
};

/** With one of `faultsOf(kind)`, the same build has that fault as well, and is swept with noise of up to 0.02. */
export function randomBuild(kind, seed, fault?) {
  const { uniform } = seeded(seed);
  const off = (fraction) => uniform(1 - fraction, 1 + fraction);
  const waveM = wavelengthM(uniform(430e6, 2450e6));
  const diameterM = waveM / Math.PI;
  const wireM = uniform(0.006, 0.014) * waveM;
  const drawn = {
    diameterM,
    pitchDeg: uniform(11, 14.5),
    turns: Math.round(uniform(4.5, 16.5)),
    wireM,
    feedM: kind === 'strip' ? 1.7 * wireM : uniform(0.035, 0.05) * waveM,
    discM: uniform(0.8, 1.1) * waveM,
    wallM: 0.045 * diameterM,
    permittivity: 2.8,
    wobbles: Array(4).fill([1, 1]),
  };
  const isOnPipe = kind === 'pipe' || kind === 'tape';
  const isCoated = !isOnPipe && kind !== 'ribs' && uniform() < 0.5;
  const built = {
    ...drawn,
    diameterM: diameterM * off(0.05),
    pitchDeg: drawn.pitchDeg + uniform(-1, 1),
    turns: drawn.turns + uniform(-0.15, 0.15),
    wireM: wireM * off(0.1),
    feedM: drawn.feedM * off(0.15),
    discM: drawn.discM * off(0.05),
    wallM: drawn.wallM * off(0.2),
    permittivity: drawn.permittivity * off(0.2),
    coat: isCoated && {
      thicknessM: uniform(0.05, 0.35) * wireM,
      permittivity: uniform(2.1, 3.5),
      lossTangent: 0.01,
    },
    wobbles: drawn.wobbles.map(() => [isOnPipe ? 1 : off(0.005), off(0.03)]),
  };
  const path = {
    strayF: uniform(0, 2e-12) * waveM,
    line: kind !== 'strip' && uniform() < 0.7 ? { ohm: uniform(75, 95), hz: 3e8 / waveM } : undefined,
    delayS: uniform(0, 25e-9),
    lossDb: uniform(0, 3),
    noise: uniform(0.002, 0.012),
    points: uniform() < 0.5 ? 101 : 201,
    seed,
  };
  if (fault) {
    Object.assign(built, FAULTS[fault](built, uniform));
    path.noise = uniform(0.002, 0.02);
  }
  return { drawn: assembled(kind, drawn), built: assembled(kind, built), path };
}
