// Reads the exported far-field files as another program would, using nothing from the source. Each reader returns a list
// of directions, { thetaDeg, phiDeg, eTheta, ePhi }, in which |eTheta|² + |ePhi|² is the gain. A number is [re, im].
export const times = ([a, b], [c, d]) => [a * c - b * d, a * d + b * c];
export const polar = (size, deg) => [Math.cos, Math.sin].map((part) => size * part((deg * Math.PI) / 180));
export const power = ([re, im]) => re * re + im * im;
const plus = ([a, b], [c, d]) => [a + c, b + d];
const numbersIn = (line) =>
  line
    .trim()
    .split(/[\s,]+/)
    .map(Number);

/** CST's blocks are found by their comment lines. */
export function readFfs(text) {
  const blocks = text
    .split(/^\/\/ /m)
    .slice(1)
    .map((block) => block.trim().split(/\r?\n/));
  const block = (heading) => blocks.find(([first]) => first === heading).slice(1);
  const [radiatedW, acceptedW, stimulatedW, frequencyHz] = block(
    'Radiated/Accepted/Stimulated Power , Frequency',
  ).map(Number);
  const rows = block('>> Phi, Theta, Re(E_Theta), Im(E_Theta), Re(E_Phi), Im(E_Phi):').map(numbersIn);
  // The radiation intensity of a peak phasor is |rE|² / 2η.
  const scale = [Math.sqrt((4 * Math.PI) / (2 * 376.7303 * acceptedW)), 0];
  return {
    headings: blocks.map(([first]) => first),
    version: block('Version:')[0],
    counts: numbersIn(block('>> Total #phi samples, total #theta samples')[0]),
    ...{ radiatedW, acceptedW, stimulatedW, frequencyHz },
    directions: rows.map(([phiDeg, thetaDeg, ...e]) => ({
      thetaDeg,
      phiDeg,
      eTheta: times(e.slice(0, 2), scale),
      ePhi: times(e.slice(2), scale),
    })),
  };
}

/** In GRASP's own files, E_rhc = (E_co + jE_cx)/√2 and E_lhc = (E_co − jE_cx)/√2, by Ludwig's third definition. */
function fromCircular(thetaDeg, phiDeg, right, left) {
  const co = times(plus(right, left), [Math.SQRT1_2, 0]);
  const cross = times(plus(right, times(left, [-1, 0])), [0, -Math.SQRT1_2]);
  const [cos, sin] = polar(1, phiDeg);
  return {
    thetaDeg,
    phiDeg,
    eTheta: plus(times(co, [cos, 0]), times(cross, [sin, 0])),
    ePhi: plus(times(co, [-sin, 0]), times(cross, [cos, 0])),
  };
}

export function readCuts(text) {
  const lines = text.trimEnd().split(/\r?\n/);
  const [cuts, directions] = [[], []];
  while (lines.length > 0) {
    const title = lines.shift();
    const [first, step, count, phiDeg, ...kind] = numbersIn(lines.shift());
    cuts.push({ title, kind });
    for (const [i, line] of lines.splice(0, count).entries()) {
      const [thetaDeg, e] = [first + i * step, numbersIn(line)];
      for (const sign of thetaDeg === 0 ? [1, -1] : [Math.sign(thetaDeg)])
        directions.push(
          fromCircular(Math.abs(thetaDeg), phiDeg + (sign < 0 ? 180 : 0), e.slice(0, 2), e.slice(2)),
        );
    }
  }
  return { cuts, directions };
}

export function readPatternCsv(text) {
  const [headings, ...rows] = text
    .trimEnd()
    .split(/\r?\n/)
    .map((line) => line.split(','));
  const directions = rows.map((row) => {
    const cell = (name) => Number(row[headings.indexOf(name)]);
    const field = (hand) => polar(10 ** (cell(`${hand} gain (dBic)`) / 20), cell(`${hand} phase (deg)`));
    return {
      ...fromCircular(cell('Theta (deg)'), cell('Phi (deg)'), field('RHCP'), field('LHCP')),
      axialRatioDb: cell('Axial ratio (dB)'),
    };
  });
  return { directions };
}

export const gainOf = ({ eTheta, ePhi }) => power(eTheta) + power(ePhi);

/** With e^(jωt), a wave is right-handed if E_φ lags E_θ. */
export const handOf = ({ eTheta, ePhi }) => (times(ePhi, [eTheta[0], -eTheta[1]])[1] < 0 ? 'right' : 'left');

/** The gain averaged over the sphere by the trapezium rule, which is the efficiency. */
export function meanGain(directions, lastThetaDeg = 180) {
  const once = directions.filter(({ thetaDeg, phiDeg }) => phiDeg < 360 && thetaDeg <= lastThetaDeg);
  const azimuths = new Set(once.map(({ phiDeg }) => phiDeg)).size;
  const weight = (thetaDeg) =>
    (polar(1, thetaDeg)[1] * (thetaDeg === lastThetaDeg ? 0.5 : 1) * Math.PI) / 360;
  return once.reduce((sum, each) => sum + gainOf(each) * weight(each.thetaDeg), 0) / azimuths;
}
