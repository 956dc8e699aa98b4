// The impedance curves that the plots of the Match view share: before the match, after it, and for each pinned design.
import type { Design } from '../../core/design/design.ts';
import { hasBendOrStrip } from '../../core/design/shaping.ts';
import { lineWarningsOf, matchOf, type Match } from '../../core/match/match.ts';
import { throughNetwork, type Network } from '../../core/match/network.ts';
import { memoise } from '../../core/memoise.ts';
import type { Simulation } from '../../core/solver/result.ts';
import { bracketOf, impedanceAt } from '../../core/solver/sweep-summary.ts';
import type { SweepFit } from '../../core/tuning/fit-sweep.ts';
import type { LengthUnit } from '../../core/units/length.ts';
import type { Series } from '../figure.ts';
import { pinStyle, pinnedSubjects, type Scene, type Subject } from '../scene.ts';
import { plottedSweep } from '../solved-series.ts';
import { impedanceTrace, tracePointOf, type TracePoint } from './impedance-trace.ts';

export interface MatchScene extends Scene {
  lineOhm: number;
  network: Network | null;
  isNetworkStale: boolean;
  /** True if the matching line has a warning, which then applies to every curve at the connector. */
  hasNetworkWarning: boolean;
  /** The fit to a measured sweep, or null if there is no conclusive fit. */
  fit: SweepFit | null;
  /** A sweep of the same helix without its bend or strip. It is drawn as stale whenever the design's own sweep is. */
  unmatchedSweep?: readonly Simulation[];
}

/** An impedance against frequency, and its marker at the design frequency. */
export interface MatchCurve {
  style: Pick<Series, 'name' | 'ink' | 'mark' | 'shade' | 'symbol'>;
  /** The reference impedance for the VSWR and the return loss. */
  lineOhm: number;
  trace: { points: readonly TracePoint[]; stale?: boolean };
  marker: { points: readonly TracePoint[]; stale?: boolean };
}

const BEFORE = 'Before the match';
const AFTER = 'After the match';
/** The shade of a curve that is not at the connector. */
export const BEFORE_SHADE = 0.95;

const solvedPoints = memoise((sweep: readonly Simulation[]) => sweep.map(tracePointOf));

/** The name of the curve at the connector. */
export const connectorName = ({ design, network }: MatchScene): string =>
  network || hasBendOrStrip(design) ? AFTER : 'At the connector';

/**
 * The solver's feed impedance. If the user has chosen the number of points, only those points are drawn. A stale sweep is not
 * interpolated either, because a drag redraws it in every frame.
 */
function feedImpedance(subject: Subject, { span }: MatchScene): Pick<MatchCurve, 'trace' | 'marker'> {
  const { result, stale } = plottedSweep(subject);
  const { point, spanSweep } = subject;
  return {
    trace: {
      points: stale || (span?.points && spanSweep?.result) ? solvedPoints(result) : impedanceTrace(result),
      stale,
    },
    marker: { points: point ? [tracePointOf(point.result)] : [], stale: point?.stale },
  };
}

/** Transforms each point through a line. The result is memoised, because a taper is a cascade of many sections. */
const transformer = memoise((network: Network) =>
  memoise((points: readonly TracePoint[]) =>
    points.map((point) => ({
      ...point,
      impedanceOhm: throughNetwork(point.impedanceOhm, network, point.frequencyHz),
    })),
  ),
);

/** The impedance at the connector. It is stale or unreliable if either the solution or the matching line is. */
function atConnector(
  { trace, marker }: Pick<MatchCurve, 'trace' | 'marker'>,
  line: Pick<MatchScene, 'network' | 'isNetworkStale' | 'hasNetworkWarning'>,
): Pick<MatchCurve, 'trace' | 'marker'> {
  function through({ points, stale }: MatchCurve['trace']): MatchCurve['trace'] {
    const transformed = line.network ? transformer(line.network)(points) : points;
    return {
      points: line.hasNetworkWarning
        ? transformed.map((each) => ({ ...each, isReliable: false }))
        : transformed,
      stale: stale || line.isNetworkStale,
    };
  }
  return { trace: through(trace), marker: through(marker) };
}

