// The parameters that a study can vary: when each applies, how it changes a design, and its usual range.
import { isTape } from '../antenna/conductor.ts';
import { fieldLabel } from '../design/changes.ts';
import {
  DESIGN_LIMITS,
  FEED_RADIUS_LIMITS_M,
  SIZE_LIMITS_M,
  sizesOf,
  type Design,
  type SizeName,
} from '../design/design.ts';
import {
  DIELECTRIC_LIMITS,
  dielectricSizesOf,
  hasDielectric,
  isRoundCore,
  materialOf,
  type DielectricPart,
  type DielectricSizeName,
} from '../design/dielectric.ts';
import { applyEdit, isAroundCore, woundOn } from '../design/fit-dielectric.ts';
import { reflectorKindOf, type ReflectorSizeName } from '../design/reflector-choice.ts';
import { coneChange, flatPitchChange, taperChange } from '../design/reshape.ts';
import { KNOT_PITCH_DEG, SHAPING_LIMITS } from '../design/shaping.ts';
import { FEED_WIRE_LABEL } from '../design/size-labels.ts';
import { antennaOf, windingOfDesign } from '../design/to-antenna.ts';
import { WIRE_LIMITS, insulationOf } from '../design/wire.ts';
import { significant, type Range } from '../numbers.ts';
import { capitalised, trimmed } from '../units/format.ts';
import { METRES_PER, type LengthUnit } from '../units/length.ts';
import { PARAMETER_IDS, type ParameterId } from './study.ts';

export interface StudyParameter {
  /** The design's field, which gives the label. */
  field: keyof Design;
  kind: 'length' | 'angle' | 'frequency' | 'number';
  limits: Range;
  /** The usual range. A length is in wavelengths, and a frequency is given as C/λ. */
  usual: Range | ((design: Design) => Range);
  /** The greatest value that the design has room for, which ends the automatic range. */
  maxIn?: (design: Design) => number;
  /** If omitted, the parameter applies to every design. */
  applies?: (design: Design) => boolean;
  /** The value that the page's control shows, which for an automatic size is the size in use. */
  valueIn: (design: Design) => number;
  /** If omitted, the value is written to `field`. */
  change?: (design: Design, value: number) => Partial<Design>;
}

type Applies = StudyParameter['applies'];
type NumberField = { [Name in keyof Design]-?: Design[Name] extends number ? Name : never }[keyof Design];

const plain = (
  field: NumberField,
  kind: StudyParameter['kind'],
  limits: Range,
  usual: StudyParameter['usual'],
  applies?: Applies,
): StudyParameter => ({ field, kind, limits, usual, applies, valueIn: (design) => design[field] });

const length = (
  field: keyof Design,
  usual: StudyParameter['usual'],
  valueIn: StudyParameter['valueIn'],
  applies?: Applies,
): StudyParameter => ({ field, kind: 'length', limits: SIZE_LIMITS_M, usual, applies, valueIn });

const size = (name: SizeName, usual: Range, applies?: Applies): StudyParameter =>
  length(name, usual, (design) => sizesOf(design)[name], applies);

const reflectorSize = (name: ReflectorSizeName, usual: Range): StudyParameter =>
  size(name, usual, (design) => name in reflectorKindOf(design).sizeLabels);

const plasticSize = (name: DielectricSizeName, usual: Range, applies: Applies): StudyParameter =>
  length(name, usual, (design) => dielectricSizesOf(design, antennaOf(design))[name], applies);

const permittivity = (part: DielectricPart, applies: Applies): StudyParameter => ({
  field: `${part}Permittivity`,
  kind: 'number',
  limits: DIELECTRIC_LIMITS.permittivity,
  usual: [1, 4.5],
  applies,
  valueIn: (design) => materialOf(design, part).permittivity,
});

const isInsulated = (design: Design): boolean => insulationOf(design) !== undefined;
const hasFormer = ({ core }: Design): boolean => core !== 'air';
const hasRibs = ({ core }: Design): boolean => core === 'printed';
const hasRadome = (design: Design): boolean => design.hasRadome;
const hasFlat = ({ flatTurns }: Design): boolean => flatTurns > 0;
const hasTaper = ({ taperTurns, knots }: Design): boolean => taperTurns > 0 && !knots;
const hasStrip = ({ stripTurns }: Design): boolean => stripTurns > 0;

