import fc from 'fast-check';

export const hex = (text) => Uint8Array.from(Buffer.from(text.replaceAll(/\s/g, ''), 'hex'));
export const joined = (...parts) => Uint8Array.from(Buffer.concat(parts));

/** Every way of cutting these bytes into chunks. */
export function splits(bytes) {
  return fc.array(fc.nat(bytes.length), { maxLength: 30 }).map((cuts) => {
    const edges = [0, ...cuts.sort((a, b) => a - b), bytes.length];
    return edges.slice(1).map((end, i) => bytes.subarray(edges[i], end));
  });
}
