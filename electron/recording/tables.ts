import { isLocked, type WallEstimate } from '../contract/estimates';
import type { NetworkEstimate } from '../contract/network';
import type { PipeFix, PipelineEstimate } from '../contract/pipeline';
import type { VesselEstimate } from '../contract/vessel';
import { degrees } from '../geometry/plane';

/** Each tracker's CSV, the same from the command line and the console. Every line ends in a line feed. */
export const TABLES = {
  wall: {
    header: 'time_s,distance_m,angle_deg,distance_sigma_m,angle_sigma_deg,status\n',
    rows: wallRow,
  },
  pipeline: {
    header: 'frame,time_s,offset_px,angle_deg,status,offset_sigma_px,angle_sigma_deg,width_px\n',
    rows: pipelineRow,
  },
  vessel: { header: 'frame,time_s,id,x_px,y_px,width_px,height_px,status\n', rows: vesselRows },
  network: {
    header: 'time_s,x_m,y_m,z_m,x_sigma_m,y_sigma_m,z_sigma_m,measurements,status\n',
    rows: networkRow,
  },
};

function wallRow(estimate: WallEstimate): string {
  const values = isLocked(estimate)
    ? [
        estimate.distanceM.toFixed(4),
        degrees(estimate.angleRad).toFixed(3),
        estimate.distanceSigmaM.toFixed(4),
        degrees(estimate.angleSigmaRad).toFixed(3),
      ]
    : ['', '', '', ''];
  return `${Number(estimate.timeS.toFixed(6))},${values.join()},${estimate.status}\n`;
}

function pipelineRow(estimate: PipelineEstimate): string {
  const pipe = isLocked<PipeFix>(estimate) ? estimate : undefined;
  const cells = [
    estimate.frame,
    Number(estimate.timeS.toFixed(6)),
    pipe?.offsetPx.toFixed(2),
    pipe && degrees(pipe.angleRad).toFixed(3),
    estimate.status,
    pipe?.offsetSigmaPx.toFixed(2),
    pipe && degrees(pipe.angleSigmaRad).toFixed(3),
    pipe?.widthPx.toFixed(1),
  ];
  return `${cells.join()}\n`;
}

function vesselRows({ frame, timeS, status, vessels }: VesselEstimate): string {
  const start = `${frame},${Number(timeS.toFixed(6))}`;
  if (vessels.length === 0) return `${start},,,,,,${status}\n`;
  return vessels
    .map(({ id, box, status }) => {
      const cells = [box.x, box.y, box.width, box.height].map((px) => px.toFixed(1));
      return `${start},${id},${cells.join()},${status}\n`;
    })
    .join('');
}

function networkRow(estimate: NetworkEstimate): string {
  const values = isLocked(estimate)
    ? [...estimate.positionM, ...estimate.covarianceM2.map((row, i) => Math.sqrt(row[i]))].map(
        (value) => value.toFixed(4),
      )
    : ['', '', '', '', '', ''];
  return `${estimate.timeS},${values.join()},${estimate.measurements},${estimate.status}\n`;
}
