import type { LensSession } from '../../../electron/contract/calibration';
import type { Lens } from '../../../electron/contract/lens';
import { viewRadOf } from '../../../electron/geometry/lens';
import { degrees } from '../../../electron/geometry/plane';

const ENOUGH_PICTURES = 15;

/** What to do next with the board. */
export function cueOf(session: LensSession): { text: string; tone: 'good' | 'warning' | 'quiet' } {
  const { latest, board, pictures, partsSeen, isTilted } = session;
  if (partsSeen.every(Boolean) && isTilted && pictures >= ENOUGH_PICTURES)
    return { text: '● That is enough. Fit the lens.', tone: 'good' };
  if (latest?.other) {
    const text = `▲ ${latest.other.across}x${latest.other.down} corners are in view, not ${board.across}x${board.down}. Show the whole board.`;
    return { text, tone: 'warning' };
  }
  if (!latest?.corners) return { text: '○ No board in view. Show the whole of it.', tone: 'quiet' };
  if (!isTilted) return { text: '● Tilt the board by about 30°, each way in turn.', tone: 'good' };
  return partsSeen.every(Boolean)
    ? { text: '● Go on, nearer and further.', tone: 'good' }
    : { text: '● Move the board slowly into the parts marked +.', tone: 'good' };
}

export function lensText(lens: Lens): string {
  const { size, model, errorPx } = lens;
  const error = errorPx === undefined ? '' : `, RMS error ${errorPx.toFixed(2)} px`;
  return `${model ? 'Fisheye' : 'Standard'} model, ${Math.round(degrees(viewRadOf(lens)))}° wide, ${size.widthPx} × ${size.heightPx}${error}`;
}
