import type { Command } from 'commander';
export function addTrackNetwork(track: Command, program: Command): void {
  void [track, program];
}
