import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { loadFfmpeg } from '../../../native-bridge/video/ffmpeg/library';
import { readFrames } from '../../../native-bridge/video/read-frames';
import {
  AWKWARD,
  BOW,
  bowFilm,
  CORRECTED,
  diveAgain,
  filesIn,
  IMPORTED,
  made,
} from '../../support/deliverables';
import { crack, inspectionWith } from '../../support/inspections';
import { numberOf } from '../../support/video';

const range = (from, to) => Array.from({ length: to - from + 1 }, (_, i) => from + i);
/** A test film's pictures are numbered round and round. */
const numbered = (from, to) => range(from, to).map((index) => index % 22);

async function filmed(packets, content = {}, options = {}) {
  const folder = await inspectionWith(content);
  await diveAgain(folder, packets, options);
  return folder;
}

const video = (folder, order = {}) =>
  made(folder, { kind: 'video', isBurntIn: false, ...order }, 'out.mp4');

async function framesOf(path) {
  const frames = [];
  for await (const frame of readFrames(path)) frames.push(frame);
  return frames;
}

/** As FFmpeg's demuxer finds them. */
async function subtitlesOf(path) {
  const av = await loadFfmpeg();
  const [file, packet, cues] = [new av.FormatContext(), new av.Packet(), []];
  packet.alloc();
  await file.openInput(path);
  for (; (await file.readFrame(packet)) >= 0; packet.unref()) {
    const { codecpar, timeBase } = file.streams[packet.streamIndex];
    const timeS = (Number(packet.pts) * timeBase.num) / timeBase.den;
    if (codecpar.codecId === av.AV_CODEC_ID_MOV_TEXT && packet.size > 2)
      cues.push({ timeS, text: packet.data.subarray(2).toString() });
  }
  await file.closeInput();
  return cues;
}

const holdsPictureOf = (path, { bytes }) => readFileSync(path).includes(bytes.subarray(-16));

describe('a part of a dive', () => {
  test("is the camera's own pictures, from between key frames, with corrected places", async () => {
    const packets = await bowFilm();
    const folder = await filmed(packets, { dives: [CORRECTED] });
    const { path, warnings } = await video(folder, { fromS: 3.45, toS: 6.05 });
    const frames = await framesOf(path);
    expect(frames.map(numberOf)).toEqual(numbered(35, 60));
    expect(frames.at(-1).timeS - frames[0].timeS).toBeCloseTo(2.5, 3);
    expect(holdsPictureOf(path, packets[40])).toBe(true);
    expect(warnings).toEqual([]);

    const cues = await subtitlesOf(path);
    expect(cues.map(({ timeS }) => timeS)).toEqual([0, 0.5, 1, 1.5, 2, 2.5]);
    expect(cues[1].text).toBe(
      'Station 114.25 m · Elevation 97.00 m · Depth 5.00 m\nTest dam · Dive 1 at 0:04 · 2026-05-12 09:00:04 UTC',
    );
  });

  test.each([
    ['JPEG', { codec: 'mjpeg' }],
    ["a live camera's B-frames", { bFrames: 2 }],
  ])('of %s is shown in order', async (_, options) => {
    const folder = await filmed(await bowFilm({ count: 40, ...options }));
    const frames = await framesOf((await video(folder, { fromS: 1.25, toS: 3.05 })).path);
    expect(frames.map(numberOf)).toEqual(numbered(13, 30));
    expect(frames.map(({ timeS }) => Math.round(10 * timeS))).toEqual(range(0, 17));
  });

  test('of imported B-frames is copied, and shown in order', async () => {
    // Each group of ten is decoded in this order.
    const order = [0, 3, 1, 2, 6, 4, 5, 9, 7, 8];
    const packets = (await bowFilm({ count: 40, bFrames: 2 })).map((packet, i) => ({
      ...packet,
      shownS: (i - (i % 10) + order[i % 10]) / 10,
    }));
    const { path } = await video(await filmed(packets), { fromS: 1.25, toS: 2.95 });
    const frames = await framesOf(path);
    expect(frames.map(numberOf)).toEqual(numbered(13, 29));
    expect(frames.map(({ timeS }) => Math.round(10 * timeS))).toEqual(range(0, 16));
    expect(holdsPictureOf(path, packets[20])).toBe(true);
  });
});

