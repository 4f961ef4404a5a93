import { join } from 'node:path';
import { check, loadFfmpeg } from '../../native-bridge/video/ffmpeg/library';
import { ROOT } from './built';
import { scratchFolder } from './scratch';

export const VIDEO = `${ROOT}out/main/video.cjs`;
export const RATE_HZ = 25;

/** Each picture of a test film is one grey, which tells its number. */
const greyOf = (index) => 20 + 10 * (index % 22);
export const numberOf = ({ rgb }) =>
  Math.round((rgb[3 * Math.floor(rgb.length / 6) + 1] - 20) / 10) + 0;

/** Encodes a film, to a file or a port if one is named. `luma(index)` gives other pictures than greys. */
export async function film({
  path = '',
  rtpPort = 0,
  codec = 'libx264',
  count = 20,
  bFrames = 0,
  width = 162,
  height = 120,
  turnDeg = 0,
  pixelAspect = [1, 1],
  rateHz = RATE_HZ,
  keyEvery = 10,
  luma = undefined,
} = {}) {
  const av = await loadFfmpeg();
  const encoder = av.Codec.findEncoderByName(codec);
  const context = new av.CodecContext();
  context.allocContext3(encoder);
  const format = codec === 'mjpeg' ? av.AV_PIX_FMT_YUVJ420P : av.AV_PIX_FMT_YUV420P;
  const timeBase = new av.Rational(1, rateHz);
  Object.assign(context, {
    width,
    height,
    pixelFormat: format,
    timeBase,
    gopSize: keyEvery,
    maxBFrames: bFrames,
    sampleAspectRatio: new av.Rational(...pixelAspect),
  });
  if (/\.(mp4|mkv)$/.test(path)) context.setFlags(av.AV_CODEC_FLAG_GLOBAL_HEADER);
  const options = {
    'x264-params': 'scenecut=0:b-adapt=0:qp=12',
    qmax: 3,
    ...(luma && { preset: 'superfast', 'x264-params': 'scenecut=0:b-adapt=0:qp=22', qmax: 51 }),
  };
  check(av, await context.open2(encoder, av.Dictionary.fromObject(options)));

  const file = path || rtpPort ? new av.FormatContext() : undefined;
  if (file) {
    const url = rtpPort
      ? `udp://127.0.0.1:${rtpPort}?localaddr=127.0.0.1&pkt_size=600`
      : `file:${path}`;
    check(av, file.allocOutputContext2(null, rtpPort ? 'rtp' : null, url));
    const stream = file.newStream();
    stream.codecpar.fromContext(context);
    stream.timeBase = timeBase;
    if (turnDeg)
      stream.codecpar.addCodedSideData(av.AV_PKT_DATA_DISPLAYMATRIX, displayMatrix(turnDeg));
    check(av, file.openOutputSync());
    check(av, file.writeHeaderSync());
  }

  const packets = [];
  const packet = new av.Packet();
  packet.alloc();
  for (let index = 0; index <= count; index++) {
    const grey = codec === 'mjpeg' ? greyOf(index) : Math.round(16 + (greyOf(index) * 219) / 255);
    const planes = Buffer.alloc(1.5 * width * height, 128).fill(grey, 0, width * height);
    // Detail along the top makes key frames too large for one datagram.
    for (let i = 0; i < 24 * width; i++) planes[i] = 16 + (((i * i) >> 3) % 219);
    if (luma && index < count) planes.set(luma(index));
    const frame = av.Frame.fromVideoBuffer(planes, { width, height, format, pts: BigInt(index) });
    check(av, context.sendFrameSync(index < count ? frame : null));
    frame.free();
    while (context.receivePacketSync(packet) >= 0) {
      const [timeS, isKey, bytes] = [100 + packets.length / rateHz, packet.isKeyframe, packet.data];
      packets.push({
        kind: 'video',
        camera: 'test',
        codec: codec === 'mjpeg' ? 'jpeg' : 'h264',
        timeS,
        isKey,
        bytes,
      });
      if (!file) continue;
      packet.duration = 1n;
      packet.rescaleTs(timeBase, file.streams[0].timeBase);
      check(av, file.writeFrameSync(packet));
    }
  }
  file?.writeTrailerSync();
  file?.closeOutputSync();
  context.freeContext();
  return packets;
}

export async function filmFile(name, options = {}) {
  const path = join(scratchFolder(), name);
  return { path, packets: await film({ ...options, path }) };
}

/** ISO/IEC 14496-12's track matrix for a clockwise turn. */
function displayMatrix(turnDeg) {
  const [cos, sin] = [Math.cos, Math.sin].map((f) =>
    Math.round(65536 * f((turnDeg * Math.PI) / 180)),
  );
  return Buffer.from(Int32Array.of(cos, sin, 0, -sin, cos, 0, 0, 0, 1 << 30).buffer);
}

/** The NAL units of an Annex B picture in hexadecimal, split without the product's help. */
export function nalsOf({ bytes }) {
  const text = Buffer.from(bytes).toString('latin1').replaceAll('\0\0\0\x01', '\0\0\x01');
  return text
    .split('\0\0\x01')
    .slice(1)
    .map((nal) => Buffer.from(nal, 'latin1').toString('hex'));
}

/** RFC 6184's sender: parameter sets aggregated, large units fragmented, the rest alone. */
export function packetiser({ sender = 1, sequence = 65_530, mostBytes = 1000 } = {}) {
  let timestamp = 0;
  return (picture) => {
    const nals = nalsOf(picture).map((nal) => Buffer.from(nal, 'hex'));
    const sets = nals.filter((nal) => [7, 8].includes(nal[0] & 31));
    const aggregate = Buffer.concat([
      Buffer.of(24),
      ...sets.flatMap((nal) => [Buffer.of(0, nal.length), nal]),
    ]);
    const payloads = sets.length > 0 ? [aggregate] : [];
    for (const nal of nals.filter((other) => !sets.includes(other))) {
      if (nal.length <= mostBytes) payloads.push(nal);
      for (let at = 1; nal.length > mostBytes && at < nal.length; at += mostBytes) {
        const flags = (at === 1 ? 0x80 : 0) | (at + mostBytes >= nal.length ? 0x40 : 0);
        const head = Buffer.of((nal[0] & 0xe0) | 28, flags | (nal[0] & 31));
        payloads.push(Buffer.concat([head, nal.subarray(at, at + mostBytes)]));
      }
    }
    timestamp += 90_000 / RATE_HZ;
    return payloads.map((payload, i) => {
      const header = Buffer.alloc(12);
      header.set([0x80, i === payloads.length - 1 ? 0x80 | 96 : 96]);
      header.writeUInt16BE(sequence++ % 65_536, 2);
      header.writeUInt32BE(timestamp, 4);
      header.writeUInt32BE(sender, 8);
      return Buffer.concat([header, payload]);
    });
  };
}
