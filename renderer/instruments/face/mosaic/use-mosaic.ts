import { computed, onUnmounted, shallowRef, triggerRef, watch, type ShallowRef } from 'vue';
import type { StreamName } from '../../../../electron/contract/messages';
import { USUAL_LIMITS } from '../../../../electron/contract/site';
import { state } from '../../../topside/connection';
import { useInspection } from '../../../topside/inspection';
import { useDive, useStreamName } from '../../../topside/streams';
import { PictureReducer } from '../../video/pixels';
import { GrowingMosaic } from './growing-mosaic';

/** A pixel of this is about one of the mosaic, at the usual stand-offs. */
const PICTURE_PX = 256;
/** At a survey's speed, the camera moves about a pixel of the mosaic in this long. */
const SAME_MOMENT_S = 0.1;

/** They outlast a seek and a change of screen. Each changes in place, and says so. */
const mosaics: Record<StreamName, ShallowRef<GrowingMosaic>> = {
  live: shallowRef(new GrowingMosaic()),
  replay: shallowRef(new GrowingMosaic()),
};

const replayed = computed(() => state.replay.kind === 'recording' && state.replay.startedMs);
watch(replayed, () => (mosaics.replay.value = new GrowingMosaic()));
watch(
  [
    () => state.inspection.path,
    () => state.inspection.correctedAt,
    () => state.coverage.length > 0,
  ],
  ([path, correctedAt, hasSeen], [pathBefore, correctedBefore]) => {
    const isOutdated = path !== pathBefore || correctedAt !== correctedBefore || !hasSeen;
    if (isOutdated) mosaics.live.value = new GrowingMosaic();
  },
);

export function useMosaic(): ShallowRef<GrowingMosaic> {
  return mosaics[useStreamName()];
}

/** Gives the function that is offered each picture, and paints those that are wanted. */
export function useMosaicPainter(): (
  camera: string,
  canvas: HTMLCanvasElement,
  timeS: number,
) => Promise<void> {
  const [dive, mosaic, { isOwn }] = [useDive(), useMosaic(), useInspection()];
  const reducer = new PictureReducer();
  onUnmounted(() => {
    reducer.dispose();
  });
  return async (camera, canvas, timeS) => {
    const { value: growing } = mosaic;
    const view = dive.value.viewAt(camera, timeS, SAME_MOMENT_S);
    const limits = (isOwn.value ? state.inspection.survey : undefined) ?? USUAL_LIMITS;
    if (!view || !growing.wants(view, limits)) return;
    const picture = await reducer.reduce(canvas, PICTURE_PX);
    if (!picture) return;
    growing.paint(picture, view, limits);
    triggerRef(mosaic);
  };
}
