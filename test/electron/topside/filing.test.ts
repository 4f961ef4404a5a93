import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { EMPTY_REPORT } from '../../../electron/contract/report';
import { serve } from '../../support/built';
import { connect, homeWith } from '../../support/homes';
import { inspectionWith } from '../../support/inspections';
import { readSamples } from '../../support/recordings';
import { scratchFolder } from '../../support/scratch';
import { socketWindow } from '../../support/socket-window';
import { openTopside, windowOn } from '../../support/topside';

describe("after a look at last year's dive", () => {
  async function replaying() {
    const home = homeWith({ 'Last year': await inspectionWith() });
    const window = windowOn(await openTopside(home));
    await window.ask('inspection.create', { name: 'This year' });
    await window.ask('review.openRecording', { inspection: 'Last year', file: 'dive.mcap' });
    const filesOf = (...names) => readdirSync(join(home, 'inspections', ...names));
    return { home, window, filesOf };
  }

  test('the open inspection is still this one', async () => {
    const { window } = await replaying();
    expect(window.state.inspection.name).toBe('This year');
  });

  test('a mark in the replay is filed with last year, and the next dive with this', async () => {
    const { home, window, filesOf } = await replaying();
    await window.ask('findings.mark', { stage: 'replay' });
    await window.ask('report.edit', { ...EMPTY_REPORT, client: 'The owner' });
    expect(window.state.nextDive.inspection).toBe('This year');
    expect(readFileSync(join(home, 'settings.json'), 'utf8')).toMatch('This year');

    await connect(window);
    await window.ask('findings.mark', { stage: 'live' });
    await expect(window.ask('findings.mark', { stage: 'replay' })).rejects.toThrow('End the dive');
    await window.ask('dive.end');
    expect(filesOf('Last year', 'findings')).toEqual(['F1.json', 'F2.json']);
    expect(filesOf('Last year', 'dives')).toEqual(['dive.mcap']);
    expect(filesOf('This year', 'dives')).toHaveLength(1);
    expect(filesOf('This year', 'findings')).toContain('F1.json');
  });

  test('opening it on purpose sends dives there', async () => {
    const { window } = await replaying();
    await window.ask('inspection.open', { name: 'Last year' });
    await connect(window);
    expect(window.state.nextDive.inspection).toBe('Last year');
    expect(window.state.inspection.name).toBe('Last year');
  });
});

describe('a dive that ends while the disk refuses it', () => {
  async function ended(window) {
    await window.ask('inspection.create', { name: 'Spring' });
    const folder = window.state.inspection.path;
    const obstacles = ['dives', 'findings'].map((name) => join(folder, name));
    for (const path of obstacles) writeFileSync(path, '');
    await connect(window);
    await window.ask('findings.mark', { stage: 'live' });
    await window.ask('dive.end');
    const makeRoom = () => obstacles.forEach((path) => rmSync(path));
    return { window, makeRoom, path: window.state.backlog.dives[0].path };
  }
  const commandsIn = async (path) =>
    (await readSamples(path)).flatMap(({ command }) => command ?? []);

  test('is written when there is room', async () => {
    const { window, makeRoom, path } = await ended(windowOn(await openTopside()));
    makeRoom();
    await expect.poll(() => window.state.backlog).toBeNull();
    expect(await commandsIn(path)).toEqual(['mark']);
  });

  test('can be saved in another folder with its findings, over nothing', async () => {
    const home = scratchFolder();
    const { window, path } = await ended(windowOn(await openTopside(home)));
    const disk = scratchFolder();
    for (const [folder, reason] of [
      ['stick', 'whole path'],
      [join(home, 'inspections'), 'outside'],
      [join(disk, 'absent'), 'no such file or folder. It is still held in memory'],
    ])
      await expect(window.ask('dive.saveBacklog', { folder })).rejects.toThrow(reason);

    mkdirSync(join(disk, 'Spring'));
    await window.ask('dive.saveBacklog', { folder: disk });
    const copy = join(disk, 'Spring (2)');
    expect(window.state.backlog).toBeNull();
    expect(window.state.alarms.map(({ text }) => text).join()).toMatch(`saved in ${copy}`);
    expect(await commandsIn(join(copy, 'dives', basename(path)))).toEqual(['mark']);

    const elsewhere = windowOn(await openTopside(homeWith({ Spring: copy })));
    await elsewhere.ask('inspection.open', { name: 'Spring' });
    expect(elsewhere.state.findings).toMatchObject([{ number: 1, recording: basename(path) }]);
  });

  test('is not lost to one interrupt', async () => {
    const { url, server, exited } = await serve();
    const { window } = await ended(await socketWindow(url));
    server.kill('SIGINT');
    expect(String(await Promise.race([once(server.stderr, 'data'), exited]))).toMatch('in memory');
    await window.ask('dive.saveBacklog', { folder: scratchFolder() });
    server.kill('SIGINT');
    expect(await exited).toEqual([0, null]);
  });
});
