import { onUnmounted, shallowRef, watch, type ShallowRef } from 'vue';
import type { VideoPacket } from '../../../electron/contract/video';
import { JpegStream } from '../../instruments/video/jpeg-stream';

/** The bench's latest picture, decoded. It is closed when the next one comes. */
export function usePicture(packet: () => VideoPacket | null): ShallowRef<ImageBitmap | undefined> {
  const picture = shallowRef<ImageBitmap>();
  const show = (next?: ImageBitmap | VideoFrame): void => {
    picture.value?.close();
    picture.value = next as ImageBitmap | undefined;
  };
  const stream = new JpegStream({
    onPicture: show,
    onFault: () => {
      show();
    },
  });
  watch(
    () => packet()?.timeS,
    () => {
      const latest = packet();
      if (latest) stream.push(latest);
    },
    { immediate: true },
  );
  onUnmounted(() => {
    stream.close();
    show();
  });
  return picture;
}
