import { conic } from './conic/registration';
import { face } from './face/registration';
import { network } from './network/registration';
import { pipeline } from './pipeline/registration';
import type { Registration } from './registration';
import { vessel } from './vessel/registration';
import { wall } from './wall/registration';

const REGISTRATIONS = [wall, face, pipeline, vessel, network, conic] as const;

type PartOf<Key extends keyof Registration> = Extract<
  (typeof REGISTRATIONS)[number],
  Record<Key, unknown>
>[Key];
/** Turns A | B into A & B. */
type Joined<Parts> = (Parts extends unknown ? (part: Parts) => void : never) extends (
  whole: infer Whole,
) => void
  ? Whole
  : never;

/** One part of every registration, as one table that keeps each name's own type. */
function joined<Key extends keyof Registration>(key: Key): Joined<PartOf<Key>> {
  const parts = REGISTRATIONS.map((registration: Registration) => registration[key]);
  return Object.assign({}, ...parts) as Joined<PartOf<Key>>;
}

export const FACTORIES = joined('factories');
export const TABLES = joined('tables');
export const RERUNS = joined('reruns');
export const CAMERA_TASKS = joined('tasks');
