import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { mkdir, utimes } from 'node:fs/promises';
import { join } from 'node:path';
import sharp from 'sharp';
import { describe, expect, test, vi } from 'vitest';
import { EMPTY_REPORT } from '../../../electron/contract/report';
import { usualSurvey } from '../../../electron/contract/site';
import { InspectionFolder } from '../../../electron/inspection/folder';
import { serve } from '../../support/built';
import { connect, homeWith } from '../../support/homes';
import { AREA, crack, inspectionWith, plain, SITE } from '../../support/inspections';
import { record } from '../../support/mosaics';
import { scratchFolder } from '../../support/scratch';
import { socketWindow } from '../../support/socket-window';
import { openTopside, windowOn } from '../../support/topside';

async function opened(content, moveToTrash) {
  const home = homeWith({ Spring: await inspectionWith(content) });
  const topside = await openTopside(home, moveToTrash);
  const window = windowOn(topside);
  await window.ask('inspection.open', { name: 'Spring' });
  const filesOf = (...names) => readdirSync(join(home, 'inspections', ...names));
  return { home, topside, window, filesOf };
}

async function libraryOf(window) {
  await window.ask('library.read');
  await expect.poll(() => window.state.libraryReading.phase, { timeout: 120_000 }).toBe('done');
  return window.state.library;
}

const filesUnder = (folder) =>
  readdirSync(folder, { recursive: true })
    .map((name) => join(folder, name))
    .filter((path) => statSync(path).isFile());

test('an inspection is listed with its dam, date, share seen, findings, size, dives and pictures', async () => {
  const { home, topside, window } = await opened({ findings: [crack(1, -3), crack(2, 3)] });
  const folder = join(home, 'inspections/Spring');
  const frames = ['#000000', '#c08040', '#000000'].map(async (colour, i) => ({
    ...{ kind: 'video', timeS: 4 * i + 1, camera: 'Bow', codec: 'jpeg', isKey: true },
    bytes: await plain(64, 36, colour).jpeg().toBuffer(),
  }));
  await record(folder, [...(await Promise.all(frames)), { kind: 'depth', timeS: 12, depthM: 7 }]);
  writeFileSync(join(folder, 'dives/torn.mcap'), 'not a recording');
  mkdirSync(join(home, 'inspections/Broken'));
  writeFileSync(join(home, 'inspections/Broken/inspection.json'), '{');
  const before = filesUnder(folder);

  const library = await libraryOf(window);
  const spring = library.find(({ name }) => name === 'Spring');
  expect(spring).toMatchObject({
    site: { name: 'Test dam' },
    details: { shareSeen: expect.closeTo(1 - 2 / 160) },
    findings: 2,
    sizeBytes: before.reduce((sum, path) => sum + statSync(path).size, 0),
  });
  const diveIn = (year) => spring.dives.find(({ startedMs }) => startedMs === Date.UTC(...year));
  expect(diveIn([2026, 4, 12, 9])).toMatchObject({ durationS: 20, details: { deepestM: 5 } });
  expect(spring.dives.find(({ fault }) => fault).fault).toMatch('torn.mcap');
  expect(library.find(({ name }) => name === 'Broken').fault).toMatch('inspection.json');

  const redOf = async (picture) => {
    const { path } = await topside.fileAt(`${window.state.filesUrl}thumbnails/${picture}`);
    return (await sharp(path).stats()).channels[0].mean;
  };
  expect(await redOf(spring.details.picture)).toBeCloseTo(0x40, -1);
  expect(await redOf(diveIn([2024, 0, 1]).details.picture)).toBeCloseTo(0xc0, -1);
  expect(filesUnder(folder)).toEqual(before);
});

describe('renaming', () => {
  test('keeps it open and the destination, now and at the next start', async () => {
    const { home, window, filesOf } = await opened();
    await window.ask('review.openRecording', { inspection: 'Spring', file: 'dive.mcap' });
    await window.ask('library.rename', { name: 'Spring', to: 'Spring 2026' });
    await window.ask('findings.edit', { number: 1, notes: 'After' });
    expect(filesOf()).toEqual(['Spring 2026']);
    expect(window.state.nextDive).toEqual({ inspection: 'Spring 2026', poolLevelM: 100 });
    expect(window.state.replay.kind).toBe('none');
    expect(windowOn(await openTopside(home)).state).toMatchObject({
      inspection: { name: 'Spring 2026' },
      findings: [{ notes: 'After', type: 'crack' }],
    });
  });

  test('never writes over another, nor reaches outside the home', async () => {
    const { window, filesOf } = await opened();
    await window.ask('inspection.create', { name: 'Summer' });
    for (const [name, to, reason] of [
      ['Spring', 'summer', 'There already is'],
      ['Spring', '../Spring', 'cannot hold'],
      ['..', 'Home', 'There is no inspection'],
    ])
      await expect(window.ask('library.rename', { name, to })).rejects.toThrow(reason);
    expect(filesOf()).toEqual(['Spring', 'Summer']);
  });
});

