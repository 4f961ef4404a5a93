import { USUAL_ASPECT, USUAL_VIEW_RAD } from '../../contract/equipment';
import type { Lens } from '../../contract/lens';
import { viewRadOf } from '../../geometry/lens';
import { clamp, radians } from '../../geometry/plane';
import { lensOf } from '../../geometry/projection';
import type { Node } from '../../trackers/face/graph/factors';
import { DEPTH, PITCH, ROLL, STAND_OFF, STATION, YAW } from '../../trackers/face/graph/pose';
import { focalSigmaShareOf } from '../../trackers/face/graph/readings';
import type { Part, Reconstruction, Telemetry, Viewing } from '../reconstruction';
import { Stretch } from './stretch';
import { readingsAt } from './telemetry';
import type { Trace } from './trace';

/** The focal length is tried this much longer and shorter, and is believed to be within about this. */
const ZOOM = { step: 0.15, sigma: 0.25 } as const;
/** Links' errors are far from independent, so their chi square overstates what they know. */
const OVERSTATED = 10;
const LEAST_SIGMA_M = 0.02;
const YAW_SIGMA_RAD = radians(0.7);

/** Where each frame of some footage was taken from, by adjusting all of it together. */
export function reconstruct(trace: Trace, telemetry: Telemetry, viewing: Viewing): Reconstruction {
  let lens = trace.lens ?? lensOf({ ...viewing, viewRad: USUAL_VIEW_RAD, aspect: USUAL_ASPECT });
  const stretches = stretchesOf(trace, telemetry, viewing);
  for (const stretch of stretches) stretch.solve(lens);
  if (!viewing.lens && stretches.length > 0) {
    const longest = stretches.reduce((a, b) => (b.nodes.length > a.nodes.length ? b : a));
    const by = bestZoom(longest);
    for (const stretch of stretches) stretch.zoom(by);
    lens = lengthened(lens, by);
  }
  return { lens, parts: stretches.map((stretch) => partOf(stretch, trace, lens)) };
}

/** A key frame that is linked to none shows too little to tell how the face lies. */
function stretchesOf(trace: Trace, telemetry: Telemetry, viewing: Viewing): Stretch[] {
  const nodes = trace.keyFrames.map(({ pose }, id): Node => ({ id, pose: [...pose] }));
  const parents = nodes.map(({ id }) => id);
  const rootOf = (id: number): number => {
    while (parents[id] !== id) id = parents[id] = parents[parents[id]];
    return id;
  };
  for (const { from, to } of trace.links) parents[rootOf(to)] = rootOf(from);

  const options = { ...viewing, focalSigmaShare: focalSigmaShareOf(viewing.lens) };
  const roots = new Set(trace.links.map(({ from }) => rootOf(from)));
  return [...roots].map((root) => {
    const isIn = (id: number): boolean => rootOf(id) === root;
    const links = trace.links
      .filter(({ from }) => isIn(from))
      .map(({ from, to, evidence }) => ({ from: nodes[from], to: nodes[to], evidence }));
    const frames = trace.frames
      .filter(({ keyFrame }) => isIn(keyFrame))
      .map((frame) => ({
        ...frame,
        node: nodes[frame.keyFrame],
        readings: readingsAt(telemetry, frame.timeS, viewing.tiltRad),
      }));
    return new Stretch(
      nodes.filter(({ id }) => isIn(id)),
      links,
      frames,
      options,
    );
  });
}

/** Only turns of the camera tell a long lens far off from a short one close by. */
function bestZoom(stretch: Stretch): number {
  const step = Math.exp(ZOOM.step);
  const [less, more, here] = [1 / step, step ** 2, 1 / step].map((by) => stretch.zoom(by));
  const slope = (more - less) / (2 * ZOOM.step) / OVERSTATED;
  const bend = Math.max(0, more + less - 2 * here) / ZOOM.step ** 2 / OVERSTATED;
  return Math.exp(clamp(-slope / (bend + 2 / ZOOM.sigma ** 2), -2 * ZOOM.sigma, 2 * ZOOM.sigma));
}

/** It bends the picture just as before. */
function lengthened(lens: Lens, by: number): Lens {
  const { intrinsics } = lens;
  const [first = 0, second = 0] = lens.distortion;
  return {
    ...lens,
    intrinsics: { ...intrinsics, fxPx: by * intrinsics.fxPx, fyPx: by * intrinsics.fyPx },
    distortion: [first * by ** 2, second * by ** 4, 0, 0, 0],
  };
}

function partOf(stretch: Stretch, { keyFrames }: Trace, lens: Lens): Part {
  const { frames, bias, metres, scale, options } = stretch;
  const poses = stretch.framePoses(lens);
  const [first] = poses;
  const hasDepth = scale.scale !== 'unknown' && frames.some((f) => f.readings.depthM !== undefined);
  const topM = hasDepth ? -bias.pose[DEPTH] : first[DEPTH];
  const optics = { lens, viewRad: viewRadOf(lens), aspect: lens.size.widthPx / lens.size.heightPx };
  const views = frames.map(({ timeS, keyFrame }, i): Part['views'][number] => {
    const pose = poses[i];
    const stationM = pose[STATION] - first[STATION];
    const variance = Math.abs(
      keyFrames[keyFrame].variance - keyFrames[frames[0].keyFrame].variance,
    );
    const driftM = Math.hypot(LEAST_SIGMA_M, metres * Math.sqrt(variance));
    const [a, b] = [Math.max(0, i - 1), Math.min(frames.length - 1, i + 1)];
    const goneM = Math.hypot(...[STATION, DEPTH, STAND_OFF].map((k) => poses[b][k] - poses[a][k]));
    return {
      timeS,
      station: { valueM: stationM, sigmaM: Math.hypot(driftM, scale.scaleSigmaShare * stationM) },
      elevation: { valueM: topM - pose[DEPTH], sigmaM: hasDepth ? LEAST_SIGMA_M : driftM },
      rightward: 1,
      standOffM: pose[STAND_OFF],
      standOffSigmaM: pose[STAND_OFF] * scale.scaleSigmaShare,
      yawRad: pose[YAW],
      yawSigmaRad: YAW_SIGMA_RAD,
      pitchRad: pose[PITCH],
      rollRad: pose[ROLL],
      curvaturePerM: 0,
      leanRad: options.leanRad,
      ...optics,
      speedMps: a < b ? goneM / (frames[b].timeS - frames[a].timeS) : 0,
    };
  });
  return { ...scale, views };
}