test('a whole dive plays through a gap, which it owns to, and a change of size', async () => {
  const [first, second] = [await bowFilm({ count: 20 }), await bowFilm({ count: 20, width: 320 })];
  const later = second.map((packet) => ({ ...packet, timeS: packet.timeS + 6 }));
  const { path, warnings } = await video(await filmed([...first, ...later]));
  const frames = await framesOf(path);
  expect(frames.map(numberOf)).toEqual([...range(0, 19), ...range(0, 19)]);
  expect(frames[20].timeS).toBeCloseTo(6, 3);
  expect(new Set(frames.map(({ width }) => width))).toEqual(new Set([162]));
  expect(warnings).toEqual([expect.stringMatching(/1 gap .* from 0:01 to 0:06/)]);
  const blank = (await subtitlesOf(path)).filter(({ text }) => text.includes('NO VIDEO'));
  expect(blank.map(({ timeS }) => timeS)).toEqual([2, 2.5, 3, 3.5, 4, 4.5, 5, 5.5]);
});

test('burnt-in captions lie under the picture, and follow the vehicle', async () => {
  const folder = await filmed(await bowFilm({ count: 10, width: 480 }));
  const { path } = await video(folder, { isBurntIn: true });
  const frames = await framesOf(path);
  const lettering = ({ rgb }) => Array.from(rgb.subarray(3 * 480 * 120), (level) => level > 128);
  const changed = (a, b) => {
    const before = lettering(frames[a]);
    return lettering(frames[b]).filter((isLit, i) => isLit !== before[i]).length;
  };
  expect(frames.map(({ rgb }) => numberOf({ rgb: rgb.subarray(0, 3 * 480 * 120) }))).toEqual(
    range(0, 9),
  );
  expect(lettering(frames[0]).filter(Boolean).length).toBeGreaterThan(1000);
  expect(changed(4, 5)).toBeGreaterThan(changed(3, 4) + 15);
  expect(await subtitlesOf(path)).toEqual([]);
});

test('each finding has a clip, its type stays text, and one with no video costs only itself', async () => {
  const findings = [
    crack(1, 0, { timeS: 6.02, type: AWKWARD }),
    crack(2, 0, { recording: 'lost.mcap' }),
  ];
  const folder = await filmed(await bowFilm(), { findings });
  const { into, path, warnings } = await made(
    folder,
    { kind: 'clips', isBurntIn: false },
    'F1.mp4',
  );
  expect(filesIn(into)).toEqual(['F1.mp4']);
  expect(warnings).toContainEqual(expect.stringMatching('The clip of F2 is left out'));
  expect((await framesOf(path)).map(numberOf)).toEqual(numbered(11, 110));
  const [{ text }] = await subtitlesOf(path);
  expect(text.split('\n')).toHaveLength(2);
  expect(text).not.toMatch(/[<>{}\\]|&lt;/);
  expect(text.normalize('NFKC')).toContain('F1 =<b>x</b>&lt;{\\an8}');
});

test('footage that no log has dated is given no time of day', async () => {
  const folder = await filmed(await bowFilm({ count: 10 }), { dives: [IMPORTED] });
  const [{ text }] = await subtitlesOf((await video(folder)).path);
  expect(text).toMatch(/Dive 1 at 0:00$/);
});

test('a camera ashore is exported only by name, and each refusal says what there is', async () => {
  const devices = [{ ...BOW, isAshore: true }];
  const folder = await filmed(await bowFilm({ count: 10 }), {}, { devices });
  await expect(video(folder)).rejects.toThrow(/no video from the vehicle.* some from Bow/);
  expect(await framesOf((await video(folder, { camera: 'Bow' })).path)).toHaveLength(10);
  await expect(video(folder, { fromS: 60 })).rejects.toThrow('Dive 1 ends at 0:11');
  await diveAgain(folder, [], { file: 'second.mcap' });
  await expect(video(folder)).rejects.toThrow('1 (dive.mcap), 2 (second.mcap)');
});
