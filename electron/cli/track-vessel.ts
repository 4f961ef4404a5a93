import type { Command } from 'commander';
export function addTrackVessel(track: Command, program: Command): void {
  void [track, program];
}
