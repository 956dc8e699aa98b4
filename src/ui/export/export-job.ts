// Runs an export in the workers, and saves its file. The job continues if the menu is closed.
import { createStore } from 'zustand';
import { writeDocument } from '../../core/formats/design-codec.ts';
import {
  SWEPT_FORMATS,
  withFormer,
  type ExportedFile,
  type ExportFormat,
  type PendingFormerFile,
} from '../../core/library/export-formats.ts';
import { capitalised } from '../../core/units/format.ts';
import { createJobRunner } from '../../store/job-runner.ts';
import { getState, setState, type State } from '../../store/store.ts';
import { startFormer } from '../../worker/former-job.ts';
import { POOL } from '../../worker/shared-pool.ts';
import { download } from '../download.ts';

interface ExportStatus {
  /** Null unless a file is being prepared. */
  progress: number | null;
  /** How the last export ended, and what its user must know. */
  outcome: { summary: string; cautions: string[] } | null;
  isMenuOpen: boolean;
}

export const EXPORT_STATUS = createStore<ExportStatus>(() => ({
  progress: null,
  outcome: null,
  isMenuOpen: false,
}));

export const asSentence = (text: string): string => capitalised(text) + (text.endsWith('.') ? '' : '.');

/** While the menu is closed, anything that the user must know goes to the page's notice. */
function finish(summary: string, cautions: string[]): void {
  const { isMenuOpen } = EXPORT_STATUS.getState();
  EXPORT_STATUS.setState({ progress: null, outcome: isMenuOpen ? { summary, cautions } : null });
  if (!isMenuOpen && cautions.length > 0) setState({ notice: [summary, ...cautions].join(' ') });
}

const modelFormer = (file: PendingFormerFile, signal: AbortSignal): Promise<ExportedFile> =>
  new Promise((resolve, reject) => {
    const stop = startFormer(file.request, (reply) =>
      'error' in reply ? reject(new Error(reply.error)) : resolve(withFormer(file, reply.former)),
    );
    signal.addEventListener('abort', stop);
  });

const runner = createJobRunner<{ key: ExportFormat; state: State }, ExportedFile>({
  async run({ key: format, state }, signal) {
    const chosen = Object.entries(state.span).filter(([, value]) => value !== null);
    const span = SWEPT_FORMATS.includes(format) ? Object.fromEntries(chosen) : {};
    const file = await POOL.run('exportFile', [writeDocument(state), format, span], {
      signal,
      skipCache: true,
      onProgress: (progress) => EXPORT_STATUS.setState({ progress }),
    });
    return 'request' in file ? modelFormer(file, signal) : file;
  },
  onResult(_, { fileName, content, mediaType, warnings }) {
    download(fileName, content as BlobPart, mediaType);
    finish(
      `Saved ${fileName}.`,
      warnings.map(({ message }) => asSentence(message)),
    );
  },
  // An InputError starts with the name of a library argument, which means nothing on the page.
  onError: (_, reason) => finish('The file was not saved.', [asSentence(reason.replace(/^\w+ = \S+: /, ''))]),
});

/** Exports the design as it is now. Later changes to the design do not affect the file. */
export function startExport(format: ExportFormat): void {
  EXPORT_STATUS.setState({ progress: 0, outcome: null });
  runner.runOnly([{ key: format, state: getState() }]);
}

export function cancelExport(): void {
  runner.cancel();
  EXPORT_STATUS.setState({ progress: null });
}
