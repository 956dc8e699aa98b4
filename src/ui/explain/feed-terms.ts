import { magnitude } from '../../core/complex.ts';
import { hasBendOrStrip } from '../../core/design/shaping.ts';
import { throughNetwork } from '../../core/match/network.ts';
import { mismatchLossDb, reflection, returnLossDb, vswr } from '../../core/match/transmission-line.ts';
import type { Simulation } from '../../core/solver/result.ts';
import { fixed, formatComplex } from '../../core/units/format.ts';
import { db, entry, tex, type Context, type GlossaryEntry } from './entry.ts';

export type FeedTerm = 'impedance' | 'connector' | 'vswr' | 'returnLoss' | 'realisedGain' | 'lineImpedance';

export function feedTerms({ design, point, network, lineOhm }: Context): Record<FeedTerm, GlossaryEntry> {
  // With a bend or a strip, the solved impedance is already that after the match.
  const isMatchedInWinding = hasBendOrStrip(design);
  const inputOhm = point && throughNetwork(point.impedanceOhm, network, point.frequencyHz);
  const gamma = inputOhm && fixed(magnitude(reflection(inputOhm, lineOhm)), 3);
  const ohms = (impedance: Simulation['impedanceOhm']): string => tex`(${formatComplex(impedance)})\ \Omega`;
  return {
    impedance: entry(
      'The feed impedance is the ratio of voltage to current at the feed point, before any match. Textbooks give about 140 Ω for an axial-mode helix, but the actual value depends strongly on the wire diameter and the feed height.',
      tex`Z = \frac{V}{I} = R + jX` + (point && !isMatchedInWinding ? ` = ${ohms(point.impedanceOhm)}` : ''),
    ),
    connector: entry(
      'This is the impedance after the match. A bend or a strip is solved as part of the antenna. A separate line of characteristic impedance Z₁ and electrical length θ transforms the antenna’s impedance Z as below. A tapered line is treated as a cascade of short uniform lines.',
      tex`Z_\text{in} = Z_1 \frac{Z + j Z_1 \tan\theta}{Z_1 + j Z \tan\theta}`,
      inputOhm && tex`Z = ${ohms(point.impedanceOhm)},\ Z_\text{in} = ${ohms(inputOhm)}`,
    ),
    vswr: entry(
      'The voltage standing wave ratio (VSWR) on the feed line follows from the reflection coefficient Γ. A VSWR of 1 is a perfect match, and a value below 2 is usually acceptable.',
      tex`|\Gamma| = \left|\frac{Z_\text{in} - ${lineOhm}}{Z_\text{in} + ${lineOhm}}\right|` +
        (inputOhm ? ` = ${gamma}` : ''),
      tex`\text{VSWR} = \frac{1 + |\Gamma|}{1 - |\Gamma|}` +
        (inputOhm ? ` = ${fixed(vswr(inputOhm, lineOhm), 2)}` : ''),
    ),
    returnLoss: entry(
      'Return loss is the ratio of incident power to reflected power, in decibels. A higher value means a better match.',
      tex`-20 \log_{10}|\Gamma|` +
        (inputOhm
          ? tex`,\ |\Gamma| = ${gamma}:\ ` +
            (returnLossDb(inputOhm, lineOhm) > 40
              ? tex`> 40\ \text{dB}`
              : db(returnLossDb(inputOhm, lineOhm)))
          : ''),
    ),
    realisedGain: entry(
      'Gain after mismatch, also called realised gain, is the gain minus the mismatch loss. It accounts for the power that is reflected back along the feed line.',
      tex`G + 10 \log_{10}(1 - |\Gamma|^2)`,
      inputOhm &&
        tex`= ${fixed(point.gainDbic, 1)} - ${fixed(mismatchLossDb(inputOhm, lineOhm), 1)} = ${db(point.gainDbic - mismatchLossDb(inputOhm, lineOhm), 'dBic')}`,
    ),
    lineImpedance: entry(
      'This is the characteristic impedance of the matching line. The first expression is for a quarter-wave transformer. The second is for a single line section that also cancels the reactance.',
      tex`\sqrt{Z_0 |Z|} \quad\text{or}\quad \sqrt{Z_0 R + \frac{Z_0 X^2}{R - Z_0}}`,
      inputOhm && tex`Z_0 = ${lineOhm}\ \Omega,\ Z = ${ohms(point.impedanceOhm)}`,
    ),
  };
}
