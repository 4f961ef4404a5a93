import { stat } from 'node:fs/promises';
import { CHUNK_BYTES } from '../contract/messages';
import { withoutSecrets } from '../contract/profile';
import type { Download } from '../contract/review';
import { readRange } from '../files/read-range';
import type { Alarms } from './alarms';
import type { Send, Watch } from './board';
import type { Handlers } from './requests';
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

/** What the station keeps for one window. */
export class Client {
  readonly uploads = new Uploads();
  readonly #offered: string[] = [];

  constructor(
    readonly id: number,
    readonly watch: Watch,
    readonly role: Role,
  ) {}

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
    this.watch.cancel();
    return this.uploads.discardAll();
  }
}

export function windowHandlers(alarms: Alarms): Handlers<'window'> {
  return {
    'window.beginUpload': ({ name }, { uploads }) => uploads.begin(name),
    'window.upload': ({ upload, bytes }, { uploads }) => uploads.append(upload, bytes),
    'window.discardUpload': ({ upload }, { uploads }) => uploads.discard(upload),
    'window.download': ({ download, offset }, client) => client.fetch(download, offset),
    'window.keepUp': (_, { watch }) => {
      watch.keepUp();
    },
    'window.dismissAlarm': ({ cause }) => {
      alarms.dismiss(cause);
    },
  };
}
