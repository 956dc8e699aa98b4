// How long Match takes to find a strip, and all three kinds of match, on one thread.
import { runnerImport } from 'vite';
import { report } from './report.js';

// The library leaves these out, so they come from the source.
const core = async (path) => (await runnerImport(`./src/core/${path}.ts`)).module;
const { starterDesign } = await core('design/starter');
const { compareMatches } = await core('match/recommend');
const { findStripMatch } = await core('match/strip-match');
const { runToCompletion } = await core('task');

function seconds(task) {
  const start = performance.now();
  runToCompletion(task);
  return (performance.now() - start) / 1000;
}

for (const former of ['air', 'pipe']) {
  const design = { ...starterDesign(1296e6, 'mm'), turns: 10, wireDiameterM: 0.002, core: former };
  const request = { design, halfBand: 0.025, unit: 'mm' };
  report(`Finding a strip, ten turns, ${former}`, seconds(findStripMatch(request)), 's', { atMost: 10 });
  report(`Comparing all three kinds, ten turns, ${former}`, seconds(compareMatches(request)), 's');
}
