import { expect, onTestFinished, test, vi } from 'vitest';
import { isLocked } from '../../../electron/contract/estimates';
import { isInPicture, undistort } from '../../../electron/geometry/lens';
import { detectionOf, pixelOf } from '../../../electron/geometry/placed-camera';
import { Dam } from '../../../electron/simulator/dam';
import { crestCameras } from '../../../electron/simulator/network/crest-cameras';
import { MarkerCamera } from '../../../electron/simulator/network/marker-camera';
import { createNetworkTracker, createNodeDetector } from '../../../electron/trackers/network';
import { SteppedClock } from '../../../native-bridge/clock';
import { SerialLink } from '../../../native-bridge/links/serial';
import { MoteDriver } from '../../../native-bridge/mote/driver';
import { MoteNetworkEmulator } from '../../../native-bridge/mote/emulator';
import { apart, average } from '../../support/camera-networks';
import { serialCable } from '../../support/pseudo-terminal';

function crestOf(dam) {
  const onWater = (stationM, standOffM) => {
    const { xM, yM } = dam.poseAt(stationM, standOffM);
    return [xM, yM, 0];
  };
  return { cameras: crestCameras(dam.poseAt.bind(dam)), onWater };
}

test.each([Infinity, 40])(
  'the crest cameras cover the water before a dam of radius %d',
  (radiusM) => {
    const { cameras, onWater } = crestOf(new Dam({ radiusM }));
    const sees = (camera, point) =>
      pixelOf(camera, point) && isInPicture(camera, pixelOf(camera, point));
    for (let stationM = -20; stationM <= 20; stationM++) {
      for (const standOffM of [0.5, 2, 6, 12]) {
        expect(cameras.some((camera) => sees(camera, onWater(stationM, standOffM)))).toBe(true);
      }
    }
  },
);

test('a surveyed mark shows where it projects, and only the buoy is taken for the buoy', () => {
  const { cameras, onWater } = crestOf(new Dam());
  const [camera, markM, buoyM] = [cameras[2], onWater(-2, 3), onWater(4, 6)];
  const [view, detector] = [new MarkerCamera(camera, [markM]), createNodeDetector()];
  const { xPx, yPx } = pixelOf(camera, markM);
  expect(view.render(0).rgb[3 * (320 * Math.round(yPx) + Math.round(xPx))]).toBeGreaterThan(200);

  for (const timeS of [0, 0.3, 20])
    expect(detector.step({ ...view.render(timeS), timeS })).toBeUndefined();
  const found = detector.step({ ...view.render(21, buoyM), timeS: 21 });
  expect(apart([found.xPx, found.yPx], Object.values(pixelOf(camera, buoyM)))).toBeLessThan(0.5);
});

/** A real port that counts its bytes, so that the clock can wait for the wire however slow that is. */
function countedPort(path) {
  const link = new SerialLink(path, 115200);
  const port = { isUp: false, sent: 0, received: 0, close: () => link.close() };
  port.write = (bytes) => {
    port.sent += bytes.length;
    link.write(bytes);
  };
  port.open = (listener) =>
    link.open({
      onUp() {
        port.isUp = true;
        listener.onUp?.();
      },
      onBytes(bytes) {
        port.received += bytes.length;
        listener.onBytes(bytes);
      },
    });
  return port;
}

test('pictures become a track, through motes that lose a fifth and drift, on a serial port', async () => {
  const { cameras, onWater } = crestOf(new Dam({ radiusM: 40 }));
  const buoyAt = (timeS) => onWater(0.8 * timeS - 14, 4 + Math.sin(timeS / 4));
  const cable = await serialCable();
  const [host, base, clock] = [
    countedPort(cable.host),
    countedPort(cable.device),
    new SteppedClock(),
  ];

  const nodes = cameras.map((camera) => ({
    camera,
    view: new MarkerCamera(camera),
    detector: createNodeDetector(),
  }));
  const motes = new MoteNetworkEmulator({
    link: base,
    clock,
    nodes: [1, 2, 3, 4, 5],
    loss: 0.2,
    // Far worse than a crystal, so that half a minute drifts as a dive does.
    skew: 0.003,
    see(node) {
      const [{ camera, view, detector }, timeS] = [nodes[node - 1], clock.nowS()];
      const marker = detector.step({ ...view.render(timeS, buoyAt(timeS)), timeS });
      return marker && undistort(camera, marker);
    },
  });

  const tracker = createNetworkTracker({ cameras, method: 'active', planeZM: 0 });
  const driver = new MoteDriver({
    link: host,
    clock,
    onSighting: (sighting) => tracker.step(detectionOf(sighting, cameras[sighting.node - 1])),
  });
  for (const end of [motes, driver]) {
    end.start();
    onTestFinished(() => end.stop());
  }
  await expect.poll(() => host.isUp && base.isUp).toBe(true);

  const [estimates, reallyOn] = [[], []];
  const isQuiet = () => host.sent === base.received && base.sent === host.received;
  while (clock.nowS() < 35) {
    clock.advance(0.01);
    if (!isQuiet()) await vi.waitUntil(isQuiet, { interval: 1, timeout: 20_000 });
    const estimate = tracker.step({ kind: 'tick', timeS: clock.nowS() });
    cameras.forEach(({ id }, i) => driver.setOn(i + 1, estimate.camerasOn.includes(id)));
    if (clock.nowS() < 5) continue;
    estimates.push(estimate);
    reallyOn.push(motes.nodes.filter(({ isOn }) => isOn).length);
  }

  expect(estimates.every(isLocked)).toBe(true);
  const errorM = average(estimates.map(({ timeS, positionM }) => apart(positionM, buoyAt(timeS))));
  expect(errorM).toBeLessThan(0.05);
  expect(average(reallyOn)).toBeLessThan(3);
  expect(average(driver.nodes.map(({ loss }) => loss))).toBeCloseTo(0.2, 1);
  driver.nodes.forEach(({ skew }, i) => expect(skew).toBeCloseTo(motes.nodes[i].skew, 3));
});
