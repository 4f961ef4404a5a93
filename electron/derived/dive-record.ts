import type { DiveRecord, Fix } from '../contract/dive-record';

export function recordOf(
  { dives }: { readonly dives?: readonly DiveRecord[] },
  file: string,
): DiveRecord | undefined {
  return dives?.find((dive) => dive.recording === file);
}

export function fixesOf({ resets, corrections }: DiveRecord): Fix[] {
  return resets.flatMap(({ by, timeS, toM }, reset) => {
    const { stationM = toM } = corrections?.find((each) => each.reset === reset) ?? {};
    return by === 'fix' ? [{ reset, timeS, givenM: toM, stationM }] : [];
  });
}

/** Undefined if nothing was recorded of it. */
export function poolLevelOf({ poolLevelM, levels }: DiveRecord): number | undefined {
  return poolLevelM ?? levels.at(-1)?.poolLevelM;
}
