#!/usr/bin/env node
// The command's arguments and help. Each subcommand's code is loaded only when it runs.
import { createRequire } from 'node:module';
import { availableParallelism } from 'node:os';
import { Command, Option } from 'commander';
import { STARTER_LENGTHS } from '../core/design/starter.ts';
import { DESIGN_LIMITS, HANDEDNESSES } from '../core/design/design.ts';
import { SPAN_LIMITS_HZ } from '../core/settings/settings.ts';
import { MAX_FREQUENCIES } from '../core/solver/limits.ts';
import { HELD_QUANTITIES } from '../core/study/study.ts';
import { LENGTH_UNITS } from '../core/units/length.ts';
import { EXPORT_FORMATS } from '../core/library/export-formats.ts';
import { frequencyIn, integerIn } from './arguments.ts';
import { COMMAND_NAME, fail, handleClosedPipes } from './output.ts';
import { LOOPBACK, serve } from './serve.ts';

const MAX_JOBS = 256;
/** A thread that waits for a slow reader is kept this long, because a new one must compile the solver again. */
const THREAD_IDLE_MS = 60_000;
const DESIGN_ARGUMENT = ['<design>', 'a link, a JSON file, or - for standard input'] as const;

const examples = (...lines: string[]): string =>
  `\nExamples:\n${lines.map((line) => `  ${COMMAND_NAME} ${line}`.trimEnd()).join('\n')}`;

const withSpan = (command: Command): Command =>
  command
    .option('--from <frequency>', 'the first frequency', frequencyIn(SPAN_LIMITS_HZ))
    .option('--to <frequency>', 'the last frequency', frequencyIn(SPAN_LIMITS_HZ))
    .option(
      '--points <count>',
      'the number of frequencies (default: 201 with --from or --to)',
      integerIn([1, MAX_FREQUENCIES]),
    );

const program = new Command(COMMAND_NAME)
  .description(
    `Designs and solves helical antennas. With no command, it serves the Helix Antenna Explorer on ${LOOPBACK}.`,
  )
  .configureOutput({ outputError: (text) => fail(text.replace(/^error: /, '')) })
  .enablePositionalOptions()
  .helpCommand(true)
  .version((createRequire(import.meta.url)('../../../package.json') as { version: string }).version)
  .option('-p, --port <port>', 'the port to serve on, or 0 for any free port', '8080')
  .addHelpText(
    'after',
    examples(
      '--port 8080',
      'new 2400MHz > helix.json',
      'evaluate helix.json',
      'sweep helix.json --from 2200MHz --to 2600MHz --points 11 --vary turns=6:12:2',
      'export helix.json --format ffs --output helix.ffs',
    ),
  );

program
  .command('new')
  .description('write a matched design for a frequency, as JSON')
  .argument('<frequency>', 'such as 2400MHz or 2.4GHz', frequencyIn(DESIGN_LIMITS.frequencyHz))
  .addOption(
    new Option('--length <length>', 'the length of the helix, which sets the number of turns')
      .choices(STARTER_LENGTHS)
      .default('medium'),
  )
  .addOption(
    new Option('--handedness <direction>', 'the winding direction').choices(HANDEDNESSES).default('right'),
  )
  .addOption(new Option('--unit <unit>', 'the unit to round sizes in').choices(LENGTH_UNITS).default('mm'))
  .addHelpText('after', examples('new 2400MHz > helix.json', 'new 1.7GHz --length short --handedness left'))
  .action(async (frequencyHz, options) => (await import('./commands.ts')).runNew(frequencyHz, options));

program
  .command('evaluate')
  .description('solve a design, and run the design checks')
  .argument(...DESIGN_ARGUMENT)
  .option('--json', 'write every result as JSON, instead of a short report')
  .addHelpText(
    'after',
    examples('evaluate helix.json', "evaluate '#v=2&d=0.086&a=13.9&n=10&f=1296000000' --json"),
  )
  .action(async (design, options) => (await import('./commands.ts')).runEvaluate(design, options));

withSpan(program.command('sweep'))
  .summary('sweep a design over frequency and over its fields, as CSV')
  .description(
    'Sweeps a design, and writes one row of CSV for each result. Without a span, it sweeps the antenna’s band, or with --vary, it solves at the design frequency.',
  )
  .argument(...DESIGN_ARGUMENT)
  .option(
    '--vary <field=first:last:step>',
    'a field of the design to vary; repeat the option for each field',
    (text, earlier: string[] = []) => [...earlier, text],
  )
  .addOption(
    new Option('--hold <quantity>', 'keep the number of turns or the axial length constant')
      .choices(HELD_QUANTITIES)
      .default('turns'),
  )
  .option('--sidelobes', 'add the column sidelobeDb')
  .option('--bandwidth', 'add the column bandwidthPercent, which is much slower')
  .addOption(
    new Option('--jobs <count>', 'the number of threads')
      .argParser(integerIn([1, MAX_JOBS]))
      .default(availableParallelism(), 'one for each core'),
  )
  .addHelpText(
    'after',
    examples(
      'sweep helix.json --from 2200MHz --to 2300MHz --points 11 > sweep.csv',
      'sweep helix.json --vary turns=6:12:2 --vary reflector.sizeM=100mm:200mm:25mm',
      'sweep helix.json --vary pitchDeg=8:16:1 --hold length',
    ),
  )
  .action(async (design, options) => {
    // The first threads start now, so that they load the solver while this thread loads its own code.
    const { Tinypool } = await import('tinypool');
    const pool = new Tinypool({
      filename: new URL('./sweep-worker.js', import.meta.url).href,
      minThreads: Math.min(options.jobs, options.vary ? 2 : 1),
      maxThreads: options.jobs,
      idleTimeout: THREAD_IDLE_MS,
    });
    await (await import('./sweep.ts')).runSweep(design, options, pool);
  });

withSpan(program.command('export'))
  .summary('write a design’s link, sweep, pattern, NEC deck or geometry')
  .description(
    'Writes a design in another format. A span applies to the formats sweep, s1p, s1p-feed and nec.',
  )
  .argument(...DESIGN_ARGUMENT)
  .addOption(new Option('-f, --format <format>', 'the format').choices(EXPORT_FORMATS).makeOptionMandatory())
  .option('-o, --output <file>', 'the file to write (default: standard output)')
  .addHelpText(
    'after',
    `
Formats:
  json, link        the design
  sweep             the full-wave sweep (CSV)
  s1p, s1p-feed     S11 at the connector, or at the feed point (Touchstone)
  nec               a NEC-2 deck
  ffs, cut          the complex pattern, for CST or for GRASP
  pattern           the gain and phase of the pattern (CSV)
  centreline        points along the wire, in millimetres (CSV)
  dxf, svg          the reflector's flat pattern
  stl, 3mf          the printed former
${examples('export helix.json --format ffs --output helix.ffs', 'export helix.json --format link')}`,
  )
  .action(async (design, options) => (await import('./commands.ts')).runExport(design, options));

// This comes after the subcommands, which would otherwise inherit the setting.
program.allowExcessArguments().action(({ port }, { args: [unknown] }) => {
  if (unknown === undefined) return serve(port);
  fail(`“${unknown}” is not a command. The commands are new, evaluate, sweep and export.`);
});

handleClosedPipes();
await program.parseAsync().catch(fail);
