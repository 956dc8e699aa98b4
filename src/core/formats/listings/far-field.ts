// Converts a simulator's far-field points to pattern cuts through the antenna's axis, and to the gain on that axis.
import { sum, toDb, toDegrees, toRadians } from '../../numbers.ts';
import { formatMhz } from '../../units/format.ts';
import type { Warning } from '../../warning.ts';
import { patternOf } from '../cuts.ts';
import type { PatternCut, Measurement } from '../measurement.ts';

export interface FarFieldPoint {
  frequencyHz: number;
  /** The angle from +z. It may be negative or greater than 180°. */
  thetaDeg: number;
  /** The angle from +x towards +y. */
  phiDeg: number;
  /** Gain over isotropic as a power ratio, keyed by the name of the polarisation. */
  gains: Record<string, number>;
}

/** The level used for zero field, which NEC prints as −999.99 and EZNEC as −99.99. */
const NULL_DB = -100;
/**
 * A horizontal axis is taken as the antenna's axis if the beam is within this angle of it, and if the front-to-back
 * power ratio is at least `MIN_FRONT_TO_BACK`.
 */
const NEAR_AXIS_DEG = 25;
const MIN_FRONT_TO_BACK = 2;
const MIN_CUT_ANGLES = 3;

type Direction = [x: number, y: number, z: number];

interface AntennaAxis {
  name: string;
  /**
   * Transforms a direction to coordinates (u, v, w), with w along the antenna's axis. If that axis is horizontal, u
   * points up.
   */
  frame: (direction: Direction) => Direction;
}

const VERTICAL: AntennaAxis = { name: '+z', frame: (direction) => direction };
const HORIZONTAL: AntennaAxis[] = [
  { name: '+x', frame: ([x, y, z]) => [z, y, x] },
  { name: '−x', frame: ([x, y, z]) => [z, -y, -x] },
  { name: '+y', frame: ([x, y, z]) => [z, -x, y] },
  { name: '−y', frame: ([x, y, z]) => [z, x, -y] },
];

const roundToHundredths = (value: number): number => Math.round(value * 100) / 100 + 0;
const levelDb = (gain: number): number => roundToHundredths(Math.max(NULL_DB, toDb(gain)));
const totalGain = ({ gains }: FarFieldPoint): number => sum(Object.values(gains));

const strongest = (points: readonly FarFieldPoint[]): FarFieldPoint =>
  points.reduce((best, point) => (totalGain(point) > totalGain(best) ? point : best));

/** The plane through the axis that contains a point (0° ≤ plane < 180°), and the point's signed angle from the axis. */
function toCutCoordinates(
  { thetaDeg, phiDeg }: FarFieldPoint,
  axis: AntennaAxis,
): { planeDeg: number; angleDeg: number } {
  const [theta, phi] = [toRadians(thetaDeg), toRadians(phiDeg)];
  const [u, v, w] = axis.frame([
    Math.sin(theta) * Math.cos(phi),
    Math.sin(theta) * Math.sin(phi),
    Math.cos(theta),
  ]);
  const rollDeg = (roundToHundredths(toDegrees(Math.atan2(v, u))) + 360) % 360;
  const offDeg = roundToHundredths(toDegrees(Math.atan2(Math.hypot(u, v), w)));
  return { planeDeg: roundToHundredths(rollDeg % 180), angleDeg: rollDeg < 180 ? offDeg : 0 - offDeg };
}

const offAxisDeg = (point: FarFieldPoint, axis: AntennaAxis): number =>
  Math.abs(toCutCoordinates(point, axis).angleDeg);

/**
 * Infers the antenna's axis from the beam. Helices are modelled along z, x or y, and a listing does not
 * state which.
 */
function axisOf(points: readonly FarFieldPoint[]): AntennaAxis {
  const peak = strongest(points);
  const axis = HORIZONTAL.find((each) => offAxisDeg(peak, each) <= NEAR_AXIS_DEG);
  if (!axis) return VERTICAL;
  const isStrongBackLobe = (point: FarFieldPoint): boolean =>
    point.frequencyHz === peak.frequencyHz &&
    MIN_FRONT_TO_BACK * totalGain(point) > totalGain(peak) &&
    offAxisDeg(point, axis) >= 90;
  return points.some(isStrongBackLobe) ? VERTICAL : axis;
}

type CutPlane = [planeDeg: number, byAngle: Map<number, FarFieldPoint>];

