import { BACKFIRE } from '../../core/design/performance.ts';
import {
  beamwidthEstimate,
  emersonEstimate,
  gainEstimate,
  krausEstimate,
  peakEstimate,
  type Estimate,
} from '../../core/empirical/estimates.ts';
import { isBackfireDesign } from '../../core/design/models.ts';
import { peakCircumferenceWl } from '../../core/empirical/peak-gain.ts';
import { lengthWl } from '../../core/helix.ts';
import { fromDb, toDb } from '../../core/numbers.ts';
import { fixed } from '../../core/units/format.ts';
import {
  db,
  deg,
  entry,
  n,
  symbolsOf,
  tex,
  type Context,
  type EquationLine,
  type GlossaryEntry,
} from './entry.ts';

export type RadiationTerm =
  | 'gain'
  | 'beamwidth'
  | 'peakGain'
  | 'band'
  | 'usableBand'
  | 'kraus'
  | 'emerson'
  | 'beamwidth10'
  | 'axialRatio'
  | 'sidelobe'
  | 'frontToBack'
  | 'efficiency'
  | 'powerBalance';

/** Returns `line` if the formula gives a value for this design, and otherwise a note that says why it does not. */
const lineOrReason = ({ value, warnings }: Estimate<unknown>, line: string): EquationLine =>
  value === null ? { note: `The formula gives no value here: ${warnings[0]!.message}.` } : line;

function fractionalBandwidth({
  lowHz,
  highHz,
  percent,
}: Record<'lowHz' | 'highHz' | 'percent', number>): string {
  const [low, high] = [n(lowHz / 1e6, 4), n(highHz / 1e6, 4)];
  return tex`2\,\frac{${high} - ${low}}{${high} + ${low}} = ${fixed(percent, 1)}\,\%`;
}

