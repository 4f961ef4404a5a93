import { spawnSync } from 'node:child_process';

/** The best of several rounds, in milliseconds a call: the one least disturbed by other work. */
export function bestMs(action, { calls = 10, rounds = 20 } = {}) {
  const times = Array.from({ length: rounds }, () => {
    const startMs = performance.now();
    for (let call = 0; call < calls; call++) action(call);
    return (performance.now() - startMs) / calls;
  });
  return Math.min(...times);
}

const PRELUDE = `
import cv2, json, numpy as np, sys, time
cv2.setNumThreads(1)
data = np.frombuffer(sys.stdin.buffer.read(), np.uint8)
def best_ms(action, calls=10, rounds=20):
    def once():
        start = time.perf_counter()
        for call in range(calls): action(call)
        return 1000 * (time.perf_counter() - start) / calls
    return min(once() for _ in range(rounds))
`;

/** The baseline where there is no OpenCV: the time until the next frame comes. */
export const keepingUp = (rateHz) => ({
  peer: 1000 / rateHz,
  peerName: `no OpenCV: real time at ${rateHz} Hz`,
  wanted: 1,
});

/**
 * Runs Python with OpenCV on one thread. The script has the bytes as `data`, and `best_ms`, and
 * sets `result`. Undefined where Debian's python3-opencv is not installed.
 */
export function withOpenCv(script, bytes = new Uint8Array(0)) {
  if (spawnSync('/usr/bin/python3', ['-c', 'import cv2']).status !== 0) return undefined;
  const program = `${PRELUDE}\n${script}\nprint(json.dumps([cv2.__version__, result]))`;
  const { status, stdout, stderr } = spawnSync('/usr/bin/python3', ['-c', program], {
    input: bytes,
  });
  if (status !== 0) throw new Error(String(stderr));
  const [version, result] = JSON.parse(stdout);
  return { name: `OpenCV ${version}`, result };
}
