import type { Finding } from '../../electron/contract/finding';
import type { StreamName } from '../../electron/contract/messages';
import { state } from '../topside/connection';

/** Those that were marked in the dive under way, or in the recording being replayed. */
export function findingsOn(stream: StreamName): Finding[] {
  const { replay, recorder, inspection, findings } = state;
  if (stream === 'live')
    return findings.filter(({ recording }) => recorder?.path.endsWith(recording));
  const isOwn = replay.kind === 'recording' && replay.inspection === inspection.name;
  return isOwn ? findings.filter(({ recording }) => recording === replay.name) : [];
}
