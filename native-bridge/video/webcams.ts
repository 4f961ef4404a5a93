import type { Webcam } from './messages';

interface Listed {
  readonly name: string;
  readonly description: string;
  readonly type: string;
}

/**
 * From node-av's list. On Linux its `name` is a path and its `description` is for people. On
 * Windows and macOS it is the other way about, and FFmpeg takes the name that people read.
 */
export function webcamsAmong(devices: readonly Listed[], platform = process.platform): Webcam[] {
  return devices
    .filter(({ type }) => type === 'video')
    .map(({ name, description }) => ({
      device: name,
      title: (platform === 'linux' && description) || name,
    }));
}
