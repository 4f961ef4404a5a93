import type { Command } from 'commander';
import { Log } from '../logs/log';
import { summarise, type LogSummary } from '../logs/summary';
import { warn, writeResult } from './output';

export function addInfo(program: Command): void {
  program
    .command('info')
    .description("a log's format, duration, usable readings and damaged records")
    .argument('<file>', 'a log of any known format')
    .option('--json', 'print JSON')
    .option('--out <file>', 'write here instead of to standard output')
    .action(async (path: string, flags: { json?: boolean; out?: string }) => {
      const log = await Log.open(path);
      const summary = await summarise(log);
      for (const doubt of log.doubts) warn(`${path}: ${doubt}`);
      await writeResult([`${(flags.json ? asJson : asText)(log, summary)}\n`], flags.out, [path]);
    });
}

function asJson({ format, damage }: Log, { counts, span }: LogSummary): string {
  const seconds = (value: number): number => Number(value.toFixed(6));
  const report = {
    format: format.id,
    start_s: span ? seconds(span.startS) : null,
    duration_s: span ? seconds(span.endS - span.startS) : null,
    damaged: damage.count,
    damage_examples: damage.examples,
    counts,
  };
  return JSON.stringify(report, null, 2);
}

function asText({ format, damage }: Log, { counts, span }: LogSummary): string {
  const lines: [string, string | number][] = [
    ['format', format.title],
    ['duration', span ? `${(span.endS - span.startS).toFixed(2)} s` : 'not stored'],
    ...Object.entries(counts),
    ['damaged', damage.count],
    ...damage.examples.map((example): [string, string] => ['', example]),
  ];
  return lines.map(([name, value]) => `${name.padEnd(10)}${value}`).join('\n');
}
