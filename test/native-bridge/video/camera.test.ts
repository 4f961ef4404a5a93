import { once } from 'node:events';
import { describe, expect, it, onTestFinished } from 'vitest';
import { SteppedClock, systemClock } from '../../../native-bridge/clock';
import { framed, writeFramed } from '../../../native-bridge/processes/framing';
import { spawnHere } from '../../../native-bridge/processes/spawn';
import { Camera } from '../../../native-bridge/video/camera';
import { addressesOf } from '../../../native-bridge/video/ffmpeg/addresses';
import { listWebcams } from '../../../native-bridge/video/jobs';
import { PacketDecoder } from '../../../native-bridge/video/packet-decoder';
import { webcamsAmong } from '../../../native-bridge/video/webcams';
import { scratchFile } from '../../support/scratch';
import { film, filmFile, nalsOf, numberOf, RATE_HZ, VIDEO } from '../../support/video';
import { sendRtp, serveRtsp, takeUdpPort } from '../../support/video-senders';

function watch(source, options = {}) {
  const packets = [];
  const faults = [];
  const camera = new Camera({
    name: 'bow',
    source,
    script: VIDEO,
    clock: systemClock,
    onPacket: (packet) => packets.push(packet),
    onFault: (advice) => faults.push(advice),
    ...options,
  });
  camera.start();
  onTestFinished(() => camera.stop());
  const next = async (count) => {
    const from = packets.length;
    await expect.poll(() => packets.length).toBeGreaterThanOrEqual(from + count);
    return packets.slice(from, from + count);
  };
  const fault = async () => {
    await expect.poll(() => faults.length).toBeGreaterThan(0);
    return faults[0];
  };
  return { camera, packets, faults, next, fault };
}

async function freePort() {
  const { port, release } = await takeUdpPort();
  await release();
  return port;
}

/** A receiver joins at whichever key frame comes first. */
function expectRunOf(received, sent) {
  const units = [...sent, ...sent].map(nalsOf);
  const start = units.findIndex((nals) => nals.at(-1) === nalsOf(received[0]).at(-1));
  expect(received[0].isKey).toBe(true);
  expect(received.map(nalsOf)).toEqual(units.slice(start, start + received.length));
}

async function numbersIn(packets) {
  const decoder = new PacketDecoder();
  const frames = [];
  for (const packet of packets) frames.push(...(await decoder.decode(packet)));
  return [...frames, ...decoder.flush()].map(numberOf);
}

const twiceRound = Array.from({ length: 20 }, (_, i) => i % 10);

describe('an RTP camera', () => {
  it('passes H.264 on byte for byte, names a silence, and takes up a restarted sender', async () => {
    const [sent, port] = [await film(), await freePort()];
    const { next, fault } = watch({ kind: 'rtp', port });
    const stop = sendRtp(sent, port);
    expectRunOf(await next(15), sent);
    stop();
    expect(await fault()).toContain(`No video is coming from UDP port ${port}`);
    sendRtp(sent, port, { sender: 2, sequence: 7 });
    expectRunOf(await next(15), sent);
  });

  it("reads FFmpeg's own packetisation", async () => {
    const rtpPort = await freePort();
    const { packets } = watch({ kind: 'rtp', port: rtpPort });
    let sent;
    await expect
      .poll(async () => {
        sent = await film({ rtpPort });
        return packets.length;
      })
      .toBeGreaterThan(10);
    expectRunOf(packets.slice(0, 10), sent);
  });

  it('says that its port is in use, and starts when it is free', async () => {
    const { port, release } = await takeUdpPort();
    const { next, fault } = watch({ kind: 'rtp', port });
    expect(await fault()).toContain(`UDP port ${port} is in use`);
    await release();
    sendRtp(await film(), port);
    expect(await next(1)).toMatchObject([{ camera: 'bow', isKey: true }]);
  });
});

describe('an RTSP camera', () => {
  it('logs in, and passes H.264 on byte for byte', async () => {
    const sent = await film();
    const host = await serveRtsp(sent, 'crew:sesame');
    expectRunOf(
      await watch({ kind: 'rtsp', url: `rtsp://crew:sesame@${host}/main` }).next(15),
      sent,
    );
  });

  it.each([
    'rtsp://crew:wrong@HOST/main',
    'rtsp://HOST/main?password=wrong',
    'rtsp://crew:wrong word@HOST/main',
  ])('keeps the password of %s out of its fault', async (url) => {
    const host = await serveRtsp([], 'crew:sesame');
    const advice = await watch({ kind: 'rtsp', url: url.replace('HOST', host) }).fault();
    expect(advice).toMatch(/401|no spaces/);
    expect(advice).not.toContain('wrong');
  });
});

