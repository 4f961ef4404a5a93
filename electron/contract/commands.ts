import { z } from 'zod';
import { radians, TURN_RAD } from '../geometry/plane';
import { BENCH_COMMANDS, type BenchResults } from './bench';
import { LENS_COMMANDS } from './calibration';
import { CHECK_COMMANDS } from './checks';
import { DELIVERABLE_COMMANDS, type DeliverableResults } from './deliverables';
import { pinSchema } from './footage';
import { FOOTAGE_COMMANDS, type FootageResults } from './footage-commands';
import type { DrawnElevation, KeptPicture } from './drawing';
import { inspectionNameSchema, inspectionSchema } from './inspection';
import { LIBRARY_COMMANDS } from './library';
import { CHUNK_BYTES } from './messages';
import type { Lens, Optics } from './lens';
import { cameraPoseSchema, networkCameraSchema } from './network';
import { networkSetupSchema } from './network-setup';
import { controlsSchema, sticksSchema, VEHICLE_MODES } from './piloting';
import { preferencesSchema } from './preferences';
import { profileSchema } from './profile';
import { EXPORT_FORMATS, REPORT_FORMATS, reportSchema } from './report';
import { revisionSchema } from './revision';
import {
  lookRadSchema,
  recordingIdSchema,
  rerunSchema,
  type Download,
  type RecordingEntry,
} from './review';
import { SCENARIOS } from './scenarios';
import { siteSchema, surveySchema } from './site';
import type { Ports } from './state';
import { FINDING_COMMANDS } from './stills';
import { boxSchema } from './box';
import { cameraTaskSchema, guardZoneSchema } from './vision';

const nothing = z.object({});
const handle = z.number().int();
const camera = z.string().max(60);
const recording = z.string().max(255);
const { poolLevelM } = siteSchema.shape;

