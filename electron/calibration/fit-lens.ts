import { FEWEST_PICTURES, type Calibration } from '../contract/calibration';
import type { Lens } from '../contract/lens';
import { lensOfView, ray } from '../geometry/lens';
import { radians } from '../geometry/plane';
import { cross, norm } from '../geometry/space';
import { median } from '../trackers/estimation/statistics';
import { adjust, picturesRmsOf, type Fit, type Guess } from './adjust';
import { partsSeen, type BoardPictures } from './board-pictures';
import { guessPose } from './board-pose';

/** As shares of the picture's width, from a circular fisheye to a view of 15 degrees. */
const FOCAL_GUESSES = [0.15, 0.22, 0.32, 0.45, 0.65, 0.9, 1.3, 2, 3.5];
/** A picture is left out if it misses by so many times the usual, and its fit is poor as well. */
const OUTLIER_RATIO = 3;
const GOOD_PX = 0.5;
/** Two models fit equally well if their errors are within this ratio. */
const TIE_RATIO = 1.03;
const LEAST_TILT_RAD = radians(10);
const MOST_FOCAL_SIGMA_SHARE = 0.03;
/** Errors as shares of the picture's width: 1 and 4 pixels in 1280. */
const POOR_SHARE = 1 / 1280;
const USELESS_SHARE = 4 / 1280;
const LEAST_SEEN_SHARE = 0.75;

/** Fits both models, and keeps the better. Throws with the cause if the pictures fix no lens. */
export function fitLens(all: BoardPictures): Calibration {
  const { pictures, fits } = fitWithoutOutliers(all);
  const [{ lens, poses, rmsPx, focalSigmaShare }] = fits;
  if (rmsPx > Math.max(2, USELESS_SHARE * lens.size.widthPx)) {
    throw new Error(
      `No lens fits these pictures: the best misses by ${rmsPx.toFixed(1)} px. Keep the board flat, and the zoom and any stabiliser fixed.`,
    );
  }
  const normals = poses.map(({ across, down }) => cross(across, down));
  const isTilted = normals.some((a) =>
    normals.some((b) => norm(cross(a, b)) > Math.sin(LEAST_TILT_RAD)),
  );
  if (!isTilted || !(focalSigmaShare < MOST_FOCAL_SIGMA_SHARE)) {
    throw new Error(
      'These pictures do not fix the focal length. Bring the board nearer, and tilt it by about 30 degrees each way.',
    );
  }

  const parts = partsSeen(pictures);
  const seen = parts.filter(Boolean).length;
  const leftOut = all.corners.length - poses.length;
  const warnings = [
    leftOut > 0 && `Left out for fitting badly: ${leftOut} of ${all.corners.length} pictures.`,
    seen < LEAST_SEEN_SHARE * parts.length &&
      `The board was in only ${seen} of the picture's ${parts.length} parts. Elsewhere the lens is a guess.`,
    !reachesCorners(lens) &&
      "The lens does not reach the picture's corners, so nothing can be measured there.",
    rmsPx > Math.max(1, POOR_SHARE * lens.size.widthPx) &&
      'The fit is poor. Keep the board flat, and move it slowly.',
  ].filter((warning) => warning !== false);
  return {
    lens: { ...lens, errorPx: rmsPx, focalSigmaShare },
    rmsPx,
    picturesUsed: poses.length,
    seenShare: seen / parts.length,
    otherRmsPx: fits.at(1)?.rmsPx,
    warnings,
  };
}

function fitWithoutOutliers(pictures: BoardPictures): { pictures: BoardPictures; fits: Fit[] } {
  const { length } = pictures.corners;
  if (length < FEWEST_PICTURES) {
    throw new Error(
      `A lens needs ${FEWEST_PICTURES} different pictures of the whole board, and has ${length}.`,
    );
  }
  const fits = fitModels(pictures);
  const [{ picturesRmsPx }] = fits;
  // A bad picture spoils the others' fit too, so only those near the worst go at once.
  const mostPx = Math.max(
    GOOD_PX,
    POOR_SHARE * pictures.size.widthPx,
    OUTLIER_RATIO * median(picturesRmsPx),
    Math.max(...picturesRmsPx) / 2,
  );
  const corners = pictures.corners.filter((_, i) => picturesRmsPx[i] <= mostPx);
  return corners.length < length
    ? fitWithoutOutliers({ ...pictures, corners })
    : { pictures, fits };
}

/** The better first. The fisheye can start from any lens, and then gives the other its start. */
function fitModels(pictures: BoardPictures): Fit[] {
  const fisheye = adjust(pictures, firstGuess(pictures));
  const { size, intrinsics } = fisheye.lens;
  const lens = { size, intrinsics, distortion: [0, 0, 0, 0, 0] };
  const standard = adjust(pictures, { lens, poses: fisheye.poses });
  if (!Number.isFinite(standard.rmsPx)) return [fisheye];

  const isTie = Math.abs(Math.log(standard.rmsPx / fisheye.rmsPx)) < Math.log(TIE_RATIO);
  const isStandard = isTie
    ? reachesCorners(standard.lens) || !reachesCorners(fisheye.lens)
    : standard.rmsPx < fisheye.rmsPx;
  return isStandard ? [standard, fisheye] : [fisheye, standard];
}

function firstGuess(pictures: BoardPictures): Guess {
  const { board, size, corners } = pictures;
  const guesses = FOCAL_GUESSES.flatMap((share) => {
    const centred = lensOfView(size, 2 * Math.atan(0.5 / share));
    const lens: Lens = { ...centred, model: 'fisheye', distortion: [0, 0, 0, 0] };
    const poses = corners.map((each) => guessPose(lens, board, each));
    if (!poses.every((pose) => pose !== undefined)) return [];
    const missesPx = picturesRmsOf(pictures, { lens, poses });
    return missesPx.every(Number.isFinite) ? { lens, poses, missPx: median(missesPx) } : [];
  });
  const best = guesses.sort((a, b) => a.missPx - b.missPx).at(0);
  if (!best) throw new Error('No lens could show a flat board as these pictures do.');
  return best;
}

function reachesCorners(lens: Lens): boolean {
  const { widthPx, heightPx } = lens.size;
  return [0, widthPx - 1].every((xPx) => [0, heightPx - 1].every((yPx) => ray(lens, { xPx, yPx })));
}
