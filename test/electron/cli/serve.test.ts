import { once } from 'node:events';
import { get } from 'node:http';
import { expect, onTestFinished, test, vi } from 'vitest';
import { WebSocket } from 'ws';
import { forebay, serve } from '../../support/built';
import { newDevice, newProfile } from '../../../electron/contract/equipment';
import { scratchFolder } from '../../support/scratch';
import { socketWindow } from '../../support/socket-window';

async function knock({ host, hash }, { token = hash.slice(1), ...headers } = {}) {
  const socket = new WebSocket(`ws://${host}/station?token=${token}`, { headers });
  const outcome = await once(socket, 'message').then(
    () => 'let in',
    (error) => error.message,
  );
  socket.terminate();
  return outcome;
}

test('the topside answers only its own page, bearing the token of this run', async () => {
  const url = new URL((await serve()).url);
  expect(url.hostname).toBe('127.0.0.1');
  expect(await knock(url, { origin: url.origin })).toBe('let in');
  expect(await knock(url, { token: '0'.repeat(32) })).toMatch('401');
  expect(await knock(url, { origin: 'http://elsewhere.test' })).toMatch('401');
  expect(await knock(url, { host: 'elsewhere.test' })).toMatch('401');
});

test('a guest sees the dive, can change nothing, and is not told a password', async () => {
  const { url, guestUrl } = await serve(['--host', '127.0.0.2']);
  expect(url).toMatch('//127.0.0.2:');
  const [crew, guest] = [await socketWindow(url), await socketWindow(guestUrl)];
  const camera = newDevice('Camera', 'camera', {
    kind: 'rtsp',
    url: 'rtsp://admin:hunter2@127.0.0.1/1',
  });
  await crew.ask('setup.profiles', { profiles: [newProfile('Ours', [camera])] });
  await crew.ask('dive.simulate', { scenario: 'straight dam' });

  await expect.poll(() => guest.nowS).toBeGreaterThan(0);
  expect(guest.state.profiles[0].devices[0].link.url).toBe('rtsp://127.0.0.1/1');
  for (const command of ['pilot.take', 'pilot.disarm', 'dive.end', 'review.list']) {
    await expect(guest.ask(command)).rejects.toThrow('only for watching');
  }
});

test('the page comes with its security policy, and nothing outside it is served', async () => {
  const { port } = new URL((await serve()).url);
  const fetchPath = async (path) =>
    (await once(get({ host: '127.0.0.1', port, path }), 'response'))[0].resume();
  expect((await fetchPath('/')).headers['content-security-policy']).toMatch("default-src 'none'");
  expect((await fetchPath('/../main/forebay.cjs')).statusCode).toBe(404);
});

test('a port in use is said to be, and an interrupt ends the server cleanly', async () => {
  const { url, server, exited } = await serve(['--demo']);
  vi.stubEnv('FOREBAY_HOME', scratchFolder());
  onTestFinished(vi.unstubAllEnvs);
  const second = forebay('serve', '--port', new URL(url).port);
  expect([second.status, second.stderr]).toEqual([1, expect.stringMatching('is in use')]);
  server.kill('SIGINT');
  expect(await exited).toEqual([0, null]);
});
