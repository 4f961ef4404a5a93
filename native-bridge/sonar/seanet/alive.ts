import { viewOf } from '../../links/frame-scanner';

/** The head's heartbeat: the payload of mtAlive. */
export interface Alive {
  readonly headTimeMs: number;
  readonly position: number;
  readonly isCentred: boolean;
  readonly hasParameters: boolean;
}

const ALIVE_BYTES = 8;
const Info = {
  recentring: 0x01,
  centred: 0x02,
  motorOn: 0x08,
  noParameters: 0x40,
  configured: 0x80,
};

export function decodeAlive(payload: Uint8Array): Alive | undefined {
  if (payload.length < ALIVE_BYTES) return undefined;
  const view = viewOf(payload);
  const info = view.getUint8(7);
  return {
    headTimeMs: view.getUint32(1, true),
    position: view.getUint16(5, true),
    isCentred: (info & Info.recentring) === 0,
    hasParameters: (info & Info.noParameters) === 0,
  };
}

export function encodeAlive(alive: Alive): Uint8Array {
  const payload = new Uint8Array(ALIVE_BYTES);
  const view = viewOf(payload);
  const centring = alive.isCentred ? Info.centred : Info.recentring;
  const parameters = alive.hasParameters ? Info.configured : Info.noParameters;
  view.setUint8(0, alive.hasParameters ? 0x00 : 0x80);
  view.setUint32(1, alive.headTimeMs, true);
  view.setUint16(5, alive.position, true);
  view.setUint8(7, Info.motorOn | centring | parameters);
  return payload;
}
