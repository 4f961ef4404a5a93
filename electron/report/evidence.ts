import { join, resolve, sep } from 'node:path';
import type { Finding } from '../contract/finding';
import type { Inspection } from '../contract/inspection';
import { EMPTY_REPORT, type ReportText } from '../contract/report';
import type { Edition } from '../contract/revision';
import { compareFindings, type Change } from '../derived/change';
import { withLimits } from '../derived/grades';
import { redacted } from '../derived/redaction';
import { describeFileError } from '../files/file-error';
import { Coverage } from '../geometry/coverage';
import { Face } from '../geometry/face';
import { FaceCells } from '../geometry/face-cells';
import { recordedPoolLevel } from '../inspection/dive-log';
import { FindingFiles } from '../inspection/findings';
import { InspectionFolder } from '../inspection/folder';
import { openRecording, recordingsIn } from '../inspection/library';
import { rebuildCoverage } from '../inspection/rebuild-coverage';
import type { Recording } from '../recording/recording';
import { Lettering } from './lettering';
import { Notation } from './notation';
import { editionOf } from './revisions';

/** What could not be read. A report is still made, and says so. */
export class Faults {
  readonly sentences: string[] = [];

  constructor(private readonly folder: string) {}

  /** A client is told of files by their place in the inspection, and not on this computer. */
  add(sentence: string): void {
    const said = redacted(sentence.replaceAll(join(this.folder, sep), ''));
    if (!this.sentences.includes(said)) this.sentences.push(said);
  }

  async attempt<Result>(what: string, read: () => Promise<Result>): Promise<Result | undefined> {
    try {
      return await read();
    } catch (error) {
      this.add(`${what} could not be read: ${describeFileError(error)}`);
      return undefined;
    }
  }
}

/** All that any export starts from. Pictures and the recordings' contents are read later. */
export interface Evidence extends Omit<Inspection, 'report'> {
  readonly folder: string;
  readonly name: string;
  readonly text: ReportText;
  readonly coverage: Coverage;
  /** Of the survey area, if there is one. */
  readonly surveyCells?: FaceCells;
  readonly findings: readonly Finding[];
  /** Empty without an earlier inspection. */
  readonly changes: readonly Change[];
  /** Each that is there or that a finding names; undefined if it cannot be opened. */
  readonly recordings: ReadonlyMap<string, Recording | undefined>;
  readonly edition: Edition;
  readonly notation: Notation;
  readonly lettering: Lettering;
  readonly faults: Faults;
}

export async function gatherEvidence(path: string, units?: ReportText['units']): Promise<Evidence> {
  const folder = resolve(path);
  const opened = await InspectionFolder.open(folder);
  const { exists, name, content } = opened;
  if (!exists) throw new Error(`${path} is not an inspection: there is no inspection.json in it`);
  const faults = new Faults(folder);
  const read = await faults.attempt('The findings', () => new FindingFiles(folder).readAll());
  for (const fault of read?.faults ?? []) faults.add(`A finding is left out: ${fault}`);
  const marked = read?.findings ?? [];

  const recordings = new Map<string, Recording | undefined>();
  const files = [...(await recordingsIn(folder)), ...marked.map(({ recording }) => recording)];
  for (const file of new Set(files.filter(Boolean).sort())) {
    recordings.set(file, await faults.attempt('A recording', () => openRecording(folder, file)));
  }
  const findings: Finding[] = [];
  for (const finding of marked) {
    const recording = recordings.get(finding.recording);
    const poolLevelM =
      finding.poolLevelM ?? (recording && (await recordedPoolLevel(recording, finding)));
    findings.push({ ...finding, poolLevelM });
  }
  const coverage = await coverageOf(opened, faults);

  const { report = EMPTY_REPORT, ...inspection } = content;
  const text = { ...report, grades: withLimits(report.grades), units: units ?? report.units };
  const basis = { ...inspection, text, findings, coverage, recordings };
  const { site, survey } = content;
  return {
    ...inspection,
    isSimulated:
      content.isSimulated || [...recordings.values()].some((each) => each?.label.isSimulated),
    folder,
    name,
    text,
    coverage,
    surveyCells: survey && new FaceCells(survey.area, site && new Face(site)),
    findings,
    changes: content.earlier ? compareFindings(findings, content.earlier, coverage) : [],
    recordings,
    edition: await editionOf(folder, basis, (fault) => {
      faults.add(fault);
    }),
    notation: new Notation(text.units, site, content.dives),
    lettering: new Lettering(),
    faults,
  };
}

async function coverageOf(inspection: InspectionFolder, faults: Faults): Promise<Coverage> {
  const { path: folder, content, coverageFault } = inspection;
  if (inspection.isCoverageCurrent) return inspection.coverage;
  if (coverageFault) faults.add(`${coverageFault}; coverage was built again from the recordings`);
  const rebuilt = await rebuildCoverage({ folder, inspection: content }, () => undefined);
  for (const fault of rebuilt.faults) faults.add(`Coverage leaves out ${fault}`);
  return new Coverage(rebuilt.rows);
}
