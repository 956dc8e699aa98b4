import type { ReactNode } from 'react';

interface JobStatusProps {
  label: string;
  progress: number | null;
  failure?: string | null;
}

/** A progress bar while a background job runs, an error message if it fails, and otherwise nothing. */
export function JobStatus({ label, progress, failure }: JobStatusProps): ReactNode {
  if (failure) {
    return (
      <p className="caution" role="alert">
        The full-wave solver failed: {failure}.
      </p>
    );
  }
  return progress === null ? null : (
    <label className="progress">
      {label} <progress value={progress} />
    </label>
  );
}
