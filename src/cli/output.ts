// What the command writes besides its results: errors, warnings and progress, all on standard error. Also writes files.
import { realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { getSystemErrorMap } from 'node:util';
import { InputError } from '../core/input-error.ts';

export const COMMAND_NAME = 'helix-antenna-explorer';

/** The option that sets each of the library's arguments. */
const OPTION_NAMES: Record<string, string> = {
  startHz: '--from',
  stopHz: '--to',
  format: '--format',
  vary: '--vary',
  hold: '--hold',
};

function messageOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  if (!(error instanceof InputError)) return error.message;
  const { field, value, reason } = error;
  if (field === 'design' || field === 'link') return `${reason}.`;
  if (!Object.hasOwn(OPTION_NAMES, field)) return error.message;
  return `${OPTION_NAMES[field]}${typeof value === 'string' ? ` ${value}` : ''}: ${reason}.`;
}

/** Writes one line. It may quote the user's file, so control characters are kept from reaching the terminal. */
export function tell(message: string): void {
  clearProgress();
  process.stderr.write(`${COMMAND_NAME}: ${message.replace(/\p{Cc}+/gu, ' ').trim()}\n`);
}

export function fail(error: unknown): never {
  tell(messageOf(error));
  process.exit(1);
}

/** The cause of a failed system call, such as "no such file or directory". */
export const causeOf = (error: unknown): string =>
  getSystemErrorMap().get((error as NodeJS.ErrnoException).errno ?? 0)?.[1] ?? messageOf(error);

/** A reader such as `head` closes the pipe when it has enough, which ends the command without an error. */
export function handleClosedPipes(): void {
  process.stdout.on('error', (error: NodeJS.ErrnoException) =>
    error.code === 'EPIPE' ? process.exit(0) : fail(`cannot write the output: ${causeOf(error)}.`),
  );
  process.stderr.on('error', () => undefined);
}

/** A terminal's progress line is rewritten in place. A log gets a new line, and less often. */
const PROGRESS_EVERY_MS = process.stderr.isTTY ? 250 : 5000;
let progressAtMs = performance.now();
let isProgressShown = false;

export function showProgress(text: string): void {
  if (performance.now() - progressAtMs < PROGRESS_EVERY_MS) return;
  progressAtMs = performance.now();
  isProgressShown = process.stderr.isTTY;
  process.stderr.write(isProgressShown ? `\r${text}\x1b[K` : `${text}\n`);
}

export function clearProgress(): void {
  if (isProgressShown) process.stderr.write('\r\x1b[K');
  isProgressShown = false;
}

export const showFraction = (done: number): void => showProgress(`Solving: ${Math.floor(100 * done)} %`);

export function writeResult(content: string | Uint8Array): void {
  clearProgress();
  process.stdout.write(content);
}

/** Replaces a file only when its new content is complete. A device or a named pipe is written to, and never replaced. */
export function saveFile(path: string, content: string | Uint8Array): void {
  try {
    const existing = statSync(path, { throwIfNoEntry: false });
    if (existing && !existing.isFile()) return writeFileSync(path, content);
    const target = existing ? realpathSync(path) : path;
    const partial = `${target}.${process.pid}.partial`;
    try {
      writeFileSync(partial, content, { mode: existing?.mode });
      renameSync(partial, target);
    } finally {
      rmSync(partial, { force: true });
    }
  } catch (error) {
    fail(`cannot write ${path}: ${causeOf(error)}.`);
  }
}
