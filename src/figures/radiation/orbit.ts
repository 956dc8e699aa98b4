import { clamp, toRadians } from '../../core/numbers.ts';

type Position = Record<'x' | 'y' | 'z', number>;

/** The elevation is limited because the camera's up direction is undefined when it is directly above or below. */
const MAX_ELEVATION_RAD = toRadians(85);

/** Returns the camera's position after it orbits `centre` by the given changes in azimuth and elevation. */
export function orbitCamera(
  eye: Position,
  centre: Position,
  azimuthStepRad: number,
  elevationStepRad: number,
): Position {
  const [x, y, z] = [eye.x - centre.x, eye.y - centre.y, eye.z - centre.z];
  const distance = Math.hypot(x, y, z);
  const azimuth = Math.atan2(y, x) + azimuthStepRad;
  const elevation = clamp(Math.asin(z / distance) + elevationStepRad, [
    -MAX_ELEVATION_RAD,
    MAX_ELEVATION_RAD,
  ]);
  return {
    x: centre.x + distance * Math.cos(elevation) * Math.cos(azimuth),
    y: centre.y + distance * Math.cos(elevation) * Math.sin(azimuth),
    z: centre.z + distance * Math.sin(elevation),
  };
}
