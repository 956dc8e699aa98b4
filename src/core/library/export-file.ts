// Writes a design in any of the export formats. The page runs this task in a worker, and the library on its own thread.
import { isSameDesign, type Design } from '../design/design.ts';
import { hasDielectric } from '../design/dielectric.ts';
import { reflectorKindOf } from '../design/reflector-choice.ts';
import { antennaOf } from '../design/to-antenna.ts';
import { toCentreLine } from '../formats/centre-line.ts';
import { toCsv } from '../formats/csv.ts';
import { readDocument, writeDocument } from '../formats/design-codec.ts';
import { designDeck } from '../formats/design-deck.ts';
import type { DesignDocument } from '../formats/design-document.ts';
import { designJson } from '../formats/design-file.ts';
import {
  describeDesign,
  designFileStem,
  formerFileStem,
  reflectorFileStem,
  withDesignColumn,
} from '../formats/design-label.ts';
import { toFfs, toGraspCuts, toPatternCsv } from '../formats/far-field-files.ts';
import { toFlatDxf } from '../formats/flat-dxf.ts';
import { toFlatSvg } from '../formats/flat-svg.ts';
import { necGainWarning } from '../formats/nec-warnings.ts';
import { sweepTable } from '../formats/sweep-table.ts';
import { toTouchstone } from '../formats/touchstone.ts';
import { InputError, requireOneOf } from '../input-error.ts';
import { NO_LINE, lineWarningsOf } from '../match/match.ts';
import { throughNetwork } from '../match/network.ts';
import { mismatchLossDb } from '../match/transmission-line.ts';
import { fromDb } from '../numbers.ts';
import { formerBaseOf } from '../review/former-refusal.ts';
import { lineOf } from '../review/antenna-checks.ts';
import { checkDesign } from '../review/review.ts';
import { solveForChecks, withSweepForMatch } from '../review/solve-for-checks.ts';
import { designConstraintsOf, printingOf } from '../settings/constraints.ts';
import type { DesignSettings, SpanSettings } from '../settings/settings.ts';
import { isSpanChosen, planFrequencies } from '../settings/span.ts';
import { directivityFieldOf, type SphericalField } from '../solver/circular-field.ts';
import { beamSimulation } from '../solver/main-beam.ts';
import type { ResultOptions, Simulation } from '../solver/result.ts';
import { subtask, type Task } from '../task.ts';
import { formatList, formatMhz } from '../units/format.ts';
import { distinctWarnings, joinWarnings, type Warning } from '../warning.ts';
import { reflectorPatternOf } from '../workshop/reflector-pattern.ts';
import { matchingLineOf, toLink } from './design.ts';
import {
  EXPORT_FORMATS,
  MEDIA_TYPES,
  SWEPT_FORMATS,
  builtDesignOf,
  exportObstacle,
  type ExportFormat,
  type ExportedFile,
  type PendingFormerFile,
} from './export-formats.ts';
import { spanGrid, spanSettingsOf, type FrequencySpan } from './span.ts';

type FileParts = Omit<ExportedFile, 'mediaType'> | Omit<PendingFormerFile, 'mediaType'>;

const stemOf = ({ design, lengthUnit }: DesignSettings): string =>
  `helix-${designFileStem(design, lengthUnit)}`;
const warningIf = (applies: unknown, code: string, message: string): Warning[] =>
  applies ? [{ code, message }] : [];

const feedOnly = ({ dish }: Design): Warning[] =>
  warningIf(dish, 'feed-only', 'the file describes the feed alone, without its dish');

/** The frequencies of a span that the solver accepts. */
function* acceptedSpan(
  settings: DesignSettings,
  span: SpanSettings,
): Task<{ frequenciesHz: readonly number[]; solved?: Simulation[]; warnings: Warning[] }> {
  const { gridHz, solved } = yield* spanGrid(settings, span);
  if (solved) return { frequenciesHz: gridHz, solved, warnings: [] };
  const { frequenciesHz, refusal } = planFrequencies(settings.design, gridHz);
  if (frequenciesHz.length === 0)
    throw new InputError('startHz', gridHz[0], `the span cannot be solved: ${refusal}`);
  return {
    frequenciesHz,
    warnings: warningIf(refusal, 'span-cut', `part of the span is left out: ${refusal}`),
  };
}

