import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { homeWith } from '../../support/homes';
import { inspectionWith } from '../../support/inspections';
import { scratchFolder } from '../../support/scratch';
import { openConsole } from '../console';

test.runIf(process.platform === 'linux')(
  'an inspection that is deleted is in the trash',
  async () => {
    const user = scratchFolder();
    vi.stubEnv('HOME', user).stubEnv('XDG_DATA_HOME', join(user, 'data'));
    const ui = await openConsole([], homeWith({ Spring: await inspectionWith() }));
    await ui.click('Delete Spring');
    await ui.click('Move to the trash');
    await ui.page.getByText('No inspections yet').waitFor();
    expect(readdirSync(join(user, 'data/Trash/files/Spring/dives'))).toEqual(['dive.mcap']);
  },
);
