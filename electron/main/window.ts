import { BrowserWindow, type IpcMainEvent, type WebContents } from 'electron';
import { Channel } from '../contract/messages';
import { BUILT } from '../files/built';
import type { Connection, Topside } from '../topside/topside';
import { askBeforeClosing } from './closing';
import { CONSOLE_URL } from './console-files';
import { setMenu } from './menu';
import { onHiddenChange } from './visibility';

export async function openConsoleWindow(topside: Topside): Promise<void> {
  const window = new BrowserWindow({
    width: 1366,
    height: 768,
    minWidth: 1024,
    minHeight: 640,
    backgroundColor: '#0b1014',
    autoHideMenuBar: true,
    webPreferences: {
      preload: BUILT.preload,
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      backgroundThrottling: false,
      // The spell checker would fetch its dictionaries from the internet.
      spellcheck: false,
    },
  });
  confine(window.webContents);
  attach(topside, window);
  setMenu(window);
  askBeforeClosing(window, topside);
  await window.loadURL(CONSOLE_URL);
}

function confine(page: WebContents): void {
  page.setWindowOpenHandler(() => ({ action: 'deny' }));
  page.on('will-navigate', (event) => {
    if (event.url !== CONSOLE_URL) event.preventDefault();
  });
  page.on('will-attach-webview', (event) => {
    event.preventDefault();
  });
  page.session.setPermissionCheckHandler(() => false);
  page.session.setPermissionRequestHandler((_page, _permission, grant) => {
    grant(false);
  });
}

/** Each load of the page is a connection of its own. */
function attach(topside: Topside, window: BrowserWindow): void {
  const page = window.webContents;
  let connection: Connection | undefined;
  let isHidden = false;
  onHiddenChange(window, (isSo) => {
    isHidden = isSo;
    connection?.setHidden(isHidden);
  });
  const detach = (): void => {
    void connection?.close();
    connection = undefined;
  };
  // Only the console itself may speak to the topside, and not a frame inside it.
  const isConsole = ({ senderFrame }: IpcMainEvent): boolean => senderFrame === page.mainFrame;
  page.ipc.on(Channel.open, (event) => {
    if (!isConsole(event)) return;
    detach();
    connection = topside.connect((message) => {
      if (!page.isDestroyed()) page.send(Channel.message, message);
    });
    connection.setHidden(isHidden);
  });
  page.ipc.on(Channel.message, (event, message: unknown) => {
    if (isConsole(event)) void connection?.receive(message);
  });
  page.on('destroyed', detach);
  page.on('render-process-gone', (_event, { reason }) => {
    detach();
    if (reason !== 'launch-failed') page.reload();
  });
}
