import type { StageImage } from '../../../contract/pipeline';

/** Stretches values, whatever their range, from black to white. */
export function stageImage(values: Float32Array | Uint8Array, width: number): StageImage {
  let [least, most] = [Infinity, -Infinity];
  for (const value of values) {
    least = Math.min(least, value);
    most = Math.max(most, value);
  }
  const gain = most > least ? 255 / (most - least) : 0;
  const grey = new Uint8Array(values.length);
  for (let i = 0; i < grey.length; i++) grey[i] = Math.round(gain * (values[i] - least));
  return { width, height: values.length / width, grey };
}
