import { join } from 'node:path';
import { z } from 'zod';
import { DEFAULT_PREFERENCES, preferencesSchema } from '../contract/preferences';
import { VersionedFile, type FileFormat } from '../files/versioned-file';
import type { Alarms } from './alarms';

const schema = z.object({ preferences: preferencesSchema });
export type SettingsContent = z.infer<typeof schema>;

const FORMAT: FileFormat<SettingsContent> = { name: 'forebay-settings', version: 1, schema };
const DEFAULTS: SettingsContent = { preferences: DEFAULT_PREFERENCES };
const CAUSE = 'settings';

/** What the station remembers between runs. Trouble with the file is an alarm, never a stop. */
export class Settings {
  #content: SettingsContent;
  /** Absent if the file could not be read: it may be precious, so it is not written over. */
  readonly #file?: VersionedFile<SettingsContent>;
  readonly #alarms: Alarms;

  private constructor(
    content: SettingsContent,
    alarms: Alarms,
    file?: VersionedFile<SettingsContent>,
  ) {
    this.#content = content;
    this.#alarms = alarms;
    this.#file = file;
  }

  static async load(home: string, alarms: Alarms): Promise<Settings> {
    const file = new VersionedFile(join(home, 'settings.json'), FORMAT);
    try {
      return new Settings((await file.read()) ?? DEFAULTS, alarms, file);
    } catch (error) {
      const text = `${(error as Error).message}. Settings are not saved until you mend or move it and restart.`;
      alarms.raise({ cause: CAUSE, level: 'warning', text });
      return new Settings(DEFAULTS, alarms);
    }
  }

  get content(): SettingsContent {
    return this.#content;
  }

  async change(changes: Partial<SettingsContent>): Promise<void> {
    this.#content = { ...this.#content, ...changes };
    if (!this.#file) return;
    try {
      await this.#file.write(this.#content);
      this.#alarms.clear(CAUSE);
    } catch (error) {
      const text = `Settings were not saved: ${(error as Error).message}.`;
      this.#alarms.raise({ cause: CAUSE, level: 'warning', text });
    }
  }
}
