import type { LeftOut, Mosaic } from '../contract/mosaic';

const REASONS: Record<keyof LeftOut, string> = {
  repeated: 'showed nothing new',
  noWall: 'were taken without the wall in view',
  unplaced: 'had no station or depth',
  tooFast: "were taken faster than the survey's limit",
  obscured: 'did not show the face clearly',
  outOfReach: "were beyond the survey's range or angle",
  undecodable: 'were chosen but are missing or damaged, which leaves holes',
};

export function leftOutText(leftOut: LeftOut): string {
  return (Object.keys(REASONS) as (keyof LeftOut)[])
    .filter((reason) => leftOut[reason] > 0)
    .map((reason) => `${leftOut[reason]} ${REASONS[reason]}`)
    .join('; ');
}

/** What a mosaic was made of, and what it was not. */
export function framesText({ frames, leftOut }: Mosaic): string {
  if (!leftOut)
    return 'An earlier version of Forebay built this mosaic, and may have missed most of the video. Build it again.';
  const others = leftOutText(leftOut);
  const made = `The mosaic is made of ${frames.length} ${frames.length === 1 ? 'frame' : 'frames'}.`;
  return others ? `${made} Of the rest, ${others}.` : made;
}
