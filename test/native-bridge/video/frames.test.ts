import { statSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { describe, expect, it } from 'vitest';
import { decodeImage } from '../../../native-bridge/video/images';
import { stillOf } from '../../../native-bridge/video/jobs';
import { PacketDecoder } from '../../../native-bridge/video/packet-decoder';
import { readFrames } from '../../../native-bridge/video/read-frames';
import { scratchFile, scratchFolder } from '../../support/scratch';
import { film, filmFile, numberOf, RATE_HZ, VIDEO } from '../../support/video';

async function framesAt(path, options) {
  const frames = [];
  for await (const frame of readFrames(path, options)) frames.push(frame);
  return frames;
}

const plain = (background, channels = 3) =>
  sharp({ create: { width: 5, height: 3, channels, background } });

describe('reading frames', () => {
  it.each([
    ['a.mp4', { bFrames: 2 }],
    ['a.ts', { bFrames: 2 }],
    ['a.h264', {}],
    ['a.avi', { codec: 'mpeg4' }],
    ['a.mkv', { codec: 'mjpeg' }],
  ])('gives every picture of %s, in order and timed from 0', async (name, options) => {
    const frames = await framesAt((await filmFile(name, options)).path);
    expect(
      frames.map((frame) => [frame.index, numberOf(frame), frame.timeS, frame.rgb.length]),
    ).toEqual(
      Array.from({ length: 20 }, (_, i) => [i, i, expect.closeTo(i / RATE_HZ, 4), 3 * 162 * 120]),
    );
  });

  it('stretches pixels that are not square', async () => {
    const [frame] = await framesAt(
      (await filmFile('a.mp4', { count: 1, pixelAspect: [4, 3] })).path,
    );
    expect([frame.width, frame.height, frame.rgb.length]).toEqual([216, 120, 3 * 216 * 120]);
  });

  it('says when a film is cut short, and only then', async () => {
    const [{ path }, doubts] = [await filmFile('a.mkv', { codec: 'mjpeg' }), []];
    await framesAt(path, { onDoubt: (doubt) => doubts.push(doubt) });
    truncateSync(path, Math.round(statSync(path).size / 2));
    await framesAt(path, { onDoubt: (doubt) => doubts.push(doubt) });
    expect(doubts).toEqual([expect.stringMatching(/cut short.* of the 0.8 s/)]);
  });

  it.each([
    [['2019-09-05_23-59-58.jpg', '2019-09-06_00-00-03.jpg'], [], [0, 5]],
    [['IMG_20240101_120000_250.jpg', 'IMG_20240101_120001_000.jpg'], [], [0, 0.75]],
    [
      ['1.jpg', '2.jpg', '3.jpg'],
      ['10:00:00', '10:00:00', '10:00:07'],
      [0, 0.5, 7],
    ],
    [['1.jpg', '2.jpg'], ['10:00:09', '10:00:00'], undefined],
    [['1.jpg', '2.jpg'], [], undefined],
  ])(
    'times %j by their names or their EXIF %j, or says that it cannot',
    async (names, taken, timesS) => {
      const [folder, doubts] = [scratchFolder(), []];
      for (const [i, name] of names.entries()) {
        const exif = taken[i] ? { IFD2: { DateTimeOriginal: `2024:05:06 ${taken[i]}` } } : {};
        await plain('red').withExif(exif).toFile(join(folder, name));
      }
      const timed = async (options) => (await framesAt(folder, options)).map(({ timeS }) => timeS);
      expect(await timed({ onDoubt: (doubt) => doubts.push(doubt) })).toEqual(timesS ?? [0, 0.04]);
      expect(doubts).toEqual(timesS ? [] : [expect.stringMatching('25 a second is assumed')]);
      expect((await timed({ rateHz: 0.5 }))[1]).toBe(2);
    },
  );

  it('turns a film that was shot on its side', async () => {
    const [{ width, height, rgb }] = await framesAt(
      (await filmFile('a.mp4', { count: 1, turnDeg: 90 })).path,
    );
    const shadesIn = (x) =>
      new Set(Array.from({ length: height }, (_, y) => rgb[3 * (y * width + x)])).size;
    expect([width, height, shadesIn(5) < 3, shadesIn(width - 5) > 20]).toEqual([
      120,
      162,
      true,
      true,
    ]);
  });

  it('takes the images of a folder in natural order, whatever their pixel format', async () => {
    const folder = scratchFolder();
    await plain('#404040').toColourspace('b-w').png().toFile(join(folder, 'f1.png'));
    await plain('#ff8000', 4).png().toFile(join(folder, 'f2.PNG'));
    await plain('#2060a0').toColourspace('rgb16').png().toFile(join(folder, 'f9.png'));
    await plain('#808080', 4).toColourspace('grey16').png().toFile(join(folder, 'f10.png'));
    writeFileSync(join(folder, '._f1.png'), 'resource fork');
    writeFileSync(join(folder, 'notes.txt'), 'leg one');
    const pixels = (await framesAt(folder)).map(({ rgb }) => Buffer.from(rgb).toString('hex'));
    expect(pixels).toEqual(['404040', 'ff8000', '2060a0', '808080'].map((hex) => hex.repeat(15)));
  });

  it('stands an image upright', async () => {
    const jpeg = await plain('red').withMetadata({ orientation: 6 }).jpeg().toBuffer();
    expect(await framesAt(scratchFile(jpeg, 'a.jpg'))).toMatchObject([
      { index: 0, width: 3, height: 5 },
    ]);
  });

  it.each([
    ['no such file', () => join(scratchFolder(), 'a.mp4')],
    ['it is empty', () => scratchFile('', 'a.mp4')],
    ['not a video', () => scratchFile('minutes of the meeting', 'a.mp4')],
    ['unsupported image format', () => scratchFile('minutes of the meeting', 'a.png')],
    ['holds no JPEG', () => scratchFolder()],
  ])('names the file, and says "%s"', async (cause, make) => {
    const path = make();
    const { message } = await framesAt(path).catch((error) => error);
    expect(message).toContain(path);
    expect(message).toContain(cause);
  });
});

describe('decoding packets', () => {
  async function decodeAll(packets) {
    const decoder = new PacketDecoder();
    const frames = [];
    for (const packet of packets) frames.push(...(await decoder.decode(packet)));
    return [...frames, ...decoder.flush()].map((frame) => [numberOf(frame), frame.timeS]);
  }

  it.each([{}, { bFrames: 2 }])(
    'waits for a key frame, and keeps the times: %o',
    async (options) => {
      const packets = await film(options);
      expect(await decodeAll(packets.slice(4))).toEqual(
        packets.map(({ timeS }, i) => [i, timeS]).slice(10),
      );
    },
  );

  it.each(['libx264', 'mjpeg'])('loses only a damaged picture of %s', async (codec) => {
    const packets = await film({ codec });
    const damaged = packets.with(9, { ...packets[9], bytes: Buffer.from('damaged') });
    expect(await decodeAll(damaged)).toEqual(
      packets.map(({ timeS }, i) => [i, timeS]).toSpliced(9, 1),
    );
  });
});

describe('a still', () => {
  it('is the last picture of H.264, at full size', async () => {
    const { jpeg, width, height } = await stillOf((await film()).slice(10, 17), VIDEO);
    expect([numberOf(await decodeImage(jpeg)), width, height]).toEqual([16, 162, 120]);
  });

  it('is the last JPEG itself', async () => {
    const packets = await film({ codec: 'mjpeg', count: 3 });
    expect(await stillOf(packets, VIDEO)).toEqual({
      jpeg: packets[2].bytes,
      width: 162,
      height: 120,
    });
  });

  it('is refused, with the reason, when there is no picture', async () => {
    const [key, delta] = await film();
    await expect(stillOf([delta], VIDEO)).rejects.toThrow('key frame');
    await expect(stillOf([{ ...key, bytes: Buffer.from('damaged') }], VIDEO)).rejects.toThrow(
      'too damaged',
    );
  });
});
