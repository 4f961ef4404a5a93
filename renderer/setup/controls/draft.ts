import { ask, showRefusal, state } from '../../topside/connection';
import { copyOf, draftOf } from '../draft';

export const controlsDraft = draftOf(() => state.controls);

export function saveControls(): void {
  ask('setup.controls', copyOf(controlsDraft.draft.value)).then(controlsDraft.revert, showRefusal);
}
