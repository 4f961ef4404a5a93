import type { AlarmSample } from '../contract/samples';

const URL = /\b[a-z][a-z\d+.-]*:\/\/\S+/gi;
const IP_ADDRESS = /\b\d{1,3}(\.\d{1,3}){3}(:\d+)?\b/g;
/** A path may hold spaces and full stops, so it is taken to run on until a colon opens its cause. */
const PATH = /(?<![^\s("'“‘])([a-z]:[\\/]|\\\\|~?\/(?=\S)).*?(?=: |$)/gis;
const LINK_CAUSE = /^link (.+)$/s;

/** One of our own messages as a client may read it: without the crew's addresses and paths. */
export function redacted(message: string): string {
  return message.replace(URL, '[address]').replace(IP_ADDRESS, '[address]').replace(PATH, '[path]');
}

/** A link's advice is for the crew alone, and can name a host in a form that no pattern knows. */
export function redactedAlarm(alarm: AlarmSample): AlarmSample {
  const device = LINK_CAUSE.exec(alarm.cause)?.[1];
  const trouble = alarm.level === 'danger' ? 'it fell silent' : 'its link had a fault';
  return { ...alarm, text: redacted(device === undefined ? alarm.text : `${device}: ${trouble}.`) };
}
