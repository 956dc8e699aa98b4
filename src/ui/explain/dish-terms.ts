import { wavelengthM } from '../../core/helix.ts';
import { opticsOf, spaceLossDb } from '../../core/dish/geometry.ts';
import { db, deg, entry, n, tex, type Context, type GlossaryEntry } from './entry.ts';

export type DishTerm =
  'dishGain' | 'dishBeamwidth' | 'dishPolarisation' | 'apertureEfficiency' | 'phaseCentre' | 'edgeTaper';

export function dishTerms({ dish }: Context): Record<DishTerm, GlossaryEntry> {
  const { rimDeg, tiltDeg } = opticsOf(dish);
  return {
    dishGain: entry(
      'The dish gain is the gain of a uniformly illuminated circular aperture of diameter D, multiplied by the aperture efficiency η. Struts, surface errors and mismatch are not included.',
      tex`G = 10 \log_{10} ${dish.isGrid ? tex`\frac{\eta}{2}` : tex`\eta`} \left(\frac{\pi D}{\lambda}\right)^2`,
      dish.diameterM !== null && tex`D / \lambda = ${n(dish.diameterM / wavelengthM(dish.frequencyHz))}`,
    ),
    dishBeamwidth: entry(
      'The dish’s beamwidth is the full angle between the half-power points of its beam, averaged over two planes. It is calculated from the field across the aperture. The factor u is 1.62 for uniform illumination, and is larger if the illumination falls towards the rim.',
      tex`\theta_\text{3 dB} = 2 \arcsin \frac{u \lambda}{\pi D}`,
    ),
    dishPolarisation: entry(
      'The polarisation of the dish with its feed must be that of the signal. Reflection reverses the sense of circular polarisation, so an RHCP signal needs an LHCP feed. A grid dish reflects only one linear polarisation.',
    ),
    apertureEfficiency: entry(
      'Aperture efficiency is the fraction of the dish’s maximum possible gain that this feed achieves. It is the product of the efficiencies for spillover, amplitude taper, phase error, polarisation, feed blockage and loss in the feed.',
      tex`\eta = \eta_\text{spill}\, \eta_\text{taper}\, \eta_\text{phase}\, \eta_\text{pol}\, \eta_\text{block}\, \eta_\text{feed}`,
    ),
    phaseCentre: entry(
      'The phase centre is the point on the feed’s axis from which its wave appears to come, as seen from this dish. Gain is highest when that point is at the focus. Its position is measured from the ground plane or the cup base.',
      tex`\max_z \left| \int_\text{dish} E\, e^{-jkz\cos\theta}\, r\, d\Omega \right|`,
    ),
    edgeTaper: entry(
      'Edge taper is how much weaker the illumination is at the rim of the dish than at its centre. It is the fall in the feed’s pattern plus the space loss over the longer path r. The optimum is about 10 dB.',
      tex`10 \log_{10}\frac{U(0)}{U(${deg(rimDeg)})} + ` +
        (tiltDeg > 0 ? tex`20 \log_{10}\frac{r_\text{rim}}{r_0}` : db(spaceLossDb(rimDeg))),
    ),
  };
}
