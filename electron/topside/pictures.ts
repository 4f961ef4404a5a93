import { extname } from 'node:path';
import { EARLIER_FOLDER } from '../contract/earlier';
import { THUMBNAILS_FOLDER } from '../contract/library';
import { FRAMES_FOLDER } from '../contract/stills';
import { cacheFolder } from '../files/home';
import { inside } from '../files/inside';

/** A file for a window to show, with the headers that it must be served under. */
export interface Served {
  readonly path: string;
  readonly headers: Record<string, string>;
}

const PICTURE_TYPES: Partial<Record<string, string>> = {
  '.jpg': 'image/jpeg',
  '.png': 'image/png',
  '.webp': 'image/webp',
};
const PICTURE_FOLDERS = ['stills', 'mosaic', EARLIER_FOLDER];
const CACHED_FOLDERS = [FRAMES_FOLDER, THUMBNAILS_FOLDER];
/** The report is one file with its styles and pictures inside it. It may run and fetch nothing. */
const PREVIEW_POLICY =
  "sandbox; default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:; frame-ancestors 'self'";

/** `route` is what follows the topside's `filesUrl`: `stills/F1.jpg`, `mosaic/0-0-0.webp` or `preview`. */
export async function servedAt(
  route: string,
  { home, folder, previewPath }: { home: string; folder: string; previewPath?: string },
): Promise<Served | undefined> {
  const serve = (path: string, type: string, policy: string): Served => ({
    path,
    headers: {
      'Content-Type': type,
      'Content-Security-Policy': policy,
      'X-Content-Type-Options': 'nosniff',
      'Cache-Control': 'no-store',
    },
  });
  if (route === 'preview')
    return previewPath === undefined
      ? undefined
      : serve(previewPath, 'text/html; charset=utf-8', PREVIEW_POLICY);

  const names = route.split('/');
  const type = PICTURE_TYPES[extname(route)];
  const isCached = CACHED_FOLDERS.includes(names[0]);
  const isOffered = isCached || PICTURE_FOLDERS.includes(names[0]);
  if (names.length !== 2 || !isOffered || type === undefined) return undefined;
  return inside(isCached ? cacheFolder(home) : folder, ...names).then(
    (path) => serve(path, type, "sandbox; default-src 'none'"),
    () => undefined,
  );
}
