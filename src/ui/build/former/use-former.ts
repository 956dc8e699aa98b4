import { useEffect, useState } from 'react';
import type { Design } from '../../../core/design/design.ts';
import { antennaOf } from '../../../core/design/to-antenna.ts';
import type { Former } from '../../../core/workshop/former/former.ts';
import type { FormerOptions } from '../../../core/workshop/former/options.ts';
import { startFormer, type FormerReply, type FormerRequest } from '../../../worker/former-job.ts';

/** Requests with the same key give the same former. */
export const formerKey = (design: Design, options: FormerOptions): string =>
  JSON.stringify({ antenna: antennaOf(design), options } satisfies FormerRequest);

interface ModelledFormer {
  former: Former;
  /** The design that the former was modelled for, and the key of that request. */
  design: Design;
  key: string;
}

/** Returns the latest former, which remains until the next one is ready. Throws to the error boundary on failure. */
export function useFormer(design: Design, options: FormerOptions): ModelledFormer | null {
  const key = formerKey(design, options);
  const [job, setJob] = useState({ design, options, key });
  const [latest, setLatest] = useState<(FormerReply & Omit<ModelledFormer, 'former'>) | null>(null);
  if (job.key !== key) setJob({ design, options, key });

  useEffect(
    () =>
      startFormer({ antenna: antennaOf(job.design), options: job.options }, (reply) =>
        setLatest({ ...reply, design: job.design, key: job.key }),
      ),
    [job],
  );

  if (latest && 'error' in latest) throw new Error(latest.error);
  return latest;
}
