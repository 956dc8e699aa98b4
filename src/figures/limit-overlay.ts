// Draws the user's band and limits on a plot against frequency, and says whether the design meets them.
import { extent, within, type Range } from '../core/numbers.ts';
import type { Simulation } from '../core/solver/result.ts';
import { fixed, formatMhz, trimmed } from '../core/units/format.ts';
import { joinWarnings, type Warning } from '../core/warning.ts';
import { isExact, refusalFor } from '../store/full-wave.ts';
import { isSpanChosen } from '../core/settings/span.ts';
import { spanProblemOf } from '../store/sweep-plans.ts';
import type { Figure, Series } from './figure.ts';
import { MHZ, hasChosenEnd } from './frequency-axis.ts';
import type { Subject } from './scene.ts';
import { verticalBand } from './series.ts';
import { bracketOf } from '../core/solver/sweep-summary.ts';

/** A solved quantity, and the user's limit on it. */
export interface LimitCheck {
  limit: number | null;
  kind: 'minimum' | 'maximum';
  valueOf: (point: Simulation) => number;
  /** Follows a value, so it starts with a space unless it is empty. */
  unit: string;
  decimals: number;
  /** True if `valueOf` depends on something that is out of date. */
  isStale?: boolean;
  /** Warnings that apply at every frequency. */
  warnings?: readonly Warning[];
}

interface BandSample {
  frequencyHz: number;
  value: number;
  warnings: readonly Warning[];
}

/** The values on which a verdict rests. */
interface Evidence {
  samples: BandSample[];
  /** False while the samples are only estimates, or are still missing. */
  isFinal: boolean;
  /** Why some or all of the values cannot be found, as a clause. */
  obstacle?: string | null;
}

const SOLVER_FAILED = 'the solver failed';
const MAX_DECIMALS = 4;

/** The samples of a sweep that lie in a band, with values at the band's edges by linear interpolation. */
function samplesWithin(sweep: readonly BandSample[], bandHz: Range): BandSample[] {
  const edges = bandHz.flatMap((frequencyHz): BandSample[] => {
    const bracket = bracketOf(sweep, frequencyHz);
    if (!bracket) return [];
    const { below, above, fraction } = bracket;
    return [{ ...above, frequencyHz, value: below.value + fraction * (above.value - below.value) }];
  });
  return edges.length < 2
    ? []
    : [...edges, ...sweep.filter(({ frequencyHz }) => within(frequencyHz, bandHz))];
}

function evidenceOf(subject: Subject, { valueOf, isStale, warnings = [] }: LimitCheck): Evidence {
  const { design, point, sweep, userBandSweep, hasFailed } = subject;
  const bandHz = subject.limits?.bandHz;
  const samplesOf = (points: readonly Simulation[]): BandSample[] =>
    points.map((each) => ({
      frequencyHz: each.frequencyHz,
      value: valueOf(each),
      warnings: [...each.warnings, ...warnings],
    }));
  if (hasFailed || userBandSweep?.failure) return { samples: [], isFinal: true, obstacle: SOLVER_FAILED };
  const refusal = refusalFor(design);
  const atDesignFrequency = samplesOf(point ? [point.result] : []);
  const isPointFinal = refusal !== null || isExact(point);
  if (!bandHz)
    return { samples: atDesignFrequency, isFinal: isPointFinal && !isStale, obstacle: refusal?.reason };
  if (userBandSweep?.frequenciesHz.length === 0)
    return { samples: [], isFinal: true, obstacle: userBandSweep.refusal };
  if (!userBandSweep?.result)
    return { samples: samplesWithin(samplesOf(sweep?.result ?? []), bandHz), isFinal: false };
  // As in the Design view, the separate solve at the design frequency counts too.
  const hasCentre = within(design.frequencyHz, bandHz) && isExact(point);
  return {
    samples: [...samplesOf(userBandSweep.result), ...(hasCentre ? atDesignFrequency : [])],
    isFinal: !isStale,
    obstacle: userBandSweep.refusal,
  };
}

/**
 * One sentence that starts with Pass, Fail, Uncertain, Checking or Not checked. If there is a band but no limit, it
 * gives only the worst value. A pass needs a final value without warnings at every frequency, whereas one such value
 * beyond the limit is enough for a failure.
 */
