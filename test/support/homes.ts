import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { newDevice, newProfile } from '../../electron/contract/equipment';
import { scratchFolder } from './scratch';

/** A home with a copy of an inspection under each name. */
export function homeWith(inspections) {
  const home = scratchFolder();
  for (const [name, folder] of Object.entries(inspections))
    cpSync(folder, join(home, 'inspections', name), { recursive: true });
  return home;
}

/** A real dive, on a vehicle whose one device is not plugged in. */
export async function connect(window, args = {}) {
  const dvl = newDevice('DVL', 'pd6', { kind: 'serial', path: '/dev/forebay-none', baud: 9600 });
  await window.ask('setup.profiles', { profiles: [newProfile('Bench', [dvl])] });
  await window.ask('dive.connect', args);
}
