import { FrameTransform, LocationFix, Log } from '@foxglove/schemas/jsonschema';
import type { Sample } from '../contract/samples';
import { degrees } from '../geometry/plane';
import { timestampOf, type Channel, type Message } from './channel';

const channelOf = (id: number, topic: string, schema: { title: string }): Channel => ({
  id,
  topic,
  encoding: 'json',
  schemaName: schema.title,
  schema: () => JSON.stringify(schema),
});
const TRANSFORMS = channelOf(900, '/foxglove/transform', FrameTransform);
const FIXES = channelOf(901, '/foxglove/fix', LocationFix);
const LOG = channelOf(902, '/foxglove/log', Log);
const LOG_LEVELS = { info: 2, warning: 3, danger: 4 } as const;
const APPROXIMATED = 1;

/** Says some samples over again in Foxglove's terms, for its 3D, map and log panels. */
export class FoxgloveMirrors {
  #depthM = 0;

  mirror(sample: Sample, timeNs: bigint): Message | undefined {
    const message = (channel: Channel, fields: object): Message => ({
      channel,
      data: Buffer.from(JSON.stringify({ timestamp: timestampOf(timeNs), ...fields })),
    });
    const line = (level: keyof typeof LOG_LEVELS, name: string, text: string): Message =>
      message(LOG, { level: LOG_LEVELS[level], message: text, name, file: '', line: 0 });

    switch (sample.kind) {
      case 'depth':
        this.#depthM = sample.depthM;
        return undefined;
      case 'pose': {
        // Foxglove's world is east, north and up, and its yaw turns anticlockwise from east.
        const halfYawRad = (Math.PI / 2 - sample.headingRad) / 2;
        return message(TRANSFORMS, {
          parent_frame_id: 'world',
          child_frame_id: 'vehicle',
          translation: { x: sample.yM, y: sample.xM, z: -this.#depthM },
          rotation: { x: 0, y: 0, z: Math.sin(halfYawRad), w: Math.cos(halfYawRad) },
        });
      }
      case 'position':
        return message(FIXES, {
          frame_id: 'vehicle',
          latitude: degrees(sample.latitudeRad),
          longitude: degrees(sample.longitudeRad),
          altitude: 0,
          position_covariance: [sample.sigmaM ** 2, 0, 0, 0, sample.sigmaM ** 2, 0, 0, 0, 0],
          position_covariance_type: APPROXIMATED,
        });
      case 'message':
        return line(sample.severity, 'vehicle', sample.text);
      case 'alarm':
        return sample.isRaised
          ? line(sample.level, sample.cause, sample.text)
          : line('info', sample.cause, 'Cleared');
      default:
        return undefined;
    }
  }
}
