import type { FaceEstimate } from '../../contract/odometry';
import type { Registration } from '../registration';

const table = {
  header: 'frame,time_s,station_m,elevation_m,stand_off_m,station_sigma_m,status\n',
  rows: faceRow,
};

export const face = {
  factories: { face: async () => (await import('.')).createFaceTracker },
  tables: { face: table },
} satisfies Registration;

function faceRow(estimate: FaceEstimate): string {
  const fix = 'stationM' in estimate ? estimate : undefined;
  const figures = [fix?.stationM, fix?.elevationM, fix?.standOffM, fix?.stationSigmaM];
  const cells = figures.map((value) => value?.toFixed(4));
  return `${[estimate.frame, Number(estimate.timeS.toFixed(6)), ...cells, estimate.status].join()}\n`;
}
