import { Menu, type BrowserWindow, type MenuItemConstructorOptions } from 'electron';

/**
 * In place of Electron's, which binds Ctrl or Cmd with W, Q, R, M and H to closing, reloading and
 * hiding. All are piloting keys, so nothing here that stops the piloting has a shortcut.
 */
export function setMenu(window: BrowserWindow): void {
  const forebay: MenuItemConstructorOptions[] = [
    { label: 'Reload the window', click: window.reload.bind(window) },
    { label: 'Quit', click: window.close.bind(window) },
  ];
  const view: MenuItemConstructorOptions[] = [
    { role: 'togglefullscreen', accelerator: 'F11' },
    { role: 'zoomIn' },
    { role: 'zoomOut' },
    { role: 'resetZoom' },
  ];
  Menu.setApplicationMenu(
    Menu.buildFromTemplate([
      { label: 'Forebay', submenu: forebay },
      // macOS cuts and pastes only through a menu.
      { role: 'editMenu' },
      { label: 'View', submenu: view },
    ]),
  );
}
