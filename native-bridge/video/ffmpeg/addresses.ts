import { resolve } from 'node:path';
import type { CameraSource } from '../packet';

export type FfmpegSource = Exclude<CameraSource, { kind: 'rtp' }>;

/** How FFmpeg is asked for a source. The user's text is never a protocol, a format or an option. */
export interface Address {
  readonly url: string;
  readonly format?: string;
  readonly options: Readonly<Record<string, string | number>>;
}

/** Formats that hold their own pictures. Playlists and the like would open what they name. */
const FILE_FORMATS =
  'mov,matroska,avi,mpegts,mpeg,mpegvideo,flv,asf,ogg,mxf,dv,ivf,h264,hevc,m4v,mjpeg,jpeg_pipe,gif,yuv4mpegpipe';
const RTSP_TIMEOUT_US = 5_000_000;
/** A live stream states its codec at once, and whatever is read while probing comes late. */
const LIVE = { analyzeduration: 100_000, fpsprobesize: 0 } as const;

/** The ways to open a source, best first. */
export function addressesOf(source: FfmpegSource, platform = process.platform): Address[] {
  switch (source.kind) {
    case 'file': {
      const options = { protocol_whitelist: 'file', format_whitelist: FILE_FORMATS };
      return [{ url: `file:${resolve(source.path)}`, options }];
    }
    case 'rtsp': {
      const parts = /^(rtsps?)(:\/\/[^\s\p{Cc}]+)$/iu.exec(source.url.trim());
      if (!parts) throw new Error('its address must begin with rtsp:// and have no spaces');
      const options = {
        ...LIVE,
        protocol_whitelist: 'tcp,tls,rtp,udp',
        rtsp_flags: 'prefer_tcp',
        allowed_media_types: 'video',
        timeout: RTSP_TIMEOUT_US,
      };
      return [{ url: parts[1].toLowerCase() + parts[2], format: 'rtsp', options }];
    }
    case 'webcam': {
      const { url, format, modes } = webcamOn(platform, source.device);
      return modes.map((mode) => ({
        url,
        format,
        options: { ...LIVE, ...mode, protocol_whitelist: 'none' },
      }));
    }
  }
}

function webcamOn(
  platform: NodeJS.Platform,
  device: string,
): { url: string; format: string; modes: Address['options'][] } {
  if (platform !== 'win32' && platform !== 'darwin') {
    if (!resolve('/', device).startsWith('/dev/'))
      throw new Error('a webcam is named like /dev/video0');
    // The driver gives the nearest size that it has.
    const modes: Address['options'][] = [
      { input_format: 'h264', video_size: '1920x1080' },
      { input_format: 'mjpeg', video_size: '1280x720' },
      {},
    ];
    return { url: resolve('/', device), format: 'v4l2', modes };
  }
  // On these systems, what follows a colon names a microphone.
  if (device.includes(':')) throw new Error('a webcam cannot be opened by a name with a colon');
  const modes: Address['options'][] = [
    { video_size: '1280x720', framerate: 30 },
    { framerate: 30 },
    {},
  ];
  return platform === 'win32'
    ? { url: `video=${device}`, format: 'dshow', modes }
    : { url: `${device}:none`, format: 'avfoundation', modes };
}
