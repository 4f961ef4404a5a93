import type { Command } from 'commander';

export function addMosaic(program: Command): void {
  program.command('mosaic');
}
