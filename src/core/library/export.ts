import type { DesignDocument } from '../formats/design-document.ts';
import { checkTaskOptions, runInSlices, type TaskOptions } from '../task.ts';
import { buildFormer } from '../workshop/former/build.ts';
import { exportFile } from './export-file.ts';
import { withFormer, type ExportFormat, type ExportedFile } from './export-formats.ts';
import type { FrequencySpan } from './span.ts';

/** The span applies to the formats `sweep`, `s1p`, `s1p-feed` and `nec`. Without one, a deck has only the design frequency. */
export interface ExportOptions extends FrequencySpan, TaskOptions {}

/** Writes the same file as the page's Export menu. Rejects with a RangeError if the format does not apply to the design. */
export async function exportDesign<Format extends ExportFormat>(
  design: DesignDocument,
  format: Format,
  options: ExportOptions = {},
): Promise<ExportedFile<Format>> {
  checkTaskOptions(options, ['startHz', 'stopHz', 'points']);
  const file = await runInSlices(exportFile(design, format, options), options);
  const finished =
    'request' in file
      ? withFormer(file, await buildFormer(file.request.antenna, file.request.options))
      : file;
  return finished as ExportedFile<Format>;
}
