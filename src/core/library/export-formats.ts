// The formats that a design can be exported in, and the designs that each applies to.
import type { Antenna } from '../antenna/antenna.ts';
import type { Design } from '../design/design.ts';
import { reflectorKindOf } from '../design/reflector-choice.ts';
import { refusalOf } from '../design/to-antenna.ts';
import { writeStl } from '../formats/stl.ts';
import { write3mf } from '../formats/three-mf.ts';
import { formerRefusalOf } from '../review/former-refusal.ts';
import { printingOf } from '../settings/constraints.ts';
import type { DesignSettings } from '../settings/settings.ts';
import type { Warning } from '../warning.ts';
import type { Former } from '../workshop/former/former.ts';
import type { FormerOptions } from '../workshop/former/options.ts';
import { roundedDesign } from '../workshop/rounded-design.ts';

export const MEDIA_TYPES = {
  json: 'application/json',
  link: 'text/plain',
  sweep: 'text/csv',
  s1p: 'text/plain',
  's1p-feed': 'text/plain',
  nec: 'text/plain',
  ffs: 'text/plain',
  cut: 'text/plain',
  pattern: 'text/csv',
  centreline: 'text/csv',
  stl: 'model/stl',
  '3mf': 'model/3mf',
  dxf: 'image/vnd.dxf',
  svg: 'image/svg+xml',
} as const;

export type ExportFormat = keyof typeof MEDIA_TYPES;

export const EXPORT_FORMATS = Object.keys(MEDIA_TYPES) as ExportFormat[];
/** The formats that hold more than one frequency. */
export const SWEPT_FORMATS: readonly ExportFormat[] = ['sweep', 's1p', 's1p-feed', 'nec'];

export interface ExportedFile<Format extends ExportFormat = ExportFormat> {
  /** A name that gives the design's main parameters. */
  fileName: string;
  mediaType: string;
  /** Bytes for `stl` and `3mf`, and text for the other formats. */
  content: Format extends 'stl' | '3mf' ? Uint8Array : string;
  /** What the user of the file must know: failed design checks, inaccurate results, and what the file leaves out. */
  warnings: Warning[];
}

/** A file that still needs its former to be modelled. That cannot be part of a task, because the modeller cannot pause. */
export interface PendingFormerFile extends Omit<ExportedFile, 'content'> {
  format: 'stl' | '3mf';
  request: { antenna: Antenna; options: FormerOptions };
}

export const withFormer = (
  { fileName, mediaType, warnings, format }: PendingFormerFile,
  former: Former,
): ExportedFile => ({
  fileName,
  mediaType,
  content: format === 'stl' ? writeStl(former.whole) : write3mf(former.sections),
  warnings,
});

/** The design as the Build view shows it. */
export const builtDesignOf = ({ design, lengthUnit }: DesignSettings): Design =>
  roundedDesign(design, lengthUnit);

/** Why a design cannot be exported in a format, as a clause, or null if it can. */
export function exportObstacle(settings: DesignSettings, format: ExportFormat): string | null {
  if (format === 'json' || format === 'link') return null;
  const { design } = settings;
  const refusal = refusalOf(design);
  if (refusal) return `the design cannot be solved: ${refusal.reason}`;
  if (format === 'dxf' || format === 'svg')
    return reflectorKindOf(design).isInfinite ? 'an infinite ground plane has no flat pattern' : null;
  if (format !== 'stl' && format !== '3mf') return null;
  if (design.core !== 'printed') return 'the design has no printed former';
  const unprintable = formerRefusalOf(builtDesignOf(settings), printingOf(settings));
  return unprintable && `the former cannot be printed: ${unprintable.reason}`;
}
