// Infers the quantity in a table's column from its heading.
import type { HERTZ_PER } from './text.ts';

export type AxisUnit = keyof typeof HERTZ_PER | 'deg' | 'rad';

export interface ColumnRole {
  /** `theta` is the angle from the axis, and `phi` is the angle around it. `level` is any gain or power. */
  kind:
    | 'frequency'
    | 'theta'
    | 'phi'
    | 'elevation'
    | 'angle'
    | 'level'
    | 'axialRatio'
    | 'swr'
    | 'returnLoss'
    | 'magnitude'
    | 'phase'
    | 'real'
    | 'imaginary'
    | 'label'
    | 'other';
  /** The parameter that the column belongs to. A VNA's `receiver` measures a wave amplitude, not a ratio. */
  of: 's11' | 's22' | 'impedance' | 'receiver' | 'other' | null;
  unit: AxisUnit | undefined;
  isDb: boolean;
}

function unitOf(heading: string): AxisUnit | undefined {
  const hertz = /(?<![a-z])[kmg]?hz(?![a-z])/i.exec(heading) ?? /[kMG]Hz/.exec(heading);
  if (hertz) return hertz[0].toLowerCase() as AxisUnit;
  if (/(?<![a-z])rad(ians?)?(?![a-z])/i.test(heading)) return 'rad';
  return /(?<![a-z])deg|°/i.test(heading) || /[a-z]Deg/.test(heading) ? 'deg' : undefined;
}

/**
 * Reduces a heading to lower-case words, each with a space on both sides. S(1,1) and similar forms become "s11".
 * U+FFFD counts as a letter, because it replaces the accented letters of a Latin-1 file: "Réel" must not become "R el".
 */
const normaliseHeading = (heading: string): string =>
  ` ${heading
    .replace(/(?<=[A-Za-z])dB/g, ' dB')
    .replace(/(?<!^d|\Wd|_d)(?<=[a-z])(?=[A-Z])(?!Hz|B)/g, ' ')
    .toLowerCase()
    .replace(/([szy])t?[([_]?(\d)[,_ ]?(\d)(?!\d)/g, ' $1$2$3 ')
    .replace(/[^\p{L}\d\uFFFD]+/gu, ' ')
    .trim()} `;

/** Matches "Ref.Imp. [Re]", "Z0 (ohm)", "re(Zo(1))" and similar, but only at the start: "Z/Z0" is not a reference. */
const REFERENCE =
  /^ ((re|im|real|imag|mag|abs|ang (deg|rad)) )?((ref|reference|system|port|line|characteristic) ?(imp|impedance|resistance|z[0o]?)|z ?(ref|0|o)|(ref|reference) (ohms?|ω)) /u;

/** Whether a column holds the impedance to which S11 is normalised, or one part of it. */
export const isReferenceHeading = (heading: string): boolean => REFERENCE.test(normaliseHeading(heading));

function parameterOf(heading: string, words: string): ColumnRole['of'] {
  if (/ (s11|gamma|γ|rho|ρ|refl\w*|return ?loss|rl) /u.test(words)) return 's11';
  if (words.includes(' s22 ')) return 's22';
  if (REFERENCE.test(words)) return 'other';
  // Admittances, and parallel, normalised or scaled impedances, are not a series impedance in ohms.
  if (
    / ([szy](?!11)\d\d|y(11)?|[rxz]p|parallel|norm\w*|[km] ?(ohms?|ω)|port|ref\w*|z[o0]|gain|e|field) /u.test(
      words,
    )
  )
    return 'other';
  if (/ (z(11|in|s|re|im|real|imag|mag)?|(re|im)z|impedance|ohms?|ω) /u.test(words)) return 'impedance';
  return /^[a-d], ?\d/i.test(heading) ? 'receiver' : /^r\d, ?\d/i.test(heading) ? 'other' : null;
}

export function roleOf(heading: string): ColumnRole {
  const words = normaliseHeading(heading);
  const of = parameterOf(heading, words);
  const unit = unitOf(heading);
  const isDb = /(?<![a-z])db| log ?m/.test(words);
  const role = (kind: ColumnRole['kind'], parameter = of): ColumnRole => ({
    kind,
    of: parameter,
    unit,
    isDb,
  });
  const isPart =
    of === 's11' || of === 's22' || of === 'impedance' || of === 'receiver' || / s\d\d /.test(words);

  // xnec2c's gain_max_theta and gain_max_phi are the beam's direction.
  if (/ (tilt|efficiency|beamwidth|bandwidth|hpbw|balance|mismatch|delay|gain max (theta|phi)) /.test(words))
    return role('other');
  if (/ (ax(ial)? ?r(atio)?(value)?|ar|ellipticity) /.test(words)) return role('axialRatio');
  if (/swr/.test(words)) return role(isDb ? 'other' : 'swr');
  if (
    / (phase|arg|pha|phs) /.test(words) ||
    (isPart && / (ang|angle|deg|degrees|rad) |°/.test(words + heading))
  )
    return role('phase');
  if (/gain|directivity| dbic? /.test(words)) return role('level');
  if (/ (return ?loss|rl) /.test(words)) return role('returnLoss');
  if (/ (re|real|zre|zreal|rez) /.test(words) && !isDb) return role('real');
  if (/ (im|imag|imaginary|zim|zimag|imz) /.test(words)) return role('imaginary');
  if (of !== 'other' && /^ (r|rs|rin) |resistance/.test(words)) return role('real', 'impedance');
  // Some analysers give only |X|, which cannot be used as a reactance.
  if (of !== 'other' && /^ (j ?)?(x|xs|xin) |reactance/.test(words))
    return /\||abs|mag/i.test(heading) ? role('other') : role('imaginary', 'impedance');
  if (of === 's11' || of === 's22' || of === 'impedance') return role('magnitude');
  if (isDb || /level|amplitude|power/.test(words)) return role('level');
  if (/ freq/.test(words) || unit?.endsWith('hz')) return role('frequency');
  if (/ (el|elev|elevation) /.test(words)) return role('elevation');
  if (/ (theta|θ|ϑ|zenith) /u.test(words)) return role('theta');
  if (/ (phi|φ|ϕ|az|azimuth|roll) /u.test(words)) return role('phi');
  if (/ (cut|plane|pol|polari[sz]ation|hand|handedness|sense|trace) /.test(words) && !/ angle /.test(words))
    return role('label');
  return role(/ angle /.test(words) || unit ? 'angle' : 'other');
}

export const isAngleRole = ({ kind }: ColumnRole): boolean =>
  ['theta', 'phi', 'elevation', 'angle'].includes(kind);
