/** Bytes to and from one device. Like a wire, it loses what is written while it is down. */
export interface Link {
  open(listener: LinkListener): void;
  write(bytes: Uint8Array): void;
  close(): void;
}

export interface LinkListener {
  /** Chunks end anywhere, with no regard for messages. */
  onBytes(bytes: Uint8Array): void;
  /** The link is down and retrying. `advice` says what a person can do about it. */
  onFault?(advice: string): void;
}
