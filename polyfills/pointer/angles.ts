// A pen's direction has two forms, and an event that is given one works out the other.

export interface Angles {
  tiltX: number;
  tiltY: number;
  altitudeAngle: number;
  azimuthAngle: number;
}

const RIGHT_ANGLE = Math.PI / 2;
const RADIANS_PER_DEGREE = Math.PI / 180;
/** The sine of π is not quite 0 in floating point, which matters for a pen that lies flat. */
const NEARLY_ZERO = 1e-12;

function fromTilt(tiltX: number, tiltY: number): Pick<Angles, 'altitudeAngle' | 'azimuthAngle'> {
  const x = Math.tan(tiltX * RADIANS_PER_DEGREE);
  const y = Math.tan(tiltY * RADIANS_PER_DEGREE);
  const isFlat = Math.abs(tiltX) === 90 || Math.abs(tiltY) === 90;
  const hasNoDirection = isFlat && tiltX !== 0 && tiltY !== 0;
  return {
    altitudeAngle: isFlat ? 0 : Math.atan2(1, Math.sqrt(x * x + y * y)),
    azimuthAngle: hasNoDirection ? 0 : (Math.atan2(y, x) + 2 * Math.PI) % (2 * Math.PI),
  };
}

function tiltAlong(share: number, altitudeAngle: number): number {
  if (Math.abs(share) < NEARLY_ZERO) return 0;
  // Adding 0 turns -0 into 0.
  return Math.round(Math.atan2(share, Math.tan(altitudeAngle)) / RADIANS_PER_DEGREE) + 0;
}

export function completeAngles(given: Partial<Angles>): Angles {
  const { tiltX = 0, tiltY = 0, altitudeAngle = RIGHT_ANGLE, azimuthAngle = 0 } = given;
  const hasTilt = given.tiltX !== undefined || given.tiltY !== undefined;
  const hasAngles = given.altitudeAngle !== undefined || given.azimuthAngle !== undefined;
  if (hasTilt && hasAngles) return { tiltX, tiltY, altitudeAngle, azimuthAngle };
  if (hasTilt) return { tiltX, tiltY, ...fromTilt(tiltX, tiltY) };
  return {
    tiltX: tiltAlong(Math.cos(azimuthAngle), altitudeAngle),
    tiltY: tiltAlong(Math.sin(azimuthAngle), altitudeAngle),
    altitudeAngle,
    azimuthAngle,
  };
}
