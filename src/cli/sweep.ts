// The subcommand `sweep`. Designs are solved on worker threads, and their rows are written in order as they finish.
import { once } from 'node:events';
import { Readable } from 'node:stream';
import type Tinypool from 'tinypool';
import { InputError } from '../core/input-error.ts';
import { MAX_SWEEP_DESIGNS, combinationsOf, planSweep, type SweepOptions } from '../core/library/sweep.ts';
import { runToCompletion } from '../core/task.ts';
import { parseVary, spanOf, type SpanArguments } from './arguments.ts';
import { loadDesignArgument } from './design-argument.ts';
import { clearProgress, showProgress, tell } from './output.ts';
import type { SweepChunk } from './sweep-worker.ts';

/** This many designs are queued for each thread, so that one slow design does not leave the other threads idle. */
const DESIGNS_PER_THREAD = 4;

interface SweepArguments extends SpanArguments, Pick<SweepOptions, 'hold'> {
  vary?: string[];
  sidelobes?: boolean;
  bandwidth?: boolean;
  jobs: number;
}

export async function runSweep(argument: string, options: SweepArguments, pool: Tinypool): Promise<void> {
  const design = await loadDesignArgument(argument);
  const axes = (options.vary ?? []).map((text) => parseVary(text, design.frequencyHz, MAX_SWEEP_DESIGNS));
  const repeated = axes.find(([path], i) => axes.findIndex(([other]) => other === path) < i);
  if (repeated) throw new InputError('vary', repeated[0], 'this field is given twice');
  const plan = runToCompletion(
    planSweep(design, {
      ...spanOf(options),
      vary: Object.fromEntries(axes),
      hold: options.hold,
      include: [
        ...(options.sidelobes ? (['sidelobeDb'] as const) : []),
        ...(options.bandwidth ? (['bandwidthPercent'] as const) : []),
      ],
    }),
  );

  // `map` keeps the order, and stops taking designs while its results are not being read.
  const chunks = Readable.from(combinationsOf(plan.axes)).map(
    (values) => pool.run([plan.conditions, values]),
    {
      concurrency: DESIGNS_PER_THREAD * options.jobs,
    },
  ) as AsyncIterable<SweepChunk>;
  const counts = { designs: 0, unsolved: 0, flagged: 0 };
  for await (const { headings, lines, unsolved, flagged } of chunks) {
    if (process.stdout.isTTY) clearProgress();
    if (!process.stdout.write(counts.designs === 0 ? headings + lines : lines))
      await once(process.stdout, 'drain');
    counts.designs++;
    counts.unsolved += unsolved;
    counts.flagged += flagged;
    showProgress(`Solved ${counts.designs} of ${plan.designCount} designs`);
  }
  await pool.destroy();
  clearProgress();
  const rows = plan.designCount * plan.conditions.frequenciesHz.length;
  if (counts.unsolved + counts.flagged > 0)
    tell(
      `warning: of ${rows} ${rows === 1 ? 'row' : 'rows'}, ${counts.unsolved} could not be solved and ${counts.flagged} more have a warning. See the column “warnings”.`,
    );
}
