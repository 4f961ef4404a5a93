import type { Command } from 'commander';
export function addTrackPipeline(track: Command, program: Command): void {
  void [track, program];
}