/**
 * Groups the points of one frequency by plane through the axis. Only the principal planes are returned if both exist,
 * or if the axis is horizontal.
 */
function planesOf(points: readonly FarFieldPoint[], axis: AntennaAxis): CutPlane[] {
  const planes = new Map<number, CutPlane[1]>();
  const poles: CutPlane[1] = new Map();
  for (const point of points) {
    const { planeDeg, angleDeg } = toCutCoordinates(point, axis);
    if (angleDeg % 180 === 0) {
      if (!poles.has(Math.abs(angleDeg))) poles.set(Math.abs(angleDeg), point);
      continue;
    }
    const plane = planes.get(planeDeg) ?? new Map<number, FarFieldPoint>();
    if (!plane.has(angleDeg)) planes.set(planeDeg, plane.set(angleDeg, point));
  }
  const usable = [...planes]
    .map(([planeDeg, byAngle]): CutPlane => {
      const isTwoSided = [...byAngle.keys()].some((deg) => deg < 0);
      const isOnlyNegative = [...byAngle.keys()].every((deg) => deg < 0);
      for (const [deg, point] of poles) {
        if (deg === 0 || !isOnlyNegative) byAngle.set(deg, point);
        if (deg === 180 && isTwoSided) byAngle.set(-180, point);
      }
      return [planeDeg, byAngle];
    })
    .filter(([, byAngle]) => new Set([...byAngle.keys()].map(Math.abs)).size >= MIN_CUT_ANGLES)
    .sort(([a], [b]) => a - b);
  const principal = usable.filter(([planeDeg]) => planeDeg % 90 === 0);
  return principal.length === 2 || axis !== VERTICAL ? principal : usable;
}

const planeName = (planeDeg: number, axis: AntennaAxis): string =>
  axis === VERTICAL ? `φ ${planeDeg}°` : planeDeg === 0 ? 'vertical plane' : 'horizontal plane';

/**
 * Returns the pattern and, if there are several frequencies, the gain on the axis. Either is omitted if it
 * has no data.
 */
export function farFieldMeasurements(
  name: string,
  points: readonly FarFieldPoint[],
  gainWarnings: readonly Warning[],
): Measurement[] {
  if (points.length === 0) return [];
  const axis = axisOf(points);
  const warnings = [...gainWarnings];
  if (axis !== VERTICAL)
    warnings.push({
      code: 'axis-from-beam',
      message: `the beam points along ${axis.name}, so that direction is used as the antenna’s axis`,
    });
  const peakGains = strongest(points).gains;
  const polarisations = Object.keys(peakGains).sort((a, b) => peakGains[b]! - peakGains[a]!);

  const byFrequency = new Map<number, FarFieldPoint[]>();
  for (const point of points) {
    if (!polarisations.every((polarisation) => polarisation in point.gains)) continue;
    if (!byFrequency.get(point.frequencyHz)?.push(point)) byFrequency.set(point.frequencyHz, [point]);
  }
  const sweep = [...byFrequency].sort(([a], [b]) => a - b);

  const cuts = sweep.flatMap(([frequencyHz, group]) =>
    planesOf(group, axis).flatMap(([planeDeg, byAngle]) =>
      polarisations.map((polarisation): PatternCut => ({
        label: `${polarisation}, ${planeName(planeDeg, axis)}, ${formatMhz(frequencyHz, 7)}`,
        x: [...byAngle.keys()],
        levelDb: [...byAngle.values()].map(({ gains }) => levelDb(gains[polarisation]!)),
      })),
    ),
  );
  const onAxis = sweep.flatMap(([, group]) => group.find((point) => offAxisDeg(point, axis) === 0) ?? []);

  const measurements: Measurement[] = [];
  if (cuts.length > 0) measurements.push(patternOf({ name, warnings, isRelative: false }, cuts));
  if (onAxis.length > (cuts.length > 0 ? 1 : 0))
    measurements.push({
      name,
      warnings: [
        {
          code: 'gain-on-axis',
          message: `the gain curve is for the ${axis.name} direction (${polarisations[0]})`,
        },
        ...(cuts.length > 0 ? [] : warnings),
      ],
      against: 'frequency',
      isRelative: false,
      x: onAxis.map(({ frequencyHz }) => frequencyHz),
      levelDb: onAxis.map(({ gains }) => levelDb(gains[polarisations[0]!]!)),
    });
  return measurements;
}
