import { join } from 'node:path';
import type { Deliverable } from '../contract/deliverables';
import { gatherEvidence, type Evidence } from '../report/evidence';
import { writeZip } from './archive';
import type { DeliveryOrder } from './deliver';
import { stage, type OnProgress } from './progress';

interface Order extends Omit<DeliveryOrder, 'out'> {
  /** An empty folder for all that is made. */
  readonly into: string;
  /** Of the main file, if there is one. */
  readonly name: string;
  /** Where to pack that folder afterwards, if anywhere. */
  readonly zip?: string;
}

const ZIP_SHARE = 0.1;

/** A job. It gives a warning for whatever it had to leave out. */
export async function makeDeliverable(
  { folder, units, deliverable, into, name, zip }: Order,
  onProgress: OnProgress,
): Promise<string[]> {
  const evidence = await gatherEvidence(folder, units);
  const made = zip === undefined ? 1 : 1 - ZIP_SHARE;
  await write(evidence, deliverable, { into, name }, stage(onProgress, 0, made));
  if (zip !== undefined) await writeZip(into, zip, stage(onProgress, made, 1));
  return [...new Set([...evidence.faults.sentences, ...evidence.lettering.warnings])];
}

/** Each kind loads its own libraries. */
async function write(
  evidence: Evidence,
  deliverable: Deliverable,
  { into, name }: Pick<Order, 'into' | 'name'>,
  onProgress: OnProgress,
): Promise<unknown> {
  const out = join(into, name);
  switch (deliverable.kind) {
    case 'package': {
      const { writePackage } = await import('./package/package');
      return writePackage(evidence, deliverable, into, onProgress);
    }
    case 'drawing':
    case 'model': {
      const plan = await (await import('./face/plan')).planOf(evidence);
      if (!plan) throw new Error('There is no face to draw: no site, and nothing with a place.');
      return deliverable.kind === 'drawing'
        ? (await import('./face/dxf')).writeDxf(evidence, plan, out, onProgress)
        : (await import('./face/gltf')).writeGlb(evidence, plan, out, onProgress);
    }
    case 'track':
      return (await import('./track')).writeTrack(evidence, out, onProgress);
    case 'clips': {
      if (evidence.findings.length === 0) throw new Error('This inspection has no findings.');
      const { writeClips } = await import('./video/clips');
      const clips = await writeClips(evidence, deliverable, into, onProgress);
      if (clips.size === 0) throw new Error(evidence.faults.sentences.at(-1));
      return clips;
    }
    case 'clip':
      return (await import('./video/clips')).writeClip(evidence, deliverable, out, onProgress);
    case 'video':
      return (await import('./video/film')).writeVideo(evidence, deliverable, out, onProgress);
  }
}
