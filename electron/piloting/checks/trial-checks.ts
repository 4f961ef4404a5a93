import type { Check } from '../../contract/checks';
import { faceCamerasOf, USUAL_VIEW_RAD } from '../../contract/equipment';
import { MODELS } from '../../contract/models';
import type { StickAxis } from '../../contract/piloting';
import type { Device, Profile } from '../../contract/profile';
import { degrees } from '../../geometry/plane';
import type { Situation } from '../situation';
import type { Trials } from './trials';

type Outcome = Omit<Check, 'id' | 'title'>;

const passed = (text: string): Outcome => ({ result: 'passed', text });
const failed = (text: string): Outcome => ({ result: 'failed', text });
const untried = (text: string): Outcome => ({ result: 'untried', text });

/** What can be told only from the vehicle in the water, for the devices that it has. */
export function trialChecks(trials: Trials, situation: Situation, profile: Profile): Check[] {
  const has = (role: string): boolean =>
    profile.devices.some(({ model }) => MODELS[model].role === role);
  const camera = faceCamerasOf(profile).at(0);
  const checks: (Check | false | undefined)[] = [
    { id: 'sensors', title: "ArduSub's sensors", ...sensors(situation) },
    camera && { id: 'view', title: "The camera's width of view", ...view(camera) },
    has('sonar') && { id: 'sonar', title: "The sonar's left and right", ...sonar(situation) },
    has('dvl') && { id: 'dvl', title: "The DVL's axes", ...dvl(trials, situation) },
    { id: 'sticks', title: 'Turning and diving', ...sticks(trials) },
    { id: 'stopping', title: 'Stopping', ...stopping(trials) },
    has('sonar') && { id: 'hold', title: 'Wall hold', ...hold(trials) },
  ];
  return checks.filter((check) => typeof check === 'object');
}

function sensors({ vehicle, failedSensors }: Situation): Outcome {
  if (vehicle === 'silent') return untried('The vehicle is not answering.');
  return failedSensors.length > 0
    ? failed(
        `It has no working ${failedSensors.join(' or ')}. Check the wiring, and restart the vehicle.`,
      )
    : passed('It reports none that has failed.');
}

function view({ viewRad, lens }: Device): Outcome {
  if (lens) return passed('Its lens has been calibrated.');
  const method = 'Calibrate the lens under water, in Set-up › Lens.';
  return viewRad === undefined
    ? untried(`It is taken to be ${degrees(USUAL_VIEW_RAD).toFixed(0)}°. ${method}`)
    : passed(`It is set to ${degrees(viewRad).toFixed(0)}°. ${method}`);
}

function sonar(situation: Situation): Outcome {
  return {
    unproven: untried('Face a wall, turn about 20° and wait a few seconds.'),
    proven: passed('The wall stays put as the vehicle turns.'),
    mirrored: failed(
      'They are swapped. Disarm, and change "Upside down" for the sonar in Devices.',
    ),
  }[situation.sonar];
}

function answers({ axes }: Trials, ...names: StickAxis[]): 'follows' | 'opposes' | undefined {
  if (names.some((name) => axes[name] === 'opposes')) return 'opposes';
  return names.every((name) => axes[name] === 'follows') ? 'follows' : undefined;
}

function dvl(trials: Trials, { isDepthContradicted }: Situation): Outcome {
  const answer = isDepthContradicted ? 'opposes' : answers(trials, 'surge', 'sway');
  if (answer === 'follows') return passed('It reads ahead and to starboard as the sticks say.');
  return answer
    ? failed(
        'It reads against the sticks or the depth. Correct its turn, or "Upside down", in Devices.',
      )
    : untried('With bottom lock, push ahead for two seconds, and then to the right.');
}

function sticks(trials: Trials): Outcome {
  const answer = answers(trials, 'heave', 'yaw');
  if (answer === 'follows') return passed('The gyro and the depth follow the sticks.');
  return answer
    ? failed("It turns or dives against the stick. Check each thruster's direction in ArduSub.")
    : untried('Turn for two seconds, and then dive for two.');
}

function stopping({ hasDisarmed, hasFailedSafe }: Trials): Outcome {
  const steps = [
    !hasDisarmed && 'arm and press Disarm',
    !hasFailedSafe && "arm and hide the window for ten seconds, so that ArduSub's failsafe acts",
  ].filter((step) => step !== false);
  return steps.length === 0
    ? passed(
        "Disarm and ArduSub's own failsafe have each stopped it. Try unplugging the gamepad too.",
      )
    : untried(`With the vehicle tied off, ${steps.join('; then ')}.`);
}

function hold({ hasHeldWall }: Trials): Outcome {
  return hasHeldWall
    ? passed('It has held within 15 cm for ten seconds.')
    : untried('Try it well off the wall and far from any intake, with a hand on the stick.');
}
