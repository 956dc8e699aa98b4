// Converts between a design document and the page's settings. One table describes the document for reading and writing.
// The values that each field accepts are those of its key in a link, so every valid document has a valid link.
import { isTape } from '../antenna/conductor.ts';
import { DESIGN_LIMITS, type Design, type DishDescription, type HelixDesign } from '../design/design.ts';
import { isRoundCore } from '../design/dielectric.ts';
import { MEDIA, isCable, lineFormOf } from '../design/match-choice.ts';
import { POLARISATION } from '../design/polarisation.ts';
import { reflectorKindOf } from '../design/reflector-choice.ts';
import { KNOT_LIMITS, MAX_KNOTS, type RelativeKnot } from '../design/shaping.ts';
import { withDish } from '../dish/dish.ts';
import { InputError, requireKnownFields, requireOneOf } from '../input-error.ts';
import { DESIGN_KEYS, DISH_KEYS, DISPLAY_KEYS, REQUEST_KEYS } from '../link/keys.ts';
import type { AcceptedValues } from '../link/schema.ts';
import { within, type Range } from '../numbers.ts';
import { bandOf } from '../search/request.ts';
import { printingOf, requestOf } from '../settings/constraints.ts';
import { DEFAULT_SETTINGS, type DesignSettings, type RequestSettings } from '../settings/settings.ts';
import type { DesignDocument } from './design-document.ts';

const VERSION = 1;

/** The records that a document's fields are stored in. */
interface Records {
  design: HelixDesign;
  dish: DishDescription & { isPresent: boolean };
  request: RequestSettings;
  workshop: Omit<DesignSettings, 'design' | 'request' | 'lesson'>;
}

/** A test, and its description to follow the words "applies only to". */
type Condition = readonly [holds: (records: Records) => boolean, subject: string];

interface NodeOptions {
  /** A node that does not apply is never written, and is an error in a document, because it would be ignored. */
  appliesTo?: Condition;
  /** Asked only if the node applies and its parent is present. */
  isRequired?: (records: Records) => boolean;
  /** For a node that stands for an option: whether the option is on. */
  isOn?: (records: Records) => boolean;
  /** Turns the option on, if none of the node's own fields does. */
  turnOn?: (records: Records) => void;
}

interface DocumentField extends NodeOptions {
  /** Checks a document's value, and stores it. */
  read: (records: Records, path: string, value: unknown) => void;
  /** Returns undefined or null for a value that is left out. */
  write: (records: Records) => unknown;
  /** Set if the field is simply one number of the antenna. */
  numeric?: NumericField;
}

/** A numeric field of the antenna. */
export interface NumericField {
  name: keyof HelixDesign;
  range: Range;
}

interface DocumentSection extends NodeOptions {
  children: Record<string, DocumentNode>;
}

type DocumentNode = DocumentField | DocumentSection;

function checked(path: string, value: unknown, accepted: AcceptedValues): unknown {
  if ('options' in accepted) requireOneOf(path, value, accepted.options);
  else if (typeof value !== 'number' || Number.isNaN(value))
    throw new InputError(path, value, 'the value must be a number');
  else if (accepted.isInteger && !Number.isInteger(value))
    throw new InputError(path, value, 'the value must be a whole number');
  else if (!within(value, accepted.range))
    throw new InputError(path, value, `the value must be ${describeRange(path, accepted.range)}`);
  return value;
}

/** Whether a field is a length in metres. A conductivity's name also ends in M, for siemens per metre. */
export const isLengthField = (path: string): boolean => /(?<!SPer)M$/.test(path);

/** Names the unit, because a value in millimetres or megahertz is the usual cause of an error. */
export function describeRange(path: string, [low, high]: Range): string {
  const unit = path.endsWith('Hz') ? ' hertz' : isLengthField(path) ? ' metres' : '';
  return `from ${low} to ${high}${unit}`;
}

/** The options that a document expresses by leaving a section out. */
const ABSENT_OPTIONS: readonly unknown[] = ['none', 'air'];
/** The options that have another name in a document than in a link, by their field. */
const RENAMED_OPTIONS: Record<string, Record<string, string>> = {
  coreMaterial: { glass: 'fibreglass' },
  radomeMaterial: { glass: 'fibreglass' },
  signal: POLARISATION,
};

