/// <reference types="w3c-web-usb" />
import type { usb } from 'usb';
import type { Link, LinkListener } from './link';

/** A kind of HID device whose input reports all have one layout. */
export interface UsbModel {
  readonly name: string;
  readonly vendorId: number;
  readonly productId: number;
  /** Any other is refused, since it may mean something else by the same bytes. */
  readonly versionMajor: number;
  readonly reportBytes: number;
}

export interface UsbDeviceInfo {
  readonly vendorId: number;
  readonly productId: number;
  readonly name: string;
  readonly serialNumber?: string;
}

type Device = Awaited<ReturnType<typeof usb.getDevices>>[number];
export type GetDevices = () => Promise<Device[]>;

const RETRY_MS = 1000;
const INTERFACE = 0;
const ENDPOINT = 1;
/** The largest packet at full speed, and a multiple of every smaller size. */
const TRANSFER_BYTES = 64;
const SET_REPORT = {
  requestType: 'class',
  recipient: 'interface',
  request: 0x09,
  value: 0x0200,
  index: INTERFACE,
} as const;
/** A read that timed out is an error like any other, but for its words. */
const TIMED_OUT = /cancelled|timed? ?out/i;

/** The package is native code, so it is loaded only by those who use it. */
const systemDevices: GetDevices = async () => (await import('usb')).usb.getDevices();

/** Empty where there is no USB bus. */
export async function listUsbDevices(getDevices = systemDevices): Promise<UsbDeviceInfo[]> {
  const devices = await getDevices().catch(() => []);
  return devices.map((device) => ({
    vendorId: device.vendorId,
    productId: device.productId,
    name: textOf(device, 'productName') ?? `USB device ${idsOf(device)}`,
    serialNumber: textOf(device, 'serialNumber'),
  }));
}

/** Reports to and from a HID device, each cut to its model's length. Retries until it is closed. */
export class UsbLink implements Link {
  readonly #model: UsbModel & { readonly serialNumber?: string };
  readonly #getDevices: GetDevices;
  #listener?: LinkListener;
  #device?: Device;
  #retry?: NodeJS.Timeout;

  constructor(model: UsbModel & { readonly serialNumber?: string }, getDevices = systemDevices) {
    this.#model = model;
    this.#getDevices = getDevices;
  }

  open(listener: LinkListener): void {
    this.#listener = listener;
    void this.#run(listener);
  }

  write(bytes: Uint8Array): void {
    const [device, listener] = [this.#device, this.#listener];
    if (!device) return;
    send(device, Uint8Array.from(bytes)).catch((error: unknown) => {
      if (this.#device !== device) return;
      listener?.onFault?.(
        `The ${this.#model.name} took no set-up (${messageOf(error)}). Replug it.`,
      );
    });
  }

  /** The device is let go when the read in progress ends, within a second. */
  close(): void {
    clearTimeout(this.#retry);
    this.#listener = this.#device = undefined;
  }

  async #run(listener: LinkListener): Promise<void> {
    const advice = await this.#serve(listener);
    if (this.#listener !== listener || advice === undefined) return;
    this.#retry = setTimeout(() => void this.#run(listener), RETRY_MS);
    listener.onFault?.(advice);
  }

  /** Returns advice on why it ended, or nothing if the link was closed. */
  async #serve(listener: LinkListener): Promise<string | undefined> {
    const { name, versionMajor } = this.#model;
    const device = (await this.#getDevices().catch(() => [])).find(this.#isWanted.bind(this));
    if (!device) return `No ${name} is plugged in. Check the USB cable.`;
    if (device.deviceVersionMajor !== versionMajor) {
      return `This ${name} is version ${device.deviceVersionMajor}. Use one of version ${versionMajor}.`;
    }
    let hadDriver = false;
    try {
      await device.open();
      // This fails where there is no driver to detach. If one remains, the claim says so.
      hadDriver = await succeeds(device.detachKernelDriver(INTERFACE));
      await device.claimInterface(INTERFACE);
      return await this.#read(device, listener);
    } catch (error) {
      return `Cannot open the ${name} (${messageOf(error)}). ${accessAdvice(idsOf(device))}`;
    } finally {
      if (this.#device === device) this.#device = undefined;
      // Closing alone leaves the interface claimed. Each of these fails once it is unplugged.
      await succeeds(device.releaseInterface(INTERFACE));
      if (hadDriver) await succeeds(device.attachKernelDriver(INTERFACE));
      await succeeds(device.close());
    }
  }

  async #read(device: Device, listener: LinkListener): Promise<string | undefined> {
    const { name, reportBytes } = this.#model;
    const isOpen = (): boolean => this.#listener === listener;
    if (!isOpen()) return undefined;
    this.#device = device;
    listener.onUp?.();
    while (isOpen()) {
      const report = await receive(device);
      if (report === 'gone') return `The ${name} was unplugged. Plug it in again.`;
      if (report === 'quiet' || !isOpen()) continue;
      if (report.length < reportBytes)
        return `The ${name}'s reports are too short. Check its model.`;
      listener.onBytes(report.subarray(0, reportBytes));
    }
    return undefined;
  }

  #isWanted(device: Device): boolean {
    const { vendorId, productId, serialNumber } = this.#model;
    if (device.vendorId !== vendorId || device.productId !== productId) return false;
    return serialNumber === undefined || textOf(device, 'serialNumber') === serialNumber;
  }
}

function succeeds(attempt: Promise<unknown>): Promise<boolean> {
  return attempt.then(
    () => true,
    () => false,
  );
}

export function accessAdvice(ids: string, platform = process.platform): string {
  const close = 'Close any program that has it';
  if (platform === 'win32') return `${close}, and give ${ids} the WinUSB driver, as with Zadig.`;
  if (platform === 'darwin') return `${close}. macOS may be keeping it for its own HID driver.`;
  return `${close}, and allow ${ids} with a udev rule.`;
}

async function receive(device: Device): Promise<Uint8Array | 'quiet' | 'gone'> {
  try {
    const { data } = await device.transferIn(ENDPOINT, TRANSFER_BYTES);
    if (!data) return 'gone';
    return data.byteLength === 0
      ? 'quiet'
      : new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
  } catch (error) {
    return TIMED_OUT.test(messageOf(error)) ? 'quiet' : 'gone';
  }
}

async function send(device: Device, report: Uint8Array<ArrayBuffer>): Promise<void> {
  const endpoints = device.configuration.interfaces[INTERFACE].alternate.endpoints;
  if (endpoints.some(({ direction }) => direction === 'out'))
    await device.transferOut(ENDPOINT, report);
  else await device.controlTransferOut(SET_REPORT, report);
}

/** Reading a device's strings may mean opening it, which may not be allowed. */
function textOf(device: Device, key: 'productName' | 'serialNumber'): string | undefined {
  try {
    return device[key] ?? undefined;
  } catch {
    return undefined;
  }
}

function idsOf({ vendorId, productId }: Device): string {
  return [vendorId, productId].map((id) => id.toString(16).padStart(4, '0')).join(':');
}

function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
