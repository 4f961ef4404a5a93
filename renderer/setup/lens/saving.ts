import type { Lens } from '../../../electron/contract/lens';
import { VIEW_RAD } from '../../../electron/contract/profile';
import { viewRadOf } from '../../../electron/geometry/lens';
import { ask, refusal, state } from '../../topside/connection';
import { uploadFile } from '../../topside/upload';
import { isEdited } from '../devices/drafts';
import { copyOf } from '../draft';

/** Gives a camera of the profile in use a lens, or takes its lens away. */
export async function saveLens(camera: string, lens: Lens | undefined): Promise<void> {
  // Saving starts the devices' form afresh.
  if (isEdited.value) throw new Error('Save or undo the changes on the Devices page first.');
  const [profile, ...others] = state.profiles;
  // The survey spaces its lanes by these two.
  const shape = lens && {
    viewRad: Math.max(VIEW_RAD.least, Math.min(VIEW_RAD.most, viewRadOf(lens))),
    aspect: lens.size.widthPx / lens.size.heightPx,
  };
  const devices = profile.devices.map((device) =>
    device.name === camera ? { ...device, ...shape, lens } : device,
  );
  refusal.value = '';
  await ask('setup.profiles', { profiles: copyOf([{ ...profile, devices }, ...others]) });
}

export async function importLens(camera: string, file: File): Promise<void> {
  await saveLens(camera, await ask('lens.import', { upload: await uploadFile(file), camera }));
}
