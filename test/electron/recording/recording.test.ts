import { McapIndexedReader } from '@mcap/core';
import fc from 'fast-check';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { createFile } from '../../../electron/recording/disk-queue';
import { Recorder } from '../../../electron/recording/recorder';
import { Recording } from '../../../electron/recording/recording';
import { RecorderHealth } from '../../../electron/topside/dive/recorder-health';
import { SteppedClock } from '../../../native-bridge/clock';
import { hex } from '../../support/bytes';
import { readSamples } from '../../support/recordings';
import { scratchFile, scratchFolder } from '../../support/scratch';

const LABEL = { startedMs: Date.UTC(2026, 4, 12, 9), isSimulated: false };
const depth = (timeS) => ({ kind: 'depth', timeS, depthM: Math.sin(timeS) / 3 + 1 });
const video = (timeS, isKey) => ({
  kind: 'video',
  timeS,
  camera: 'Προς / "bow"',
  codec: 'h264',
  isKey,
  bytes: hex(isKey ? '00000001 6742 00000001 68ce 000001 6588' : '00000001 419a'),
});
const everyTenth = (seconds, make) => Array.from({ length: 10 * seconds }, (_, i) => make(i / 10));

function startRecorder(options = {}) {
  const clock = new SteppedClock();
  const recorder = new Recorder({
    path: join(scratchFolder(), 'dive.mcap'),
    label: LABEL,
    clock,
    ...options,
  });
  async function record(samples) {
    for (const sample of samples) {
      clock.advance(sample.timeS - clock.nowS());
      recorder.record(sample);
      await recorder.disk.drained();
    }
  }
  return { recorder, clock, record };
}

async function recorded(samples) {
  const { recorder, record } = startRecorder();
  await record(samples);
  await recorder.close();
  return recorder.path;
}

async function libraryReader(samples) {
  const bytes = readFileSync(await recorded(samples));
  return McapIndexedReader.Initialize({
    readable: {
      size: async () => BigInt(bytes.length),
      read: async (at, n) => bytes.subarray(Number(at), Number(at + n)),
    },
  });
}

test('samples come back bit for bit, and video is not touched', async () => {
  const samples = [
    { kind: 'sonar', timeS: 0.1 + 0.2, bearingRad: Math.PI / 7, rangeM: 10, bins: hex('00ff0a40') },
    { kind: 'raw', timeS: 0.4, device: 'DVL', direction: 'in', bytes: hex('0d0a') },
    video(0.5, true),
    video(0.75, false),
    { kind: 'wall', timeS: 1, status: 'lost' },
  ];
  expect(await readSamples(await recorded(samples))).toEqual(samples);
});

test("the MCAP library's own indexed reader opens a closed recording, on UTC", async () => {
  const pose = {
    kind: 'pose',
    timeS: 3,
    xM: 1,
    yM: 2,
    headingRad: Math.PI / 2,
    hasHeading: true,
    hasVelocity: true,
  };
  const reader = await libraryReader([...everyTenth(3, depth), pose, video(3, true)]);
  const messagesOn = async (topic) => {
    const found = [];
    for await (const message of reader.readMessages({ topics: [topic], validateCrcs: true }))
      found.push(message);
    return found;
  };

  expect([...reader.schemasById.values()].map(({ name }) => name)).toEqual([
    'forebay.depth',
    'forebay.pose',
    'foxglove.FrameTransform',
    'foxglove_msgs/CompressedVideo',
  ]);
  const depths = await messagesOn('/depth');
  expect(depths).toHaveLength(30);
  expect(depths[10].logTime).toBe(BigInt(Date.UTC(2026, 4, 12, 9, 0, 1)) * 1_000_000n);
  const [transform] = await messagesOn('/foxglove/transform');
  expect(JSON.parse(Buffer.from(transform.data))).toMatchObject({
    translation: { x: 2, y: 1 },
    rotation: { z: 0, w: 1 },
  });
});

test('an index of several pages leads the MCAP library to every chunk', async () => {
  const seconds = Array.from({ length: 2000 }, (_, i) => i);
  const reader = await libraryReader(seconds.map(depth));
  const found = [];
  for await (const { logTime } of reader.readMessages({ validateCrcs: true }))
    found.push(Number(logTime / 1_000_000_000n) - LABEL.startedMs / 1000);
  expect(reader.statistics.chunkCount).toBe(2000);
  expect(found).toEqual(seconds);
});

test('cut at any byte, it gives all that was written whole, and nothing else', async () => {
  const samples = everyTenth(1.5, depth);
  const { recorder, record } = startRecorder();
  await record(samples.slice(0, 1));
  const headingBytes = recorder.disk.writtenBytes;
  const sizeAfter = [];
  for (const sample of samples.slice(1)) {
    await record([sample]);
    sizeAfter.push([recorder.disk.writtenBytes, sample.timeS]);
  }
  await recorder.close();
  const bytes = readFileSync(recorder.path);
  const path = scratchFile('');

  for (let length = 0; length <= bytes.length; length++) {
    writeFileSync(path, bytes.subarray(0, length));
    if (length < headingBytes) {
      await expect(readSamples(path)).rejects.toThrow(
        /not a Forebay recording|ends within its heading/,
      );
      continue;
    }
    const kept = await readSamples(path);
    const cutS = sizeAfter.findLast(([size]) => size <= length)?.[1] ?? 0;
    expect(kept).toEqual(samples.slice(0, kept.length));
    expect(kept.length / 10).toBeGreaterThanOrEqual(cutS - 0.5);
  }
});