const fieldsIn =
  <Name extends string>(record: keyof Records, keys: Record<Name, { accepts?: AcceptedValues }>) =>
  (name: Name, options: NodeOptions = {}): DocumentField => {
    const accepts = keys[name].accepts!;
    const stored =
      'options' in accepts ? accepts.options.filter((each) => !ABSENT_OPTIONS.includes(each)) : [];
    const inDocument = <Value>(value: Value): Value | string =>
      RENAMED_OPTIONS[name]?.[String(value)] ?? value;
    const accepted = 'range' in accepts ? accepts : { options: stored.map(inDocument) };
    return {
      read(records, path, value) {
        checked(path, value, accepted);
        Reflect.set(records[record], name, stored.find((each) => inDocument(each) === value) ?? value);
      },
      write: (records) => inDocument(Reflect.get(records[record], name)),
      ...(record === 'design' &&
        'range' in accepts && { numeric: { name: name as keyof HelixDesign, range: accepts.range } }),
      ...options,
    };
  };

const helix = fieldsIn('design', DESIGN_KEYS);
const dish = fieldsIn('dish', DISH_KEYS);
const request = fieldsIn('request', REQUEST_KEYS);
const workshop = fieldsIn('workshop', DISPLAY_KEYS);

const section = (children: DocumentSection['children'], options: NodeOptions = {}): DocumentSection => ({
  children,
  ...options,
});

const REQUIRED = { isRequired: (): boolean => true };
const only = (holds: (design: HelixDesign) => boolean, subject: string): NodeOptions => ({
  appliesTo: [({ design }) => holds(design), subject],
});
const on = (holds: (design: HelixDesign) => boolean): NodeOptions => ({
  isOn: ({ design }) => holds(design),
});
const flagged = (name: 'hasBoom' | 'hasRadome'): NodeOptions => ({
  ...on((design) => design[name]),
  turnOn: ({ design }) => (design[name] = true),
});

const KNOT_NAMES = { fraction: 'share', diameterRatio: 'diameterRatio', pitchRatio: 'pitchRatio' } as const;

function readKnots(path: string, value: unknown): RelativeKnot[] {
  if (!Array.isArray(value) || !within(value.length, [1, MAX_KNOTS]))
    throw new InputError(path, value, `the value must be a list of 1 to ${MAX_KNOTS} knots`);
  const knots = Array.from(value, (knot: Record<string, unknown>, i) => {
    requireKnownFields(`${path}.${i}`, knot, Object.keys(KNOT_NAMES));
    const entries = Object.entries(KNOT_NAMES).map(([key, name]) => [
      name,
      checked(`${path}.${i}.${key}`, knot[key], { range: KNOT_LIMITS[name] }),
    ]);
    return Object.fromEntries(entries) as RelativeKnot;
  });
  const early = knots.findIndex(({ share }, i) => i > 0 && share < knots[i - 1]!.share);
  if (early < 0) return knots;
  throw new InputError(`${path}.${early}.fraction`, knots[early]!.share, 'knots must be in ascending order');
}

const KNOTS: DocumentField = {
  read: ({ design }, path, value) => (design.knots = readKnots(path, value)),
  write: ({ design }) =>
    design.knots?.map(({ share, diameterRatio, pitchRatio }) => ({
      fraction: share,
      diameterRatio,
      pitchRatio,
    })),
};

const WITHOUT_KNOTS = only(({ knots }) => !knots, 'a winding without knots');
const IN_CUP = only((design) => reflectorKindOf(design).hasWall, 'a cup');
const PRINTED = only(({ core }) => core === 'printed', 'a printed former');
const isOwn = ({ network }: HelixDesign): boolean => network === 'own';
const ownSize = (holds: (design: HelixDesign) => boolean, subject: string): NodeOptions => ({
  ...REQUIRED,
  ...only((design) => isOwn(design) && holds(design), subject),
});
const OWN_CABLE = ownSize(isCable, 'a line of kind "own" whose medium is "cable"');

