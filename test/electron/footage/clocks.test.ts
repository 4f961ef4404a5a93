import { expect, test } from 'vitest';
import { readMotion } from '../../../electron/footage/clocks/log-motion';
import { matchLogs } from '../../../electron/footage/clocks/match-logs';
import { motionOfPicture } from '../../../electron/footage/clocks/motion';
import { samplesOf, telemetryOf } from '../../../electron/footage/telemetry';
import { inVideoOrder } from '../../../electron/footage/video-order';
import { Log } from '../../../electron/logs/log';
import { Random } from '../../../electron/simulator/random';
import { beamTable, tlog } from '../../support/log-files';
import { scratchFile } from '../../support/scratch';
import { fly } from '../../support/wall-dive';

const VIDEO_S = 60;
const steps = (fromS, toS, stepS) =>
  Array.from({ length: Math.floor((toS - fromS) / stepS) }, (_, i) => fromS + i * stepS);

/** A sum of waves that does not repeat. */
function wander(seed, size) {
  const random = new Random(seed);
  const waves = steps(0, 30, 1).map(() => [random.uniform(0.2, 3), random.uniform(0, 7)]);
  return (timeS) =>
    waves.reduce((sum, [rate, phase]) => sum + (size / rate) * Math.sin(rate * timeS + phase), 0) /
    5;
}

function pictureOf({ depth = () => 0, roll = () => 0, heading = () => 0 }) {
  const random = new Random(9);
  const rate = (of, timeS) => (of(timeS + 0.05) - of(timeS - 0.05)) / 0.1 + random.normal(0.003);
  return motionOfPicture(
    steps(0.05, VIDEO_S, 0.1).map((timeS) => ({
      timeS,
      upPerS: -rate(depth, timeS) / 1.5,
      rightPerS: rate(heading, timeS),
      rollRadps: rate(roll, timeS),
      closingPerS: rate(() => 0, timeS),
    })),
  );
}

async function logOf(content, more = {}) {
  const path = scratchFile(content);
  const log = await Log.open(path);
  return { name: 'log', path, clock: log.format.clock, ...(await readMotion(log, {})), ...more };
}

function tlogOf({ depth = () => 0, roll = () => 0 }, fromS, toS) {
  const random = new Random(4);
  return tlog(
    steps(fromS, toS, 0.1).map((timeS) => ({
      timeS: 1.7e9 + timeS,
      depthM: 5 + depth(timeS) + random.normal(0.01),
      rollRad: roll(timeS) + random.normal(0.002),
    })),
  );
}

const dive = { depth: wander(1, 0.15), roll: wander(2, 0.05) };
const matchOf = (motions, log) => matchLogs(pictureOf(motions), VIDEO_S, [log])[0].match;

test.each([
  ['long before', -83.337, 140],
  ['after', 21.061, 100],
])(
  'a log that begins %s the video is placed to a third of a frame at 30 Hz',
  async (_, fromS, toS) => {
    const { grade, offsetS } = matchOf(dive, await logOf(tlogOf(dive, fromS, toS)));
    expect(grade).toBe('firm');
    expect(Math.abs(offsetS + fromS)).toBeLessThan(0.011);
  },
);

test("another dive's log is no match, and motion that repeats is only a weak one", async () => {
  const other = { depth: wander(3, 0.15), roll: wander(4, 0.05) };
  expect(matchOf(dive, await logOf(tlogOf(other, -80, 140))).grade).toBe('none');
  const looped = { depth: (timeS) => dive.depth(Math.abs(((timeS + 400) % 40) - 20)) };
  expect(matchOf(looped, await logOf(tlogOf(looped, -80, 140))).grade).toBe('weak');
});

test("subtitles keep the video's clock, unless the video has plainly been trimmed", async () => {
  const subtitles = (cutS) => {
    const event = (timeS) => {
      const start = new Date(1000 * timeS).toISOString().slice(11, 22);
      return `Dialogue: 0,${start},${start},,,0,0,0,,Depth: ${5 + dive.depth(timeS - cutS)} m`;
    };
    return logOf(['[Script Info]', ...steps(0, 90, 0.5).map(event)].join('\n'));
  };
  expect(matchOf(dive, await subtitles(0))).toMatchObject({ grade: 'stated', offsetS: 0 });
  expect(matchOf(dive, await subtitles(14))).toMatchObject({
    grade: 'firm',
    offsetS: expect.closeTo(14, 1),
  });
});

test(
  "a sonar log is placed by the tlog's heading, and gives the stand-off",
  { tags: ['long'] },
  async () => {
    const yaw = wander(5, 0.1);
    const flown = fly(42, {
      route: (timeS) => ({ stationM: 0, standOffM: 2 + timeS / 60, depthM: 5, yawRad: yaw(timeS) }),
    });
    const [headings, beams] = ['heading', 'sonar'].map((kind) =>
      flown.filter(({ reading }) => reading.kind === kind),
    );
    // The video begins ten seconds into the flight.
    const logs = [
      await logOf(beamTable(flown), { name: 'sonar' }),
      await logOf(
        tlog(headings.map(({ reading }) => ({ ...reading, timeS: reading.timeS + 1.7e9 }))),
        {
          givenOffsetS: 10 - headings[0].reading.timeS,
        },
      ),
    ];
    const matched = matchLogs(pictureOf({}), 30, logs);
    const placed = matched.map(({ log, match }) => ({ ...log, zeroS: log.startS + match.offsetS }));
    expect(matched[1].match).toMatchObject({ name: 'sonar', grade: 'firm' });
    expect(Math.abs(placed[1].zeroS - 10)).toBeLessThan(0.2);

    const { standOffM } = await telemetryOf(samplesOf(placed, 30));
    for (const timeS of [2, 28]) {
      const { truth } = beams.find(({ reading }) => reading.timeS > timeS + 10);
      expect(standOffM.find((point) => point.timeS > timeS).value).toBeCloseTo(truth.distanceM, 1);
    }
  },
);

test("a camera's parts are put in order, and what is not one recording is refused", () => {
  const order = (...names) => inVideoOrder(names.map((name) => ({ name }))).map(({ name }) => name);
  expect(order('GX020119.MP4', 'GX010119.MP4')).toEqual(['GX010119.MP4', 'GX020119.MP4']);
  expect(order('dive 10.mkv', 'dive 9.mkv')).toEqual(['dive 9.mkv', 'dive 10.mkv']);
  expect(order('start.mp4', 'end.mp4')).toEqual(['start.mp4', 'end.mp4']);
  expect(() => order('GH010119.MP4', 'GH010120.MP4')).toThrow('different recordings');
  expect(() => order('GH010119.MP4', 'GH030119.MP4')).toThrow('a chapter is missing');
});
