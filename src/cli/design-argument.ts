// Reads the design that a subcommand is given: a link, a file, or standard input.
import { createReadStream, existsSync } from 'node:fs';
import type { DesignDocument } from '../core/formats/design-document.ts';
import { readDesign } from '../core/formats/design-file.ts';
import { FileError, readLines, requireReadableSize } from '../core/formats/text.ts';
import { InputError } from '../core/input-error.ts';
import { fromLink } from '../core/library/design.ts';
import { causeOf } from './output.ts';

/** A URL, or a fragment with or without its `#`. */
const LINK = /^(https?:|[^\s{"]*#|[\w.]+=[^&]*&)/;

/** A plain address opens the page's default helix, but here it is probably a link that was cut short. */
function designIn(link: string): DesignDocument {
  if (!/(^|#)[\w.]+=/.test(link)) throw new InputError('link', link, 'the link has no design after a “#”');
  return fromLink(link);
}

async function readBytes(path: string, name: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of path === '-' ? process.stdin : createReadStream(path)) {
      requireReadableSize(name, (size += (chunk as Buffer).length));
      chunks.push(chunk as Buffer);
    }
  } catch (error) {
    throw new FileError(
      name,
      null,
      error instanceof FileError ? 'the file is too large for a design' : causeOf(error),
    );
  }
  return Buffer.concat(chunks);
}

/** A file or standard input may hold a link too, as `export --format link` writes it. */
export async function loadDesignArgument(argument: string): Promise<DesignDocument> {
  if (LINK.test(argument.trim()) && !existsSync(argument)) return designIn(argument.trim());
  const name = argument === '-' ? 'standard input' : argument;
  const bytes = await readBytes(argument, name);
  const text = readLines(bytes, name)?.join('\n').trim() ?? '';
  return LINK.test(text) ? designIn(text) : readDesign(bytes, name);
}
