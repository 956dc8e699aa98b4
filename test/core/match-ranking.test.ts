// The rules by which matches are compared. The searches for a bend and a strip are replaced by prepared results.
import { expect, it, vi } from 'vitest';
import { findLineMatch } from '../../src/core/match/line-match.ts';
import { matchOf } from '../../src/core/match/match.ts';
import { compareMatches } from '../../src/core/match/recommend.ts';
import { findStripMatch } from '../../src/core/match/strip-match.ts';
import { findBendMatch } from '../../src/core/match/bend-match.ts';
import { runToCompletion } from '../../src/core/task.ts';
import { readLink } from '../../src/core/link/link.ts';

vi.mock('../../src/core/match/strip-match.ts');
vi.mock('../../src/core/match/bend-match.ts', async (original) => ({
  ...(await original()),
  findBendMatch: vi.fn(),
}));

const HELIX = readLink(
  '#v=2&d=0.0431&a=12.7&n=4&f=2400000000&reflector=infinite&boom=false&wire=0.001&feed=0.004&net=none',
).settings.design;
const CLOSE_WIRE = { code: 'close-wire', message: 'wire very close to the reflector' };

/** A search that finds a match with this VSWR. */
const finding = (worstVswr, { warnings = [] } = {}) =>
  function* () {
    yield 1;
    const centre = { impedanceOhm: { re: 50 * worstVswr, im: 0 } };
    return { design: HELIX, nominal: { centre, vswr: worstVswr, worstVswr, warnings }, errors: [] };
  };

function rankedWith(bend, strip, design = HELIX) {
  vi.mocked(findBendMatch).mockImplementation(bend);
  vi.mocked(findStripMatch).mockImplementation(strip);
  return runToCompletion(compareMatches({ design, halfBand: 0.025, unit: 'mm', preferred: 'bend' }));
}

it('ranks a flagged match last, even with the least VSWR', () => {
  const poorStrip = finding(3);
  expect(rankedWith(finding(1), poorStrip).ranked).toEqual(['bend', 'line', 'strip']);
  expect(rankedWith(finding(1, { warnings: [CLOSE_WIRE] }), poorStrip).ranked).toEqual([
    'line',
    'strip',
    'bend',
  ]);
});

it('does not count a flagged match’s warning that the antenna has without it', () => {
  const low = { ...HELIX, feedHeightM: 0.0008 };
  const { unmatched, ranked } = rankedWith(finding(1, { warnings: [CLOSE_WIRE] }), finding(3), low);
  expect(unmatched.warnings.map(({ code }) => code)).toContain(CLOSE_WIRE.code);
  expect(ranked[0]).toBe('bend');
});

/** A thin strip by Wheeler (1977), which is not the product's formula. */
function wheelerOhm(widthM, heightM, permittivity) {
  const x = (4 * heightM) / widthM;
  const a = ((14 + 8 / permittivity) / 11) * x;
  const root = Math.sqrt(a * a + (Math.PI ** 2 * (1 + 1 / permittivity)) / 2);
  return (376.73 / (2 * Math.PI * Math.sqrt(2 * (1 + permittivity)))) * Math.log(1 + x * (a + root));
}

it.each([
  [4.4, 0.0016],
  [2.2, 0.00079],
])('computes a microstrip’s errors on its board of permittivity %f', (boardPermittivity, boardThicknessM) => {
  const board = { network: 'quarterWave', medium: 'microstrip', boardPermittivity, boardThicknessM };
  const point = { frequencyHz: 2400e6, impedanceOhm: { re: 98, im: 0 }, warnings: [] };
  const { design, errors } = findLineMatch({ ...HELIX, ...board }, [point], 'mm');
  const [{ widthM }] = matchOf(design, point, 'mm').part.stations;
  expect(errors.map(({ change }) => change)).toEqual(['longer', 'shorter', 'wider', 'narrower']);
  [0.0005, -0.0005].forEach((errorM, i) => {
    // A quarter wave of Z turns 98 Ω into Z² / 98. The two formulas for Z agree within 1 %.
    const expectedOhm = wheelerOhm(widthM + errorM, boardThicknessM, boardPermittivity) ** 2 / 98;
    expect(Math.abs(errors[2 + i].outcome.centre.impedanceOhm.re / expectedOhm - 1)).toBeLessThan(0.02);
  });
});
