import { DESIGN_LIMITS, type Design } from '../../core/design/design.ts';
import { band, gainDbic } from '../../core/empirical/gain-curve.ts';
import { gainWarnings } from '../../core/empirical/measured-range.ts';
import { circumferenceWl, diameterForM, frequencyAtHz } from '../../core/helix.ts';
import { clamp, extent, linspace, significant, type Range } from '../../core/numbers.ts';
import { fixed, trimmed } from '../../core/units/format.ts';
import type { Field, Figure } from '../figure.ts';
import { PAPER_NAME } from '../scene.ts';
import { colourOf } from '../palette.ts';
import { sampled } from '../series.ts';

const C_RANGE: Range = [0.7, 1.3];
const CS = linspace(C_RANGE, 61).map((c) => significant(c, 4));
const TURNS = linspace(DESIGN_LIMITS.turns, 50);
/** The colours span this much gain. */
const DEPTH_DB = 14;

/** The paper's model over C/λ and turns. It does not depend on size, so any diameter serves. */
export function gainField(pitchDeg: number): Field {
  const cells = TURNS.map((turns) =>
    CS.map((c) => {
      const helix = { diameterM: 1, pitchDeg, turns };
      const frequencyHz = frequencyAtHz(helix, c);
      const { lowHz, highHz } = band(helix, 3);
      return {
        c,
        turns,
        gainDb: gainDbic(helix, frequencyHz),
        // The widest band that is centred here and stays within 3 dB of the peak.
        percent: (200 * Math.min(frequencyHz - lowHz, highHz - frequencyHz)) / frequencyHz,
        isSupported: gainWarnings(helix, frequencyHz).length === 0,
      };
    }),
  );
  const zmax = Math.ceil(extent(cells.flat().map(({ gainDb }) => gainDb))[1]);
  const layer = (isSupported: boolean, faint: string, strong: string): object => ({
    type: 'heatmap',
    x: CS,
    y: TURNS,
    z: cells.map((row) => row.map((cell) => (cell.isSupported === isSupported ? cell.gainDb : null))),
    zmin: zmax - DEPTH_DB,
    zmax,
    colorscale: [
      [0, faint],
      [1, strong],
    ],
    showscale: isSupported === cells.flat().some((cell) => cell.isSupported),
    colorbar: { title: { text: 'dBic', font: { size: 11 } }, thickness: 8, outlinewidth: 0 },
    hoverongaps: false,
    hovertemplate: `C/λ %{x}, %{y} turns<br>${isSupported ? '' : '≈ '}%{z:.1f} dBic${isSupported ? '' : ', extrapolated'}<extra></extra>`,
  });

  return {
    source: pitchDeg,
    traces: (palette) => [
      layer(
        true,
        colourOf({ ink: 'paper', shade: -0.5 }, palette),
        colourOf({ ink: 'paper', shade: 0.25 }, palette),
      ),
      layer(false, palette.panel, colourOf({ ink: 'guide', shade: 0.15 }, palette)),
      {
        type: 'contour',
        x: CS,
        y: TURNS,
        z: cells.map((row) => row.map(({ percent }) => percent)),
        autocontour: false,
        contours: {
          coloring: 'none',
          start: 0,
          end: 40,
          size: 10,
          showlabels: true,
          labelfont: { size: 11, color: palette.text },
        },
        line: { color: palette.text, width: 0.8 },
        name: 'Centred bandwidth (%)',
        hoverinfo: 'skip',
      },
    ],
    table: () => [
      ['C/λ', 'Turns', 'Gain (dBic)', 'Centred 3 dB bandwidth (%)', 'Standing'],
      ...cells
        .flat()
        .map(({ c, turns, gainDb, percent, isSupported }) => [
          c,
          turns,
          significant(gainDb, 5),
          significant(Math.max(0, percent), 4),
          isSupported ? 'supported' : 'extrapolated',
        ]),
    ],
  };
}

export function mapFigure(design: Design, field: Field): Figure {
  const { frequencyHz, turns } = design;
  const c = circumferenceWl(design, frequencyHz);
  const loads = (atC: number, atTurns: number): Design => ({
    ...design,
    turns: atTurns,
    diameterM: clamp(significant(diameterForM(frequencyHz, atC), 5), DESIGN_LIMITS.diameterM),
  });
  return {
    id: 'gain-map',
    kind: 'map',
    title: `Gain over C/λ and turns, at ${trimmed(design.pitchDeg)}°`,
    summary: `A map of gain by King and Wong’s model. This design is at C/λ ${fixed(c, 2)} and ${trimmed(turns)} turns, with ${fixed(gainDbic(design, frequencyHz), 1)} dBic. The Diameter and Turns sliders move it.`,
    note: `${PAPER_NAME}’s model; grey is extrapolated. Contours give the band, in percent, that is centred on a point and within 3 dB of the peak. A click loads that point at this frequency.`,
    x: { title: 'C/λ', range: C_RANGE },
    y: { title: 'Turns', range: [0.5, 50.5] },
    field: { ...field, loads },
    series: [
      {
        name: 'This design',
        ink: 'measured',
        mark: 'points',
        decoration: true,
        ...sampled([c], () => ({ value: turns, warnings: gainWarnings(design, frequencyHz) })),
      },
    ],
  };
}
