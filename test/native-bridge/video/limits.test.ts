import { readFileSync } from 'node:fs';
import { expect, it, onTestFinished } from 'vitest';
import { systemClock } from '../../../native-bridge/clock';
import { Camera } from '../../../native-bridge/video/camera';
import { jpegSize } from '../../../native-bridge/video/images';
import { PacketDecoder } from '../../../native-bridge/video/packet-decoder';
import { readFrames } from '../../../native-bridge/video/read-frames';
import { statedSizes } from '../../../native-bridge/video/stated-size';
import { hex, joined } from '../../support/bytes';
import { scratchFile } from '../../support/scratch';
import { film, filmFile, VIDEO } from '../../support/video';
import { sendRtp, takeUdpPort } from '../../support/video-senders';

const [[smallH264], [smallJpeg]] = [
  await film({ count: 1 }),
  await film({ codec: 'mjpeg', count: 1 }),
];

/** Real pictures, with headers that claim 12000 x 12000. */
const jpeg = { ...smallJpeg, bytes: Buffer.from(smallJpeg.bytes) };
jpeg.bytes.set(hex('2EE0 2EE0'), jpeg.bytes.indexOf(hex('FFC0')) + 5);
const afterSps = smallH264.bytes.subarray(smallH264.bytes.indexOf(hex('00000168')));
const h264 = {
  ...smallH264,
  bytes: Buffer.from(joined(hex('00000001 6742003E DA 002EE 005DD 90'), afterSps)),
};

const OF_STILL = 'a picture of 12000 x 12000 is over the limit of 100 megapixels';
const OF_VIDEO = 'a picture of 12000 x 12000 is over the limit of 8192 x 8192';
const firstFrameOf = (bytes, name) => readFrames(scratchFile(bytes, name)).next();

it("finds the size in FFmpeg's own headers", () => {
  expect(statedSizes('h264', smallH264.bytes)).toEqual([{ width: 176, height: 128 }]);
  expect(statedSizes('jpeg', smallJpeg.bytes)).toEqual([{ width: 162, height: 120 }]);
  expect(statedSizes('h264', h264.bytes.subarray(0, 11))).toEqual([]);
});

it('refuses a still of absurd size', async () => {
  await expect(firstFrameOf(jpeg.bytes, 'a.jpg')).rejects.toThrow(OF_STILL);
  await expect(jpegSize(jpeg.bytes)).rejects.toThrow(OF_STILL);
});

it('refuses video of absurd size, in a packet or a file', async () => {
  for (const packet of [h264, jpeg]) {
    await expect(new PacketDecoder().decode(packet)).rejects.toThrow(OF_VIDEO);
  }
  await expect(firstFrameOf(h264.bytes, 'a.h264')).rejects.toThrow(OF_VIDEO);
  await expect(firstFrameOf(jpeg.bytes, 'a.mjpeg')).rejects.toThrow(OF_VIDEO);
  const avi = readFileSync((await filmFile('a.avi', { codec: 'mpeg4', count: 1 })).path);
  avi.set(hex('E02E0000 E02E0000'), avi.indexOf('strf') + 12);
  await expect(firstFrameOf(avi, 'a.avi')).rejects.toThrow(OF_VIDEO);
});

it("passes on none of a camera's pictures of absurd size, and says why", async () => {
  const { port, release } = await takeUdpPort();
  await release();
  const [packets, faults] = [[], []];
  const camera = new Camera({
    name: 'bow',
    source: { kind: 'rtp', port },
    script: VIDEO,
    clock: systemClock,
    onPacket: (packet) => packets.push(packet),
    onFault: (advice) => faults.push(advice),
  });
  camera.start();
  onTestFinished(() => camera.stop());
  sendRtp([h264], port);
  await expect.poll(() => faults[0]).toContain(OF_VIDEO);
  expect(packets).toEqual([]);
});
