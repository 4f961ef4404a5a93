import { contextBridge, ipcRenderer } from 'electron';
import { Channel, type TopsideMessage, type Transport } from '../contract/messages';

const transport: Transport = {
  open(onMessage) {
    ipcRenderer.on(Channel.message, (_event, message: TopsideMessage) => {
      onMessage(message);
    });
    ipcRenderer.send(Channel.open);
  },
  send(request) {
    ipcRenderer.send(Channel.message, request);
  },
};

contextBridge.exposeInMainWorld('forebayTransport', transport);
