import type { Alarms } from './alarms';
import type { Handlers } from './requests';

export function windowHandlers(alarms: Alarms): Handlers<'window'> {
  return {
    'window.beginUpload': ({ name }, { uploads }) => uploads.begin(name),
    'window.upload': ({ upload, bytes }, { uploads }) => uploads.append(upload, bytes),
    'window.discardUpload': ({ upload }, { uploads }) => uploads.discard(upload),
    'window.download': ({ download, offset }, client) => client.fetch(download, offset),
    'window.keepUp': (_, { subscription }) => {
      subscription.keepUp();
    },
    'window.dismissAlarm': ({ cause }) => {
      alarms.dismiss(cause);
    },
  };
}
