/** Bytes to and from one device. Like a wire, it loses what is written while it is down. */
export interface Link {
  open(listener: LinkListener): void;
  write(bytes: Uint8Array): void;
  /** Only a serial line has these. The first is the rate that it was made with. */
  readonly baudRate?: number;
  /** While the line is down, sets the rate at which it opens. A break waits for the change. */
  setBaudRate?(baudRate: number): void;
  /** A line break, or what stands for one. Resolves when it is over, or could not be made. */
  sendBreak?(): Promise<void>;
  /**
   * Called from inside `onBytes`: those bytes are the device's own. A link that others can speak on
   * writes to their sender from then on.
   */
  keepSender?(): void;
  close(): void;
}

export interface LinkListener {
  /** The link has come up, for the first time or again. Never called from inside `open`. */
  onUp?(): void;
  /** Chunks end anywhere, with no regard for messages. */
  onBytes(bytes: Uint8Array): void;
  /** The link is down and retrying. `advice` says what a person can do about it. */
  onFault?(advice: string): void;
}