test('a duplicate has the dam and the client, is compared with the old, and has seen nothing', async () => {
  const report = { ...EMPTY_REPORT, client: 'The owner', rating: 'poor', logoFile: 'F1-sonar.png' };
  const { window, filesOf } = await opened({ report });
  await window.ask('library.duplicate', { name: 'Spring', to: 'Next', poolLevelM: 97 });
  expect(window.state).toMatchObject({
    findings: [],
    coverage: [],
    nextDive: { inspection: 'Next', poolLevelM: 97 },
    inspection: {
      site: { name: 'Test dam' },
      report: { client: 'The owner', rating: '' },
      earlier: { name: 'Spring', findings: [{ number: 1 }] },
    },
  });
  expect(filesOf('Next', 'stills')).toEqual(['F1-sonar.png']);
  expect(filesOf('Next', 'earlier')).toContain('F1.jpg');
});

test('no dive goes to an archived inspection, even while it is looked at', async () => {
  const { window, filesOf } = await opened();
  await window.ask('library.archive', { name: 'Spring', isArchived: true });
  await window.ask('inspection.open', { name: 'Spring' });
  expect(window.state.findings).toHaveLength(1);
  await connect(window);
  await window.ask('dive.end');
  expect(filesOf('Spring', 'dives')).toEqual(['dive.mcap']);

  await window.ask('library.archive', { name: 'Spring', isArchived: false });
  await window.ask('inspection.open', { name: 'Spring' });
  expect(window.state.nextDive.inspection).toBe('Spring');
});

describe('deleting', () => {
  test.runIf(process.platform === 'linux')('moves it whole to the system’s trash', async () => {
    const user = scratchFolder();
    vi.stubEnv('HOME', user).stubEnv('XDG_DATA_HOME', join(user, 'data'));
    const folder = await inspectionWith();
    const home = homeWith({ 'Bay [1]': folder, 'Bay 1': folder });
    const window = await socketWindow((await serve([], home)).url);
    await window.ask('inspection.open', { name: 'Bay [1]' });
    await window.ask('library.delete', { name: 'Bay [1]' });

    expect(readdirSync(join(home, 'inspections'))).toEqual(['Bay 1']);
    expect(window.state.nextDive.inspection).not.toBe('Bay [1]');
    const [item] = readdirSync(join(user, 'data/Trash/files'));
    expect(filesUnder(join(user, 'data/Trash/files', item))).toHaveLength(
      filesUnder(folder).length,
    );
    expect(
      decodeURI(readFileSync(join(user, 'data/Trash/info', `${item}.trashinfo`), 'utf8')),
    ).toMatch(`Path=${join(home, 'inspections/Bay [1]')}`);
  });

  test('where there is no trash leaves it as it was, and says so', async () => {
    const { window, filesOf } = await opened({}, () => Promise.reject(new Error('no trash here')));
    await expect(window.ask('library.delete', { name: 'Spring' })).rejects.toThrow(
      'Spring was not moved to the trash, and is as it was: no trash here.',
    );
    expect(filesOf('Spring', 'dives')).toEqual(['dive.mcap']);
    expect(window.state.nextDive.inspection).toBe('Spring');
  });

  test('is refused in a dive', async () => {
    const { window, filesOf } = await opened();
    await connect(window);
    await expect(window.ask('library.delete', { name: 'Spring' })).rejects.toThrow('End the dive');
    expect(filesOf()).toEqual(['Spring']);
  });
});

test('old rehearsals go to the trash, but nothing that is real, renamed, archived or worked on', async () => {
  const home = scratchFolder();
  const homeHas = {
    'Simulated 2025-01-01': { isSimulated: false },
    'Simulated 2025-01-02': { isSimulated: true, isArchived: true },
    'Simulated 2025-01-02 (2)': { isSimulated: true },
    'Training day': { isSimulated: true },
    'Simulated 2025-01-03': { isSimulated: true },
    'Simulated 2025-01-03 (2)': { isSimulated: true },
    'Simulated 2025-01-03 (3)': { isSimulated: true },
  };
  for (const [age, [name, content]] of Object.entries(homeHas).entries()) {
    await new InspectionFolder(join(home, 'inspections', name)).change(content);
    if (age === 2)
      await mkdir(join(home, 'inspections', name, 'findings', '1'), { recursive: true });
    await utimes(join(home, 'inspections', name), age, age);
  }
  const window = windowOn(await openTopside(home));
  await window.ask('dive.simulate', { scenario: 'straight dam' });
  const gone = Object.keys(homeHas).filter((name) => !existsSync(join(home, 'inspections', name)));
  expect(gone).toEqual(['Simulated 2025-01-03']);
  expect(filesUnder(join(home, 'trash'))).toEqual([expect.stringContaining(gone[0])]);
});

describe('a mistake in a command', () => {
  test('is refused in words, and in the user’s units', async () => {
    const { window } = await opened();
    const hold = () => window.ask('pilot.hold', { standOffM: 12 });
    await expect(hold()).rejects.toThrow('The stand-off must be at most 10 m.');
    await window.ask('setup.preferences', { units: 'us' });
    await expect(hold()).rejects.toThrow('The stand-off must be at most 32.8 ft.');
  });

  test.each([
    [{ fromStationM: 300, toStationM: 320 }, 'off the dam, which runs from −100.0 to 100.0 m'],
    [{ lowM: -6, highM: 0 }, 'off the dam, which rises from 80.0 m to 102.0 m'],
  ])('such as a survey area wholly off the dam changes nothing (%#)', async (changes, reason) => {
    const { window } = await opened();
    const survey = usualSurvey({ ...AREA, ...changes });
    await expect(window.ask('inspection.describe', { site: SITE, survey })).rejects.toThrow(reason);
    expect(window.state.inspection.survey.area).toEqual(AREA);
  });
});