function* sweepFile(
  settings: DesignSettings,
  format: 'sweep' | 's1p' | 's1p-feed',
  span: SpanSettings,
): Task<FileParts> {
  const { design, lengthUnit } = settings;
  const line = format === 's1p-feed' ? NO_LINE : yield* subtask([0, 0.1], matchingLineOf(settings));
  const { frequenciesHz, solved, warnings: cut } = yield* subtask([0.1, 0.6], acceptedSpan(settings, span));
  const points = solved ?? (yield* subtask([0.6, 1], beamSimulation(antennaOf(design), frequenciesHz)));
  const flags = distinctWarnings(lineWarningsOf(line), ...points.map((point) => point.warnings));
  const warnings = [...cut, ...flags.map(withFrequencies(points))];
  if (format === 'sweep') {
    const table = sweepTable(points, line, design.lineOhm);
    const content = toCsv(withDesignColumn(table, describeDesign(design, lengthUnit)));
    return { fileName: `${stemOf(settings)}.csv`, content, warnings: [...warnings, ...feedOnly(design)] };
  }
  const where = format === 's1p' ? 'connector' : 'feed';
  const impedances = points.map(({ frequencyHz, impedanceOhm }) => ({
    frequencyHz,
    impedanceOhm: throughNetwork(impedanceOhm, line.network, frequencyHz),
  }));
  const caution = warnings.length > 0 ? ` Warning: ${joinWarnings(warnings)}.` : '';
  const comment = `Helix Antenna Explorer: full-wave impedance at the ${where}. Computed with an idealised feed, not measured.${caution}`;
  return {
    fileName: `${stemOf(settings)}-${where}.s1p`,
    content: toTouchstone(impedances, design.lineOhm, comment),
    warnings,
  };
}

/** Adds the range of a sweep's frequencies to a warning that applies to only part of the sweep. */
const withFrequencies =
  (points: readonly Simulation[]) =>
  ({ code, message }: Warning): Warning => {
    const flagged = points.filter(({ warnings }) => warnings.some((each) => each.message === message));
    if (flagged.length === 0 || flagged.length === points.length) return { code, message };
    const ends = [
      ...new Set([flagged[0]!, flagged.at(-1)!].map(({ frequencyHz }) => formatMhz(frequencyHz))),
    ];
    return { code, message: `${message} (${ends.join(' to ')})` };
  };

function* deckFile(settings: DesignSettings, span: SpanSettings): Task<FileParts> {
  const { design, lengthUnit } = settings;
  const { part } = yield* subtask([0, 0.5], matchingLineOf(settings));
  const { frequenciesHz, warnings } = isSpanChosen(span)
    ? yield* subtask([0.5, 1], acceptedSpan(settings, span))
    : { frequenciesHz: [design.frequencyHz], warnings: [] };
  const gainWarning = necGainWarning(antennaOf(design));
  return {
    fileName: `${stemOf(settings)}.nec`,
    content: designDeck(design, part, lengthUnit, frequenciesHz),
    warnings: [
      ...warnings,
      ...warningIf(gainWarning, 'nec-gain', gainWarning!),
      ...warningIf(
        hasDielectric(design),
        'nec-in-air',
        'NEC-2 cannot model dielectrics, so the deck describes this helix in air, where its band is higher',
      ),
      ...feedOnly(design),
    ],
  };
}

function* farFieldFile(settings: DesignSettings, format: 'ffs' | 'cut' | 'pattern'): Task<FileParts> {
  const { design } = settings;
  const { frequencyHz, lineOhm } = design;
  let field!: SphericalField;
  const options: ResultOptions = {
    onField: (solved, meanPower) => (field = directivityFieldOf(solved, meanPower)),
  };
  const point = (yield* subtask([0, 0.5], beamSimulation(antennaOf(design), [frequencyHz], options)))[0]!;
  const input = { ...designConstraintsOf(settings), design, points: [point], sweep: null };
  // Only the CST file gives the incident power, which depends on the match.
  const line = format === 'ffs' ? lineOf(yield* subtask([0.5, 1], withSweepForMatch(input))) : NO_LINE;
  const lossDb = mismatchLossDb(throughNetwork(point.impedanceOhm, line.network, frequencyHz), lineOhm);
  const flags = [...point.warnings, ...lineWarningsOf(line)];
  const { efficiency } = point;
  const solved = {
    frequencyHz,
    field,
    efficiency,
    acceptedFraction: fromDb(-lossDb),
    flags: joinWarnings(flags),
  };
  const { isInfinite } = reflectorKindOf(design);
  return {
    fileName: stemOf(settings) + (format === 'pattern' ? '-pattern.csv' : `.${format}`),
    content:
      format === 'pattern'
        ? toPatternCsv(solved, isInfinite ? 90 : 180)
        : { ffs: toFfs, cut: toGraspCuts }[format](solved),
    warnings: [
      ...flags,
      ...warningIf(point.isBackfire, 'backfire', 'this is a backfire helix, so its beam is at θ = 180°'),
      ...warningIf(isInfinite, 'half-space', 'there is no field behind the infinite ground plane'),
      ...feedOnly(design),
    ],
  };
}

