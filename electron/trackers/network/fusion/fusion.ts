import type { NetworkFix } from '../../../contract/network';
import type { Ray } from './viewpoint';

/** One way of making rays into a position. */
export interface Fusion {
  /** Returns whether the ray now supports the fix. */
  add(ray: Ray): boolean;
  /** Undefined while there is nothing to go on. The time is that of the newest ray, or later. */
  fixAt(timeS: number): NetworkFix | undefined;
  /** The target is lost. */
  forget(): void;
}
