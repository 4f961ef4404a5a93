import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { EMPTY_REPORT } from '../../../electron/contract/report';
import { Templates } from '../../../electron/topside/report/templates';
import { ROOT } from '../../support/built';
import { scratchFolder } from '../../support/scratch';

const JOB = {
  ...EMPTY_REPORT,
  ...{ client: 'The owner', summary: 'Fair', scope: 'Of another firm', logoFile: 'logo-old.png' },
  signOff: { name: '', role: '', date: '2026-05-12' },
};

test("a template carries a firm's logo, wording and grades, and nothing of the job", async () => {
  const [home, first, second] = [scratchFolder(), scratchFolder(), scratchFolder()];
  const templates = new Templates(home);
  cpSync(join(ROOT, 'test/fixtures/template-1.json'), join(home, 'templates', 'Stored.json'));
  const firm = await templates.applied('Stored', { ...EMPTY_REPORT, client: 'A secret' }, first);
  await templates.save('Ours', firm, first);
  expect(readFileSync(join(home, 'templates', 'Ours.json'), 'utf8')).not.toContain('A secret');

  expect(await templates.applied('Ours', JOB, second)).toEqual({
    ...JOB,
    ...{ title: 'Dive report', contractor: 'Deepline', terms: 'For the client alone.' },
    ...{ scope: undefined, omitted: ['dives'], units: 'us', logoFile: 'logo-0123abcd.png' },
    grades: [{ name: 'hairline', meaning: 'Monitor', maxWidthM: 0.0003 }],
    signOff: { name: 'E. Ng', role: 'Engineer', date: '2026-05-12' },
  });
  expect(String(readFileSync(join(second, 'stills', 'logo-0123abcd.png')))).toContain('PNG');

  await templates.remove('Stored');
  expect(await templates.names()).toEqual(['Ours']);
  await expect(templates.applied('Stored', JOB, second)).rejects.toThrow('no template called');
  await expect(templates.remove('../settings')).rejects.toThrow('not a plain file name');
});