/** The curve at the antenna's end of the matching line. There is none without a line. */
export function beforeLineCurves(scene: MatchScene): MatchCurve[] {
  if (!scene.network) return [];
  const name = hasBendOrStrip(scene.design) ? 'Before the line' : BEFORE;
  const style = { name, ink: 'fullWave', mark: 'thin', shade: BEFORE_SHADE } as const;
  return [{ style, lineOhm: scene.lineOhm, ...feedImpedance(scene, scene) }];
}

/** The curve of the helix without its bend or strip, if that sweep is available. */
function unmatchedCurves({ design, unmatchedSweep, sweep, network, lineOhm }: MatchScene): MatchCurve[] {
  if (!unmatchedSweep || !hasBendOrStrip(design)) return [];
  const points = impedanceTrace(unmatchedSweep);
  const { frequencyHz } = design;
  const [at, impedanceOhm] = [bracketOf(points, frequencyHz), impedanceAt(points, frequencyHz)];
  const marker =
    at && impedanceOhm
      ? [{ frequencyHz, impedanceOhm, isReliable: at.below.isReliable && at.above.isReliable }]
      : [];
  return [
    {
      style: { name: BEFORE, ink: 'fullWave', mark: network ? 'dotted' : 'thin', shade: BEFORE_SHADE },
      lineOhm,
      trace: { points, stale: sweep?.stale },
      marker: { points: marker, stale: sweep?.stale },
    },
  ];
}

export const connectorCurve = (scene: MatchScene): MatchCurve => ({
  style: { name: connectorName(scene), ink: 'fullWave', mark: 'line' },
  lineOhm: scene.lineOhm,
  ...atConnector(feedImpedance(scene, scene), scene),
});

/** The current design's curves, in order from the antenna to the connector. */
export const designCurves = (scene: MatchScene): MatchCurve[] => [
  ...unmatchedCurves(scene),
  ...beforeLineCurves(scene),
  connectorCurve(scene),
];

/** A pin never changes, so its line is designed once for each unit of length. */
const pinMatches = memoise<Design, Map<LengthUnit, Match>>(() => new Map());

function pinMatchOf({ design, point, sweep }: Subject, unit: LengthUnit): Match | null {
  const solved = design.matchHz === null ? point : sweep;
  if (!solved) return null;
  const matches = pinMatches(design);
  if (!matches.has(unit)) matches.set(unit, matchOf(design, solved.result, unit));
  return matches.get(unit)!;
}

/** Each pinned design at its own connector. A curve is empty until the solution that its line is designed from is ready. */
export const pinCurves = (scene: MatchScene): MatchCurve[] =>
  pinnedSubjects(scene).map((subject, index) => {
    const { name, slot } = scene.pins[index]!;
    const { lineOhm } = subject.design;
    const match = pinMatchOf(subject, scene.lengthUnit);
    return {
      style: {
        name: lineOhm === scene.lineOhm ? name : `${name}, on ${lineOhm} Ω`,
        mark: 'thin',
        ...pinStyle(slot),
      },
      lineOhm,
      ...(match
        ? atConnector(feedImpedance(subject, scene), {
            network: match.network,
            isNetworkStale: false,
            hasNetworkWarning: lineWarningsOf(match).length > 0,
          })
        : { trace: { points: [] }, marker: { points: [] } }),
    };
  });

/** Two series for a curve: its trace and its marker. `coordinatesOf` places their points on the plot. */
export function curveSeries(
  { style, trace, marker }: MatchCurve,
  coordinatesOf: (points: readonly TracePoint[]) => Pick<Series, 'x' | 'y' | 'frequenciesHz'>,
): Series[] {
  const dataOf = ({
    points,
    stale,
  }: MatchCurve['trace']): Pick<Series, 'x' | 'y' | 'supported' | 'interpolated' | 'stale'> => ({
    ...coordinatesOf(points),
    supported: points.map(({ isReliable }) => isReliable),
    interpolated: points.map(({ isInterpolated }) => isInterpolated === true),
    stale,
  });
  // Two pins may have the same name.
  const group = `${style.ink} ${style.name}`;
  return [
    { ...style, group, ...dataOf(trace) },
    {
      ...style,
      group,
      name: `${style.name}, design frequency`,
      mark: 'points',
      hideInLegend: true,
      ...dataOf(marker),
    },
  ];
}
