import type { Sample } from './samples';
import type { TopsideState } from './state';

/** Files cross in pieces of this size. */
export const CHUNK_BYTES = 1 << 20;

/** Both hosts hold the window to this: it runs its own code and talks to its own station. */
export const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "font-src 'self'",
  "img-src 'self' blob:",
  "connect-src 'self'",
  "frame-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

export interface Request {
  readonly id: number;
  readonly command: string;
  readonly args: unknown;
}

export type TopsideMessage =
  | { readonly type: 'state'; readonly state: Partial<TopsideState> }
  | Feed
  | { readonly type: 'result'; readonly id: number; readonly result: unknown }
  | { readonly type: 'refusal'; readonly id: number; readonly reason: string };

export type StreamName = 'live' | 'replay';

/** Sent many times a second even when it is empty, so that silence means a fault. */
export interface Feed {
  readonly type: 'feed';
  readonly stage: StreamName;
  /** Whether what came before belongs to another dive, and is to be forgotten. */
  readonly isFresh: boolean;
  /** On the dive's clock. */
  readonly nowS: number;
  readonly samples: readonly Sample[];
}

/** A window's line to the topside: the preload script in Electron, a WebSocket in a browser. */
export interface Transport {
  /** Each time the line comes up, the topside starts by sending its whole state. */
  open(onMessage: (message: TopsideMessage) => void): void;
  send(request: Request): void;
}

/** The IPC channels of the desktop shell. */
export const Channel = { open: 'forebay:open', message: 'forebay:message' } as const;
