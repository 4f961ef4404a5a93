import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { decodeImage } from '../../../native-bridge/video/images';
import { stillOf } from '../../../native-bridge/video/jobs';
import { showingIn, shownTimeOf } from '../../../native-bridge/video/packet';
import { PacketDecoder } from '../../../native-bridge/video/packet-decoder';
import { packetsOf, scanVideo } from '../../../native-bridge/video/video-file';
import { filmFile, nalsOf, numberOf, RATE_HZ, VIDEO } from '../../support/video';

const START_S = 4;
const numberAt = (timeS) => Math.round((timeS - START_S) * RATE_HZ);
const upTo = (count) => Array.from({ length: count }, (_, i) => [i, i]);

async function taken(path) {
  const [seen, packets, decoded] = [[], [], []];
  const scan = await scanVideo(path, START_S, async ({ timeS, picture }) => {
    seen.push([numberAt(timeS), numberOf(await picture({ width: 60, height: 60 }))]);
  });
  const decoder = new PacketDecoder();
  for await (const packet of packetsOf(path, scan)) {
    packets.push(packet);
    decoded.push(...(await decoder.decode(packet)));
  }
  decoded.push(...decoder.flush());
  const replayed = decoded.map((frame) => [numberAt(frame.timeS), numberOf(frame)]);
  return { scan, seen, packets, replayed, size: [decoded[0].width, decoded[0].height] };
}

test.each(['mp4', 'mkv', 'avi', 'h264'])(
  'H.264 with B-frames in .%s is copied, and each picture keeps its own time',
  async (extension) => {
    const film = await filmFile(`film.${extension}`, { bFrames: 3 });
    const { scan, seen, packets, replayed } = await taken(film.path);
    const slices = (all) => all.map((packet) => nalsOf(packet).at(-1));
    expect(slices(packets)).toEqual(slices(film.packets));
    expect([seen, replayed]).toEqual([upTo(20), upTo(20)]);
    expect(packets.map(({ timeS }) => numberAt(timeS))).toEqual(upTo(20).map(([i]) => i));
    expect(scan).toMatchObject({ endS: expect.closeTo(START_S + 20 / RATE_HZ), isCutShort: false });
  },
);

test('a still from among B-frames is the picture whose time it is given, and never a later one', async () => {
  const { packets } = await taken((await filmFile('film.mp4', { bFrames: 3 })).path);
  for (const count of [6, 7]) {
    const run = packets.slice(0, count);
    const { jpeg } = await stillOf(run, VIDEO);
    const number = numberAt(shownTimeOf(showingIn(run)));
    expect(numberOf(await decodeImage(jpeg))).toBe(number);
    expect([count - 2, count - 1]).toContain(number);
  }
});

test.each([
  ['codec', { codec: 'mpeg4', bFrames: 2 }, [162, 120]],
  ['turned', { turnDeg: 90 }, [120, 162]],
])('video that cannot be replayed as it is (%s) is encoded', async (obstacle, options, wanted) => {
  const { scan, replayed, size } = await taken((await filmFile('film.mp4', options)).path);
  expect([scan.obstacle, replayed, size]).toEqual([obstacle, upTo(20), wanted]);
});

test('a file that was cut short gives what it has, and says so', async () => {
  const { path } = await filmFile('film.mkv', { count: 150 });
  const bytes = readFileSync(path);
  writeFileSync(path, bytes.subarray(0, bytes.length / 3));
  const { scan, replayed } = await taken(path);
  expect(scan.isCutShort).toBe(true);
  expect(replayed.slice(0, 20)).toEqual(upTo(20));
});

test('a damaged picture costs no other its place', async () => {
  const { path, packets } = await filmFile('film.mp4', { bFrames: 3 });
  const bytes = readFileSync(path);
  // In an MP4 a unit follows its length, and this one now claims more than there is.
  bytes.writeUInt32BE(
    1 << 30,
    bytes.lastIndexOf(Buffer.from(nalsOf(packets[19]).at(-1), 'hex')) - 4,
  );
  writeFileSync(path, bytes);
  const { seen } = await taken(path);
  expect(seen).toHaveLength(19);
  expect(seen.filter(([time, number]) => time !== number)).toEqual([]);
});
