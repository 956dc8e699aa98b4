import { DESIGN_LIMITS, scaledDesign, type Design } from '../../core/design/design.ts';
import { performanceOf } from '../../core/design/performance.ts';
import { circumferenceWl, diameterForM } from '../../core/helix.ts';
import { clamp, significant } from '../../core/numbers.ts';
import { fixed, formatTurns, trimmed } from '../../core/units/format.ts';
import { turnsProgress } from '../explore/turns-figures.ts';
import { describeResult } from '../explore/captions.ts';
import type { Figure } from '../figure.ts';
import { PAPER_NAME, type Scene } from '../scene.ts';
import { sampled } from '../series.ts';
import type { GainField } from './gain-field.ts';

const SOURCES = {
  paper: `Gain is from the empirical model (${PAPER_NAME}). Grey areas are extrapolated.`,
  fullWave:
    'Gain is from the full-wave solver, with every part scaled in proportion to the diameter. Grey areas are outside the solver’s validated range.',
};

export function mapFigure(scene: Scene, field: GainField): Figure {
  const { design } = scene;
  const { frequencyHz, turns } = design;
  const c = circumferenceWl(design, frequencyHz);
  const [gain] = performanceOf(design, scene).gainDbic;
  const loads = (atC: number, atTurns: number): Design => {
    const diameterM = clamp(significant(diameterForM(frequencyHz, atC), 5), DESIGN_LIMITS.diameterM);
    // A solved point is valid only for the same proportions, so the sizes that the user has entered are scaled too.
    const sized = field.model === 'fullWave' ? scaledDesign(design, diameterM / design.diameterM, 5) : design;
    return { ...sized, turns: atTurns, diameterM };
  };
  return {
    id: 'gain-map',
    kind: 'map',
    title: `Gain against C/λ and turns, at a pitch of ${trimmed(design.pitchDeg)}°`,
    summary: `A map of gain. This design has a C/λ of ${fixed(c, 2)} and ${formatTurns(turns)}. ${describeResult(gain, 'its gain', (db) => `its gain is ${fixed(db, 1)} dBic`)} The Diameter and Turns sliders move its marker.`,
    note: `${SOURCES[field.model]} Contours show the 3 dB bandwidth in percent, for a band centred on the operating frequency. Click a point to load that design at the current frequency${field.model === 'fullWave' ? ', with every part scaled' : ''}.`,
    progress: field.model === 'fullWave' ? turnsProgress(scene, [design]) : undefined,
    x: { title: 'C/λ', range: field.rangeC },
    y: { title: 'Turns', range: [0.5, 50.5] },
    field: { ...field, loads },
    series: [
      {
        name: 'This design',
        ink: 'measured',
        mark: 'points',
        decoration: true,
        ...sampled([c], () => ({ value: turns, warnings: gain.warnings })),
      },
    ],
  };
}