/** All that a window may ask of the topside. Arguments are checked against these on arrival. */
export const COMMANDS = {
  /** Without a pool level, the dive has that of the site. */
  'dive.connect': z.object({ poolLevelM: poolLevelM.optional() }),
  'dive.simulate': z.object({ scenario: z.enum(SCENARIOS) }),
  'dive.task': z.object({ camera, task: cameraTaskSchema.nullable() }),
  'dive.adopt': z.object({ camera, box: boxSchema }),
  'dive.guard': z.object({ camera, corners: guardZoneSchema.shape.corners.nullable() }),
  'dive.end': nothing,
  /** A folder on the topside's computer. Only new folders are made in it. */
  'dive.saveBacklog': z.object({ folder: z.string().trim().min(1).max(1000) }),
  'dive.scan': z
    .object({
      rangeM: z.number().min(1).max(100),
      sectorRad: z.number().min(radians(10)).max(TURN_RAD),
      stepRad: z.number().min(radians(0.2)).max(radians(9)),
      gain: z.number().min(0).max(1),
    })
    .partial(),

  'pilot.take': nothing,
  'pilot.giveUp': nothing,
  'pilot.sticks': sticksSchema,
  'pilot.lose': z.object({ cause: z.enum(['gamepad', 'hidden']) }),
  'pilot.arm': z.object({ checked: z.array(z.string()).max(30) }),
  'pilot.disarm': nothing,
  'pilot.mode': z.object({ mode: z.enum(VEHICLE_MODES) }),
  'pilot.lights': z.object({ by: z.literal([1, -1]) }),
  /** By nothing means back to level. */
  'pilot.tilt': z.object({ by: z.literal([1, -1, 0]) }),
  'pilot.fix': z.object({ stationM: z.number() }),
  'pilot.startFlatWall': nothing,
  'pilot.byHand': nothing,
  'pilot.hold': surveySchema.pick({ standOffM: true }),
  'pilot.plan': z.object({
    over: z.union([
      z.enum(['area', 'gaps']),
      z.object({ stationM: z.number(), elevationM: z.number() }),
    ]),
  }),
  'pilot.survey': nothing,
  'pilot.followPipe': nothing,
  'pilot.dropPlan': nothing,
  ...CHECK_COMMANDS,

  ...LIBRARY_COMMANDS,
  'inspection.open': z.object({ name: z.string() }),
  /** Opens it without changing where dives go. */
  'inspection.view': z.object({ name: z.string() }),
  'inspection.create': z.object({
    name: inspectionNameSchema,
    poolLevelM: poolLevelM.optional(),
    /** The one whose site and survey it takes: none if null, and the open one if left out. */
    like: z.string().nullable().optional(),
  }),
  'inspection.describe': inspectionSchema.pick({ site: true, survey: true }).extend({
    /** The old pool level was a mistake, and the dives that had it are to get the new one. */
    correctsDives: z.boolean().optional(),
  }),
  'inspection.clearCoverage': nothing,
  'inspection.readElevation': z.object({ upload: handle }),
  'inspection.keepDrawing': z.object({ upload: handle }),
  /** Without one, it takes the picture from under the face. */
  'inspection.underlay': inspectionSchema.pick({ underlay: true }),

  'corrections.readDives': nothing,
  'corrections.poolLevel': z.object({ recording, poolLevelM }),
  /** No station undoes the fix, and the one that was given restores it. */
  'corrections.fix': z.object({ recording, reset: handle, stationM: z.number().nullable() }),
  /** Of a part of imported footage, counting from zero. No pin takes it off again. */
  'corrections.pin': z.object({ recording, part: handle, pin: pinSchema.nullable() }),
  'corrections.rebuildCoverage': nothing,
  'corrections.cancel': z.object({ job: z.enum(['coverage', 'reading']) }),

  'findings.mark': z.object({ stage: z.enum(['live', 'replay']) }),
  ...FINDING_COMMANDS,
  'findings.delete': z.object({ number: handle }),
  'findings.undo': nothing,

  'network.configure': networkSetupSchema.omit({ cameras: true }).partial(),
  'network.remove': z.object({ id: z.string() }),
  'network.import': z.object({ upload: handle, id: camera.optional() }),
  'network.place': z.object({
    camera: z.union([
      networkCameraSchema.omit({ pose: true }),
      networkCameraSchema.pick({ id: true, size: true }).extend({ viewRad: z.number().positive() }),
    ]),
    points: z
      .array(
        z.object({
          world: cameraPoseSchema.shape.translationM,
          pixel: z.object({ xPx: z.number(), yPx: z.number() }),
        }),
      )
      .max(30),
  }),

  'report.edit': reportSchema.omit({ logoFile: true }),
  'report.logo': z.object({ upload: handle.nullable() }),
  'report.compare': z.object({ inspection: z.string().nullable() }),
  'report.buildMosaic': nothing,
  'report.preview': nothing,
  'report.export': z.object({ format: z.enum(EXPORT_FORMATS) }),
  'report.fetch': nothing,
  'report.cancel': z.object({ job: z.enum(['mosaic', 'preview', 'export', 'issue']) }),
  'report.issue': revisionSchema.pick({ note: true }),
  'report.fetchIssued': revisionSchema
    .pick({ number: true })
    .extend({ format: z.enum(REPORT_FORMATS) }),
  'report.templates': nothing,
  'report.saveTemplate': z.object({ name: inspectionNameSchema }),
  'report.applyTemplate': z.object({ name: z.string() }),
  'report.deleteTemplate': z.object({ name: z.string() }),
  'sample.open': nothing,
  'sample.cancel': nothing,

  ...BENCH_COMMANDS,
  ...LENS_COMMANDS,
  ...DELIVERABLE_COMMANDS,
  ...FOOTAGE_COMMANDS,

  'setup.controls': controlsSchema,
  'setup.ports': nothing,
  /** The first becomes the one in use. */
  'setup.profiles': z.object({ profiles: z.array(profileSchema).min(1).max(100) }),
  'setup.preferences': preferencesSchema.partial(),

  'review.list': nothing,
  'review.openRecording': recordingIdSchema,
  'review.openUploads': z.object({
    uploads: z.array(handle).min(1).max(2),
    rangeM: z.number().min(0.1).max(1000).optional(),
  }),
  'review.close': nothing,
  'review.play': z.object({ isPaused: z.boolean(), speed: z.number().min(0.25).max(16) }).partial(),
  'review.seek': z.object({ timeS: z.number() }),
  'review.restartLog': z.object({ lookRad: lookRadSchema }),
  'review.rerun': rerunSchema,
  'review.cancel': z.object({ job: z.enum(['overview', 'rerun']) }),
  'review.export': z.object({ run: z.enum(['recorded', 'again']) }),

  // Files cross as bytes, so that a window need never name a path on the topside's disk.
  'window.beginUpload': z.object({ name: z.string().min(1).max(500) }),
  'window.upload': z.object({
    upload: handle,
    bytes: z.instanceof(Uint8Array).refine(({ length }) => length <= CHUNK_BYTES),
  }),
  'window.discardUpload': z.object({ upload: handle }),
  'window.download': z.object({ download: handle, offset: z.number().int().min(0) }),
  /** Says that the window is still taking in its feeds. */
  'window.keepUp': nothing,
  'window.dismissAlarm': z.object({ cause: z.string().max(500) }),
};

/** What commands answer with. The rest answer with nothing. */
interface Results extends BenchResults, DeliverableResults, FootageResults {
  'pilot.take': number;
  /** Each point's reprojection error, in pixels. */
  'network.place': number[];
  /** The lens of a calibration that has no pose. */
  'network.import': Optics | null;
  'inspection.readElevation': DrawnElevation;
  'inspection.keepDrawing': KeptPicture;
  'lens.import': Lens;
  'lens.certify': Download;
  'findings.mark': number;
  'report.fetch': Download[];
  'report.fetchIssued': Download;
  'report.templates': string[];
  'setup.ports': Ports;
  'review.list': RecordingEntry[];
  'review.openUploads': 'playing' | 'needs range';
  'review.export': Download;
  'window.beginUpload': number;
  'window.download': Uint8Array;
}

export type CommandName = keyof typeof COMMANDS;
export type ArgumentsOf<Name extends CommandName> = z.infer<(typeof COMMANDS)[Name]>;
// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- it is a return type
export type ResultOf<Name extends CommandName> = Name extends keyof Results ? Results[Name] : void;
