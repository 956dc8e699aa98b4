// A builder who has only the printout. It reads the sheet's text, makes an antenna and a line from those numbers,
// and solves them. Of the product it uses `simulate` alone.
import { simulate } from '../../src/core/index.ts';

const LIGHT_M_PER_S = 299_792_458;
const FREE_SPACE_OHM = 376.730313;
/** Handbook conductivities, in S/m. */
const METALS = { copper: 5.8e7, aluminium: 3.54e7, brass: 1.62e7, 'stainless steel': 1.39e6 };

const textOf = (node) => node.textContent.replaceAll('≈', '').replaceAll('−', '-').trim();
const numberIn = (text) => Number(/-?\d+(\.\d+)?(e-?\d+)?/.exec(text)?.[0]);
const after = (word, text) => numberIn(text.split(word)[1]);
const metresPer = (unit) => (unit === 'in' ? 0.0254 : 0.001);
const lengthsIn = (text) =>
  [...text.matchAll(/([\d.]+) (mm|in)\b/g)].map(([, size, unit]) => Number(size) * metresPer(unit));

/** The rows of every table with this column heading, as text. */
const rowsUnder = (heading, page) =>
  [...page.querySelectorAll('table')]
    .filter((table) => textOf(table.querySelector('tr > *')) === heading)
    .flatMap((table) => [...table.querySelectorAll('tbody tr')].map((row) => [...row.children].map(textOf)));

/** A winding that runs straight, when unrolled, from each mark to the next. */
function windingThrough(marks) {
  const profile = marks.slice(1).flatMap((to, i) => {
    const from = marks[i];
    const runM = (Math.PI * (from.diameterM + to.diameterM) * (to.turn - from.turn)) / 2;
    const pitchDeg = (Math.atan((to.heightM - from.heightM) / runM) * 180) / Math.PI;
    return [from, to].map(({ turn, diameterM }) => ({ turn, diameterM, pitchDeg }));
  });
  const { diameterM, pitchDeg } = profile.at(-1);
  return { diameterM, pitchDeg, turns: marks.at(-1).turn, feedHeightM: marks[0].heightM, profile };
}

/** Leaves out each mark that the wire passes anyway, to within the last printed digit. */
function neededMarks(marks, digitM) {
  const [first, last] = [marks[0], marks.at(-1)];
  const { profile } = windingThrough([first, last]);
  const slope = Math.tan((profile[0].pitchDeg * Math.PI) / 180);
  const misses = marks.map(({ turn, diameterM, heightM }) => {
    const turns = turn - first.turn;
    const straightM =
      first.diameterM + ((last.diameterM - first.diameterM) * turns) / (last.turn - first.turn);
    const riseM = (Math.PI * (first.diameterM + straightM) * turns * slope) / 2;
    return Math.max(Math.abs(diameterM - straightM), Math.abs(heightM - first.heightM - riseM));
  });
  const worst = misses.indexOf(Math.max(...misses));
  if (misses[worst] <= 1.5 * digitM) return [first, last];
  return [
    ...neededMarks(marks.slice(0, worst + 1), digitM),
    ...neededMarks(marks.slice(worst), digitM).slice(1),
  ];
}

function marksOfTable(page) {
  const unit = metresPer(/Quarter turns, in (mm|in)/.exec(textOf(page))[1]);
  const rows = rowsUnder('Turn', page);
  const marks = rows.map(([turn, height, diameter]) => ({
    turn: Number(turn),
    heightM: height * unit,
    diameterM: diameter * unit,
  }));
  return neededMarks(marks, unit * 10 ** -rows[0][1].split('.')[1].length);
}

/** `thicknessM` and `widthM` are the conductor's size across the mandrel's surface and along it. */
function marksOfList({ text, size }, spacingM, thicknessM, widthM) {
  const turns = numberIn(text('Turns'));
  const diameterM = (size('Mandrel diameter') ?? size('Former diameter')) + thicknessM;
  const startM = size('Feed height') ?? size('Gap under the first turn') + widthM / 2;
  const marks = [{ turn: 0, heightM: startM }];
  if (text('Bend length'))
    marks.push({
      turn: numberIn(text('Bend length')),
      heightM: size('Gap at the end of the bend') + widthM / 2,
    });
  else if (text('Soldered strip length') && !text('Gap under the strip').includes(' to '))
    marks.push({ turn: numberIn(text('Soldered strip length')), heightM: startM });
  const { turn, heightM } = marks.at(-1);
  if (turns > turn) marks.push({ turn: turns, heightM: heightM + (turns - turn) * spacingM });
  return marks.map((mark) => ({ ...mark, diameterM }));
}