describe('a file as a camera', () => {
  it('loops no faster than real time, with parameter sets on each key frame', async () => {
    const { path } = await filmFile('dive: 100%d.mp4', { count: 10, bFrames: 2 });
    const startS = systemClock.nowS();
    const packets = await watch({ kind: 'file', path }).next(20);
    expect(packets[19].timeS - startS).toBeGreaterThan(18 / RATE_HZ);
    expect(await numbersIn(packets)).toEqual(twiceRound);
    expect(await numbersIn(packets.slice(10))).toEqual(twiceRound.slice(10));
  });

  it('passes MJPEG on unchanged', async () => {
    const { path, packets } = await filmFile('a.avi', { codec: 'mjpeg', count: 3 });
    const received = await watch({ kind: 'file', path }).next(3);
    expect(received.map(({ codec, bytes }) => [codec, bytes])).toEqual(
      packets.map(({ bytes }) => ['jpeg', bytes]),
    );
  });

  it('encodes any other codec as H.264', async () => {
    const { path } = await filmFile('a.avi', { codec: 'mpeg4', count: 10 });
    const packets = await watch({ kind: 'file', path }).next(20);
    expect(packets[0].codec).toBe('h264');
    expect(await numbersIn(packets)).toEqual(twiceRound);
  });
});

describe("a camera's process", () => {
  it.each([
    ['SIGKILL', 'stopped unexpectedly'],
    ...(process.platform === 'win32' ? [] : [['SIGSTOP', 'No video is coming']]),
  ])('is replaced after %s, while another camera goes on', async (signal, advice) => {
    const { path } = await filmFile('a.mkv');
    const [hurt, other] = [watch({ kind: 'file', path }), watch({ kind: 'file', path })];
    await hurt.next(1);
    const pids = [hurt.camera.pid, other.camera.pid];
    process.kill(pids[0], signal);
    expect(await hurt.fault()).toContain(advice);
    expect((await hurt.next(1))[0].isKey).toBe(true);
    expect(() => process.kill(pids[0], 0)).toThrow('ESRCH');
    await other.next(1);
    expect([other.camera.pid, other.faults]).toEqual([pids[1], []]);
  });

  it('is started ever less often while it fails, with the advice given once', async () => {
    const clock = new SteppedClock();
    const { camera, faults } = watch({ kind: 'rtp', port: 0 }, { clock });
    const launchesS = [];
    while (launchesS.length < 4) {
      await expect.poll(() => camera.isRunning).toBe(false);
      while (!camera.isRunning) clock.advance(0.25);
      launchesS.push(clock.nowS());
    }
    expect(launchesS).toEqual([0.25, 0.75, 1.75, 3.75]);
    expect(faults).toEqual([expect.stringContaining('0 is not a UDP port')]);
  });

  it('ends when the channel to its parent closes', async () => {
    const { path } = await filmFile('a.mp4');
    const { child, channel } = await spawnHere({ script: VIDEO, args: [], stderr: 'ignore' });
    onTestFinished(() => void child.kill());
    writeFramed(channel, framed({ kind: 'capture', source: { kind: 'file', path } }));
    await once(channel, 'data');
    channel.destroy();
    await expect.poll(() => child.signalCode ?? child.exitCode).not.toBeNull();
  });
});

describe('a source', () => {
  it('is never read as another protocol, or as a list of other files', async () => {
    const { path } = await filmFile('a.ts');
    const playlist = scratchFile(
      `#EXTM3U\n#EXT-X-TARGETDURATION:1\n#EXTINF:1,\n${path}\n#EXT-X-ENDLIST\n`,
      'a.m3u8',
    );
    const watched = [
      watch({ kind: 'file', path: `concat:${path}` }),
      watch({ kind: 'file', path: playlist }),
      watch({ kind: 'rtsp', url: `file:${path}` }),
    ];
    expect(await Promise.all(watched.map(({ fault }) => fault()))).toEqual([
      expect.stringContaining('no such file'),
      expect.stringContaining('not a video'),
      expect.stringContaining('must begin with rtsp://'),
    ]);
  });

  it.each([
    ['linux', '/dev/video2', 'v4l2', '/dev/video2'],
    ['win32', 'USB Camera', 'dshow', 'video=USB Camera'],
    ['darwin', 'USB Camera', 'avfoundation', 'USB Camera:none'],
  ])('names a webcam, and nothing else, on %s', (platform, device, format, url) => {
    expect(addressesOf({ kind: 'webcam', device }, platform)[0]).toMatchObject({ format, url });
    expect(() => addressesOf({ kind: 'webcam', device: 'a:audio=b' }, platform)).toThrow('webcam');
  });
});

it.each([
  ['linux', '/dev/video0', 'USB Camera'],
  ['win32', 'USB Camera', String.raw`\\?\usb#vid_046d&pid_0825#{65e8773d}\global`],
  ['darwin', 'USB Camera', '0x14100000046d0825'],
])('lists webcams by the name that people know on %s', (platform, name, description) => {
  const devices = ['video', 'audio', 'screen'].map((type) => ({ type, name, description }));
  expect(webcamsAmong(devices, platform)).toEqual([{ device: name, title: 'USB Camera' }]);
});

it('lists no webcams, rather than throw, when its process dies', async () => {
  expect(await listWebcams(scratchFile('process.exit(3)', 'broken.cjs'))).toEqual([]);
});
