import { expect, test } from 'vitest';
import { NO_PILOT } from '../../../electron/contract/piloting';
import { PilotService } from '../../../electron/topside/dive/pilot-service';
import { flySurvey } from '../../../electron/topside/dive/surveying';
import { launch, surveying } from '../../support/flight';

/** The pilot's commands over a simulated dive, on that dive's clock. */
function serviceOf({ dive, world }) {
  const state = { control: null, pilot: NO_PILOT };
  const publisher = { state, set: (changes) => Object.assign(state, changes) };
  return new PilotService({ publisher, clock: world.clock }, { current: dive, dive });
}

test('a reload is not taken for another window, but another window is', async () => {
  const flight = await launch();
  const service = serviceOf(flight);
  const take = (id) => service.handlers['pilot.take']({}, { id });
  take(1);
  service.release({ id: 1 }, 'the window was closed or reloaded');
  take(2);
  expect(flight.alarm('hand back')).toMatch('closed or reloaded');

  await flight.run(2);
  take(3);
  expect(flight.alarm('hand back')).toMatch('another window took control');
});

test('a survey that cannot be resumed says why, and keeps its plan', async () => {
  const flight = await surveying();
  const { dive } = flight;
  flight.hold();
  const { plan } = flight.pilot.survey;
  const { site, survey } = dive.inspection.content;
  // Every lane is now out of the water.
  await dive.inspection.change({ site: { ...site, poolLevelM: survey.area.lowM } });

  expect(() => flySurvey(dive)).toThrow('None of it can be reached');
  await flight.run(0.2);
  expect(flight.pilot.survey).toMatchObject({ phase: 'paused', plan });
});

test('a paused survey that a change of the site drops is told of', async () => {
  const flight = await surveying();
  flight.hold();
  await flight.run(0.2);
  flight.dive.control.dropPlan('the site has changed');
  await flight.run(0.2);
  expect(flight.pilot.survey).toBeNull();
  expect(flight.alarm('hand back')).toMatch('The paused survey was dropped: the site has changed');
});
