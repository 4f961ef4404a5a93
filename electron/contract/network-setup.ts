import { z } from 'zod';
import { NETWORK_METHODS, networkCameraSchema } from './network';

/** The cameras that watch the surface marker, in metres north, east and down from the site's start. */
export const networkSetupSchema = z.object({
  /** A camera's id is the name of a camera device, or a mote's `moteId`. */
  cameras: z.array(networkCameraSchema).max(1000),
  method: z.enum(NETWORK_METHODS),
  isAfloat: z.boolean(),
  /** How far the marker may lie from straight above the vehicle, as a standard deviation. */
  slackM: z.number().min(0.01).max(20),
});
export type NetworkSetup = z.infer<typeof networkSetupSchema>;

export const NO_NETWORK: NetworkSetup = {
  cameras: [],
  method: 'active',
  isAfloat: true,
  slackM: 0.5,
};

export function moteId(node: number): string {
  return `mote ${node}`;
}

/** What a mote has said of itself. */
export interface MoteHealth {
  readonly id: string;
  readonly loss?: number;
  readonly clockErrorS?: number;
  readonly battery?: number;
  readonly isOn?: boolean;
}