/** The user's own line may be a cable, which the design records apart from its medium. */
const MEDIUM: DocumentField = {
  read({ design }, path, value) {
    requireOneOf(path, value, isOwn(design) ? [...MEDIA, 'cable'] : MEDIA);
    if (value === 'cable') design.isOwnCable = true;
    else design.medium = value as HelixDesign['medium'];
  },
  write: ({ design }) => lineFormOf(design),
  ...only(({ network }) => network !== 'cable', 'a line that is not of kind "cable"'),
};

const gapFieldOf = ({ design }: Records): DocumentField => helix(isOwn(design) ? 'ownGapM' : 'stripHeightM');

const GAP: DocumentField = {
  read: (records, path, value) => gapFieldOf(records).read(records, path, value),
  write: (records) => gapFieldOf(records).write(records),
  isRequired: ({ design }) => isOwn(design),
  ...only(
    (design) => lineFormOf(design) === 'strip' || (isOwn(design) && lineFormOf(design) === 'wire'),
    'a strip, or a wire of kind "own"',
  ),
};

/** The page stores the two edges in either order, and either may be unset. */
const BAND: DocumentField = {
  read({ request }, path, value) {
    requireKnownFields(path, value, ['lowHz', 'highHz']);
    const { lowHz, highHz } = value as Record<'lowHz' | 'highHz', number>;
    checked(`${path}.lowHz`, lowHz, { range: DESIGN_LIMITS.frequencyHz });
    checked(`${path}.highHz`, highHz, { range: [lowHz, DESIGN_LIMITS.frequencyHz[1]] });
    [request.frequencyHz, request.upToHz] = [lowHz, highHz === lowHz ? null : highHz];
  },
  write(records) {
    if ((records.request.frequencyHz ?? records.request.upToHz) === null) return null;
    const [lowHz, highHz] = bandOf(requestOf(records));
    return { lowHz, highHz };
  },
};

const MATCHING_LINE = section(
  {
    kind: helix('network', REQUIRED),
    frequencyHz: helix(
      'matchHz',
      only((design) => !isOwn(design), 'a line that is sized automatically'),
    ),
    medium: MEDIUM,
    gapM: GAP,
    board: section(
      {
        thicknessM: helix('boardThicknessM', REQUIRED),
        permittivity: helix('boardPermittivity', REQUIRED),
      },
      { ...REQUIRED, ...only((design) => !isCable(design) && design.medium === 'microstrip', 'microstrip') },
    ),
    lengthM: helix('ownLengthM', ownSize(isOwn, 'a line of kind "own"')),
    widthM: helix(
      'ownWidthM',
      ownSize((design) => !isCable(design), 'a line of kind "own" that is not a cable'),
    ),
    impedanceOhm: helix('ownOhm', OWN_CABLE),
    velocityFactor: helix('ownVelocityFactor', OWN_CABLE),
  },
  on(({ network }) => network !== 'none'),
);

