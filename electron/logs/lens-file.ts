import { readFile } from 'node:fs/promises';
import type { Lens } from '../contract/lens';
import { describeFileError } from '../files/file-error';
import { lensAmong, readCameraFile } from './network/camera-file';

/** The lens in a calibration file of one camera. An error names the file. */
export async function readLensFile(path: string): Promise<Lens> {
  try {
    return lensAmong(readCameraFile(await readFile(path)), 'Camera');
  } catch (error) {
    throw new Error(`${path}: ${describeFileError(error)}`, { cause: error });
  }
}
