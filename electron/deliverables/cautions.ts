import type { Evidence } from '../report/evidence';

/** What every deliverable must say of itself, so that it is not taken for more than it is. */
export function cautionsOf({ isSimulated }: Evidence): string[] {
  return isSimulated ? ['SIMULATED DATA: not a record of a real structure'] : [];
}
