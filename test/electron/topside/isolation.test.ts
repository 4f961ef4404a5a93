import { readFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { serve } from '../../support/built';
import { needs } from '../../support/needs';
import { descendantsOf, pidOf, processes } from '../../support/processes';
import { socketWindow } from '../../support/socket-window';

async function demo() {
  const { url, server, exited } = await serve(['--demo']);
  const kinds = new Set();
  const window = await socketWindow(url, ({ kind }) => kinds.add(kind));
  await expect.poll(() => kinds).toContain('wall');
  const alarms = () => window.state.alarms?.map(({ text }) => text).join();
  return { server, exited, window, alarms };
}

test('the topside starts no process but its launcher, and outlives a tracker, a job and the launcher', async () => {
  const { server, window, alarms } = await demo();
  const wall = await pidOf('tracker wall', server.pid);
  const children = processes().filter(({ parent }) => parent === server.pid);
  expect(children.map(({ command }) => command)).toEqual([expect.stringMatching('launcher')]);

  process.kill(wall, 'SIGKILL');
  await expect.poll(alarms).toMatch('The wall tracker failed: its process stopped');
  const nextWall = await pidOf('tracker wall', server.pid);

  process.kill(children[0].pid, 'SIGKILL');
  await expect.poll(() => processes().map(({ pid }) => pid)).not.toContain(children[0].pid);
  const number = await window.ask('findings.mark', { stage: 'live' });
  await expect.poll(() => window.state.findings[number - 1]?.sonar).toBeDefined();
  expect(processes().map(({ pid }) => pid)).toContain(nextWall);

  await window.ask('dive.end');
  await window.ask('sample.open');
  process.kill(await pidOf('job simulate', server.pid), 'SIGKILL');
  await expect
    .poll(() => window.state.sample)
    .toEqual({ phase: 'failed', reason: 'Its process stopped unexpectedly (SIGKILL).' });
});

test('a topside that is killed leaves no process behind, not even one that has hung', async () => {
  const { server, exited } = await demo();
  process.kill(await pidOf('tracker wall', server.pid), 'SIGSTOP');
  const started = descendantsOf(server.pid).map(({ pid }) => pid);
  const left = () => processes().filter(({ pid }) => started.includes(pid));
  onTestFinished(() => left().forEach(({ pid }) => process.kill(pid, 'SIGKILL')));
  server.kill('SIGKILL');
  await exited;
  await expect.poll(left).toEqual([]);
});

test('no image library enters the topside, in a dive, for a finding or on the bench', async () => {
  needs(process.platform === 'linux', '/proc');
  const { server, window } = await demo();
  await window.ask('findings.mark', { stage: 'live' });
  await window.ask('bench.start', { source: 'simulated' });
  await expect.poll(() => window.state.findings[0].sonar, { timeout: 60_000 }).toBeDefined();
  await expect.poll(() => window.state.bench.picture, { timeout: 60_000 }).toBeTruthy();
  expect(readFileSync(`/proc/${server.pid}/maps`, 'utf8')).not.toMatch(/libvips|node-av/);
});