function stripOf({ text }) {
  if (!text('Soldered strip length')) return undefined;
  const [widthM, endWidthM] = lengthsIn(text('Soldered strip width'));
  return { turns: numberIn(text('Soldered strip length')), widthM, endWidthM };
}

function reflectorOf({ size }) {
  if (size('Disc')) return { kind: 'disc', diameterM: size('Disc') };
  // The solver takes a square as the disc of its area.
  if (size('Square')) return { kind: 'disc', diameterM: size('Square') * Math.sqrt(4 / Math.PI) };
  if (!size('Cup diameter')) return { kind: 'infinite' };
  const diameterM = size('Cup diameter');
  return { kind: 'cup', diameterM, depthM: size('Cup depth'), rimDiameterM: size('Rim') ?? diameterM };
}

/** `insideM` is the room inside the wire. A pipe that differs from it only by rounding has the wire wound on it. */
function plasticOf(parts, insideM) {
  return parts.map((words) => {
    const sizes = lengthsIn(words);
    const common = { lengthM: sizes.pop(), permittivity: after('ε', words), lossTangent: after('δ', words) };
    if (words.includes('ribs')) {
      const [thicknessM, innerDiameterM, outerDiameterM] = sizes;
      return { kind: 'ribs', count: numberIn(words), thicknessM, innerDiameterM, outerDiameterM, ...common };
    }
    const [outsideM, wallM] = sizes;
    const outerDiameterM = Math.abs(outsideM / insideM - 1) < 0.0015 ? insideM : outsideM;
    return {
      kind: 'tube',
      outerDiameterM,
      innerDiameterM: wallM ? outerDiameterM - 2 * wallM : 0,
      ...common,
    };
  });
}

/** A thin strip by Wheeler (1977), which is not the product's formula. */
function stripOhm(widthM, heightM, permittivity) {
  const x = (4 * heightM) / widthM;
  const a = ((14 + 8 / permittivity) / 11) * x;
  const root = Math.sqrt(a * a + (Math.PI ** 2 * (1 + 1 / permittivity)) / 2);
  return (FREE_SPACE_OHM / (2 * Math.PI * Math.sqrt(2 * (1 + permittivity)))) * Math.log(1 + x * (a + root));
}

/** The line's impedance and slowness at places along it, from the connector. Empty where there is no line. */
function lineOf({ label, size, text }, page) {
  if (size('Cable length')) {
    const [ohm, slow] = [numberIn(text('Cable impedance')), 1 / numberIn(text('Velocity factor'))];
    return [0, size('Cable length')].map((atM) => ({ atM, ohm, slow }));
  }
  const lengthM = size('Line length');
  if (!lengthM) return [];
  const taper = rowsUnder('From the connector', page).map((row) => lengthsIn(row.join(' ')));
  const acrossM = size('Line width') ?? size('Gap under the line');
  const places = taper.length > 0 ? taper : [0, lengthM].map((atM) => [atM, acrossM]);
  return places.map(([atM, sizeM]) => {
    const wireM = size('Bare wire');
    if (wireM)
      return { atM, ohm: (FREE_SPACE_OHM / (2 * Math.PI)) * Math.acosh(1 + (2 * sizeM) / wireM), slow: 1 };
    const heightM = size('Board') ?? size('Height over the ground plane');
    const ohm = stripOhm(sizeM, heightM, label('Board') ? numberIn(label('Board')) : 1);
    return { atM, ohm, slow: stripOhm(sizeM, heightM, 1) / ohm };
  });
}

