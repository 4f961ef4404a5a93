import { shownTimeOf, type VideoPacket } from '../../../native-bridge/video/packet';

/** A stretch of a dive, on its own clock. */
export interface Span {
  readonly fromS: number;
  readonly toS: number;
}

/** When one camera's packets came, from the first to the last. */
export interface Arrivals extends Span {
  readonly count: number;
  /** In which none came. */
  readonly gaps: readonly Span[];
  /** The most by which a picture is known to be shown before its packet's time, as B-frames are. */
  readonly reorderS: number;
}

const LONGEST_PERIOD_S = 2;

export function arrived(packet: VideoPacket, before?: Arrivals): Arrivals {
  const { timeS } = packet;
  const { fromS = timeS, toS = timeS, count = 0, gaps = [], reorderS = 0 } = before ?? {};
  return {
    fromS,
    toS: Math.max(toS, timeS),
    count: count + 1,
    gaps: timeS - toS > LONGEST_PERIOD_S ? [...gaps, { fromS: toS, toS: timeS }] : gaps,
    reorderS: Math.max(reorderS, timeS - shownTimeOf(packet)),
  };
}

/** The mean time from one picture to the next. */
export function periodOf({ fromS, toS, count }: Arrivals): number {
  return (toS - fromS) / count;
}
