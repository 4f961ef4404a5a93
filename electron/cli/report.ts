import type { Command } from 'commander';
import { extname } from 'node:path';
import { EXTENSIONS, ZIP, type Deliverable } from '../contract/deliverables';
import { REPORT_FORMATS } from '../contract/report';
import { UsageError } from './arguments';
import { runExport, unitsOption, type ExportFlags } from './export';
import { showProgress, warn } from './output';

const DELIVERABLES = new Map<string, Deliverable>([
  [EXTENSIONS.drawing, { kind: 'drawing' }],
  [EXTENSIONS.model, { kind: 'model' }],
  [ZIP, { kind: 'package', hasDives: true, isBurntIn: false }],
]);
const CHOICES = [...REPORT_FORMATS.map((format) => `.${format}`), ...DELIVERABLES.keys()].join(
  ', ',
);

export function addReport(program: Command): void {
  program
    .command('report')
    .description("write an inspection's report, findings, face or whole client package")
    .argument('<folder>', 'an inspection')
    .requiredOption('--out <file>', `its extension picks the format: ${CHOICES}`)
    .addOption(unitsOption())
    .action(async (folder: string, { out, units }: ExportFlags) => {
      const extension = extname(out).toLowerCase();
      const deliverable = DELIVERABLES.get(extension);
      if (deliverable) return runExport(folder, deliverable, { out, units });

      const format = REPORT_FORMATS.find((each) => extension === `.${each}`);
      if (!format) throw new UsageError(`--out ${out} must end in one of ${CHOICES}`);
      const { writeReport } = await import('../report/write');
      const { warnings, concerns } = await writeReport(
        { folder, out, format, units },
        showProgress,
      ).finally(() => {
        showProgress(undefined);
      });
      warnings.forEach(warn);
      // A table of findings is not signed, and scripts read it.
      if (format !== 'csv' && format !== 'xlsx')
        for (const concern of concerns) warn(`needs attention: ${concern}`);
    });
}