/** Carries the load's impedance back along the line in short uniform steps. */
function vswrOf({ re, im }, line, lineOhm, frequencyHz) {
  const STEPS = 20;
  for (let i = line.length - 1; i > 0; i--) {
    const [near, far] = [line[i - 1], line[i]];
    for (let step = STEPS - 0.5; step > 0; step--) {
      const [z, slow] = ['ohm', 'slow'].map((name) => near[name] + ((far[name] - near[name]) * step) / STEPS);
      const t = Math.tan((2 * Math.PI * frequencyHz * slow * (far.atM - near.atM)) / STEPS / LIGHT_M_PER_S);
      const [a, b, c, d] = [re, im + z * t, z - im * t, re * t];
      [re, im] = [(z * (a * c + b * d)) / (c * c + d * d), (z * (b * c - a * d)) / (c * c + d * d)];
    }
  }
  const reflected = Math.hypot(re - lineOhm, im) / Math.hypot(re + lineOhm, im);
  return (1 + reflected) / (1 - reflected);
}

/**
 * What a rendered sheet states, and what is built from it. The winding is made from the list where that gives one
 * spacing, and otherwise from the table of quarter turns. The stated `gainDbic` is the leading
 * model's, and the rest is always the solver's.
 */
export async function readSheet(page) {
  const facts = [...page.querySelectorAll('dt')].map((term) => [term, term.nextElementSibling].map(textOf));
  const fact = (start) =>
    facts.find(([name]) => name === start) ?? facts.find(([name]) => name.startsWith(start));
  const list = {
    label: (start) => fact(start)?.[0],
    text: (start) => fact(start)?.[1],
    size: (start) => lengthsIn(fact(start)?.[1] ?? '')[0],
  };
  const { text, size } = list;
  const [, megahertz, handedness] = /([\d.]+) MHz (?:helix|dish feed), .*?(right|left)-handed/.exec(
    textOf(page),
  );
  const [frequencyHz, lineOhm] = [
    1e6 * megahertz,
    after('Fit the match to', `${textOf(page)} Fit the match to 50`),
  ];

  const conductor = facts.find(([name]) => name === 'Wire' || name === 'Tape');
  const [coat, metal] = [text('Insulation'), Object.keys(METALS).find((name) => conductor[1].includes(name))];
  const wireDiameterM = lengthsIn(conductor[0] === 'Wire' ? conductor[1] : text('Feed wire'))[1];
  const insulation = coat && {
    thicknessM: size('Insulation'),
    permittivity: after('ε', coat),
    lossTangent: after('δ', coat),
  };
  const tapeWidthM = conductor[0] === 'Tape' ? lengthsIn(conductor[1])[1] : undefined;
  const overWireM = tapeWidthM ? 0 : wireDiameterM + 2 * (size('Insulation') ?? 0);
  const marks = !size('Spacing')
    ? marksOfTable(page)
    : marksOfList(list, size('Spacing'), overWireM, tapeWidthM ?? overWireM);
  const antenna = {
    ...windingThrough(marks),
    handedness,
    feedRadiusM: size('Feed offset from axis'),
    wireDiameterM,
    tapeWidthM,
    conductivitySPerM: METALS[metal] ?? 1e6 * /([\d.]+) MS\/m/.exec(conductor[1])[1],
    insulation,
    strip: stripOf(list),
    reflector: reflectorOf(list),
    boomDiameterM: size('Metal boom'),
    dielectrics: plasticOf(
      facts.filter(([name]) => name === 'Former' || name === 'Radome').map(([, words]) => words),
      Math.min(...marks.map(({ diameterM }) => diameterM)) - overWireM,
    ),
  };

  const [{ gainDbic, axialRatioDb, impedanceOhm }] = await simulate(antenna, [frequencyHz]);
  const vswr = vswrOf(impedanceOhm, lineOf(list, page), lineOhm, frequencyHz);
  const matchedGainDbic = gainDbic + 10 * Math.log10((4 * vswr) / (1 + vswr) ** 2);
  const lengthM = Math.max(
    marks.at(-1).heightM,
    size('Cup depth') ?? 0,
    ...antenna.dielectrics.map((part) => part.lengthM),
  );
  return {
    antenna,
    stated: {
      gainDbic: numberIn(text('Gain')),
      matchedGainDbic: numberIn(text('Gain after mismatch')),
      vswr: numberIn(text('VSWR')),
      axialRatioDb: numberIn(text('Axial ratio')),
      lengthM: size('Overall length'),
    },
    built: { gainDbic, matchedGainDbic, vswr, axialRatioDb, lengthM },
  };
}
