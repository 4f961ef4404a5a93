import type * as Constants from 'node-av/constants';
import type * as Library from 'node-av/lib';

export type Ffmpeg = typeof Library & typeof Constants;

export class UnsupportedRuntime extends Error {}

/** In Electron 25, on Node 18, node-av aborts the process instead of throwing. */
const OLDEST_NODE = 20;

let loading: Promise<Ffmpeg> | undefined;

/**
 * The only way to node-av. Its thin layer is used alone: the layer above needs
 * `Promise.withResolvers`, and without it yields no frames and no error.
 */
export function loadFfmpeg(): Promise<Ffmpeg> {
  return (loading ??= load());
}

async function load(): Promise<Ffmpeg> {
  if (Number.parseInt(process.versions.node) < OLDEST_NODE) {
    throw new UnsupportedRuntime(
      `the video library needs Node ${OLDEST_NODE} or later, and this is ${process.versions.node}. ` +
        'Use a newer Electron, or "forebay serve"',
    );
  }
  const av = { ...(await import('node-av/lib')), ...(await import('node-av/constants')) };
  av.Log.setLevel(av.AV_LOG_QUIET);
  return av;
}

/** Throws FFmpeg's words for a negative result. They never quote the input. */
export function check(av: Ffmpeg, result: number): void {
  if (result >= 0) return;
  const words = av.FFmpegError.strerror(result);
  throw new Error(words.charAt(0).toLowerCase() + words.slice(1));
}
