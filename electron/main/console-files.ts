import { net, protocol } from 'electron';
import { join, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { CONTENT_SECURITY_POLICY } from '../contract/messages';
import type { Topside } from '../topside/topside';

const SCHEME = 'forebay';
export const CONSOLE_URL = `${SCHEME}://console/index.html`;

/** A scheme of its own gives the page an origin, and no reach into the disk as file: would. */
export function registerConsoleScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true } },
  ]);
}

export function serveConsoleFiles(folder: string, topside: Topside): void {
  const read = (path: string): Promise<Response | undefined> =>
    net.fetch(pathToFileURL(path).href).catch(() => undefined);
  protocol.handle(SCHEME, async ({ url }) => {
    const { pathname } = new URL(url);
    const served = await topside.fileAt(pathname);
    // An empty tile of the mosaic has no file, and is no error.
    if (served)
      return new Response((await read(served.path))?.body ?? '', { headers: served.headers });

    const path = join(folder, pathname);
    const file = path.startsWith(folder + sep) ? await read(path) : undefined;
    if (!file) return new Response(null, { status: 404 });

    const headers = new Headers(file.headers);
    headers.set('Content-Security-Policy', CONTENT_SECURITY_POLICY);
    return new Response(file.body, { headers });
  });
}