const DOCUMENT = section({
  frequencyHz: helix('frequencyHz', REQUIRED),
  diameterM: helix('diameterM', REQUIRED),
  pitchDeg: helix('pitchDeg', REQUIRED),
  turns: helix('turns', REQUIRED),
  handedness: helix('handedness'),
  workshopUnit: workshop('lengthUnit'),
  conductor: section({
    material: helix('material'),
    conductivitySPerM: helix('conductivitySPerM', {
      ...REQUIRED,
      ...only(({ material }) => material === 'other', 'the material "other"'),
    }),
    diameterM: helix('wireDiameterM'),
    tapeWidthM: helix('tapeWidthM'),
    insulation: section(
      {
        material: helix('insulation', REQUIRED),
        thicknessM: helix('insulationThicknessM'),
        permittivity: helix('insulationPermittivity'),
        lossTangent: helix('insulationLossTangent'),
      },
      {
        ...on(({ insulation }) => insulation !== 'none'),
        ...only((design) => !isTape(design), 'round wire'),
      },
    ),
  }),
  feed: section({ heightM: helix('feedHeightM'), radiusM: helix('feedRadiusM') }),
  shape: section({
    coneRatio: helix('coneRatio', { ...WITHOUT_KNOTS, ...on(({ coneRatio }) => coneRatio !== 1) }),
    endTaper: section(
      { turns: helix('taperTurns', REQUIRED), diameterRatio: helix('taperRatio', REQUIRED) },
      { ...WITHOUT_KNOTS, ...on(({ taperTurns }) => taperTurns > 0) },
    ),
    knots: KNOTS,
  }),
  reflector: section(
    {
      kind: helix('reflector', REQUIRED),
      sizeM: helix(
        'reflectorSizeM',
        only((design) => !reflectorKindOf(design).isInfinite, 'a finite reflector'),
      ),
      depthM: helix('cupDepthM', IN_CUP),
      rimDiameterM: helix('rimDiameterM', IN_CUP),
    },
    REQUIRED,
  ),
  boom: section({ diameterM: helix('boomDiameterM') }, flagged('hasBoom')),
  former: section(
    {
      kind: helix('core', REQUIRED),
      material: helix('coreMaterial', REQUIRED),
      permittivity: helix('corePermittivity'),
      lossTangent: helix('coreLossTangent'),
      diameterM: helix('coreDiameterM', only(isRoundCore, 'a pipe or a rod')),
      wallM: helix(
        'coreWallM',
        only(({ core }) => core === 'pipe', 'a pipe'),
      ),
      overhangM: helix('coreOverhangM'),
      ribs: section(
        {
          count: helix('ribCount'),
          thicknessM: helix('ribThicknessM'),
          insideM: helix('ribInsideM'),
          outsideM: helix('ribOutsideM'),
        },
        PRINTED,
      ),
      printing: section(
        {
          holeClearanceM: workshop('holeClearanceM'),
          printerHeightM: workshop('printerHeightM'),
          connectorOpeningM: workshop('connectorOpeningM'),
          mountingHoleDiameterM: workshop('mountingHoleDiameterM'),
        },
        PRINTED,
      ),
    },
    on(({ core }) => core !== 'air'),
  ),
  radome: section(
    {
      material: helix('radomeMaterial', REQUIRED),
      permittivity: helix('radomePermittivity'),
      lossTangent: helix('radomeLossTangent'),
      diameterM: helix('radomeDiameterM'),
      wallM: helix('radomeWallM'),
      overhangM: helix('radomeOverhangM'),
    },
    flagged('hasRadome'),
  ),
  match: section({
    referenceOhm: helix('lineOhm'),
    bend: section(
      { turns: helix('flatTurns', REQUIRED), pitchRatio: helix('flatPitchRatio', REQUIRED) },
      on(({ flatTurns }) => flatTurns > 0),
    ),
    strip: section(
      {
        turns: helix('stripTurns', REQUIRED),
        widthM: helix('stripWidthM', REQUIRED),
        endWidthM: helix('stripEndWidthM'),
      },
      on(({ stripTurns }) => stripTurns > 0),
    ),
    line: MATCHING_LINE,
  }),
  dish: section(
    {
      polarisation: dish('signal'),
      focalRatio: dish('focalRatio', {
        ...REQUIRED,
        appliesTo: [({ dish }) => !(dish.diameterM && dish.depthM), 'a dish without a diameter and a depth'],
      }),
      diameterM: dish('diameterM'),
      depthM: dish('depthM'),
      heightM: dish('heightM'),
      isGrid: dish('isGrid'),
    },
    { isOn: ({ dish }) => dish.isPresent, turnOn: ({ dish }) => (dish.isPresent = true) },
  ),
  requirements: section({
    band: BAND,
    minGainDbic: request('leastGainDbic', {
      appliesTo: [({ request }) => request.aim === 'gain', 'requirements without a beamwidth'],
    }),
    hpbwDeg: request('hpbwDeg', {
      isOn: ({ request }) => request.aim === 'beamwidth',
      turnOn: ({ request }) => (request.aim = 'beamwidth'),
    }),
    maxAxialRatioDb: request('worstAxialRatioDb'),
    maxVswr: request('maxVswr'),
    maxLengthM: request('longestM'),
    maxWidthM: request('widestM'),
    winding: request('winding', { isOn: ({ request }) => request.winding !== 'uniform' }),
    stock: request('stock', { isOn: ({ request }) => request.stock !== 'any' }),
    mandrelDiameterM: request('mandrelM'),
  }),
});

