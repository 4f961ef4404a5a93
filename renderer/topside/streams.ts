import { inject, provide, shallowRef, triggerRef, type InjectionKey, type ShallowRef } from 'vue';
import type { Feed, StreamName } from '../../electron/contract/messages';
import { DiveHistory } from './dive-history';

/** Each changes in place, and says so at most once a frame. */
export const streams: Record<StreamName, ShallowRef<DiveHistory>> = {
  live: shallowRef(new DiveHistory()),
  replay: shallowRef(new DiveHistory()),
};

const STREAM: InjectionKey<StreamName> = Symbol('stage');
const changed = new Set<StreamName>();

/** A screen says which stage its instruments show. They are the same instruments on either. */
export function provideStream(name: StreamName): void {
  provide(STREAM, name);
}

export function useStreamName(): StreamName {
  return inject(STREAM, 'live');
}

export function useDive(): ShallowRef<DiveHistory> {
  return streams[useStreamName()];
}

export function absorb({ stage, isFresh, nowS, samples }: Feed): void {
  const history = streams[stage];
  if (isFresh) history.value = new DiveHistory();
  if (samples.length === 0 && nowS === history.value.nowS) return;
  history.value.add(samples, nowS);
  if (changed.size === 0) requestAnimationFrame(announce);
  changed.add(stage);
}

function announce(): void {
  for (const stage of changed) triggerRef(streams[stage]);
  changed.clear();
}
