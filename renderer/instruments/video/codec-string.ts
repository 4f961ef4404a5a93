const SPS = 7;

/** RFC 6381's name for a key frame's codec: the profile, constraints and level of its SPS. */
export function codecStringOf(unit: Uint8Array): string | undefined {
  for (let i = 0; i + 7 <= unit.length; i++) {
    const isStart = unit[i] === 0 && unit[i + 1] === 0 && unit[i + 2] === 1;
    if (!isStart || (unit[i + 3] & 0x1f) !== SPS) continue;
    const digits = Array.from(unit.subarray(i + 4, i + 7), (byte) =>
      byte.toString(16).padStart(2, '0'),
    );
    return `avc1.${digits.join('')}`;
  }
  return undefined;
}
