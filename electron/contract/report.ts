import { z } from 'zod';
import { fileNameSchema } from './finding';
import type { Edition } from './revision';

const line = z.string().max(500);
const prose = z.string().max(50_000);

/** What can be left out. The summary, the method's limits, the findings and the sign-off cannot. */
export const OPTIONAL_SECTIONS = {
  conditions: 'Conditions',
  coverage: 'Coverage and gaps',
  repairs: 'Actions and repair quantities',
  change: 'Change since the last inspection',
  drawings: 'Drawings of the face',
  sheets: 'Finding sheets',
  grades: 'Grade scale',
  dives: 'Dives',
  calibrations: 'Calibrations',
  recordings: 'Recordings',
} as const;
export type OptionalSection = keyof typeof OPTIONAL_SECTIONS;

const gradeSchema = z.object({
  name: line.min(1),
  meaning: line,
  /** Of a crack of this grade. The grade after the last that has one takes every wider crack. */
  maxWidthM: z.number().positive().max(1).optional(),
});

export type Grade = z.infer<typeof gradeSchema>;

/** What people write in a report. All of it is their own text, and empty means not stated. */
export const reportSchema = z.object({
  title: line,
  reference: line,
  client: line,
  contractor: line,
  crew: prose,
  summary: prose,
  /** What the firm was asked to do. It opens the method. */
  scope: prose.optional(),
  /** The firm's terms and limitations. They stand above the signature. */
  terms: prose.optional(),
  omitted: z.array(z.enum(Object.keys(OPTIONAL_SECTIONS) as OptionalSection[])).optional(),
  conditions: z.object({ visibility: line, temperature: line, current: line, weather: line }),
  /** The grades that findings can be given, from the least, and what each means. */
  grades: z.array(gradeSchema).max(20),
  /** The engineer's own. It is never computed. */
  rating: line,
  recommendations: prose,
  signOff: z.object({ name: line, role: line, date: line }),
  /** A PNG in the inspection's `stills` folder. */
  logoFile: fileNameSchema.optional(),
  units: z.enum(['metric', 'us']),
});

export type ReportText = z.infer<typeof reportSchema>;

/** What a firm carries from one report to the next, with its logo. */
export const templateSchema = reportSchema
  .pick({
    title: true,
    contractor: true,
    scope: true,
    terms: true,
    omitted: true,
    grades: true,
    units: true,
  })
  .extend({ signOff: reportSchema.shape.signOff.omit({ date: true }) });

export const REPORT_FORMATS = ['pdf', 'docx', 'html', 'xlsx', 'csv'] as const;
export type ReportFormat = (typeof REPORT_FORMATS)[number];

/** The last two are of the mosaic, and come with a world file. */
export const EXPORT_FORMATS = [...REPORT_FORMATS, 'png', 'tiff'] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

/** A job's result, which stays in the topside until a window fetches it. */
export interface Made {
  /** It differs each time, so that a window can tell a new result from the last. */
  readonly serial: number;
  readonly warnings: readonly string[];
  /** Of a report. */
  readonly edition?: Edition;
}

export const USUAL_RATINGS = ['satisfactory', 'fair', 'poor', 'unsatisfactory'] as const;

export const EMPTY_REPORT: ReportText = {
  title: '',
  reference: '',
  client: '',
  contractor: '',
  crew: '',
  summary: '',
  conditions: { visibility: '', temperature: '', current: '', weather: '' },
  grades: [
    { name: 'minor', meaning: '', maxWidthM: 0.0008 },
    { name: 'moderate', meaning: '', maxWidthM: 0.0016 },
    { name: 'advanced', meaning: '', maxWidthM: 0.0064 },
    { name: 'severe', meaning: '' },
  ],
  rating: '',
  recommendations: '',
  signOff: { name: '', role: '', date: '' },
  units: 'metric',
};
