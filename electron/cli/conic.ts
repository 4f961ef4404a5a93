import type { Command } from 'commander';
export function addConic(track: Command, program: Command): void {
  void [track, program];
}
