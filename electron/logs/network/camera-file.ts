import { lensSchema, type Lens } from '../../contract/lens';
import type { CameraPose, NetworkCamera } from '../../contract/network';
import {
  cross,
  dot,
  rotationMatrix,
  rotationVector,
  type Matrix3,
  type Vector3,
} from '../../geometry/space';
import { columnKey, toNumber } from '../text/cells';
import { jsonEntries, parseLooseJson, xmlEntries, yamlEntries, type Entries } from './file-storage';
import { decodeText } from './text';

/** A calibration always has a lens, and may have the rest of a camera. */
export type ImportedCamera = Pick<NetworkCamera, 'intrinsics' | 'distortion'> &
  Partial<NetworkCamera>;

/** What OpenCV's samples, its tutorials and ROS call each entry. Messages use the first name. */
const NAMES = {
  id: ['id', 'camera_name', 'name'],
  matrix: ['camera_matrix', 'K', 'mtx', 'M', 'intrinsic_matrix', 'intrinsics', 'intrinsic'],
  distortion: [
    'distortion',
    'distortion_coefficients',
    'distortion_coeffs',
    'dist_coeffs',
    'dist_coeff',
    'dist',
    'D',
  ],
  size: ['size', 'image_size', 'resolution', 'camera_resolution'],
  width: ['image_width', 'width'],
  height: ['image_height', 'height'],
  rotation: ['rvec', 'rotation_vector', 'rotation_matrix', 'rotation', 'R'],
  translation: ['tvec', 'translation_vector', 'translation', 'T'],
  error: ['error_px', 'avg_reprojection_error', 'reprojection_error', 'rms', 'rms_px'],
  focalSigma: ['focal_sigma_share'],
  model: ['distortion_model', 'fisheye_model', 'model'],
};
type Field = keyof typeof NAMES;

/** Many times a file of 500 cameras. */
const MAX_BYTES = 1 << 24;
/** A rotation matrix written to three decimals is within this of a true one. */
const ROTATION_SLACK = 0.01;

/**
 * The cameras of a cameras file, or the one of an OpenCV calibration in YAML, XML or JSON.
 * Throws with the cause, for the caller to put after the file's name.
 */
