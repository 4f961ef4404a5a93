import { Recording } from '../../electron/recording/recording';

export async function readSamples(path, options = {}) {
  const all = [];
  const recording = await Recording.open(path);
  for await (const { samples } of recording.read({ wants: () => true, ...options }))
    all.push(...samples);
  return all;
}
