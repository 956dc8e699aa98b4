import { execFile } from 'node:child_process';
import { resolve } from 'node:path';

/** The built command. */
export const COMMAND = resolve('dist/lib/cli/main.js');

/** Runs the command to its end. `input` is its standard input. */
export const runCommand = (args, { input = '', ...options } = {}) =>
  new Promise((done) => {
    const child = execFile(
      'node',
      [COMMAND, ...args],
      { maxBuffer: 1e8, ...options },
      (error, stdout, stderr) => done({ status: error?.code ?? 0, stdout, stderr }),
    );
    // The command may exit without reading its input.
    child.stdin.on('error', () => undefined).end(input);
  });
