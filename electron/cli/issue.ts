import type { Command } from 'commander';
import { revisionSchema } from '../contract/revision';
import { UsageError } from './arguments';
import { showProgress, warn, writeResult } from './output';

export function addIssue(program: Command): void {
  program
    .command('issue')
    .description("freeze an inspection's report as its next revision, and print the files' SHA-256")
    .argument('<folder>', 'an inspection')
    .option('--note <text>', 'why it is issued', '')
    .action(async (folder: string, { note }: { note: string }) => {
      const most = revisionSchema.shape.note.maxLength ?? Infinity;
      if (note.length > most) throw new UsageError(`--note takes at most ${most} characters`);
      const { issueReport, sumsText } = await import('../report/issue');
      const issued = await issueReport({ folder, note }, showProgress).finally(() => {
        showProgress(undefined);
      });
      issued.warnings.forEach(warn);
      for (const concern of issued.concerns) warn(`needs attention: ${concern}`);
      warn(`${issued.edition.words}, is in revisions/${issued.revision.number} of ${folder}`);
      await writeResult([sumsText(issued.revision)], undefined, []);
    });
}