export function radiationTerms(context: Context): Record<RadiationTerm, GlossaryEntry> {
  const { design, point, summary } = context;
  const { N, a, c, L, model } = symbolsOf(context);
  const peakL = lengthWl(design, model.peakFrequencyHz);
  const peak = peakEstimate(design);
  const isBackfire = isBackfireDesign(design);
  const ifForward: typeof lineOrReason = (estimate, line) =>
    lineOrReason(isBackfire ? BACKFIRE : estimate, line);
  const pattern = point?.pattern;
  const majorOverMinor = point && fromDb(point.axialRatioDb / 2);
  return {
    gain: entry(
      'Gain is the radiation intensity U on the axis, relative to an isotropic antenna with the same input power P. dBic counts only the beam’s sense of circular polarisation: that of the winding, or the opposite in backfire. King and Wong’s model is fitted to measurements of uniform, bare helices. The full-wave solver solves Maxwell’s equations for this design.',
      tex`G = \frac{4\pi\, U(0)}{P}`,
      point &&
        tex`\text{Full-wave: } 10 \log_{10} ${n(fromDb(point.gainDbic))} = ${db(point.gainDbic, 'dBic')}`,
      ifForward(
        gainEstimate(design, design.frequencyHz),
        tex`\text{King \& Wong: } G_p - ${fixed(model.peakGainDbic - model.gainDbic, 1)} = ${db(model.gainDbic, 'dBic')}`,
      ),
    ),
    beamwidth: entry(
      'The half-power beamwidth is the full angle within which the radiation intensity is at least half of its value on the axis. The full-wave value comes from the calculated pattern. King and Wong’s formula is shown for comparison.',
      point?.beamOnAxis && tex`\text{Full-wave: } \theta = ${deg(point.hpbwDeg)}`,
      tex`\theta = \frac{61.5^\circ \left(\frac{2N}{N+5}\right)^{0.6}}{c^{\sqrt N/4}\, L^{0.7}} \left(\frac{\tan\alpha}{\tan 12.5^\circ}\right)^{\sqrt N/4}`,
      tex`N = ${N},\ \alpha = ${a},\ c = ${c},\ L = ${L}`,
      ifForward(
        beamwidthEstimate(design, design.frequencyHz),
        tex`\text{King \& Wong: } \theta = ${deg(model.hpbwDeg)}`,
      ),
    ),
    peakGain: entry(
      'Peak gain is the maximum gain at any frequency. The full-wave value comes from the frequency sweep. King and Wong’s formula is shown for comparison, with c and L evaluated at the peak.',
      summary && tex`\text{Full-wave: } G_p = ${db(summary.peak.gainDbic, 'dBic')}`,
      tex`G_p = 8.3\, c^{\sqrt{N+2}-1} L^{0.8} \left(\frac{\tan 12.5^\circ}{\tan\alpha}\right)^{\sqrt N/2}`,
      tex`N = ${N},\ \alpha = ${a},\ c = ${n(peakCircumferenceWl(design.turns), 4)},\ L = ${n(peakL)}`,
      ifForward(
        peak,
        tex`\text{King \& Wong: } G_p = ${n(fromDb(model.peakGainDbic))} = ${db(model.peakGainDbic, 'dBic')}`,
      ),
    ),
    band: entry(
      'The 3 dB bandwidth is the frequency range in which the gain is within 3 dB of its peak, as a fraction of the centre frequency. The full-wave band edges come from the frequency sweep.',
      tex`B = 2\,\frac{f_h - f_l}{f_h + f_l}`,
      summary &&
        summary.band.isLowFound &&
        summary.band.isHighFound &&
        tex`\text{Full-wave: } ${fractionalBandwidth(summary.band)}`,
      ifForward(peak, tex`\text{King \& Wong: } ${fractionalBandwidth(model.band3Db)}`),
    ),
    usableBand: entry(
      'The usable band is the range around your frequency in which the design meets the minimum gain, and the axial ratio limit if you set one. If you asked for a beamwidth, it is the range in which the gain falls by no more than 3 dB.',
      tex`G(f) \ge G_\text{min}`,
    ),
    kraus: entry(
      'This is the gain from Kraus’s textbook formula, and the amount by which it exceeds the main gain readout. A later edition of the book uses 12 instead of 15.',
      tex`G = 15\, c^2 L`,
      ifForward(
        krausEstimate(design, design.frequencyHz, 'gain15Dbi'),
        tex`15 \cdot ${c}^2 \cdot ${L} = ${db(model.kraus.gain15Dbi, 'dBi')}`,
      ),
    ),
    emerson: entry(
      'Emerson’s formula for peak gain is fitted to simulations over a flat ground plane. It applies to lengths L of 2 to 7 wavelengths.',
      tex`G = 10.25 + 1.22 L - 0.0726 L^2`,
      ifForward(emersonEstimate(design), tex`L = ${n(peakL)}:\ ${db(model.emerson.peakGainDbi, 'dBi')}`),
    ),
    beamwidth10: entry(
      'The 10 dB beamwidth is the full angle within which the radiation intensity is at least a tenth of its value on the axis. For a dish feed, it should roughly equal the angle that the dish subtends.',
      tex`U(\theta_{10}/2) = U(0)/10`,
      point?.beamOnAxis && tex`\theta_{10} = ${deg(point.beamwidth10DbDeg)}`,
    ),
    axialRatio: entry(
      'The electric field on the axis traces the polarisation ellipse. The axial ratio is the ratio of its major axis to its minor axis, so 0 dB is perfect circular polarisation.',
      tex`20 \log_{10}\frac{E_\text{major}}{E_\text{minor}}` +
        (point ? tex` = 20 \log_{10} ${n(majorOverMinor!)} = ${db(point.axialRatioDb)}` : ''),
    ),
    sidelobe: entry(
      'The sidelobe level is the level of the strongest sidelobe within 90° of the axis, relative to the level on the axis.',
      tex`10 \log_{10}\frac{U_\text{lobe}}{U(0)}` +
        (pattern?.sidelobeDb
          ? tex` = 10 \log_{10} ${n(fromDb(pattern.sidelobeDb))} = ${db(pattern.sidelobeDb)}`
          : ''),
    ),
    frontToBack: entry(
      'The front-to-back ratio is the radiation intensity along the main beam, divided by that in the opposite direction.',
      tex`10 \log_{10}\frac{U(0)}{U(180^\circ)}` +
        (pattern?.frontToBackDb
          ? tex` = 10 \log_{10} ${n(fromDb(pattern.frontToBackDb))} = ${db(pattern.frontToBackDb)}`
          : ''),
    ),
    efficiency: entry(
      'Radiation efficiency is the fraction of the input power that is radiated. The rest is dissipated in the wire, its insulation and any other dielectric. Gain includes this loss, but not mismatch loss or loss in the reflector.',
      tex`\eta = \frac{P_\text{in} - P_\text{lost}}{P_\text{in}}` +
        (point ? ` = ${fixed(point.efficiency, 4)}` : ''),
      point && tex`10 \log_{10} \eta = ${fixed(toDb(point.efficiency), 2)}\ \text{dB}`,
    ),
    powerBalance: entry(
      'The power balance is a check on the solver. It is the radiated power plus the dissipated power, divided by the power from the source. Each is calculated independently, and an error of more than 2 % raises a warning.',
      tex`\frac{\oint U\, d\Omega + P_\text{lost}}{\frac12 \operatorname{Re}(V I^*)}` +
        (point ? ` = ${fixed(point.powerBalance, 4)}` : ''),
    ),
  };
}
