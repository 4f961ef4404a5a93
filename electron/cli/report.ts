import { Option, type Command } from 'commander';
import { extname } from 'node:path';
import { REPORT_FORMATS, reportSchema, type ReportText } from '../contract/report';
import { UsageError } from './arguments';
import { showProgress, warn } from './output';

interface Flags {
  readonly out: string;
  readonly units?: ReportText['units'];
}

const EXTENSIONS = REPORT_FORMATS.map((format) => `.${format}`).join(', ');

export function addReport(program: Command): void {
  program
    .command('report')
    .description('write the report of an inspection, or a table of its findings')
    .argument('<folder>', 'an inspection')
    .requiredOption('--out <file>', `its extension picks the format: ${EXTENSIONS}`)
    .addOption(
      new Option('--units <units>', "(default: the inspection's own)").choices(
        reportSchema.shape.units.options,
      ),
    )
    .action(async (folder: string, { out, units }: Flags) => {
      const format = REPORT_FORMATS.find((each) => extname(out).toLowerCase() === `.${each}`);
      if (!format) throw new UsageError(`--out ${out} must end in one of ${EXTENSIONS}`);
      const { writeReport } = await import('../report/write');
      const { warnings } = await writeReport({ folder, out, format, units }, showProgress).finally(
        () => {
          showProgress(undefined);
        },
      );
      warnings.forEach(warn);
    });
}
