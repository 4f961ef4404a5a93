/** One MCAP channel with its schema, which takes the same id. */
export interface Channel {
  readonly id: number;
  readonly topic: string;
  readonly encoding: 'json' | 'ros1';
  readonly schemaName: string;
  /** Asked for once, when the channel is first used. */
  schema(): string;
}

export interface Message {
  readonly channel: Channel;
  readonly data: Uint8Array;
}

const NS_A_SECOND = 1_000_000_000n;

/** A time on the dive's clock, as nanoseconds of UTC. */
export function utcNs(startedMs: number, timeS: number): bigint {
  return BigInt(startedMs) * 1_000_000n + BigInt(Math.round(timeS * 1e9));
}

export function diveTimeS(startedMs: number, timeNs: bigint): number {
  return Number(timeNs - utcNs(startedMs, 0)) / 1e9;
}

export function timestampOf(timeNs: bigint): { sec: number; nsec: number } {
  return { sec: Number(timeNs / NS_A_SECOND), nsec: Number(timeNs % NS_A_SECOND) };
}
