import { common } from 'node-mavlink';
import { degrees } from '../../electron/geometry/plane';
import { sender } from '../../native-bridge/vehicle/mavlink';

const of = (flown, kind) => flown.map(({ reading }) => reading).filter((r) => r.kind === kind);

/** A flown dive's beams, as a Forebay beam table. */
export function beamTable(flown) {
  const beams = of(flown, 'sonar');
  const bins = Array.from(beams[0].bins, (_, i) => `bin${i + 1}`);
  const rows = beams.map((beam) =>
    [
      beam.timeS.toFixed(3),
      degrees(beam.bearingRad).toFixed(2),
      beam.rangeM.toFixed(4),
      ...beam.bins,
    ].join(),
  );
  return `${['time_s,bearing_deg,range_m', ...bins].join()}\n${rows.join('\n')}\n`;
}

export function gironaText(flown) {
  const rows = of(flown, 'sonar').map(({ timeS, bearingRad, bins }) =>
    [timeS.toFixed(3), timeS.toFixed(3), bearingRad.toFixed(5), ...bins].join(' '),
  );
  return `${rows.join('\n')}\n`;
}

export function navigationTable(flown) {
  const rows = flown
    .filter(({ reading }) => ['heading', 'velocity'].includes(reading.kind))
    .map(({ reading: { timeS, headingRad, surgeMps, swayMps } }) =>
      [timeS, headingRad && degrees(headingRad), surgeMps, swayMps]
        .map((value) => value?.toFixed(4))
        .join(),
    );
  return `time_s,heading_deg,surge_mps,sway_mps\n${rows.join('\n')}\n`;
}

/** A tlog of `{ timeS, headingRad, rollRad, pitchRad, depthM }`, the times being since 1970. */
export function tlog(states) {
  const records = [];
  const stamp = Buffer.alloc(8);
  const send = sender({ system: 1, component: 1 }, (frame) =>
    records.push(Buffer.concat([stamp, frame])),
  );
  for (const { timeS, headingRad = 0, rollRad = 0, pitchRad = 0, depthM } of states) {
    stamp.writeBigUInt64BE(BigInt(Math.round(1e6 * timeS)));
    send(common.Attitude, { roll: rollRad, pitch: pitchRad, yaw: headingRad });
    if (depthM !== undefined)
      send(common.GlobalPositionInt, { relativeAlt: Math.round(-1000 * depthM) });
  }
  return Buffer.concat(records);
}
