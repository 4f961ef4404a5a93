import { shallowRef, triggerRef, watch, type ShallowRef } from 'vue';
import type { StreamName } from '../../../../electron/contract/messages';
import { USUAL_LIMITS } from '../../../../electron/contract/site';
import { state } from '../../../topside/connection';
import { useInspection } from '../../../topside/inspection';
import { useDive, useStreamName } from '../../../topside/streams';
import { LiveMosaic } from './live-mosaic';

/** At a survey's speed, the camera moves about a pixel of the mosaic in this long. */
const SAME_MOMENT_S = 0.1;

/** They outlast a seek and a change of screen. Each changes in place, and says so. */
const mosaics: Record<StreamName, ShallowRef<LiveMosaic>> = {
  live: shallowRef(new LiveMosaic()),
  replay: shallowRef(new LiveMosaic()),
};

function startAfresh(stream: StreamName): void {
  mosaics[stream].value.dispose();
  mosaics[stream].value = new LiveMosaic();
}

watch(
  () => state.replay.kind === 'recording' && state.replay.startedMs,
  startAfresh.bind(null, 'replay'),
);
// After a correction, or once the coverage has been cleared, what was painted no longer holds.
watch(
  [() => state.inspection.path, () => state.inspection.correctedAt],
  startAfresh.bind(null, 'live'),
);
watch(
  () => state.coverage.length === 0,
  (isCleared) => {
    if (isCleared) startAfresh('live');
  },
);

export function useMosaic(): ShallowRef<LiveMosaic> {
  return mosaics[useStreamName()];
}

/** Gives the function to which each of a camera's pictures is offered. */
export function useMosaicOffer(): (
  camera: string,
  canvas: HTMLCanvasElement,
  timeS: number,
) => Promise<void> {
  const [dive, mosaic, { isOwn }] = [useDive(), useMosaic(), useInspection()];
  return async (camera, canvas, timeS) => {
    const view = dive.value.viewAt(camera, timeS, SAME_MOMENT_S);
    const limits = (isOwn.value ? state.inspection.survey : undefined) ?? USUAL_LIMITS;
    if (view && (await mosaic.value.offer(canvas, { view, limits }))) triggerRef(mosaic);
  };
}
