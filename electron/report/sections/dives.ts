import type { Footage } from '../../contract/footage';
import type { Lens } from '../../contract/lens';
import { viewRadOf } from '../../geometry/lens';
import { USUAL_VIEW_RAD } from '../../contract/equipment';
import { MODELS } from '../../contract/models';
import type { Profile } from '../../contract/profile';
import { clockText } from '../../derived/units';
import type { DiveDigest } from '../dive-digest';
import {
  aside,
  fields,
  figures,
  heading,
  paragraph,
  table,
  type Block,
  type Field,
} from '../document';
import type { Evidence } from '../evidence';
import { divePlot } from '../figures/dive-plot';
import { degreesText, durationText, utcText, type Notation } from '../notation';

/** About four pages. */
const MAX_EVENTS_LISTED = 150;
const NO_RECORDING = aside('There is no readable recording.');

export function diveLogs(evidence: Evidence, dives: readonly DiveDigest[]): Block[] {
  if (dives.length === 0) return [NO_RECORDING];
  return dives.flatMap((dive) => {
    const { startedMs, isSimulated } = dive.recording.label;
    const plot = divePlot(evidence, dive);
    const deepest =
      dive.deepestM === undefined
        ? ''
        : ` The greatest depth was ${evidence.notation.length(dive.deepestM)}.`;
    return [
      heading(`${dive.title}${isSimulated ? ' (simulated)' : ''}`, 2),
      paragraph(
        `It began at ${utcText(startedMs)} and lasted ${durationText(dive.durationS)}.${deepest}`,
      ),
      plot ? figures(plot) : aside('No depth or place was recorded.'),
      ...eventLog(dive),
    ];
  });
}

function eventLog({ events }: DiveDigest): Block[] {
  if (events.length === 0) return [aside('No events were recorded.')];
  const rank = { danger: 0, warning: 1, info: 2 };
  const listed = [...events]
    .sort((a, b) => rank[a.level] - rank[b.level])
    .slice(0, MAX_EVENTS_LISTED)
    .sort((a, b) => a.timeS - b.timeS);
  const log = table(
    [
      { title: 'Time', width: 1 },
      { title: 'Level', width: 1.2 },
      { title: 'Event', width: 8 },
    ],
    listed.map(({ timeS, level, text }) => [clockText(timeS), level, text]),
  );
  if (listed.length === events.length) return [log];
  return [
    log,
    aside(`These are the ${listed.length} gravest events. The recording holds them all.`),
  ];
}

export function calibrations({ notation }: Evidence, dives: readonly DiveDigest[]): Block[] {
  const uses = new Map<string, { profile: Profile; when: string[] }>();
  const imported = dives.flatMap(({ title, record, views }): Field[] =>
    record.footage
      ? [[`${title} (imported)`, importedLens(record.footage, views.items.at(0)?.lens)]]
      : [],
  );
  const importedLenses = imported.length > 0 ? [fields(...imported)] : [];
  for (const { title, profiles } of dives.filter(({ record }) => !record.footage)) {
    profiles.forEach(({ timeS, profile }, i) => {
      const key = JSON.stringify(profile);
      const when = i === 0 ? title : `${title} from ${clockText(timeS)}`;
      uses.set(key, { profile, when: [...(uses.get(key)?.when ?? []), when] });
    });
  }
  if (uses.size === 0)
    return imported.length > 0 ? importedLenses : [aside('No settings were recorded.')];
  return [
    paragraph(
      'These are the values that were set during the dives. Offsets are from the centre of the vehicle. A lens that was not calibrated is described only by its field of view, as stated by the crew or as assumed.',
    ),
    ...[...uses.values()].flatMap(({ profile, when }) => [
      fields(
        ['Vehicle profile', `${profile.name} (${when.join(', ')})`],
        [
          'Water',
          `${profile.water.kind}, with sound at ${notation.length(profile.water.soundSpeedMps, 0)}/s`,
        ],
      ),
      mounts(profile, notation),
    ]),
    ...importedLenses,
  ];
}

function importedLens(footage: Footage, lens: Lens | undefined): string {
  const how = footage.lens === 'given' ? 'a calibration that was supplied' : 'a fit to the footage';
  const view = lens ? `, and is ${degreesText(viewRadOf(lens))} wide` : '';
  return `The lens is from ${how}${view}. Nothing else is known of the vehicle's settings.`;
}

function mounts({ devices }: Profile, notation: Notation): Block {
  const numeric = ['Forward', 'Starboard', 'Down', 'Yaw'];
  return table(
    [
      { title: 'Device', width: 1.5 },
      { title: 'Model', width: 2.4 },
      ...numeric.map((title) => ({ title, width: 1.05, isNumeric: true })),
      { title: 'Field of view', width: 1.4, isNumeric: true },
    ],
    devices.map(({ name, model, mount, viewRad, lens }) => [
      mount.isInverted ? `${name} (inverted)` : name,
      MODELS[model].title,
      ...[mount.forwardM, mount.starboardM, mount.downM].map((metres) => notation.length(metres)),
      degreesText(mount.yawRad),
      MODELS[model].role === 'camera' ? viewText(viewRad, lens) : '',
    ]),
  );
}

function viewText(viewRad: number | undefined, lens: Lens | undefined): string {
  if (lens) return `${degreesText(viewRadOf(lens))}, calibrated`;
  return viewRad === undefined
    ? `${degreesText(USUAL_VIEW_RAD)}, assumed`
    : `${degreesText(viewRad)}, stated`;
}

export function recordingList({ recordings }: Evidence, dives: readonly DiveDigest[]): Block[] {
  if (recordings.size === 0) return [NO_RECORDING];
  return [...recordings.keys()].map((file) => {
    const dive = dives.find((each) => each.file === file);
    if (!dive) return fields(['Recording', file], ['SHA-256', 'None: it could not be read']);
    const { sizeBytes, label } = dive.recording;
    const source = dive.record.footage ? 'imported' : 'live';
    const state = `${label.isSimulated ? 'simulated' : source}${dive.counts.damaged > 0 ? ', damaged' : ''}`;
    return fields([dive.title, `${file} (${state}, ${sizeBytes} bytes)`], ['SHA-256', dive.sha256]);
  });
}
