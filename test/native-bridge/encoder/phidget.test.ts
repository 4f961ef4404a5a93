import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { SteppedClock, systemClock } from '../../../native-bridge/clock';
import { PhidgetDriver } from '../../../native-bridge/encoder/phidget/driver';
import { PhidgetEmulator } from '../../../native-bridge/encoder/phidget/emulator';
import {
  encode1047,
  PhidgetDecoder,
  PHIDGETS,
} from '../../../native-bridge/encoder/phidget/reports';
import { memoryLinks } from '../../../native-bridge/links/memory';
import { accessAdvice, listUsbDevices, UsbLink } from '../../../native-bridge/links/usb';
import { hex, joined, splits } from '../../support/bytes';
import { reports, running } from '../../support/driver-bench';

const REPORT_1047 = hex(
  `80187FFF017700000006 7FF57FFF017700000006 ${'7FFF7FFF017700000004'.repeat(2)}`,
);

test.each([
  ['1047', REPORT_1047, [25, -10, undefined, undefined]],
  ['1057', hex('0000E803FDFF'), [-3]],
])("a %s's published report decodes however it is split", (model, report, changes) => {
  fc.assert(
    fc.property(splits(joined(report, report)), (chunks) => {
      const decoder = new PhidgetDecoder(model);
      expect(chunks.flatMap((chunk) => decoder.push(chunk))).toEqual([changes, changes]);
    }),
  );
});

test("the emulator's report is the published one", () => {
  expect(Uint8Array.from(encode1047([25, -10]))).toEqual(REPORT_1047);
});

test.each(['1047', '1057'])('a %s counts on through a reboot', (model) => {
  const [clock, heard, wheels] = [new SteppedClock(), reports(), { left: 500, right: 500 }];
  const [left, right] = [memoryLinks(clock), memoryLinks(clock)];
  const end = (i) => ({ model, clock, link: left[i], rightLink: right[i] });
  const device = new PhidgetEmulator({ ...end(1), counts: () => wheels });
  running(device, new PhidgetDriver({ ...end(0), ...heard.callbacks }));
  for (let i = 0; i < 2; i++) {
    clock.advance(0.5);
    wheels.left += 100_000;
    wheels.right -= 7;
    clock.advance(0.5);
    device.reboot();
  }
  expect(heard.last('wheels')).toMatchObject({ leftCounts: 200_000, rightCounts: -14 });
});

describe('over USB', () => {
  /** A 1047 as WebUSB shows it. Every third read times out. */
  function fakeDevice(directions = ['in'], changes = {}) {
    let [mask, reads, isClaimed] = [0, 0, false];
    const device = {
      vendorId: 0x06c2,
      productId: 0x004f,
      deviceVersionMajor: 1,
      productName: 'PhidgetEncoder',
      serialNumber: '42',
      configuration: {
        interfaces: [{ alternate: { endpoints: directions.map((direction) => ({ direction })) } }],
      },
      isPlugged: true,
      owed: 0,
      open: async () => {},
      close: vi.fn(async () => (mask = 0)),
      detachKernelDriver: () => Promise.reject(new Error('no driver')),
      async claimInterface() {
        if (isClaimed) throw new Error('interface is busy');
        isClaimed = true;
      },
      releaseInterface: async () => (isClaimed = false),
      transferOut: vi.fn(async (_, report) => (mask = report[0])),
      controlTransferOut: vi.fn(async (_, report) => (mask = report[0])),
      async transferIn(endpoint, length) {
        await new Promise((resolve) => setTimeout(resolve, 8));
        if (!device.isPlugged || !isClaimed || endpoint !== 1) throw new Error('Disconnected');
        if (++reads % 3 === 0) throw new Error('transferIn error: Cancelled');
        const report = new Uint8Array(length);
        report.set(encode1047(mask === 3 ? [device.owed, -device.owed] : []));
        if (mask === 3) device.owed = 0;
        return { status: 'ok', data: new DataView(report.buffer) };
      },
      ...changes,
    };
    return device;
  }
  function connect(device) {
    const heard = reports();
    const link = new UsbLink(PHIDGETS[1047], async () => (device.isPlugged ? [device] : []));
    const driver = new PhidgetDriver({ link, clock: systemClock, ...heard.callbacks });
    running(driver);
    return { heard, driver };
  }

  test.each([
    ['controlTransferOut', ['in']],
    ['transferOut', ['in', 'out']],
  ])(
    'turns the channels on by %s, again after an unplug, and lets go',
    async (method, directions) => {
      const device = fakeDevice(directions, { owed: 25 });
      const { heard, driver } = connect(device);
      await expect.poll(() => heard.last('wheels')?.leftCounts).toBe(25);
      device.isPlugged = false;
      await expect.poll(() => heard.faults[0]).toMatch(/unplugged/);
      Object.assign(device, { isPlugged: true, owed: 5 });
      await expect.poll(() => heard.last('wheels').rightCounts).toBe(-30);
      expect(device[method]).toHaveBeenCalledTimes(2);
      driver.stop();
      await expect.poll(() => device.close.mock.calls.length).toBe(2);
    },
  );

  test.each([
    [/No Phidget 1047 is plugged in/, { isPlugged: false }],
    [/is version 2/, { deviceVersionMajor: 2 }],
    [
      /Cannot open the Phidget 1047 \(permission denied\). Close/,
      { open: () => Promise.reject(new Error('permission denied')) },
    ],
    [/too short/, { transferIn: async () => ({ data: new DataView(new ArrayBuffer(8)) }) }],
  ])('advises %s', async (advice, changes) => {
    const { heard } = connect(fakeDevice(['in'], changes));
    await expect.poll(() => heard.faults[0]).toMatch(advice);
  });

  test("gives the interface back to the system's driver", async () => {
    const attachKernelDriver = vi.fn(async () => {});
    const device = fakeDevice(['in'], { detachKernelDriver: async () => {}, attachKernelDriver });
    const { heard, driver } = connect(device);
    await expect.poll(() => heard.last('wheels')).toBeDefined();
    driver.stop();
    await expect.poll(() => attachKernelDriver.mock.calls).toEqual([[0]]);
  });

  test('on Windows, advises the driver that it needs', () => {
    expect(accessAdvice('06c2:004f', 'win32')).toMatch('06c2:004f the WinUSB driver');
  });

  test('lists devices, and none where there is no bus', async () => {
    expect(await listUsbDevices(async () => [fakeDevice()])).toEqual([
      { vendorId: 0x06c2, productId: 0x4f, name: 'PhidgetEncoder', serialNumber: '42' },
    ]);
    expect(await listUsbDevices(() => Promise.reject(new Error('no bus')))).toEqual([]);
  });
});
