import { showingIn, shownTimeOf, type VideoPacket } from '../../../native-bridge/video/packet';
import { stillCameraOf } from '../../contract/equipment';
import type { Sample, SampleOf } from '../../contract/samples';
import { nearestView } from '../../contract/view';
import { ORIGIN } from '../../geometry/plane';
import { poolLevelIn } from '../../inspection/dive-log';
import type { SonarSnapshot } from '../../inspection/sonar-picture';
import type { SampleStream } from '../sample-stream';

/** What a stage was showing at one instant. Taking it costs nothing, and holds nothing up. */
export interface Moment {
  readonly timeS: number;
  /** From a key frame up to the picture. Empty if there was no current one. */
  readonly packets: readonly VideoPacket[];
  readonly view?: SampleOf<'view'>;
  readonly place?: SampleOf<'place'>;
  /** What their elevations are counted from. */
  readonly poolLevelM?: number;
  readonly sonar: SonarSnapshot;
}

const FRESH_S = 1;
/** On a busy computer the picture comes late, and it is still what the pilot means to mark. */
const LATE_PICTURE_S = 5;
/** Enough for a slow head to have crossed its sector. */
const SONAR_SPAN_S = 10;

export function momentOn(stage: SampleStream): Moment {
  const { nowS, recent } = stage;
  const latest = <Kind extends Sample['kind']>(
    kind: Kind,
    fits: (sample: SampleOf<Kind>) => boolean = () => true,
  ): SampleOf<Kind> | undefined =>
    recent.findLast(
      (sample): sample is SampleOf<Kind> => sample.kind === kind && fits(sample as SampleOf<Kind>),
    );

  const profile = latest('settings')?.profile;
  const camera = profile && stillCameraOf(profile);
  const run = camera ? stage.video.of(camera.name) : [];
  const picture = showingIn(run);
  const isCurrent = picture !== undefined && nowS - picture.timeS <= LATE_PICTURE_S;
  const timeS = isCurrent ? shownTimeOf(picture) : nowS;
  const views = recent.filter((sample) => sample.kind === 'view');
  const view = isCurrent ? nearestView(views, picture.camera, timeS) : undefined;
  const place = latest('place', (sample) => Math.abs(sample.timeS - timeS) <= FRESH_S);
  const located = view ?? place;
  const settings = recent
    .slice(0, located && recent.lastIndexOf(located))
    .findLast((sample) => sample.kind === 'settings');
  return {
    timeS,
    packets: isCurrent ? run : [],
    view,
    place,
    poolLevelM: settings && poolLevelIn(settings),
    sonar: { beams: placedBeams(recent.filter((sample) => nowS - sample.timeS <= SONAR_SPAN_S)) },
  };
}

function placedBeams(samples: readonly Sample[]): SonarSnapshot['beams'] {
  let pose = ORIGIN;
  return samples.flatMap((sample) => {
    if (sample.kind === 'pose') pose = sample;
    return sample.kind === 'sonar' ? [{ ...sample, pose }] : [];
  });
}
