import { clearingLevels, type Level } from './levels';
import type { WithPicture } from './picture-worker';
import { reduced } from './pixels';

const WIDTH_PX = 96;

onmessage = ({ data }: MessageEvent<WithPicture<{ before?: readonly Level[] }>>) => {
  postMessage(clearingLevels(reduced(data.picture, WIDTH_PX), data.before));
};
