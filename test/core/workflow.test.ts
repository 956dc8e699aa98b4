import { readFileSync, readdirSync } from 'node:fs';
import { expect, it } from 'vitest';

const FOLDER = '.github/workflows';

// A moving label such as ubuntu-latest can rename the packages that .ci/run installs.
it.each(readdirSync(FOLDER))('every job of %s runs on the Ubuntu release that .ci/run supports', (name) => {
  const jobs = readFileSync(`${FOLDER}/${name}`, 'utf8')
    .split(/^jobs:$/m)[1]
    .split(/^ {2}[\w-]+:$/m)
    .slice(1);
  const [supported] = /ubuntu-\d\d\.04/.exec(readFileSync('.ci/run', 'utf8'));
  expect(new Set(jobs.map((job) => /runs-on: (.*)/.exec(job)?.[1]))).toEqual(new Set([supported]));
});
