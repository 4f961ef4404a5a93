import { decode, encode } from '@msgpack/msgpack';
import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { open } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import sirv from 'sirv';
import { WebSocketServer, type WebSocket } from 'ws';
import { CONTENT_SECURITY_POLICY, CHUNK_BYTES } from '../contract/messages';
import type { Role } from '../topside/client';
import type { Topside } from '../topside/topside';

export interface ConsoleServer {
  /** The address to open, with this run's token. */
  readonly url: string;
  /** Another, with which nothing can be changed. */
  readonly guestUrl: string;
  close(): Promise<void>;
}

const HEADERS = {
  'Content-Security-Policy': CONTENT_SECURITY_POLICY,
  'X-Content-Type-Options': 'nosniff',
  'Referrer-Policy': 'no-referrer',
};
/** A window this far behind is cut off. It reconnects, and starts again from the present. */
const MAX_UNSENT_BYTES = 16 << 20;

/** Serves the console to browsers. */
export async function serveConsole(
  topside: Topside,
  rendererFolder: string,
  { host, port }: { host: string; port: number },
): Promise<ConsoleServer> {
  const tokens = { crew: randomBytes(16).toString('hex'), guest: randomBytes(16).toString('hex') };
  const roleOf = (request: IncomingMessage): Role | undefined =>
    (['crew', 'guest'] as const).find((role) => bearsToken(request, tokens[role]));
  const files = sirv(rendererFolder, { etag: true });
  const server = createServer((request, response) => {
    for (const [name, value] of Object.entries(HEADERS)) response.setHeader(name, value);
    if (!isAddressedTo(host, request))
      response.writeHead(403).end('Open the address that forebay serve printed.');
    else if (request.url?.startsWith('/files/')) void sendFile(topside, request.url, response);
    else files(request, response);
  });
  await once(server.listen(port, host), 'listening');

  const sockets = new WebSocketServer({
    server,
    maxPayload: 2 * CHUNK_BYTES,
    verifyClient: ({ req }: { req: IncomingMessage }) =>
      isAddressedTo(host, req) && isFromOwnPage(req) && roleOf(req) !== undefined,
  }).on('connection', (socket, request) => {
    attach(topside, socket, roleOf(request) ?? 'guest');
  });

  const page = `http://${host}:${(server.address() as AddressInfo).port}/`;
  return {
    url: `${page}#${tokens.crew}`,
    guestUrl: `${page}#${tokens.guest}`,
    async close() {
      for (const socket of sockets.clients) socket.terminate();
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}

/** An empty tile of the mosaic has no file, and is no error. */
async function sendFile(topside: Topside, url: string, response: ServerResponse): Promise<void> {
  const served = await topside.fileAt(url.split('?')[0]);
  const file = served && (await open(served.path).catch(() => undefined));
  if (!file) response.writeHead(served ? 204 : 404).end();
  else
    await pipeline(file.createReadStream(), response.writeHead(200, served.headers)).catch(
      () => undefined,
    );
}

function attach(topside: Topside, socket: WebSocket, role: Role): void {
  const connection = topside.connect((message) => {
    if (socket.bufferedAmount > MAX_UNSENT_BYTES) socket.terminate();
    else socket.send(encode(message, { ignoreUndefined: true }));
  }, role);
  socket
    .on('message', (bytes: Buffer) => {
      try {
        void connection.receive(decode(bytes));
      } catch {
        socket.close(1007, 'not MessagePack');
      }
    })
    .on('error', socket.terminate.bind(socket))
    .on('close', () => void connection.close());
}

/** Another site can point its own name at this address, but cannot change the name that it used. */
function isAddressedTo(host: string, { headers }: IncomingMessage): boolean {
  return [host, 'localhost'].includes(headers.host?.replace(/:\d+$/, '') ?? '');
}

function isFromOwnPage({ headers: { origin, host = '' } }: IncomingMessage): boolean {
  return origin === undefined || origin === `http://${host}`;
}

function bearsToken({ url = '' }: IncomingMessage, token: string): boolean {
  const [given, wanted] = [Buffer.from(url), Buffer.from(`/station?token=${token}`)];
  return given.length === wanted.length && timingSafeEqual(given, wanted);
}
