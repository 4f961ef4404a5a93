import { expect, test } from 'vitest';
import { newDevice, newProfile } from '../../../electron/contract/equipment';
import { momentOn } from '../../../electron/topside/findings/moment';
import { SampleStream } from '../../../electron/topside/sample-stream';

function markedAt(nowS) {
  const stage = new SampleStream('live');
  const camera = newDevice('Bow', 'camera', { kind: 'file', path: 'bow.mp4' });
  stage.show({ kind: 'settings', timeS: 0, profile: newProfile('ROV', [camera]) });
  const bytes = Uint8Array.of(1);
  stage.show({ kind: 'video', timeS: 2, camera: 'Bow', codec: 'jpeg', isKey: true, bytes });
  for (let timeS = 0; timeS <= nowS; timeS++) stage.show({ kind: 'place', timeS });
  stage.nowS = nowS;
  const { timeS, packets, place } = momentOn(stage);
  return { timeS, pictures: packets.length, placedS: place.timeS };
}

test('a late picture is marked with its own time and place, and that of a dead camera is not', () => {
  expect(markedAt(6)).toEqual({ timeS: 2, pictures: 1, placedS: 3 });
  expect(markedAt(8)).toEqual({ timeS: 8, pictures: 0, placedS: 8 });
});
