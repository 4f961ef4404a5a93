import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { scratchFolder } from '../support/scratch';

const PREPARE = new URL('../../scripts/prepare.js', import.meta.url);

/** Downloads with a program that fails so many times before it works. */
function downloadFailing(times) {
  const log = `${scratchFolder()}/tries`;
  const flaky = `
    fs.appendFileSync(process.argv[1], '.');
    process.exit(fs.statSync(process.argv[1]).size > ${times} ? 0 : 7);`;
  const script = `
    import { download } from '${PREPARE}';
    process.exit(download(process.execPath, ${JSON.stringify(['-e', flaky, log])}));`;
  const { status } = spawnSync(process.execPath, ['--input-type=module', '-e', script]);
  return { status, tries: readFileSync(log).length };
}

test.each([
  ['that works is not repeated', 0, { status: 0, tries: 1 }],
  ['that drops twice is tried until it works', 2, { status: 0, tries: 3 }],
  ['that never works ends with its own status', Infinity, { status: 7, tries: 4 }],
])('a download %s', (_, failures, outcome) => {
  expect(downloadFailing(failures)).toEqual(outcome);
});
