import { readFile } from 'node:fs/promises';
import type { NetworkCamera } from '../contract/network';
import { NO_NETWORK, type NetworkSetup } from '../contract/network-setup';
import { readCameraFile, wholeCamera } from '../logs/network/camera-file';
import { placeCamera } from '../trackers/network/placement';
import type { Client } from './client';
import type { DiveService } from './dive/service';
import type { Handlers } from './requests';
import type { Services } from './services';

/** Sets up the cameras that watch the surface marker. */
export function networkHandlers(
  { inspections }: Services,
  dives: DiveService,
): Handlers<'network'> {
  const current = (): NetworkSetup => inspections.current.content.network ?? NO_NETWORK;
  async function change(client: Client, changes: Partial<NetworkSetup>): Promise<void> {
    dives.checkControl(client);
    const saved = inspections.change({ network: { ...current(), ...changes } });
    dives.current?.sayWhatIsSet();
    await saved;
  }
  const withCameras = (cameras: readonly NetworkCamera[]): NetworkCamera[] =>
    [
      ...current().cameras.filter(({ id }) => !cameras.some((other) => other.id === id)),
      ...cameras,
    ].sort((a, b) => a.id.localeCompare(b.id));

  return {
    'network.configure': (changes, client) => change(client, changes),
    'network.remove': ({ id }, client) =>
      change(client, { cameras: current().cameras.filter((camera) => camera.id !== id) }),
    'network.place': async ({ camera: unplaced, points }, client) => {
      const { camera, errorsPx } = placeCamera(unplaced, points);
      await change(client, { cameras: withCameras([camera]) });
      return errorsPx;
    },
    'network.import': async ({ upload, id }, client) => {
      const { path, name } = client.uploads.get(upload);
      try {
        const imported = readCameraFile(await readFile(path));
        // A lens alone is given back, for placing by points.
        if (imported.length === 1 && !imported[0].pose) {
          const [{ intrinsics, model, distortion }] = imported;
          return { intrinsics, ...(model && { model }), distortion };
        }
        const cameras = imported.map((camera, i) =>
          wholeCamera(imported.length === 1 ? { id, ...camera } : camera, i),
        );
        await change(client, { cameras: withCameras(cameras) });
        return null;
      } catch (cause) {
        throw new Error(`${name}: ${(cause as Error).message}`, { cause });
      } finally {
        await client.uploads.discard(upload);
      }
    },
  };
}
