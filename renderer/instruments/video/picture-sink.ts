/** Where a decoder leaves its work. */
export interface PictureSink {
  /** The picture is the sink's to close. */
  onPicture(picture: VideoFrame | ImageBitmap, timeS: number): void;
  onFault(advice: string): void;
}
