import { basename } from 'node:path';

/** GOPR0123 goes on as GP010123, GP020123; GH010123 as GH020123, and GX likewise. */
const GOPRO = /^G(?:OPR|[PHX](\d\d))(\d{4})\.mp4$/i;
const NATURAL_ORDER = new Intl.Collator('en', { numeric: true });

/**
 * A camera's numbered files in the order in which they were taken, and any others as they are given.
 * They are played end to end, so what is plainly not one recording is refused.
 */
export function inVideoOrder<Video extends { readonly name: string }>(
  videos: readonly Video[],
): Video[] {
  const chapters = videos.flatMap((video) => {
    const [, chapter = 0, recording] = GOPRO.exec(basename(video.name)) ?? [''];
    return recording ? [{ video, chapter: Number(chapter), recording }] : [];
  });
  if (chapters.length < videos.length) {
    const stems = new Set(videos.map(({ name }) => name.toLowerCase().replace(/[\d\s()_-]/g, '')));
    return [...videos].sort((a, b) => (stems.size > 1 ? 0 : NATURAL_ORDER.compare(a.name, b.name)));
  }

  chapters.sort((a, b) => a.chapter - b.chapter);
  for (const [i, next] of chapters.slice(1).entries()) {
    const names = `${chapters[i].video.name} and ${next.video.name}`;
    if (next.recording !== chapters[i].recording)
      throw new Error(`${names} are of different recordings; import them one at a time`);
    if (next.chapter !== chapters[i].chapter + 1)
      throw new Error(`${names} do not follow each other; a chapter is missing, or is there twice`);
  }
  return chapters.map(({ video }) => video);
}
