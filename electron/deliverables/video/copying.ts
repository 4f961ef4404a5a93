import { NAL, nalType, splitAnnexB } from '../../../native-bridge/video/h264';
import { shownTimeOf, type VideoPacket } from '../../../native-bridge/video/packet';

/** Baseline, Main and High. Browsers and office computers play no other. */
const USUAL_PROFILES = [66, 77, 100];
const START_CODE = Buffer.from([0, 0, 0, 1]);

function unitsOf(bytes: Uint8Array): Buffer[] {
  return splitAnnexB(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
}

/** In Annex B form. */
export function parameterSetsOf(keyFrame: Uint8Array): Buffer {
  const sets = unitsOf(keyFrame).filter((nal) =>
    [NAL.sps, NAL.pps].some((t) => t === nalType(nal)),
  );
  return Buffer.concat(sets.flatMap((nal) => [START_CODE, nal]));
}

/** ITU-T H.264, 7.3.3: the codes for macroblock 0, and then for slice type 1 or 6. */
function opensBPicture(nal: Buffer): boolean {
  return nalType(nal) === NAL.slice && (nal[1] >> 4 === 0b1_010 || nal[1] >> 2 === 0b1_00111);
}

/**
 * Says of each packet of a stream in turn whether it can go into an MP4 as it is, if packets are
 * decoded `leadS` before their times. A change of format cannot. Nor can a live camera's B-frames,
 * whose recording does not keep the order in which they are shown.
 */
export function copyCheck(leadS: number): (packet: VideoPacket) => boolean {
  let format: Buffer | undefined;
  return (packet) => {
    if (packet.codec !== 'h264' || shownTimeOf(packet) < packet.timeS - leadS) return false;
    const units = unitsOf(packet.bytes);
    const sps = units.find((nal) => nalType(nal) === NAL.sps);
    format ??= sps;
    if (!format || !USUAL_PROFILES.includes(format[1])) return false;
    return (!sps || sps.equals(format)) && (leadS > 0 || !units.some(opensBPicture));
  };
}