const startRadiusM = (design: Design): number => significant(windingOfDesign(design).start.diameterM / 2, 12);

/** The range of C/λ around the axial mode. Plastic moves the mode to a lower C/λ. */
const usualC = (design: Design): Range =>
  hasDielectric(design) || isInsulated(design) ? [0.6, 1.2] : [0.75, 1.3];

export const PARAMETERS: Record<ParameterId, StudyParameter> = {
  diameter: plain('diameterM', 'length', DESIGN_LIMITS.diameterM, (design) => {
    const [low, high] = usualC(design);
    return [low / Math.PI, high / Math.PI];
  }),
  pitch: plain('pitchDeg', 'angle', DESIGN_LIMITS.pitchDeg, [6, 20]),
  turns: plain('turns', 'number', DESIGN_LIMITS.turns, [2, 30]),
  frequency: plain('frequencyHz', 'frequency', DESIGN_LIMITS.frequencyHz, usualC),
  wire: size('wireDiameterM', [0.002, 0.03]),
  tape: length('tapeWidthM', [0.004, 0.06], ({ tapeWidthM }) => tapeWidthM!, isTape),
  insulation: length(
    'insulationThicknessM',
    [0.0005, 0.01],
    (design) => insulationOf(design)!.thicknessM,
    isInsulated,
  ),
  insulationPermittivity: {
    field: 'insulationPermittivity',
    kind: 'number',
    limits: WIRE_LIMITS.insulationPermittivity,
    usual: [1, 4.5],
    applies: isInsulated,
    valueIn: (design) => insulationOf(design)!.permittivity,
  },
  formerDiameter: {
    ...plasticSize('coreDiameterM', [0.18, 0.36], isRoundCore),
    usual: (design) => (isAroundCore(design) ? [0.04, 0.24] : [0.18, 0.36]),
    // A helix that is wound on the former stays on it.
    change: (design, coreDiameterM) =>
      isAroundCore(design) ? { coreDiameterM } : woundOn(design, coreDiameterM),
  },
  formerWall: plasticSize('coreWallM', [0.002, 0.03], ({ core }) => core === 'pipe'),
  ribThickness: plasticSize('ribThicknessM', [0.004, 0.04], hasRibs),
  ribInside: plasticSize('ribInsideM', [0.01, 0.08], hasRibs),
  ribOutside: plasticSize('ribOutsideM', [0.005, 0.06], hasRibs),
  formerOverhang: plasticSize('coreOverhangM', [0.01, 0.5], hasFormer),
  formerPermittivity: permittivity('core', hasFormer),
  radomeDiameter: plasticSize('radomeDiameterM', [0.4, 0.8], hasRadome),
  radomeWall: plasticSize('radomeWallM', [0.002, 0.03], hasRadome),
  radomeOverhang: plasticSize('radomeOverhangM', [0.01, 0.5], hasRadome),
  radomePermittivity: permittivity('radome', hasRadome),
  feedHeight: size('feedHeightM', [0.015, 0.15]),
  feedOffset: {
    ...length('feedRadiusM', [0, 0.2], (design) => design.feedRadiusM ?? startRadiusM(design)),
    limits: FEED_RADIUS_LIMITS_M,
    maxIn: startRadiusM,
  },
  reflector: reflectorSize('reflectorSizeM', [0.5, 2]),
  cupDepth: reflectorSize('cupDepthM', [0.05, 0.75]),
  rim: reflectorSize('rimDiameterM', [0.8, 2.5]),
  boom: size('boomDiameterM', [0.02, 0.18], ({ hasBoom }) => hasBoom),
  flatTurns: plain('flatTurns', 'number', [0.01, SHAPING_LIMITS.flatTurns[1]], [0.05, 0.75], hasFlat),
  flatPitch: {
    field: 'flatPitchRatio',
    kind: 'angle',
    limits: KNOT_PITCH_DEG,
    usual: [0, 14],
    applies: hasFlat,
    valueIn: (design) => design.flatPitchRatio * design.pitchDeg,
    change: flatPitchChange,
  },
  // A cylinder counts as a cone, so that a range can pass through it.
  topDiameter: {
    ...length(
      'coneRatio',
      [0.15, 0.4],
      (design) => design.coneRatio * design.diameterM,
      ({ knots }) => !knots,
    ),
    change: coneChange,
  },
  taperTurns: plain('taperTurns', 'number', [0.25, SHAPING_LIMITS.taperTurns[1]], [0.5, 4], hasTaper),
  tipDiameter: {
    ...length(
      'taperRatio',
      [0.08, 0.26],
      (design) => design.taperRatio * design.coneRatio * design.diameterM,
      hasTaper,
    ),
    change: taperChange,
  },
  stripTurns: plain('stripTurns', 'number', [0.01, SHAPING_LIMITS.stripTurns[1]], [0.05, 0.4], hasStrip),
  stripWidth: plain('stripWidthM', 'length', SIZE_LIMITS_M, [0.02, 0.1], hasStrip),
  stripEndWidth: length(
    'stripEndWidthM',
    [0.01, 0.1],
    (design) => design.stripEndWidthM ?? design.stripWidthM,
    hasStrip,
  ),
};

