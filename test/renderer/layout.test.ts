import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BLUEROV2_DEVICES, newDevice, newProfile } from '../../electron/contract/equipment';
import { preferencesSchema } from '../../electron/contract/preferences';
import {
  fitted,
  MOST_OPEN,
  placeIn,
  withFoldToggled,
  withFullToggled,
  withMain,
} from '../../renderer/instruments/layout/layout';
import { panelsOf } from '../../renderer/instruments/layout/panels';
import SETTINGS from '../fixtures/settings-1.json';

const IDS = ['camera 1', 'sonar', 'face', 'pose', 'history'];
const titlesOf = (devices, more) =>
  panelsOf({ profile: newProfile('ROV', devices), ...more }).panels.map(({ title }) => title);

test('at a wall the video comes first, and without a camera the sonar', () => {
  expect(titlesOf(BLUEROV2_DEVICES)).toEqual(['Camera', 'Sonar', 'Face', 'Pose', 'Last minute']);
  expect(titlesOf([newDevice('Head', 'ping360')])).toEqual(['Sonar', 'Last minute', 'Pose']);
  expect(titlesOf([newDevice('Bow', 'camera')])).toEqual(['Bow', 'Face', 'Pose']);
});

test("following a pipe puts its camera first, and has none of the wall's panels", () => {
  const tasks = [{ camera: 'Down', task: { tracker: 'pipeline' } }];
  const titles = titlesOf([...BLUEROV2_DEVICES, newDevice('Down', 'camera')], { tasks });
  expect(titles).toEqual(['Down', 'Camera', 'Sonar', 'Pose']);
});

test('a camera network has its display beside the video', () => {
  const titles = titlesOf(BLUEROV2_DEVICES, { network: { cameras: [{ id: 'Crest' }] } });
  expect(titles.slice(0, 2)).toEqual(['Camera', 'Network']);
});

test('a panel that is enlarged changes places with the main one, and the rest stay', () => {
  const layout = withMain(fitted(IDS), 'face');
  expect(layout.order).toEqual(['face', 'sonar', 'camera 1', 'pose', 'history']);
  expect(IDS.map((id) => placeIn(layout, id))).toEqual(['open', 'open', 'main', 'open', 'folded']);
});

test('the video stays in sight when a folded panel takes its place', () => {
  expect(placeIn(withMain(fitted(IDS), 'history'), 'camera 1')).toBe('open');
});

test('a remembered layout outlasts a panel that has gone, and takes in a new one', () => {
  const remembered = withFullToggled(fitted(IDS), 'sonar');
  expect(fitted(['camera 1', 'camera 2', 'face'], remembered)).toEqual({
    order: ['camera 1', 'face', 'camera 2'],
    open: ['face', 'camera 2'],
    isFull: false,
  });
});

test('whatever is pressed, every panel has a place, and the layout comes back from the settings', () => {
  const press = fc.tuple(
    fc.constantFrom(withMain, withFoldToggled, withFullToggled),
    fc.integer({ min: 1, max: IDS.length - 1 }),
  );
  fc.assert(
    fc.property(fc.array(press), (presses) => {
      const layout = presses.reduce((now, [change, i]) => change(now, now.order[i]), fitted(IDS));
      expect(layout.order.toSorted()).toEqual(IDS.toSorted());
      expect(layout.open.length).toBeLessThanOrEqual(MOST_OPEN);
      const kept = preferencesSchema.parse({ ...SETTINGS.preferences, layouts: { wall: layout } });
      expect(fitted(IDS, kept.layouts.wall)).toEqual(layout);
    }),
  );
});
