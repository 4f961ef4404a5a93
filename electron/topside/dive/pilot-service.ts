import { flatWall, usualSurvey } from '../../contract/site';
import { checkStation } from '../../derived/site-limits';
import { LENGTH_UNITS } from '../../derived/units';
import { FROZEN_AFTER_S } from '../../piloting/pilot';
import type { Client } from '../client';
import type { Handlers } from '../requests';
import type { Services } from '../services';
import type { Dive } from './dive';
import type { DiveService } from './service';
import { flySurvey, planSurvey } from './surveying';

/** About how well a pilot can line the picture up on a joint. */
const FIX_SIGMA_M = 0.1;
/** The first area of a flat wall: to the right of station 0, and from the surface down. */
const FIRST_AREA = { fromStationM: 0, toStationM: 10, lowM: -5, highM: 0 } as const;

/** Takes the pilot's orders. One window has control; the rest may only watch, and disarm. */
export class PilotService {
  readonly #services: Services;
  readonly #dives: DiveService;
  #heardS = -Infinity;

  constructor(services: Services, dives: DiveService) {
    this.#services = services;
    this.#dives = dives;
  }

  readonly handlers: Handlers<'pilot'> = {
    'pilot.take': (_, { id }) => {
      const { publisher, clock } = this.#services;
      const { control } = publisher.state;
      if (control === id) return id;
      if (control !== null && clock.nowS() - this.#heardS <= FROZEN_AFTER_S) {
        throw new Error('Another window has control. Give it up there first.');
      }
      // Control that nobody has, as after a reload, was lost already and for another reason.
      if (control !== null) this.#dives.current?.control.loseInput('another window took control');
      this.#handTo(id);
      return id;
    },
    'pilot.giveUp': (_, client) => {
      this.release(client, 'control was given up');
    },
    'pilot.sticks': (sticks, client) => {
      const dive = this.#diveOf(client);
      this.#heardS = this.#services.clock.nowS();
      dive.control.pilot.putSticks(sticks, dive.nowS);
    },
    'pilot.lose': ({ cause }, client) => {
      const dive = this.#order('lose input', { cause }, client);
      const reason =
        cause === 'gamepad' ? 'the gamepad is gone' : 'the pilot screen is out of sight';
      dive.control.loseInput(reason);
    },

    'pilot.arm': ({ checked }, client) => {
      const missed = this.#services.publisher.state.controls.checklist.find(
        (item) => !checked.includes(item),
      );
      if (missed !== undefined) throw new Error(`Not checked: ${missed}.`);
      return this.#order('arm', { checked }, client).control.arm();
    },
    'pilot.disarm': () => this.#order('disarm', {}).control.disarm(),
    'pilot.mode': ({ mode }, client) => this.#order('mode', { mode }, client).control.setMode(mode),
    'pilot.lights': ({ by }, client) =>
      this.#order('lights', { by }, client).control.stepLights(by),
    'pilot.tilt': ({ by }, client) => this.#order('tilt', { by }, client).control.stepTilt(by),

    // A fix is recorded only once it is sure to be taken, since corrections go by the recording.
    'pilot.fix': ({ stationM }, client) => {
      const { site } = this.#diveOf(client).inspection.content;
      const { pilot, preferences } = this.#services.publisher.state;
      if (pilot.mode.name === 'survey') throw new Error('Pause the survey first.');
      checkStation(site, stationM, LENGTH_UNITS[preferences.units]);
      this.#order('fix', { stationM }, client).monitor.fix({
        valueM: stationM,
        sigmaM: FIX_SIGMA_M,
      });
    },
    'pilot.startFlatWall': async (_, client) => {
      if (this.#diveOf(client).inspection.content.site)
        throw new Error('This inspection already has a site.');
      const dive = this.#order('flat wall', {}, client);
      const site = flatWall(dive.monitor.facingRad ?? dive.monitor.latest.heading?.headingRad ?? 0);
      const saved = this.#services.inspections.change({ site, survey: usualSurvey(FIRST_AREA) });
      dive.monitor.fix({ valueM: 0, sigmaM: 0.01 });
      dive.sayWhatIsSet();
      await saved;
    },

    'pilot.byHand': (_, client) => {
      this.#order('by hand', {}, client).control.pilot.flyByHand();
    },
    'pilot.hold': ({ standOffM }, client) => {
      const { pilot, situation } = this.#order('wall hold', { standOffM }, client).control;
      pilot.hold(standOffM, situation);
    },
    'pilot.plan': ({ over }, client) => {
      planSurvey(this.#order('plan', { over }, client), over);
    },
    'pilot.survey': (_, client) => {
      flySurvey(this.#order('survey', {}, client));
    },
    'pilot.followPipe': (_, client) => {
      const { pilot, situation } = this.#order('follow pipe', {}, client).control;
      pilot.followPipe(situation);
    },
    'pilot.dropPlan': (_, client) => {
      this.#order('drop plan', {}, client).control.pilot.shelve();
    },
  };

  release({ id }: Client, reason: string): void {
    if (this.#services.publisher.state.control !== id) return;
    this.#dives.current?.control.loseInput(reason);
    this.#handTo(null);
  }

  #handTo(control: number | null): void {
    this.#heardS = this.#services.clock.nowS();
    this.#services.publisher.set({ control });
  }

  #diveOf({ id }: Client): Dive {
    if (this.#services.publisher.state.control !== id)
      throw new Error('This window does not have control.');
    return this.#dives.dive;
  }

  /** Records what was asked. Without a client, anyone may ask it. */
  #order(command: string, args: Record<string, unknown>, client?: Client): Dive {
    const dive = client ? this.#diveOf(client) : this.#dives.dive;
    dive.emit({ kind: 'command', timeS: dive.nowS, command, args });
    return dive;
  }
}
