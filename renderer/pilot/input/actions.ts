import { computed, ref } from 'vue';
import type { PadAction } from '../../../electron/contract/piloting';
import { order, state } from '../../topside/connection';
import { streams } from '../../topside/streams';

const USUAL_STAND_OFF_M = 1.5;

/** What the pilot has typed, if anything. */
const chosenStandOffM = ref<number>();
/** The one that is being held, or else the one that wall hold would start with. */
export const standOffM = computed(() => {
  const { mode } = state.pilot;
  if (mode.name === 'wall hold') return mode.standOffM;
  return chosenStandOffM.value ?? state.inspection.survey?.standOffM ?? USUAL_STAND_OFF_M;
});
export const hasVehicle = computed(() => streams.live.value.latest.vehicle !== undefined);
export const isArmed = computed(() => streams.live.value.latest.vehicle?.isArmed ?? false);

export function chooseStandOff(metres: number | undefined): void {
  chosenStandOffM.value = metres;
  if (metres !== undefined && state.pilot.mode.name === 'wall hold')
    order('pilot.hold', { standOffM: metres });
}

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
