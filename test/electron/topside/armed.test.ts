import { expect, onTestFinished, test } from 'vitest';
import { newDevice, newProfile } from '../../../electron/contract/equipment';
import { NEUTRAL } from '../../../electron/contract/piloting';
import { systemClock } from '../../../native-bridge/clock';
import { UdpLink } from '../../../native-bridge/links/udp';
import { running } from '../../support/driver-bench';
import { EMULATORS } from '../../support/emulators';
import { heldUdpPort, LOOPBACK } from '../../support/loopback';
import { openTopside, windowOn } from '../../support/topside';

test('neither the devices nor a parameter can be changed while the vehicle is armed', async () => {
  const { port, release } = await heldUdpPort();
  await release();
  const device = newDevice('Vehicle', 'ardusub', { kind: 'udp listen', host: LOOPBACK, port });
  const window = windowOn(await openTopside());
  await window.ask('setup.profiles', { profiles: [newProfile('ROV', [device])] });
  await window.ask('dive.connect');
  await window.ask('pilot.take');
  const vehicle = EMULATORS.ardusub({
    link: new UdpLink({ host: LOOPBACK, port }),
    clock: systemClock,
  });
  // A busy machine must not set off its failsafes, and the checks then have something to mend.
  vehicle.parameters.set('FS_PILOT_INPUT', 0).set('FS_GCS_ENABLE', 0);
  running(vehicle);
  const sticks = setInterval(() => window.ask('pilot.sticks', NEUTRAL).catch(() => {}), 30);
  onTestFinished(() => clearInterval(sticks));
  await expect
    .poll(() => window.state.checks.find(({ id }) => id === 'failsafes')?.result)
    .toBe('failed');
  await expect
    .poll(() => window.ask('pilot.arm', { checked: window.state.controls.checklist }))
    .toBeUndefined();

  const profiles = [newProfile('ROV', [{ ...device, name: 'Renamed' }])];
  await expect(window.ask('setup.profiles', { profiles })).rejects.toThrow('Disarm');
  await expect(window.ask('checks.remedy', { id: 'failsafes' })).rejects.toThrow('Disarm');
  expect(vehicle.parameters.get('FS_PILOT_INPUT')).toBe(0);

  await window.ask('pilot.disarm');
  await window.ask('checks.remedy', { id: 'failsafes' });
  expect(vehicle.parameters.get('FS_PILOT_INPUT')).toBe(2);
  await window.ask('setup.profiles', { profiles });
});
