import { inject, provide, shallowRef, triggerRef, type InjectionKey, type ShallowRef } from 'vue';
import type { Feed, StageName } from '../../electron/contract/messages';
import { DiveHistory } from './dive-history';

/** Each changes in place, and says so at most once a frame. */
export const stages: Record<StageName, ShallowRef<DiveHistory>> = {
  live: shallowRef(new DiveHistory()),
  replay: shallowRef(new DiveHistory()),
};

const STAGE: InjectionKey<StageName> = Symbol('stage');
const changed = new Set<StageName>();

/** A screen says which stage its instruments show. They are the same instruments on either. */
export function provideStage(name: StageName): void {
  provide(STAGE, name);
}

export function useStageName(): StageName {
  return inject(STAGE, 'live');
}

export function useDive(): ShallowRef<DiveHistory> {
  return stages[useStageName()];
}

export function absorb({ stage, isFresh, nowS, samples }: Feed): void {
  const history = stages[stage];
  if (isFresh) history.value = new DiveHistory();
  if (samples.length === 0 && nowS === history.value.nowS) return;
  history.value.add(samples, nowS);
  if (changed.size === 0) requestAnimationFrame(announce);
  changed.add(stage);
}

function announce(): void {
  for (const stage of changed) triggerRef(stages[stage]);
  changed.clear();
}
