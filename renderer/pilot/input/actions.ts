import { computed, ref } from 'vue';
import type { PadAction } from '../../../electron/contract/piloting';
import { order, state } from '../../topside/connection';
import { streams } from '../../topside/streams';

const USUAL_STAND_OFF_M = 1.5;

/** What the pilot has typed, if anything. */
export const chosenStandOffM = ref<number>();
export const standOffM = computed(
  () => chosenStandOffM.value ?? state.inspection.survey?.standOffM ?? USUAL_STAND_OFF_M,
);
export const isArmed = computed(() => streams.live.value.latest.vehicle?.isArmed ?? false);

/** What a button, a key and the gamepad all do alike. */
export const ACTIONS: Record<PadAction, () => void> = {
  disarm() {
    order('pilot.disarm', {});
  },
  'wall hold'() {
    if (state.pilot.mode.name === 'wall hold') order('pilot.byHand', {});
    else order('pilot.hold', { standOffM: standOffM.value });
  },
  mark() {
    order('findings.mark', { stage: 'live' });
  },
  brighter() {
    order('pilot.lights', { by: 1 });
  },
  dimmer() {
    order('pilot.lights', { by: -1 });
  },
  'tilt up'() {
    order('pilot.tilt', { by: 1 });
  },
  'tilt down'() {
    order('pilot.tilt', { by: -1 });
  },
};
