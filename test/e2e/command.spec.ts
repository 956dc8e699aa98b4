// The built command, as a shell runs it.
import { expect, test } from '@playwright/test';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { lstatSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import Papa from 'papaparse';
import { COMMAND, runCommand } from '../command.js';

const LINK = '#v=2&d=0.042&a=13&n=5&f=2400000000&reflector=infinite&boom=false&wire=0.002&feed=0.005';
const rowsOf = (csv) => Papa.parse(csv, { header: true, dynamicTyping: true, skipEmptyLines: true }).data;

function newFolder(info) {
  mkdirSync(info.outputDir, { recursive: true });
  return info.outputDir;
}

test('a design is the same from a file, from standard input and from a link', async () => {
  const cwd = newFolder(test.info());
  const created = await runCommand(['new', '2,4 GHz']);
  expect(created).toMatchObject({ status: 0, stderr: '' });
  writeFileSync(`${cwd}/my #1 helix.json`, Buffer.from(`\uFEFF${created.stdout}`, 'utf16le'));
  const link = (await runCommand(['export', '-', '--format', 'link'], { input: created.stdout })).stdout;
  const results = await Promise.all([
    runCommand(['evaluate', 'my #1 helix.json', '--json'], { cwd }),
    runCommand(['evaluate', '-', '--json'], { input: link }),
    runCommand(['evaluate', '--json', `https://example.org/helix/${link.trim()}`]),
  ]);
  expect(JSON.parse(results[0].stdout)).toMatchObject({ frequencyHz: 2400e6, problems: [] });
  expect(results.slice(1)).toEqual([results[0], results[0]]);
});

test('the report gives the failed design checks and the warnings', async () => {
  const { status, stdout } = await runCommand([
    'evaluate',
    `${LINK.replace('wire=0.002', 'wire=0.006')}&net=none`,
  ]);
  expect(status).toBe(0);
  expect(stdout).toMatch(/^Gain +\d+\.\d dBic, RHCP$/m);
  expect(stdout).toMatch(/may be inaccurate:\n- .*wire/);
  expect(stdout).toMatch(/Failed design checks:\n- The result is outside/);
});

test('a sweep keeps its rows in order on any number of threads, and says why a row has no result', async () => {
  const args = `sweep ${LINK} --from 2200MHz --to 2.3GHz --points 3 --vary turns=30:2:-14 --vary conductor.diameterM=2mm:32mm:30mm`;
  const [one, three] = await Promise.all(
    ['1', '3'].map((jobs) => runCommand([...args.split(' '), '--jobs', jobs])),
  );
  expect(three.stdout).toBe(one.stdout);
  expect(one.stdout).toMatch(/^frequencyHz,turns,conductor\.diameterM,gainDbic,hpbwDeg,axialRatioDb,vswr,/);
  const rows = rowsOf(one.stdout);
  expect(rows.map((row) => [row.turns, row['conductor.diameterM'], row.frequencyHz])).toEqual(
    [30, 16, 2].flatMap((turns) =>
      [0.002, 0.032].flatMap((wire) => [2200e6, 2250e6, 2300e6].map((hz) => [turns, wire, hz])),
    ),
  );
  for (const row of rows)
    expect([row.gainDbic, row.warnings]).toEqual(
      row['conductor.diameterM'] === 0.002
        ? [expect.any(Number), null]
        : [null, expect.stringMatching(/wire/)],
    );
  expect(one.status).toBe(0);
  expect(one.stderr).toContain('of 18 rows, 9 could not be solved');
});

test('a long sweep streams its first rows at once, and a closed pipe ends it quietly', async () => {
  const child = spawn('node', [
    COMMAND,
    'sweep',
    LINK,
    '--vary',
    'turns=2:11.99:0.01',
    '--vary',
    'pitchDeg=10:19.99:0.01',
  ]);
  let stderr = '';
  child.stderr.on('data', (text) => (stderr += text));
  try {
    expect(String(await once(child.stdout, 'data'))).toMatch(/^frequencyHz,.*\n2400000000,2,10,/);
    child.stdout.destroy();
    expect(await once(child, 'close')).toEqual([0, null]);
    expect(stderr.replace(/^Solved .*\n/gm, '')).toBe('');
  } finally {
    child.kill();
  }
});

test('a sweep stops solving while its output is not being read', async () => {
  test.skip(process.platform !== 'linux', 'The test reads the CPU time from /proc.');
  const child = spawn('node', [
    COMMAND,
    'sweep',
    LINK,
    '--from',
    '2000',
    '--to',
    '2500',
    '--vary',
    'turns=2:4:0.00001',
  ]);
  const cpuTicks = () => readFileSync(`/proc/${child.pid}/stat`, 'utf8').split(' ').slice(13, 15).join();
  try {
    await once(child.stdout, 'readable');
    const isIdle = async () => cpuTicks() === (await setTimeout(500).then(cpuTicks));
    await expect.poll(isIdle).toBe(true);
    expect(child.exitCode).toBeNull();
  } finally {
    child.kill();
  }
});

test('bad input gives one line that names the cause, and no output', async () => {
  const design = (change) => ({
    input: JSON.stringify({
      version: 1,
      frequencyHz: 1e9,
      diameterM: 0.1,
      pitchDeg: 13,
      turns: 5,
      reflector: { kind: 'disc' },
      ...change,
    }),
  });
  const cases = [
    ['frobnicate', /“frobnicate” is not a command/],
    ['--port 70000', /--port takes a whole number/],
    ['new', /missing required argument 'frequency'/],
    ['new 2400000000', /from 30 MHz to 30000 MHz/],
    ['new 24furlongs', /not a valid unit/],
    ['new 2400 MHz', /too many arguments/],
    ['evaluate absent.json', /absent\.json: no such file/],
    ['evaluate test', /test: .*directory/],
    ['evaluate -', /standard input: the file is empty/],
    ['evaluate -', /not valid JSON/, { input: '{\n"version": 1,\n\x1b[2J oops\n' }],
    ['evaluate -', /version = 2: .*newer release/, design({ version: 2 })],
    ['evaluate -', /tur ns = 3: this field is unknown/, design({ 'tur\nns': 3 })],
    [
      'evaluate -',
      /reflector\.sizeM = 0\.05: the design cannot be solved/,
      design({ reflector: { kind: 'disc', sizeM: 0.05 } }),
    ],
    ['evaluate https://example.org/helix/', /no design/],
    [`evaluate ${LINK.slice(0, 20)}`, /the frequency \(missing\)/],
    [`evaluate ${LINK} --jsno`, /unknown option '--jsno'.*--json/],
    [`sweep ${LINK} --from 2300 --to 2200`, /--to: the last frequency is below the first/],
    [`sweep ${LINK} --points 0`, /whole number from 1 to 2001/],
    [`sweep ${LINK} --vary turns`, /field=first:last:step/],
    [`sweep ${LINK} --vary diameterM=40mm:44mm:2`, /all three lengths a unit/],
    [`sweep ${LINK} --vary frequencyHz=1GHz:2GHz:1GHz`, /with --from, --to and --points/],
    [`sweep ${LINK} --vary turns=2:4:0`, /must not be zero/],
    [`sweep ${LINK} --vary turns=4:2:1`, /must be negative/],
    [`sweep ${LINK} --vary turns=1:50:1e-9`, /limit of 1000000/],
    [`sweep ${LINK} --vary colour=1:2:1`, /colour: .* can vary are diameterM, pitchDeg, turns/],
    [`sweep ${LINK} --vary turns=1:2:1 --vary turns=3:4:1`, /given twice/],
    [`export ${LINK}`, /required option .*--format/],
    [`export ${LINK} --format step`, /Allowed choices .*ffs/],
    [`export ${LINK} --format stl`, /--format stl: the design has no printed former/],
  ];
  for (const [args, cause, options] of cases) {
    const { status, stdout, stderr } = await runCommand(args.split(' '), options);
    expect([status, stdout], args).toEqual([1, '']);
    expect(stderr, args).toMatch(/^helix-antenna-explorer: \P{Cc}+\n$/u);
    expect(stderr, args).toMatch(cause);
  }
});

test('a failed export leaves no partial file, and keeps an earlier one', async () => {
  const cwd = newFolder(test.info());
  const exportTo = (path, format = 'ffs') =>
    runCommand(['export', LINK, '--format', format, '--output', path], { cwd });
  writeFileSync(`${cwd}/helix.ffs`, 'earlier');
  expect((await exportTo('helix.ffs', 'stl')).status).toBe(1);
  expect((await exportTo('absent/helix.ffs')).stderr).toMatch(
    /cannot write absent\/helix\.ffs: no such file/,
  );
  // A limit on the size of a file makes the write fail part of the way through, as a full disk would.
  const limited = [
    '-c',
    'ulimit -f 16; exec "$@"',
    'sh',
    'node',
    COMMAND,
    'export',
    LINK,
    '-f',
    'ffs',
    '-o',
    'helix.ffs',
  ];
  expect(() => execFileSync('sh', limited, { cwd, stdio: 'pipe' })).toThrow(
    /cannot write helix\.ffs: file too large/,
  );
  expect(readdirSync(cwd)).toEqual(['helix.ffs']);
  expect(readFileSync(`${cwd}/helix.ffs`, 'utf8')).toBe('earlier');

  expect(await exportTo('helix.ffs')).toMatchObject({ status: 0, stdout: '' });
  expect(readFileSync(`${cwd}/helix.ffs`, 'utf8')).toMatch(/^\/\/ CST Farfield Source File/);
});

test('an export to a named pipe is written through it', async () => {
  const cwd = newFolder(test.info());
  execFileSync('mkfifo', ['pipe'], { cwd });
  const reader = spawn('cat', ['pipe'], { cwd });
  const [[text]] = await Promise.all([
    once(reader.stdout, 'data'),
    runCommand(['export', LINK, '-f', 'link', '-o', 'pipe'], { cwd }),
  ]);
  expect(String(text)).toMatch(/^#v=2&d=0\.042&/);
  expect(lstatSync(`${cwd}/pipe`).isFIFO()).toBe(true);
});

test('every example in the help runs', async () => {
  const cwd = newFolder(test.info());
  const examples = new Set();
  for (const command of [['new'], ['evaluate'], ['sweep'], ['export'], []]) {
    const { status, stdout } = await runCommand([...command, '--help']);
    const found = [...stdout.matchAll(/^ {2}helix-antenna-explorer (\w.*)/gm)].map(([, args]) => args);
    expect([status, found.length > 1]).toEqual([0, true]);
    for (const args of found) examples.add(args);
  }
  for (const args of examples)
    execFileSync('sh', ['-c', `node "$0" ${args}`, COMMAND], { cwd, stdio: 'pipe' });
  expect(readdirSync(cwd).sort()).toEqual(['helix.ffs', 'helix.json', 'sweep.csv']);
});
