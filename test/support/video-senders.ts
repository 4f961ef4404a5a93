import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { onTestFinished } from 'vitest';
import { packetiser, RATE_HZ } from './video';

/** Plays pictures round and round as RTP, until told to stop or the test ends. */
function play(pictures, send, options?) {
  const packetise = packetiser(options);
  let count = 0;
  const timer = setInterval(
    () => packetise(pictures[count++ % pictures.length]).forEach((datagram) => send(datagram)),
    1000 / RATE_HZ,
  );
  return () => clearInterval(timer);
}

export async function takeUdpPort() {
  const socket = createSocket('udp4').bind(0, '127.0.0.1');
  await once(socket, 'listening');
  return { port: socket.address().port, release: () => once(socket.close(), 'close') };
}

export function sendRtp(pictures, port, options?) {
  const socket = createSocket('udp4');
  const stop = play(pictures, (datagram) => socket.send(datagram, port, '127.0.0.1'), options);
  onTestFinished(() => {
    stop();
    socket.close();
  });
  return stop;
}

/** An RTSP camera with a password, which streams over its own connection. */
export async function serveRtsp(pictures, login) {
  const sdp =
    'v=0\r\ns=test\r\nt=0 0\r\nm=video 0 RTP/AVP 96\r\na=rtpmap:96 H264/90000\r\na=control:track\r\n';
  const server = createServer((socket) => {
    socket.on('error', () => socket.destroy());
    socket.on('data', (data) => {
      const [, method, sequence] = /([A-Z_]+) rtsp:.*?CSeq: (\d+)/s.exec(String(data)) ?? [];
      if (!method) return;
      const reply = (status, headers, body = '') =>
        socket.write(
          [
            `RTSP/1.0 ${status}`,
            `CSeq: ${sequence}`,
            ...headers,
            `Content-Length: ${body.length}`,
            '',
            body,
          ].join('\r\n'),
        );
      if (!data.includes(`Basic ${btoa(login)}`))
        reply('401 Unauthorized', ['WWW-Authenticate: Basic realm="test"']);
      else if (method === 'DESCRIBE') reply('200 OK', ['Content-Type: application/sdp'], sdp);
      else reply('200 OK', ['Session: 1', 'Transport: RTP/AVP/TCP;unicast;interleaved=0-1']);
      if (method !== 'PLAY') return;
      const send = (rtp) =>
        socket.write(Buffer.concat([Buffer.of(0x24, 0, rtp.length >> 8, rtp.length & 255), rtp]));
      socket.on('close', play(pictures, send));
    });
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close());
  return `127.0.0.1:${server.address().port}`;
}
