import { stat } from 'node:fs/promises';
import { CHUNK_BYTES } from '../contract/messages';
import { withoutSecrets } from '../contract/profile';
import type { Download } from '../contract/review';
import { readRange } from '../files/read-range';
import type { Send, Subscription } from './publisher';
import { Uploads } from './uploads';

/** A guest may only watch. */
export type Role = 'crew' | 'guest';

/** Sends all that the crew is sent, but for the cameras' passwords. */
export function forGuests(send: Send): Send {
  return (message) => {
    const profiles = message.type === 'state' && message.state.profiles?.map(withoutSecrets);
    send(profiles ? { ...message, state: { ...message.state, profiles } } : message);
  };
}

/** What a window may still ask of the pilot when it is out of sight. None moves the vehicle. */
const WHILE_HIDDEN = ['pilot.take', 'pilot.giveUp', 'pilot.lose', 'pilot.disarm'];

/** What the topside keeps for one window. */
export class Client {
  readonly uploads = new Uploads();
  isHidden = false;
  readonly #offered: string[] = [];

  constructor(
    readonly id: number,
    readonly subscription: Subscription,
    readonly role: Role,
  ) {}

  /** Throws if this window may not give the command. */
  checkMay(command: string): void {
    if (this.role === 'guest' && command !== 'window.keepUp')
      throw new Error('This link is only for watching.');
    // With its sticks refused, the vehicle's own failsafe can act.
    if (this.isHidden && command.startsWith('pilot.') && !WHILE_HIDDEN.includes(command))
      throw new Error('This window is out of sight.');
  }

  /** Lets the window fetch this file, and no other. */
  async offer(path: string, name: string): Promise<Download> {
    const { size: sizeBytes } = await stat(path);
    return { download: this.#offered.push(path) - 1, name, sizeBytes };
  }

  fetch(download: number, offset: number): Promise<Uint8Array> {
    const path = this.#offered.at(download);
    if (path === undefined) throw new Error('That file is not on offer.');
    return readRange(path, offset, CHUNK_BYTES);
  }

  close(): Promise<void> {
    this.subscription.cancel();
    return this.uploads.discardAll();
  }
}
