// Reads and writes a design document as a JSON file.
import { InputError } from '../input-error.ts';
import { readDocument } from './design-codec.ts';
import type { DesignDocument } from './design-document.ts';
import { FileError, readLines } from './text.ts';

export const designJson = (design: DesignDocument): string => `${JSON.stringify(design, null, 2)}\n`;

/**
 * Reads a design from a JSON file: its text, or its bytes in UTF-8 or UTF-16.
 * @throws Error that names the file, and the field if one is unknown, missing or invalid. Its `cause` is then
 * the InputError for that field.
 */
export function readDesign(content: Uint8Array | string, fileName = 'design'): DesignDocument {
  const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content;
  if (!ArrayBuffer.isView(bytes))
    throw new InputError('content', bytes, 'the value must be a Uint8Array or a string');
  const text = readLines(bytes, fileName)?.join('\n');
  if (!text?.trim()) throw new FileError(fileName, null, 'the file is empty, or is not a text file');
  try {
    const design = JSON.parse(text) as DesignDocument;
    readDocument(design);
    return design;
  } catch (error) {
    if (error instanceof InputError)
      throw Object.assign(new FileError(fileName, null, error.message.slice(0, -1)), { cause: error });
    const cause = (error as Error).message.replace(/\s+/g, ' ');
    throw new FileError(fileName, null, `the file is not valid JSON (${cause})`);
  }
}
