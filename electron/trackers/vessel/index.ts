import type { Frame } from '../../../native-bridge/video/frame';
import type { Vessel, VesselEstimate } from '../../contract/vessel';
import type { Box } from '../../contract/box';
import type { Tracker } from '../tracker';
import { areaOf, intersection, wholeOf } from '../../imaging/box';
import { PAPER_CLASSES, type Classes } from './classes';
import { Resampler } from '../../imaging/resampler';
import type { Method } from './method';
import { PaperVesselTracker } from './paper/tracker';
import { RobustVesselTracker } from './robust/tracker';

export interface VesselOptions {
  readonly method?: 'default' | 'paper';
  /** Vessel 1, on the first frame. */
  readonly init?: Box;
  readonly classes?: Classes;
}

/** `adopt` is a box that the user has just drawn, and becomes a new vessel on this frame. */
export type VesselInput = Frame & { readonly adopt?: Box };

/** Frames in, one estimate a frame out. */
export function createVesselTracker(
  options: VesselOptions = {},
): Tracker<VesselInput, VesselEstimate> {
  let view: { picture: Resampler; method: Method; timeS: number } | undefined;
  let lastId = 0;
  const nextId = (): number => ++lastId;
  const open = (frame: Frame): NonNullable<typeof view> => {
    const picture = new Resampler(frame);
    const method =
      options.method === 'paper'
        ? new PaperVesselTracker(picture, nextId, options.classes ?? PAPER_CLASSES)
        : new RobustVesselTracker(picture, nextId, options.classes);
    return { picture, method, timeS: frame.timeS };
  };

  return {
    step(frame) {
      const { timeS, width, height, adopt } = frame;
      const inView = (box: Box): Box => intersection(box, wholeOf(frame));
      const isInView = (box: Box): boolean => areaOf(inView(box)) >= 1;
      const init = view ? undefined : options.init;
      if (init && !isInView(init)) {
        throw new Error(`the first box is outside the picture, which is ${width} by ${height}`);
      }
      // A picture of another size is another view, in which nothing known still holds.
      if (view?.picture.width !== width || view.picture.height !== height) view = open(frame);

      const { picture, method } = view;
      picture.load(frame);
      if (init) method.adopt(inView(init));
      else method.advance(Math.max(0, timeS - view.timeS));
      if (adopt && isInView(adopt)) method.adopt(inView(adopt));
      view.timeS = timeS;

      const vessels = method.vessels
        .filter(({ box }) => isInView(box))
        .map((vessel) => ({ ...vessel, box: inView(vessel.box) }));
      const status = bestStatus(vessels) ?? (lastId > 0 ? 'lost' : 'searching');
      return { timeS, frame: frame.index, width, height, status, vessels };
    },
  };
}

function bestStatus(vessels: readonly Vessel[]): Vessel['status'] | undefined {
  return (vessels.find(({ status }) => status === 'tracking') ?? vessels.at(0))?.status;
}