function recordsOf(settings: DesignSettings): Records {
  const { design, request, lesson, lengthUnit } = settings;
  return {
    design: { ...design },
    dish: { ...(design.dish ?? DEFAULT_SETTINGS.spareDish), isPresent: design.dish !== undefined },
    // The user's requirements do not apply to the design of a lesson.
    request: { ...(lesson ? DEFAULT_SETTINGS.request : request) },
    workshop: { lengthUnit, ...printingOf(settings) },
  };
}

const applies = ({ appliesTo }: DocumentNode, records: Records): boolean => appliesTo?.[0](records) ?? true;
const pathOf = (parent: string, key: string): string => (parent ? `${parent}.${key}` : key);

/** Returns undefined for a node that is left out. */
function writeNode(node: DocumentNode, records: Records): unknown {
  if (!applies(node, records) || node.isOn?.(records) === false) return undefined;
  if (!('children' in node)) return node.write(records) ?? undefined;
  const entries = Object.entries(node.children)
    .map(([key, child]) => [key, writeNode(child, records)])
    .filter(([, value]) => value !== undefined);
  return entries.length > 0 || node.isOn ? Object.fromEntries(entries) : undefined;
}

export const writeDocument = (settings: DesignSettings): DesignDocument =>
  ({ version: VERSION, ...(writeNode(DOCUMENT, recordsOf(settings)) as object) }) as DesignDocument;

/** Stores a section's values, and then checks which of them apply, because that may depend on any of the others. */
function readSection({ children }: DocumentSection, path: string, given: unknown, records: Records): void {
  requireKnownFields(path, given, Object.keys(children));
  const entries = Object.entries(children).map(
    ([key, node]) => [pathOf(path, key), node, Reflect.get(given as object, key) as unknown] as const,
  );
  for (const [at, node, value] of entries) {
    if (value === undefined) continue;
    node.turnOn?.(records);
    if ('children' in node) readSection(node, at, value, records);
    else node.read(records, at, value);
  }
  for (const [at, node, value] of entries)
    if (value !== undefined && !applies(node, records))
      throw new InputError(at, value, `this field applies only to ${node.appliesTo![1]}`);
  for (const [at, node, value] of entries)
    if (value === undefined && node.isRequired?.(records) && applies(node, records))
      throw new InputError(
        at,
        value,
        `this field is required${node.appliesTo ? ` for ${node.appliesTo[1]}` : ''}`,
      );
}

/** @throws InputError for the first field that is unknown, missing or invalid. */
export function readDocument(document: unknown): DesignSettings {
  if (typeof document !== 'object' || document === null || Array.isArray(document))
    throw new InputError('design', document, 'a design must be an object');
  const { version, ...fields } = document as Record<string, unknown>;
  if (typeof version === 'number' && version > VERSION)
    throw new InputError(
      'version',
      version,
      `the design is from a newer release. This release reads version ${VERSION}`,
    );
  if (version !== VERSION) throw new InputError('version', version, `a design must have version ${VERSION}`);
  // Unlike a link, a document has no boom and no matching line unless it lists them.
  const bare: Design = { ...DEFAULT_SETTINGS.design, hasBoom: false, network: 'none' };
  const records = recordsOf({ ...DEFAULT_SETTINGS, design: bare });
  readSection(DOCUMENT, '', fields, records);
  const { design, dish, request, workshop } = records;
  return { ...workshop, design: dish.isPresent ? withDish(design, dish) : design, request, lesson: null };
}

/** The numeric fields of the antenna that apply to a design, by their path in its document, such as `feed.heightM`. */
export function numericFieldsOf(settings: DesignSettings): Map<string, NumericField> {
  const records = recordsOf(settings);
  function entriesOf(node: DocumentNode, path: string): [string, NumericField][] {
    if (node === MATCHING_LINE || !applies(node, records)) return [];
    if ('children' in node)
      return node.isOn?.(records) === false
        ? []
        : Object.entries(node.children).flatMap(([key, child]) => entriesOf(child, pathOf(path, key)));
    return node.numeric && node.numeric.name !== 'lineOhm' ? [[path, node.numeric]] : [];
  }
  return new Map(entriesOf(DOCUMENT, ''));
}