function centreLineFile(settings: DesignSettings): FileParts {
  const { design } = settings;
  const message =
    'the centre line has the design’s exact sizes, whereas the build sheet, the former and the flat pattern have rounded sizes';
  return {
    fileName: `${stemOf(settings)}-centre-line.csv`,
    content: toCentreLine(antennaOf(design)),
    warnings: warningIf(!isSameDesign(builtDesignOf(settings), design), 'unrounded', message),
  };
}

/** The files of the Build view. They are for the rounded design, and carry its failed design checks as warnings. */
function* workshopFile(settings: DesignSettings, format: 'stl' | '3mf' | 'dxf' | 'svg'): Task<FileParts> {
  const [design, printing] = [builtDesignOf(settings), printingOf(settings)];
  const input = yield* solveForChecks(design, designConstraintsOf(settings));
  const warnings = [
    ...checkDesign(input),
    ...warningIf(
      !isSameDesign(design, settings.design),
      'rounded',
      'the sizes are rounded for the workshop, as on the build sheet',
    ),
  ];
  if (format === 'stl' || format === '3mf') {
    const request = { antenna: antennaOf(design), options: printing };
    return { fileName: `${formerFileStem(design)}.${format}`, format, request, warnings };
  }
  const { pieces, leftOut } = reflectorPatternOf(design, lineOf(input).part, formerBaseOf(design, printing));
  const omitted = `the pattern omits the holes for the ${formatList(leftOut)}, because they do not fit on this reflector`;
  return {
    fileName: `${reflectorFileStem(design, settings.lengthUnit)}.${format}`,
    content: { dxf: toFlatDxf, svg: toFlatSvg }[format](pieces),
    warnings: [...warnings, ...warningIf(leftOut.length > 0, 'holes-left-out', omitted)],
  };
}

function* fileParts(settings: DesignSettings, format: ExportFormat, span: SpanSettings): Task<FileParts> {
  switch (format) {
    case 'json':
      return {
        fileName: `${stemOf(settings)}.json`,
        content: designJson(writeDocument(settings)),
        warnings: [],
      };
    case 'link':
      return {
        fileName: `${stemOf(settings)}.txt`,
        content: `${toLink(writeDocument(settings))}\n`,
        warnings: [],
      };
    case 'sweep':
    case 's1p':
    case 's1p-feed':
      return yield* sweepFile(settings, format, span);
    case 'nec':
      return yield* deckFile(settings, span);
    case 'ffs':
    case 'cut':
    case 'pattern':
      return yield* farFieldFile(settings, format);
    case 'centreline':
      return centreLineFile(settings);
    default:
      return yield* workshopFile(settings, format);
  }
}

export function* exportFile(
  design: DesignDocument,
  format: ExportFormat,
  frequencies: FrequencySpan,
): Task<ExportedFile | PendingFormerFile> {
  const [settings, span] = [readDocument(design), spanSettingsOf(frequencies)];
  requireOneOf('format', format, EXPORT_FORMATS);
  if (isSpanChosen(span) && !SWEPT_FORMATS.includes(format))
    throw new InputError(
      'format',
      format,
      `a span of frequencies applies only to ${formatList(SWEPT_FORMATS)}`,
    );
  const obstacle = exportObstacle(settings, format);
  if (obstacle) throw new InputError('format', format, obstacle);
  return { ...(yield* fileParts(settings, format, span)), mediaType: MEDIA_TYPES[format] };
}
