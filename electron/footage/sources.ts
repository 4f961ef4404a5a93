import type { FootageOptions, NamedFile } from '../contract/footage';
import type { Lens } from '../contract/lens';
import { describeFileError } from '../files/file-error';

/** What an imported dive's one camera is called. */
export const CAMERA = 'Camera';

/** All that an import starts from. The files are only ever read. */
export interface Sources {
  readonly videos: readonly (NamedFile & { readonly modifiedMs: number })[];
  readonly logs: readonly NamedFile[];
  readonly lens?: Lens;
  readonly options: FootageOptions;
}

/** For a promise's `catch`: throws again, with the file's name before the cause. */
export function failureOf({ name }: Pick<NamedFile, 'name'>): (error: unknown) => never {
  return (error) => {
    throw new Error(`${name}: ${describeFileError(error)}`, { cause: error });
  };
}
