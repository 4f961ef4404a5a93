import { unzipSync } from 'fflate';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { hostname, tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { newDevice } from '../../../electron/contract/equipment';
import { deliver } from '../../../electron/deliverables/deliver';
import { redacted } from '../../../electron/derived/redaction';
import { WorkerPool } from '../../../electron/workers/pool';
import { forebay, ROOT, WORKER } from '../../support/built';
import { bowFilm, diveAgain } from '../../support/deliverables';
import { addMosaic, crack, inspectionWith, plain } from '../../support/inspections';
import { pdfText } from '../../support/pdf';
import { scratchFolder } from '../../support/scratch';

/** All that a file says, whatever it is packed in. */
async function wordsIn(name, bytes) {
  if (name.endsWith('.xlsx')) return Object.values(unzipSync(bytes)).map(Buffer.from).join();
  const text = name.endsWith('.pdf') ? (await pdfText(bytes)).join('').replace(/\s/g, '') : '';
  return text + Buffer.from(bytes).toString('latin1');
}

test("the package is whole, and holds nothing of the crew's computer", async () => {
  const folder = await inspectionWith({ findings: [crack(1, -3), crack(2, 2)] });
  await addMosaic(folder);
  const devices = [
    newDevice('Bow', 'camera', { kind: 'rtsp', url: 'rtsp://crew:hunter2@bowcam.invalid/live' }),
    newDevice('Sonar', 'ping360', { kind: 'udp', host: '192.0.2.77', port: 9092 }),
  ];
  const alarms = [
    ['link Bow', 'Bow: No video is coming from the camera at bowcam.invalid. Check the cable.'],
    ['motes', 'Nothing answers at 192.0.2.77:9092, or on /dev/ttyUSB7'],
    ['saving', 'cannot write C:\\Users\\Jo Quill\\St. Ives\\dive.mcap: the disk is full'],
  ].map(([cause, text]) => ({
    kind: 'alarm',
    timeS: 3,
    level: 'danger',
    isRaised: true,
    cause,
    text,
  }));
  const raw = { kind: 'raw', timeS: 1, device: 'Sonar', direction: 'out' };
  const samples = [...(await bowFilm()), ...alarms, { ...raw, bytes: Buffer.from('hunter2') }];
  await diveAgain(folder, samples, { devices });
  // A fault that names a file, a note of the crew's, and a picture that says who edited it.
  writeFileSync(join(folder, 'findings', 'F2.json'), 'cut sho');
  writeFileSync(join(folder, 'mosaic', 'hunter2.txt'), 'hunter2');
  await plain(400, 200, '#406050')
    .withExif({ IFD0: { Artist: 'Jo Quill' } })
    .toFile(join(folder, 'stills', 'F1.jpg'));

  const out = join(scratchFolder(), 'Client.ZIP');
  expect(forebay('report', folder, '--out', out)).toMatchObject({
    status: 0,
    stderr: expect.stringMatching('A finding is left out: findings/F2.json'),
  });
  expect(readdirSync(dirname(out))).toEqual(['Client.ZIP']);
  const { 'SHA256SUMS.txt': sums, ...files } = unzipSync(readFileSync(out));
  expect(Object.keys(files).sort()).toEqual([
    ...['clips/F1.mp4', 'dives/dive-1.mp4', 'drawing/face-mosaic-1.jpg', 'drawing/face.dxf'],
    ...['face.glb', 'findings.csv', 'findings.xlsx', 'index.html', 'mosaic/0-0-0.webp'],
    ...['mosaic/0-1-0.webp', 'report.pdf', 'stills/F1.jpg', 'track.csv'],
  ]);

  const secrets = ['hunter2', 'bowcam', '192.0.2.77', 'ttyUSB7', 'Quill', 'Ives', ROOT];
  secrets.push(basename(dirname(folder)), basename(dirname(out)), `${tmpdir()}/`);
  if (hostname().length > 7) secrets.push(hostname());
  for (const [name, bytes] of Object.entries(files)) {
    const hash = createHash('sha256').update(bytes).digest('hex');
    expect(String(Buffer.from(sums))).toContain(`${hash}  ${name}\n`);
    const words = await wordsIn(name, bytes);
    expect([name, secrets.filter((secret) => words.includes(secret))]).toEqual([name, []]);
  }
  // The alarms are still told of.
  expect(await wordsIn('.pdf', files['report.pdf'])).toMatch('[path]:thediskisfull');
});

test('what only looks like a path or an address is left as it is', () => {
  const text = 'Speed 0.5 m/s at joint 3/4 and/or 5 / 6: ArduSub V4.1.2, in stills/F1.jpg';
  expect(redacted(text)).toBe(text);
  expect(redacted('Cannot read rtsp://a:b@c/d now')).toBe('Cannot read [address] now');
});

test('a job that is cancelled or fails leaves what was there, and nothing else', async () => {
  const [folder, desk] = [await inspectionWith(), scratchFolder()];
  await diveAgain(folder, await bowFilm());
  const out = join(desk, 'old.zip');
  writeFileSync(out, 'old');
  const pool = new WorkerPool({ script: WORKER });
  const stopper = new AbortController();
  const control = { signal: stopper.signal, onProgress: () => stopper.abort() };
  const deliverable = { kind: 'package', hasDives: true, isBurntIn: true };
  await expect(deliver(pool, { folder, deliverable, out }, control)).rejects.toThrow('cancelled');
  await expect(deliver(pool, { folder, deliverable, out: desk }, {})).rejects.toThrow(
    'already holds files',
  );
  expect([readdirSync(desk), readFileSync(out, 'utf8')]).toEqual([['old.zip'], 'old']);
});

test('the commands tell bad usage from bad input', async () => {
  const [folder, out] = [await inspectionWith(), join(scratchFolder(), 'part.mp4')];
  const failure = (status, cause) => ({ status, stderr: expect.stringMatching(cause) });
  const video = (...flags) => forebay('export', 'video', folder, ...flags);
  expect(video('--out', `${out}.avi`)).toMatchObject(failure(2, 'must end in .mp4'));
  expect(video('--out', out, '--from', '1:30', '--to', '80')).toMatchObject(failure(2, 'after'));
  rmSync(join(folder, 'dives'), { recursive: true });
  expect(video('--out', out)).toMatchObject(failure(1, /^forebay: .*no recording.*\n$/));
  expect(existsSync(out)).toBe(false);
});
