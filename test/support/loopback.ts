import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { onTestFinished } from 'vitest';

export const LOOPBACK = '127.0.0.1';

/** A UDP port that the test holds until it calls `release`. */
export async function heldUdpPort() {
  const socket = createSocket('udp4').bind(0, LOOPBACK).unref();
  await once(socket, 'listening');
  return { port: socket.address().port, release: () => once(socket.close(), 'close') };
}

/** A device's end of TCP, as a link, on a cable that can be pulled out and plugged in again. */
export async function tcpDevice() {
  let listener, client, server;
  const device = {
    port: 0,
    link: {
      open: (opener) => (listener = opener),
      write: (bytes) => client?.write(bytes),
      close: () => (listener = undefined),
    },
    async plug() {
      server = createServer((socket) => {
        client = socket;
        socket.on('data', (bytes) => listener?.onBytes(bytes)).on('error', () => socket.destroy());
      });
      await once(server.listen(device.port, LOOPBACK), 'listening');
      device.port = server.address().port;
    },
    async unplug() {
      client?.destroy();
      client = undefined;
      if (server.listening) await once(server.close(), 'close');
    },
  };
  onTestFinished(device.unplug);
  await device.plug();
  return device;
}
