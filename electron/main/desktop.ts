import { app, BrowserWindow, dialog, powerSaveBlocker, shell } from 'electron';
import { BUILT } from '../files/built';
import { homeFolder } from '../files/home';
import { Topside } from '../topside/topside';
import { registerConsoleScheme, serveConsoleFiles } from './console-files';
import { openConsoleWindow } from './window';

async function run(): Promise<void> {
  await app.whenReady();
  const topside = await Topside.open({
    home: homeFolder(),
    workerScript: BUILT.worker,
    videoScript: BUILT.video,
    moveToTrash: (path) => shell.trashItem(path),
  });
  serveConsoleFiles(BUILT.renderer, topside);
  if (process.argv.includes('--demo')) await topside.simulate();

  // A pilot with both hands on a gamepad looks idle to the system.
  powerSaveBlocker.start('prevent-display-sleep');
  app.once('will-quit', (event) => {
    event.preventDefault();
    void topside.close().finally(() => {
      app.exit();
    });
  });
  await openConsoleWindow(topside);
}

registerConsoleScheme();
// Without a usable GPU, Chromium draws WebGL in software only if asked. That is unsafe for pages
// from the web, and this window shows none.
app.commandLine.appendSwitch('enable-unsafe-swiftshader');
// Two stations would fight over one vehicle and one home folder.
if (!app.requestSingleInstanceLock()) app.exit();
app.on('second-instance', () => BrowserWindow.getAllWindows().at(0)?.focus());
run().catch((error: unknown) => {
  dialog.showErrorBox('Forebay could not start', String(error));
  app.exit(1);
});
