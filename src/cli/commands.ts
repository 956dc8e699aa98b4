// The subcommands `new`, `evaluate` and `export`. Each calls the library function of the same purpose.
import { readDocument } from '../core/formats/design-codec.ts';
import type { DesignDocument } from '../core/formats/design-document.ts';
import { designJson } from '../core/formats/design-file.ts';
import { describeDesign } from '../core/formats/design-label.ts';
import { createDesign, type CreateOptions } from '../core/library/design.ts';
import { evaluate, type DesignEvaluation } from '../core/library/evaluate.ts';
import type { ExportFormat } from '../core/library/export-formats.ts';
import { exportDesign } from '../core/library/export.ts';
import { fixed, formatImpedance, formatLength, formatMhz, trimmed } from '../core/units/format.ts';
import type { Warning } from '../core/warning.ts';
import { spanOf, type SpanArguments } from './arguments.ts';
import { loadDesignArgument } from './design-argument.ts';
import { clearProgress, fail, saveFile, showFraction, tell, writeResult } from './output.ts';

const PROGRESS = { onProgress: showFraction };

export async function runNew(
  frequencyHz: number,
  {
    unit,
    ...options
  }: Pick<CreateOptions, 'length' | 'handedness'> & { unit: CreateOptions['workshopUnit'] },
): Promise<void> {
  writeResult(designJson(await createDesign(frequencyHz, { ...options, workshopUnit: unit, ...PROGRESS })));
}

type ReportRow = [label: string, value: string];

const formatBand = ({ lowHz, highHz }: DesignEvaluation['band']): string =>
  Number.isNaN(lowHz) ? 'not found' : `${trimmed(lowHz / 1e6)} to ${formatMhz(highHz)}`;

function dishRows({ dish }: DesignEvaluation): ReportRow[] {
  if (!dish) return [];
  const unit = dish.polarisation === 'linear' ? 'dBi' : 'dBic';
  const rows: (ReportRow | false)[] = [
    dish.gainDb !== null && ['Dish gain', `${fixed(dish.gainDb, 1)} ${unit}, ${dish.polarisation}`],
    dish.hpbwDeg !== null && ['Dish beamwidth', `${trimmed(dish.hpbwDeg, 3)}°`],
    ['Aperture efficiency', `${fixed(100 * dish.apertureEfficiency, 0)} %`],
    ['Dish band', dish.band ? formatBand(dish.band) : 'none'],
  ];
  return rows.filter((row) => row !== false);
}

function reportOf(document: DesignDocument, result: DesignEvaluation): string {
  const { design, lengthUnit } = readDocument(document);
  const beam = `${result.polarisation}${result.isBackfire ? ', backfire' : ''}`;
  const rows: ReportRow[] = [
    [design.dish ? 'Gain of the feed' : 'Gain', `${fixed(result.gainDbic, 1)} dBic, ${beam}`],
    ['Beamwidth', result.beamOnAxis ? `${fixed(result.hpbwDeg, 1)}°` : 'none: the beam is off the axis'],
    ['Axial ratio', `${fixed(result.axialRatioDb, 1)} dB`],
    ['Feed impedance', formatImpedance(result.impedanceOhm)],
    ['VSWR', `${fixed(result.vswr, 2)} at the ${trimmed(design.lineOhm)} Ω connector`],
    ['3 dB gain band', formatBand(result.band)],
    ['Length', formatLength(result.lengthM, lengthUnit)],
    ...dishRows(result),
  ];
  const list = (heading: string, items: readonly Warning[]): string[] =>
    items.length > 0 ? [`${heading}\n${items.map(({ message }) => `- ${message}`).join('\n')}`] : [];
  const paragraphs = [
    describeDesign(design, lengthUnit),
    rows.map(([label, value]) => label.padEnd(21) + value).join('\n'),
    ...list('These results may be inaccurate:', [...result.warnings, ...(result.dish?.warnings ?? [])]),
    ...list('Failed design checks:', result.problems),
    ...(result.problems.length === 0 ? ['The design passes every design check.'] : []),
  ];
  return `${paragraphs.join('\n\n')}\n`;
}

export async function runEvaluate(argument: string, { json }: { json?: boolean }): Promise<void> {
  const design = await loadDesignArgument(argument);
  const result = await evaluate(design, PROGRESS);
  writeResult(json ? `${JSON.stringify(result, null, 2)}\n` : reportOf(design, result));
}

export async function runExport(
  argument: string,
  { format, output = '-', ...span }: SpanArguments & { format: ExportFormat; output?: string },
): Promise<void> {
  const design = await loadDesignArgument(argument);
  const { content, warnings } = await exportDesign(design, format, { ...spanOf(span), ...PROGRESS });
  clearProgress();
  if (output !== '-') saveFile(output, content);
  else if (typeof content !== 'string' && process.stdout.isTTY)
    fail(`${format} is a binary format. Give --output.`);
  else writeResult(content);
  for (const { message } of warnings) tell(`warning: ${message}`);
}
