import { describe, expect, it } from 'vitest';
import { isBackfireDesign } from '../../src/core/design/models.ts';
import { PRESETS } from '../../src/core/design/presets.ts';
import { EXPLORE_FIGURES } from '../../src/figures/explore/explore-figures.ts';
import { gainFigure } from '../../src/figures/explore/gain-figure.ts';
import { PALETTES } from '../../src/figures/palette.ts';
import { toData } from '../../src/figures/to-plotly.ts';
import { toTable } from '../../src/figures/to-table.ts';
import { toTraces } from '../../src/figures/traces.ts';
import { getState } from '../../src/store/store.ts';

const start = getState();
const sceneWith = (change, rest = {}) => ({
  ...start,
  measurements: [],
  point: null,
  sweep: null,
  design: { ...start.design, ...change },
  ...rest,
});

describe('the Explore figures', () => {
  it.each(PRESETS.filter(({ design }) => !isBackfireDesign(design)))(
    'hold finite values and mark the design, for $name',
    ({ design }) => {
      for (const build of EXPLORE_FIGURES) {
        const { series, x, y } = build(sceneWith(design, { showKraus: true, showEmerson: true }));
        expect(series.flatMap((each) => [...each.x, ...each.y]).every(Number.isFinite)).toBe(true);
        const mark = series.find(({ name }) => name === 'This design');
        expect(
          mark.x[0] > x.range[0] &&
            mark.x[0] < x.range[1] &&
            mark.y[0] > y.range[0] &&
            mark.y[0] < y.range[1],
        ).toBe(true);
      }
    },
  );

  it('draw firm only what the paper measured', () => {
    const firmMhz = (change) => {
      const trace = toTraces(gainFigure(sceneWith(change)), PALETTES.light).find(
        ({ series, line }) => series.name === 'King & Wong' && line.dash === 'solid',
      );
      return trace.x.filter((_, i) => trace.y[i] !== null);
    };
    // C/λ of 0.75 and 1.25 for 4.23 in.
    expect([firmMhz({})[0], firmMhz({}).at(-1)]).toEqual([
      expect.closeTo(666.1, 1),
      expect.closeTo(1110.2, 1),
    ]);
    expect(firmMhz({ pitchDeg: 6 })).toEqual([]);
  });

  it('say in their tables which values are extrapolated', () => {
    const standing = (change) =>
      toTable(gainFigure(sceneWith(change)))
        .find(([name]) => name === 'This design')
        .at(-1);
    expect([standing({}), standing({ turns: 3 })]).toEqual(['supported', 'extrapolated or flagged']);
  });

  it('keep a pin’s name as text', () => {
    const figure = gainFigure(
      sceneWith({}, { pins: [{ slot: 0, name: '<b>%{y}</b>', design: start.design }] }),
    );
    expect(JSON.stringify(toData(figure, toTraces(figure, PALETTES.light), PALETTES.light))).not.toMatch(
      /<b>|%\{y\}/,
    );
  });
});
