import { computed } from 'vue';
import { state } from '../topside/connection';

/** Those that were marked in the recording being replayed. */
export const replayFindings = computed(() => {
  const { replay, inspection, findings } = state;
  const isOwn = replay.kind === 'recording' && replay.inspection === inspection.name;
  return isOwn ? findings.filter(({ recording }) => recording === replay.name) : [];
});
