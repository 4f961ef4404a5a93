import { computed } from 'vue';
import { BLUEROV2_DEVICES, newDevice, newProfile } from '../../../electron/contract/equipment';
import { MODELS, type Role, type ModelId } from '../../../electron/contract/models';
import type { LinkSettings } from '../../../electron/contract/link';
import { unusedName } from '../../home/listing';
import { ask, showRefusal, state } from '../../topside/connection';
import { copyOf, draftOf } from '../draft';

const USUAL_NAMES: Record<Role, string> = {
  sonar: 'Sonar',
  dvl: 'DVL',
  vehicle: 'Vehicle',
  nmea: 'NMEA',
  encoders: 'Encoders',
  motes: 'Motes',
  camera: 'Camera',
};

/** The profiles as they are being edited, the chosen one first. They outlive the screen. */
export const { draft: drafts, isEdited, revert } = draftOf(() => [...state.profiles]);
export const draft = computed(() => drafts.value[0]);
export function saveProfiles(then?: 'connect'): void {
  ask('setup.profiles', { profiles: copyOf(drafts.value) })
    .then(revert)
    .then(() => then && ask('dive.connect', {}))
    .catch(showRefusal);
}

export function chooseProfile(index: number): void {
  drafts.value.unshift(...drafts.value.splice(index, 1));
}

export function addProfile(preset?: 'BlueROV2'): void {
  const name = unusedName(preset ?? 'New profile', namesOf(drafts.value));
  drafts.value.unshift(newProfile(name, preset ? copyOf([...BLUEROV2_DEVICES]) : []));
}

export function addDevice(model: ModelId, link?: Partial<LinkSettings>): void {
  const { role, links } = MODELS[model];
  const usual = links.find(({ kind }) => kind === link?.kind) ?? links[0];
  const name = unusedName(USUAL_NAMES[role], namesOf(draft.value.devices));
  draft.value.devices.push(copyOf(newDevice(name, model, { ...usual, ...link } as LinkSettings)));
}

function namesOf(all: readonly { name: string }[]): string[] {
  return all.map(({ name }) => name);
}
