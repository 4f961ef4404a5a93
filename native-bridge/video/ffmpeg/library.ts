import type * as Constants from 'node-av/constants';
import type * as Library from 'node-av/lib';

export type Ffmpeg = typeof Library & typeof Constants;

let loading: Promise<Ffmpeg> | undefined;

/**
 * The only way to node-av. Its thin layer is used alone: the layer above needs
 * `Promise.withResolvers`, and without it yields no frames and no error.
 */
export function loadFfmpeg(): Promise<Ffmpeg> {
  return (loading ??= load());
}

async function load(): Promise<Ffmpeg> {
  // Node 18, in Electron 25, lacks these, and node-av aborts the process without them.
  for (const name of ['dispose', 'asyncDispose']) {
    if (!(name in Symbol)) Object.assign(Symbol, { [name]: Symbol.for(`nodejs.${name}`) });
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
