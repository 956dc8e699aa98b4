import { circumferenceWl, frequencyAtHz, lengthWl, type Helix } from '../helix.ts';
import { extent, fromDb, linspace, mean, toDb, type Range } from '../numbers.ts';
import { gainBeamwidthProduct, hpbwDeg } from './beamwidth.ts';
import { band, gainDbic } from './gain-curve.ts';
import { PAPER_PITCHES_DEG, setA, setC } from './paper-antennas.ts';
import { peakCircumferenceWl, peakGainDbic } from './peak-gain.ts';
import { STATED } from './stated-values.ts';

export interface Comparison {
  id: string;
  statement: string;
  /** The values that King and Wong's paper states, or a description if the paper gives no numbers. */
  paper: readonly number[] | string;
  model: readonly number[];
  /** True if the two numbers are the ends of a range. */
  isRange?: boolean;
  decimals: number;
  /** Explains a known difference between the model and the paper. */
  discrepancy?: string;
}

type PaperFormula = (helix: Helix, frequencyHz: number) => number;

const sample = (helix: Helix, over: Range, quantity: PaperFormula): number[] =>
  linspace(over, 201).map((c) => quantity(helix, frequencyAtHz(helix, c)));

const overSetA = (over: Range, quantity: PaperFormula): Range =>
  extent(PAPER_PITCHES_DEG.flatMap((pitchDeg) => sample(setA(pitchDeg), over, quantity)));

function gainSlope(turns: number): number {
  const helix = setC(turns);
  const at = (c: number): number => gainDbic(helix, frequencyAtHz(helix, c));
  return (at(1) - at(0.8)) / toDb(1 / 0.8);
}

/** The values that the paper's text states, each with the empirical model's result for the same antennas. */
export function compareWithPaper(): Comparison[] {
  const { peakC, bandwidth3DbPercent, beamwidthFactor, gainFactor, product, meanProduct } = STATED;
  return [
    {
      id: 'peak-c',
      statement: 'C/λ at the peak: 5 and 35 turns',
      paper: [peakC.turns5, peakC.turns35],
      model: [5, 35].map(peakCircumferenceWl),
      decimals: 3,
    },
    {
      id: 'peak-c-set-a',
      statement: 'C/λ at the peak: 8.6 to 10 turns',
      paper: [peakC.fixedLength],
      model: extent(PAPER_PITCHES_DEG.map((pitchDeg) => peakCircumferenceWl(setA(pitchDeg).turns))),
      isRange: true,
      decimals: 3,
    },
    {
      id: 'peak-gain',
      statement: 'Peak gain in dBic: 5, 10, 18 and 35 turns',
      paper: 'Within 0.1 dB of eq. 1',
      model: [5, 10, 18, 35].map((turns) => peakGainDbic(setC(turns))),
      decimals: 2,
    },
    {
      id: 'bandwidth',
      statement: '3 dB bandwidth in percent: 5 and 35 turns',
      paper: [bandwidth3DbPercent.turns5, bandwidth3DbPercent.turns35],
      model: [5, 35].map((turns) => band(setC(turns), 3).percent),
      decimals: 1,
    },
    {
      id: 'slope',
      statement: 'Exponent n in G ∝ fⁿ, below the peak: 5, 10 and 35 turns',
      paper: Object.values(STATED.gainSlope),
      model: [5, 10, 35].map(gainSlope),
      decimals: 1,
    },
    {
      id: 'beamwidth-factor',
      statement: 'Beamwidth factor HPBW·(C/λ)·√(L/λ) of set A, for C/λ from 0.8 to 1.2',
      paper: beamwidthFactor.range,
      model: overSetA(
        beamwidthFactor.over,
        (h, f) => hpbwDeg(h, f) * circumferenceWl(h, f) * Math.sqrt(lengthWl(h, f)),
      ),
      isRange: true,
      decimals: 1,
    },
    {
      id: 'gain-factor',
      statement: 'Gain factor G/((C/λ)²·L/λ) of set A, for C/λ from 0.8 to 1.2',
      paper: gainFactor.range,
      model: overSetA(
        gainFactor.over,
        (h, f) => fromDb(gainDbic(h, f)) / (circumferenceWl(h, f) ** 2 * lengthWl(h, f)),
      ),
      isRange: true,
      decimals: 1,
      discrepancy:
        'At larger pitch angles, the measured gain began to fall at a higher frequency than the equations predict.',
    },
    {
      id: 'product',
      statement: 'Gain × beamwidth² of set A, for C/λ from 0.8 to 1.16',
      paper: product.range,
      model: overSetA(product.over, gainBeamwidthProduct),
      isRange: true,
      decimals: 0,
    },
    {
      id: 'mean-product',
      statement: 'Mean gain × beamwidth²: 5 and 35 turns',
      paper: [meanProduct.turns5.value, meanProduct.turns35.value],
      model: [
        mean(sample(setC(5), meanProduct.turns5.over, gainBeamwidthProduct)),
        mean(sample(setC(35), meanProduct.turns35.over, gainBeamwidthProduct)),
      ],
      decimals: 0,
    },
  ];
}
