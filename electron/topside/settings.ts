import { join } from 'node:path';
import { z } from 'zod';
import { inspectionNameSchema } from '../contract/inspection';
import { controlsSchema } from '../contract/piloting';
import { preferencesSchema } from '../contract/preferences';
import { profileSchema } from '../contract/profile';
import type { TopsideState } from '../contract/state';
import { claimHome } from '../files/home-claim';
import { VersionedFile, type FileFormat } from '../files/versioned-file';
import type { Alarms } from './alarms';
import type { Publisher } from './publisher';

type Content = Pick<TopsideState, 'preferences' | 'profiles' | 'controls' | 'realInspection'>;

const FORMAT: FileFormat<Content> = {
  name: 'forebay-settings',
  version: 1,
  schema: z.object({
    preferences: preferencesSchema,
    profiles: z.array(profileSchema).min(1),
    controls: controlsSchema,
    realInspection: inspectionNameSchema.nullable(),
  }),
};
const CAUSE = 'settings';

/** The part of the state that is kept between runs. Trouble with the file is only an alarm. */
export class Settings {
  private constructor(
    private readonly alarms: Alarms,
    private readonly publisher: Publisher,
    /** Absent if the file could not be read: it may be precious, so it is not written over. */
    private readonly file?: VersionedFile<Content>,
  ) {}

  /** Throws if another process has the home, since each would write over the other's files. */
  static async load(home: string, alarms: Alarms, publisher: Publisher): Promise<Settings> {
    await claimHome(home);
    const file = new VersionedFile(join(home, 'settings.json'), FORMAT);
    try {
      publisher.set((await file.read()) ?? {});
      return new Settings(alarms, publisher, file);
    } catch (error) {
      const advice = 'Settings are not saved until you mend or move it, and restart.';
      alarms.set(CAUSE, 'warning', `${(error as Error).message}. ${advice}`);
      return new Settings(alarms, publisher);
    }
  }

  async change(changes: Partial<Content>): Promise<void> {
    this.publisher.set(changes);
    if (!this.file) return;
    const { preferences, profiles, controls, realInspection } = this.publisher.state;
    try {
      await this.file.write({ preferences, profiles, controls, realInspection });
      this.alarms.clear(CAUSE);
    } catch (error) {
      this.alarms.set(CAUSE, 'warning', `Settings were not saved: ${(error as Error).message}.`);
    }
  }
}
