// Reads and writes a design document as a JSON file.
import { InputError } from '../input-error.ts';
import { readDocument } from './design-codec.ts';
import type { DesignDocument } from './design-document.ts';
import { FileError, readLines } from './text.ts';

export const designJson = (design: DesignDocument): string => `${JSON.stringify(design, null, 2)}\n`;

/**
 * Reads a design from the bytes of a JSON file, in UTF-8 or UTF-16.
 * @throws Error that names the file, and the field if one is unknown, missing or invalid.
 */
export function readDesign(bytes: Uint8Array, fileName = 'design'): DesignDocument {
  if (!ArrayBuffer.isView(bytes)) throw new InputError('bytes', bytes, 'the value must be a Uint8Array');
  const text = readLines(bytes, fileName)?.join('\n');
  if (!text?.trim()) throw new FileError(fileName, null, 'the file is empty, or is not a text file');
  try {
    const design = JSON.parse(text) as DesignDocument;
    readDocument(design);
    return design;
  } catch (error) {
    if (error instanceof InputError) throw new FileError(fileName, null, error.message.slice(0, -1));
    const cause = (error as Error).message.replace(/\s+/g, ' ');
    throw new FileError(fileName, null, `the file is not valid JSON (${cause})`);
  }
}
