import { KEY_FRAME_SPACING, type VideoPacket } from '../../native-bridge/video/packet';

/** For each camera, what it takes to decode its latest picture: a key frame and all since. */
export class RecentVideo {
  readonly #runs = new Map<string, VideoPacket[]>();

  get cameras(): string[] {
    return [...this.#runs.keys()];
  }

  add(packet: VideoPacket): void {
    const run = (packet.isKey ? undefined : this.#runs.get(packet.camera)) ?? [];
    if (run.push(packet) > KEY_FRAME_SPACING.packets) run.shift();
    this.#runs.set(packet.camera, run);
  }

  /** What a decoder still needs, if the last packet that it had was `had`. */
  of(camera: string, had?: VideoPacket): VideoPacket[] {
    const run = this.#runs.get(camera) ?? [];
    const from = had ? run.lastIndexOf(had) + 1 : 0;
    return from > 0 || run.at(0)?.isKey ? run.slice(from) : [];
  }

  all(): VideoPacket[] {
    return this.cameras.flatMap((camera) => this.of(camera));
  }
}