const LABELS: Partial<Record<ParameterId, string>> = {
  formerPermittivity: 'former permittivity',
  radomePermittivity: 'radome permittivity',
};

/** The label of the parameter's control, in lower case for use inside a sentence. */
export const parameterName = (id: ParameterId, design: Design): string =>
  id === 'wire' && isTape(design)
    ? FEED_WIRE_LABEL.toLowerCase()
    : (LABELS[id] ?? fieldLabel(PARAMETERS[id].field)!);

export const appliesTo = (id: ParameterId, design: Design): boolean =>
  PARAMETERS[id].applies?.(design) ?? true;

const WINDING_DIAMETERS: readonly ParameterId[] = ['diameter', 'topDiameter', 'tipDiameter'];

/** Whether two parameters can be set separately. A former that carries the wire sets the winding's diameter. */
export function areIndependent(one: ParameterId, other: ParameterId, design: Design): boolean {
  const pair = [one, other];
  const setsDiameterTwice =
    pair.includes('formerDiameter') &&
    pair.some((id) => WINDING_DIAMETERS.includes(id)) &&
    !isAroundCore(design);
  return one !== other && !setsDiameterTwice;
}

/**
 * The conductor is changed first, because that resizes a helix on a pipe. The main parameters follow, and then the sizes
 * that are stored relative to them.
 */
const EDIT_ORDER = [...new Set<ParameterId>(['wire', 'tape', 'insulation', ...PARAMETER_IDS])];

/** Sets parameters as the page's controls do, so that a former follows the winding. */
export function withParameters(design: Design, values: ReadonlyMap<ParameterId, number>): Design {
  return EDIT_ORDER.filter((id) => values.has(id)).reduce((edited, id) => {
    const { field, change } = PARAMETERS[id];
    const value = values.get(id)!;
    return applyEdit(edited, change ? change(edited, value) : { [field]: value });
  }, design);
}

/** A parameter's displayed unit, and the number of metres, hertz or degrees in it. */
export const unitOf = (id: ParameterId, lengthUnit: LengthUnit): { symbol: string; size: number } =>
  ({
    length: { symbol: lengthUnit, size: METRES_PER[lengthUnit] },
    angle: { symbol: '°', size: 1 },
    frequency: { symbol: 'MHz', size: 1e6 },
    number: { symbol: '', size: 1 },
  })[PARAMETERS[id].kind];

export const withUnit = (text: string, symbol: string): string =>
  symbol === '' || symbol === '°' ? text + symbol : `${text} ${symbol}`;

/** A heading for an axis or a column. */
export const titled = (name: string, symbol: string): string =>
  capitalised(symbol ? `${name} (${symbol})` : name);

export function formatParameter(id: ParameterId, value: number, lengthUnit: LengthUnit): string {
  const { symbol, size } = unitOf(id, lengthUnit);
  return withUnit(trimmed(value / size, id === 'frequency' ? 7 : 5), symbol);
}