export function readCameraFile(bytes: Uint8Array): ImportedCamera[] {
  if (bytes.length > MAX_BYTES) throw new Error('it is too large to be a calibration');
  const text = decodeText(bytes).replace(/\r\n?/g, '\n').replaceAll('\x1a', '').trimEnd();
  if (text === '') throw new Error('the file is empty');
  if (/^\s*</.test(text)) return [cameraOf(xmlEntries(text))];
  if (!/^\s*([{[]|\/[/*])/.test(text)) return [cameraOf(yamlEntries(text))];

  const json = parseLooseJson(text) as object;
  const list: unknown = 'cameras' in json ? json.cameras : json;
  if (list === json && !Array.isArray(json)) return [cameraOf(jsonEntries(json))];
  if (!Array.isArray(list) || list.length === 0) throw new Error('it lists no cameras');
  const ids = new Set<string | undefined>();
  return list.map((entry: unknown, i) => {
    try {
      const camera = cameraOf(jsonEntries(entry ?? {}));
      if (camera.id !== undefined && ids.has(camera.id))
        throw new Error(`the id "${camera.id}" is used twice`);
      ids.add(camera.id);
      return camera;
    } catch (error) {
      throw new Error(`camera ${i + 1} of ${list.length}: ${(error as Error).message}`, {
        cause: error,
      });
    }
  });
}

/** Throws unless the calibration says all that tracking needs. */
export function wholeCamera(
  { id, size, pose, ...lens }: ImportedCamera,
  index: number,
): NetworkCamera {
  if (id === undefined) throw new Error(`camera ${index + 1} has no id`);
  if (!size) throw new Error(`camera "${id}" has no size`);
  if (!pose) throw new Error(`camera "${id}" has no rvec and tvec, so its place is unknown`);
  return { id, size, ...lens, pose };
}

/** The lens of a file's only camera, or of the one with that name. */
export function lensAmong(cameras: readonly ImportedCamera[], name: string): Lens {
  const camera = cameras.length === 1 ? cameras[0] : cameras.find(({ id }) => id === name);
  if (!camera) throw new Error(`none of its ${cameras.length} cameras is called "${name}"`);
  if (!camera.size) throw new Error('it has no size; add image_width and image_height');
  return lensSchema.parse(camera);
}

function cameraOf(entries: Entries): ImportedCamera {
  const model = valuesOf(entries, 'model')?.join() ?? '';
  const isFisheye = /^(1|true)$|fisheye|equidistant|kannala/i.test(model);
  if (
    !isFisheye &&
    !/^(0|false|)$|standard|pinhole|plumb|rational|radtan|opencv|brown/i.test(model)
  ) {
    throw new Error(`its lens model is "${model.slice(0, 30)}", not the standard one or a fisheye`);
  }
  const K = numbersOf(entries, 'matrix', [9]);
  if (!K) throw new Error('it has no camera_matrix');
  if (!(K[0] > 0 && K[4] > 0) || K[6] !== 0 || K[7] !== 0 || K[8] !== 1) {
    throw new Error(
      'camera_matrix is not [[fx, 0, cx], [0, fy, cy], [0, 0, 1]] with fx and fy above zero',
    );
  }
  const distortion = numbersOf(entries, 'distortion', isFisheye ? [4] : [0, 4, 5, 8, 12, 14]) ?? [];
  if (distortion.slice(8).some((term) => term !== 0)) {
    throw new Error('distortion has thin prism or tilt terms; calibrate without them');
  }

  const id = valuesOf(entries, 'id')?.join(' ').trim();
  const [size, pose] = [sizeOf(entries), poseOf(entries)];
  const errorPx = numbersOf(entries, 'error', [1])?.[0];
  const focalSigmaShare = numbersOf(entries, 'focalSigma', [1])?.[0];
  return {
    ...(id && { id }),
    ...(size && { size }),
    intrinsics: { fxPx: K[0], fyPx: K[4], cxPx: K[2], cyPx: K[5] },
    ...(isFisheye && { model: 'fisheye' }),
    distortion: distortion.slice(0, 8),
    ...(pose && { pose }),
    ...(errorPx !== undefined && errorPx >= 0 && { errorPx }),
    ...(focalSigmaShare !== undefined && focalSigmaShare >= 0 && { focalSigmaShare }),
  };
}

function sizeOf(entries: Entries): NetworkCamera['size'] | undefined {
  const sides =
    numbersOf(entries, 'size', [2]) ??
    (['width', 'height'] as const).flatMap((side) => numbersOf(entries, side, [1]) ?? []);
  if (sides.length === 0) return undefined;
  if (sides.length < 2 || !sides.every((side) => Number.isInteger(side) && side > 0)) {
    throw new Error('its size is not a width and a height in whole pixels');
  }
  return { widthPx: sides[0], heightPx: sides[1] };
}

function poseOf(entries: Entries): CameraPose | undefined {
  const r = numbersOf(entries, 'rotation', [3, 9]);
  const t = numbersOf(entries, 'translation', [3]);
  if (!r && !t) return undefined;
  if (!r || !t) throw new Error(`it has ${r ? 'an rvec but no tvec' : 'a tvec but no rvec'}`);
  const three = (values: number[], i = 0): Vector3 => [values[i], values[i + 1], values[i + 2]];
  if (r.length === 3) return { rotationRad: three(r), translationM: three(t) };

  const R: Matrix3 = [three(r), three(r, 3), three(r, 6)];
  const rotationRad = rotationVector(R);
  const again = rotationMatrix(rotationRad).flat();
  if (!again.every((value, i) => Math.abs(value - r[i]) < ROTATION_SLACK)) {
    const isMirror = dot(cross(R[0], R[1]), R[2]) < 0;
    throw new Error(`its rotation matrix is ${isMirror ? 'a reflection' : 'not a rotation'}`);
  }
  return { rotationRad, translationM: three(t) };
}

function valuesOf(entries: Entries, field: Field): readonly unknown[] | undefined {
  const byKey = new Map([...entries].map(([name, values]) => [columnKey(name), values]));
  return NAMES[field].map((name) => byKey.get(columnKey(name))).find(Boolean);
}

function numbersOf(
  entries: Entries,
  field: Field,
  counts: readonly number[],
): number[] | undefined {
  const [name] = NAMES[field];
  const numbers = valuesOf(entries, field)?.map((value) => {
    const number = toNumber(String(value));
    if (!Number.isNaN(number)) return number;
    throw new Error(`${name} holds ${JSON.stringify(value).slice(0, 30)}, not a number`);
  });
  if (numbers && !counts.includes(numbers.length)) {
    throw new Error(
      `${name} has ${numbers.length} numbers, not ${counts.filter(Boolean).join(' or ')}`,
    );
  }
  return numbers;
}
