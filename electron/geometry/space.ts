export type Vector3 = readonly [number, number, number];
/** Row by row. */
export type Matrix3 = readonly [Vector3, Vector3, Vector3];

export const dot = (a: Vector3, b: Vector3): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const norm = (a: Vector3): number => Math.sqrt(dot(a, a));
export const scaled = (a: Vector3, by: number): Vector3 => [a[0] * by, a[1] * by, a[2] * by];
export const unit = (a: Vector3): Vector3 => scaled(a, 1 / norm(a));
export const minus = (a: Vector3, b: Vector3): Vector3 => plus(a, b, -1);

/** a + by × b. */
export function plus(a: Vector3, b: Vector3, by = 1): Vector3 {
  return [a[0] + by * b[0], a[1] + by * b[1], a[2] + by * b[2]];
}

export function cross(a: Vector3, b: Vector3): Vector3 {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

export function turned(R: Matrix3, a: Vector3): Vector3 {
  return [dot(R[0], a), dot(R[1], a), dot(R[2], a)];
}

export function turnedBack(R: Matrix3, a: Vector3): Vector3 {
  return plus(plus(scaled(R[0], a[0]), R[1], a[1]), R[2], a[2]);
}

/** Rodrigues' formula: the rotation about a vector, by its length. */
export function rotationMatrix(rotationRad: Vector3): Matrix3 {
  const angle = norm(rotationRad);
  const [x, y, z] = angle === 0 ? rotationRad : unit(rotationRad);
  const [c, s] = [Math.cos(angle), Math.sin(angle)];
  const v = 1 - c;
  return [
    [c + x * x * v, x * y * v - z * s, x * z * v + y * s],
    [x * y * v + z * s, c + y * y * v, y * z * v - x * s],
    [x * z * v - y * s, y * z * v + x * s, c + z * z * v],
  ];
}

/** The reverse, by way of the quaternion's largest part, so that it holds at half a turn too. */
export function rotationVector([[a, b, c], [d, e, f], [g, h, i]]: Matrix3): Vector3 {
  const multiples = [
    [1 + a + e + i, h - f, c - g, d - b],
    [h - f, 1 + a - e - i, b + d, c + g],
    [c - g, b + d, 1 - a + e - i, f + h],
    [d - b, c + g, f + h, 1 - a - e + i],
  ];
  const sizes = multiples.map((row, k) => row[k]);
  const [w, x, y, z] = multiples[sizes.indexOf(Math.max(...sizes))];
  const sine = Math.hypot(x, y, z);
  return sine === 0 ? [0, 0, 0] : scaled([x, y, z], (2 * Math.atan(sine / w)) / sine);
}
