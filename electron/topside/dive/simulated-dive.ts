import { every } from '../../../native-bridge/clock';
import type { World } from '../../simulator/world';
import { Dive, type DiveOptions } from './dive';

const TRUTH_PERIOD_S = 0.1;
/** About how well a pilot can line up on a mark. */
const LAUNCH_FIX_SIGMA_M = 0.05;
const LIGHT_STEPS = 5;

/**
 * A dive in a simulated world, with what a crew would do at launch: once the wall is in view, the
 * station is given and the lights are turned up.
 */
export function simulatedDive(
  world: World,
  options: Omit<DiveOptions, 'clock' | 'profile' | 'wiring'>,
): Dive {
  const { clock, profile } = world;
  const dive = new Dive({ ...options, clock, profile, wiring: world });
  every(clock, TRUTH_PERIOD_S, () => {
    dive.emit(world.truth);
  });

  const stopWaiting = every(clock, TRUTH_PERIOD_S, () => {
    if (!dive.monitor.place.wall) return;
    stopWaiting();
    dive.monitor.fix({ valueM: world.truth.stationM, sigmaM: LAUNCH_FIX_SIGMA_M });
    void turnUpLights(dive);
  });
  return dive;
}

async function turnUpLights({ control }: Dive): Promise<void> {
  for (let step = 0; step < LIGHT_STEPS; step++) await control.stepLights(1).catch(() => undefined);
}
