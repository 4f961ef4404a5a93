const VIDEO_NAME =
  /\.(mp4|m4v|mov|mkv|webm|avi|m?ts|m2ts|mpe?g|vob|flv|asf|wmv|ogv|mxf|dv|h?26[45]|hevc|mjpe?g)$/i;

/** Only a hint, for before the file has been read. */
export function isVideoName(name: string): boolean {
  return VIDEO_NAME.test(name);
}
