import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { SAMPLE_CHANNELS } from '../../../electron/recording/sample-schemas';
import RECORDED from '../../fixtures/inspection-1-samples.json';
import { forebay, ROOT } from '../../support/built';
import { readSamples } from '../../support/recordings';
import { scratchFolder } from '../../support/scratch';
import { openTopside, windowOn } from '../../support/topside';

const FIXTURE = `${ROOT}test/fixtures/inspection-1`;
const plain = (value) =>
  JSON.parse(JSON.stringify(value, (_, part) => (part instanceof Uint8Array ? [...part] : part)));

test('a recording of version 1 gives back a sample of every kind, as it was written', async () => {
  expect(plain(await readSamples(`${FIXTURE}/dives/dive.mcap`))).toEqual(RECORDED);
  expect(Object.keys(SAMPLE_CHANNELS)).toEqual(
    expect.arrayContaining(RECORDED.map(({ kind }) => kind).filter((kind) => kind !== 'video')),
  );
});

test('an inspection of version 1 opens whole, and gives its report', async () => {
  const home = scratchFolder();
  const folder = join(home, 'inspections/Old');
  cpSync(FIXTURE, folder, { recursive: true });
  const window = windowOn(await openTopside(home));
  await window.ask('inspection.open', { name: 'Old' });

  const stored = async (file) => {
    const content = { ...(await import(`${FIXTURE}/${file}`)).default };
    for (const label of ['format', 'version']) delete content[label];
    return content;
  };
  expect(window.state).toMatchObject({
    alarms: [],
    inspection: await stored('inspection.json'),
    coverage: (await stored('coverage.json')).rows,
    findings: [await stored('findings/F1.json')],
    mosaic: await stored('mosaic/mosaic.json'),
  });
  expect(forebay('report', folder, '--out', join(home, 'report.html'))).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(
      /^forebay: An earlier version of Forebay built this mosaic.*\n(forebay: needs attention.*\n)+$/,
    ),
  });
});