test('a wrong byte in the middle costs half a second at most, and is counted', async () => {
  const samples = everyTenth(6, depth);
  const bytes = readFileSync(await recorded(samples));
  const path = scratchFile('');
  await fc.assert(
    fc.asyncProperty(fc.integer({ min: 2000, max: 6000 }), async (at) => {
      writeFileSync(
        path,
        bytes.map((byte, i) => (i === at ? byte ^ 0x55 : byte)),
      );
      const damage = [];
      const kept = await readSamples(path, { onDamage: (place) => damage.push(place) });
      expect(samples).toEqual(expect.arrayContaining(kept));
      expect(kept.length).toBeGreaterThanOrEqual(samples.length - 6);
      if (kept.length < samples.length) expect(damage).toHaveLength(1);
    }),
  );
});

test('reading can start at any time, with or without an ending', async () => {
  const beam = (timeS) => ({
    kind: 'sonar',
    timeS,
    bearingRad: 0,
    rangeM: 5,
    bins: new Uint8Array(3000),
  });
  const bytes = readFileSync(await recorded(everyTenth(60, beam)));
  for (const content of [bytes, bytes.subarray(0, -30_000)]) {
    const path = scratchFile(content);
    expect(await (await Recording.open(path)).durationS()).toBeGreaterThan(58.8);
    for (const fromS of [0.2, 17.3, 58]) {
      const [{ timeS }] = await readSamples(path, { fromS });
      expect(fromS - timeS).toBeGreaterThanOrEqual(0);
      expect(fromS - timeS).toBeLessThan(0.6);
    }
  }
});

test('a recording of a later version is refused, by name', async () => {
  const bytes = readFileSync(await recorded([depth(0)]), 'latin1');
  const path = scratchFile(
    Buffer.from(bytes.replace('version\x01\0\0\x001', 'version\x01\0\0\x007'), 'latin1'),
  );
  await expect(Recording.open(path, 'x.mcap')).rejects.toThrow('x.mcap: it is of version 7');
});

describe('when the disk fills', () => {
  function onSmallDisk(options) {
    const disk = { room: 3000 };
    const create = async (path) => {
      const file = await createFile(path);
      const write = (bytes, offset, length, position) =>
        position >= disk.room
          ? Promise.reject(Object.assign(new Error(), { code: 'ENOSPC' }))
          : file.write(bytes, offset, Math.min(length, disk.room - position), position);
      return { write, datasync: () => file.datasync(), close: () => file.close() };
    };
    const started = startRecorder({ create, ...options });
    return { ...started, disk, watch: new RecorderHealth(started.recorder) };
  }
  const samples = everyTenth(20, depth);

  test('it says so, and loses nothing if room is made in time', async () => {
    const { recorder, record, disk, watch } = onSmallDisk();
    await record(samples.slice(0, 100));
    expect(watch.check(10)).toMatchObject({
      state: { isWriting: false },
      danger: expect.stringMatching('disk is full'),
    });

    disk.room = Infinity;
    await record(samples.slice(100));
    expect(watch.check(20).state.isWriting).toBe(true);
    await recorder.close();
    expect(await readSamples(recorder.path)).toEqual(samples);
  });

  test('what is unwritten at the end is kept, and a copy elsewhere is the file it would have been', async () => {
    const { recorder, record, disk } = onSmallDisk();
    await record(samples);
    await recorder.close();
    const copy = join(scratchFolder(), 'dive.mcap');
    expect(await recorder.copyTo(copy)).toBe(true);
    expect(await readSamples(copy)).toEqual(samples);
    await expect(recorder.copyTo(copy)).rejects.toThrow('EEXIST');

    disk.room = Infinity;
    await recorder.disk.close();
    expect(readFileSync(recorder.path).equals(readFileSync(copy))).toBe(true);
  });

  test('and is then pulled out, a copy still has what was in memory', async () => {
    const { recorder, record } = onSmallDisk();
    await record(samples);
    await recorder.close();
    await recorder.disk.abandon();
    const written = await readSamples(recorder.path);
    rmSync(recorder.path);

    const copy = join(scratchFolder(), 'dive.mcap');
    expect(await recorder.copyTo(copy)).toBe(false);
    // The half second that the disk took only a part of is gone with it.
    const saved = await readSamples(copy);
    expect(saved).toEqual(samples.slice(-saved.length));
    expect(saved.length).toBeGreaterThanOrEqual(samples.length - written.length - 6);
  });

  test('memory stays bounded, and what is lost is counted', async () => {
    const { recorder, record, disk, watch } = onSmallDisk({ maxQueuedBytes: 4000 });
    await record(samples.slice(0, 150));
    expect(recorder.disk.queuedBytes).toBeLessThan(6000);

    disk.room = Infinity;
    await record(samples.slice(150));
    await recorder.close();
    const lost = samples.length - (await readSamples(recorder.path)).length;
    expect(lost).toBeGreaterThan(0);
    expect(watch.check(20).warning).toMatch(`${lost} samples have been lost`);
  });
});
