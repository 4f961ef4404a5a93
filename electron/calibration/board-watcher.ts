import { newestFrame } from '../../native-bridge/video/newest-frame';
import type { VideoPacket } from '../../native-bridge/video/packet';
import { PacketDecoder } from '../../native-bridge/video/packet-decoder';
import type { Board, BoardSearch } from '../contract/calibration';
import type { BatchTracker } from '../workers/catalogue';
import { findBoard } from './find-board';

/** Looks for the board in the newest frame of a camera's compressed video. */
export function createBoardWatcher(board: Board): BatchTracker<VideoPacket, BoardSearch> {
  const decoder = new PacketDecoder();
  return {
    async stepAll(packets) {
      const frame = await newestFrame(decoder, packets);
      return frame ? [findBoard(frame, board)] : [];
    },
  };
}
