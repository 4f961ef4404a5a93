import { calibrationSchema, type Calibration } from '../../contract/bench';
import { VersionedFile } from '../../files/versioned-file';

export function calibrationFile(path: string): VersionedFile<Calibration> {
  return new VersionedFile(path, {
    name: 'forebay-conic-calibration',
    version: 1,
    schema: calibrationSchema,
  });
}