function verdictOf(subject: Subject, check: LimitCheck): string | null {
  const { limit, kind, unit } = check;
  const bandHz = subject.limits?.bandHz;
  if (limit === null && !bandHz) return null;
  const { samples, isFinal, obstacle } = evidenceOf(subject, check);
  const sign = kind === 'minimum' ? 1 : -1;
  const worstOf = (among: BandSample[]): BandSample | undefined =>
    among.toSorted((one, other) => sign * (one.value - other.value))[0];
  const fails = (value: number): boolean => limit !== null && sign * (value - limit) < 0;
  function describe({ frequencyHz, value }: BandSample, isForWholeBand: boolean): string {
    // A value has as many decimals as it needs to appear on the correct side of the limit.
    let { decimals } = check;
    while (decimals < MAX_DECIMALS && fails(Number(value.toFixed(decimals))) !== fails(value)) decimals++;
    const where = isForWholeBand
      ? `or ${kind === 'minimum' ? 'more' : 'less'} in the band`
      : `at ${formatMhz(frequencyHz, 5)}`;
    return `${fixed(value, decimals)}${unit} ${where}${limit === null ? '' : ` (${kind} ${trimmed(limit)})`}`;
  }

  const worst = worstOf(samples);
  const reliable = worstOf(samples.filter(({ warnings }) => warnings.length === 0));
  const isBand = Boolean(bandHz && bandHz[0] < bandHz[1]);
  if (!isFinal) return worst ? `Checking: about ${describe(worst, isBand)}.` : 'Checking…';
  if (reliable && fails(reliable.value)) return `Fail: ${describe(reliable, false)}.`;
  if (obstacle || !worst) return `Not checked: ${obstacle ?? SOLVER_FAILED}.`;
  const warningText = joinWarnings(samples.flatMap(({ warnings }) => warnings));
  if (warningText) return `Uncertain: ${describe(worst, isBand && !fails(worst.value))}, but ${warningText}.`;
  return `${limit === null ? 'No limit is set' : 'Pass'}: ${describe(worst, isBand)}.`;
}

/** The band and the limit share one legend entry, so that Explore's legend fits on one line. */
const STYLE = { ink: 'limit', group: 'limits', decoration: true } as const;

/** The band is outlined as well as shaded, so that it differs from the 3 dB band by more than its colour. */
function bandSeries(bandMhz: Range): Series[] {
  const style = { ...STYLE, name: 'Your band', ...verticalBand(bandMhz) };
  return [
    { ...style, mark: 'area' },
    {
      ...style,
      mark: 'thin',
      hideInLegend: true,
      x: [...style.x, style.x[0]!],
      y: [...style.y, style.y[0]!],
    },
  ];
}

/** The limit is solid across the band, where it applies, and is continued as a dotted line. */
function limitSeries(limit: number, bandMhz: Range | null, [low, high]: Range): Series[] {
  const style = { ...STYLE, name: 'Your limit', hideInLegend: bandMhz !== null, y: [limit, limit] };
  // The dotted line extends beyond the axis, which may be frozen at another range during a drag.
  const width = high - low;
  return [
    { ...style, mark: 'dotted', x: [Math.max(low / 4, low - 2 * width), high + 2 * width] },
    ...(bandMhz ? [{ ...style, mark: 'line', x: bandMhz } as const] : []),
  ];
}

/** Sentences about a span that does not give the plot that the user may expect. */
export function spanNotes({ design, span, spanSweep }: Subject, rangeMhz: Range): string[] {
  if (!span || !isSpanChosen(span)) return [];
  const problem = spanProblemOf(spanSweep);
  if (problem)
    return [
      problem,
      ...(spanSweep!.progress === null && !spanSweep!.result ? ['The automatic sweep is shown.'] : []),
    ];
  return within(design.frequencyHz / MHZ, rangeMhz) ? [] : ['The design frequency is outside your span.'];
}

/**
 * Adds the user's band to a plot against frequency, with the limit and the verdict if there is a `check`. The verdict
 * comes first in the note, and so also appears in a saved picture.
 */
export function withBandAndLimit(figure: Figure, subject: Subject, check?: LimitCheck): Figure {
  const { limits, spanSweep, userBandSweep } = subject;
  const { x, y, note, savedNote, summary } = figure;
  const bandMhz: Range | null = limits?.bandHz ? [limits.bandHz[0] / MHZ, limits.bandHz[1] / MHZ] : null;
  const limit = check?.limit ?? null;
  const verdict = check ? verdictOf(subject, check) : null;
  const withNotes = (text?: string): string =>
    [verdict, ...spanNotes(subject, x.range), text].filter(Boolean).join(' ');
  const margin = 0.08 * (y.range[1] - y.range[0]);
  return {
    ...figure,
    summary: verdict ? `${summary} ${verdict}` : summary,
    note: withNotes(note) || undefined,
    savedNote: savedNote === undefined ? undefined : withNotes(savedNote),
    progress: spanSweep?.progress ?? (check && userBandSweep?.progress) ?? undefined,
    // An end that the user has chosen must not move during a drag, so only the height of each point is kept in view.
    keepInView: hasChosenEnd(subject)
      ? figure.keepInView
          ?.filter((point) => within(point.x, x.range))
          .map((point) => ({ ...point, x: (x.range[0] + x.range[1]) / 2 }))
      : figure.keepInView,
    y:
      limit === null
        ? y
        : {
            ...y,
            range: extent([...y.range, check!.kind === 'minimum' ? limit - margin : limit, limit + margin]),
          },
    series: [
      ...(bandMhz ? bandSeries(bandMhz) : []),
      ...(limit === null ? [] : limitSeries(limit, bandMhz, x.range)),
      ...figure.series,
    ],
  };
}
