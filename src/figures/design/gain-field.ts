// The data for the map of gain against C/λ and turns, from either model. Neither model depends on the absolute size.
import { DESIGN_LIMITS } from '../../core/design/design.ts';
import type { Model } from '../../core/design/models.ts';
import { plannedTurns, ROW_STEP_C, type TurnsRows } from '../../core/design/turns-curve.ts';
import { gainEstimate } from '../../core/empirical/estimates.ts';
import { band } from '../../core/empirical/gain-curve.ts';
import { circumferenceWl, frequencyAtHz } from '../../core/helix.ts';
import { extent, linspace, significant, type Range } from '../../core/numbers.ts';
import type { Field } from '../figure.ts';
import { PAPER_AXIS_C } from '../frequency-axis.ts';
import { colourOf } from '../palette.ts';
import { MODEL_NAMES } from '../scene.ts';
import { roundOutward } from '../series.ts';

/** The range of gain that the colour scale covers. */
const COLOUR_RANGE_DB = 14;
/**
 * Helices with fewer turns do not affect the range of the C/λ axis. Their bands are so wide that the rest of the map
 * would be half empty.
 */
const MIN_TURNS_FOR_AXIS = 8;

interface MapCell {
  gainDb: number;
  /** The percentage bandwidth of the widest band that is centred on this cell and stays within 3 dB of the peak gain. */
  percent: number;
  isSupported: boolean;
}

export interface GainField extends Field {
  model: Model;
  rangeC: Range;
}

const centredPercent = (c: number, [lowC, highC]: Range): number => (200 * Math.min(c - lowC, highC - c)) / c;

const stepsOver = (rangeC: Range): number[] =>
  linspace(rangeC, 1 + Math.round((rangeC[1] - rangeC[0]) / ROW_STEP_C)).map((c) => significant(c, 4));

/** Builds the map. `cellAt` returns undefined where the model gives no value. */
function gainField(
  model: Model,
  source: unknown,
  rangeC: Range,
  turns: readonly number[],
  cellAt: (c: number, turns: number) => MapCell | undefined,
): GainField {
  const cs = stepsOver(rangeC);
  const cells = turns.map((each) => cs.map((c) => cellAt(c, each)));
  const known = cells.flat().filter((cell) => cell !== undefined);
  const zmax = known.length > 0 ? Math.ceil(extent(known.map(({ gainDb }) => gainDb))[1]) : COLOUR_RANGE_DB;
  const caveat = model === 'paper' ? 'extrapolated' : 'outside the validated range';
  const layer = (isSupported: boolean, faint: string, strong: string): object => ({
    type: 'heatmap',
    x: cs,
    y: turns,
    z: cells.map((row) => row.map((cell) => (cell?.isSupported === isSupported ? cell.gainDb : null))),
    zmin: zmax - COLOUR_RANGE_DB,
    zmax,
    colorscale: [
      [0, faint],
      [1, strong],
    ],
    showscale: isSupported === known.some((cell) => cell.isSupported),
    colorbar: { title: { text: 'dBic', font: { size: 11 } }, thickness: 8, outlinewidth: 0 },
    hoverongaps: false,
    hovertemplate: `C/λ %{x}, %{y} turns<br>${isSupported ? '' : '≈ '}%{z:.1f} dBic${isSupported ? '' : `, ${caveat}`}<extra></extra>`,
  });

  return {
    model,
    rangeC,
    source,
    traces: (palette) => [
      layer(
        true,
        colourOf({ ink: model, shade: -0.5 }, palette),
        colourOf({ ink: model, shade: 0.25 }, palette),
      ),
      layer(false, palette.panel, colourOf({ ink: 'guide', shade: 0.15 }, palette)),
      {
        type: 'contour',
        x: cs,
        y: turns,
        z: cells.map((row) => row.map((cell) => cell?.percent ?? null)),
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
      ['C/λ', 'Turns', 'Gain (dBic)', 'Centred 3 dB bandwidth (%)', 'Validity', 'Source'],
      ...cells.flatMap((row, i) =>
        row.flatMap((cell, j) =>
          cell
            ? [
                [
                  cs[j]!,
                  turns[i]!,
                  significant(cell.gainDb, 5),
                  significant(Math.max(0, cell.percent), 4),
                  cell.isSupported ? 'supported' : caveat,
                  MODEL_NAMES[model],
                ],
              ]
            : [],
        ),
      ),
    ],
  };
}

export const paperField = (pitchDeg: number): GainField =>
  gainField('paper', pitchDeg, PAPER_AXIS_C, linspace(DESIGN_LIMITS.turns, 50), (c, turns) => {
    const helix = { diameterM: 1, pitchDeg, turns };
    const { value, warnings } = gainEstimate(helix, frequencyAtHz(helix, c));
    if (value === null) return undefined;
    const { lowHz, highHz } = band(helix, 3);
    const percent = centredPercent(c, [circumferenceWl(helix, lowHz), circumferenceWl(helix, highHz)]);
    return { gainDb: value, percent, isSupported: warnings.length === 0 };
  });

/** The map from the full-wave solver. Rows that have not been solved yet are left blank. */
export function solvedField(rows: TurnsRows): GainField {
  const bands = [...rows].flatMap(([turns, row]) => (row && turns >= MIN_TURNS_FOR_AXIS ? row.bandC : []));
  const rangeC = bands.length > 0 ? roundOutward(extent(bands), 0.1) : PAPER_AXIS_C;
  return gainField('fullWave', rows, rangeC, plannedTurns(rows), (c, turns) => {
    const row = rows.get(turns);
    const cell = row?.cells[Math.round((c - (row.cells[0]?.c ?? 0)) / ROW_STEP_C)];
    return (
      cell && { gainDb: cell.gainDbic, percent: centredPercent(c, row!.bandC), isSupported: !cell.isFlagged }
    );
  });
}
