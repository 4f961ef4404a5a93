import { net, protocol } from 'electron';
import { join, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { CONTENT_SECURITY_POLICY } from '../contract/messages';

const SCHEME = 'forebay';
export const CONSOLE_URL = `${SCHEME}://console/index.html`;

/** A scheme of its own gives the page an origin, and no reach into the disk as file: would. */
export function registerConsoleScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true } },
  ]);
}

export function serveConsoleFiles(folder: string): void {
  protocol.handle(SCHEME, async ({ url }) => {
    const path = join(folder, new URL(url).pathname);
    const file = path.startsWith(folder + sep)
      ? await net.fetch(pathToFileURL(path).href).catch(() => undefined)
      : undefined;
    if (!file) return new Response(null, { status: 404 });

    const headers = new Headers(file.headers);
    headers.set('Content-Security-Policy', CONTENT_SECURITY_POLICY);
    return new Response(file.body, { headers });
  });
}
