/** Moves a file or folder to where the user can get it back. If it cannot, it leaves it and throws. */
export type MoveToTrash = (path: string) => Promise<void>;

/** For plain Node. Electron has its own. */
export const moveToSystemTrash: MoveToTrash = async (path) => {
  const { default: trash } = await import('trash');
  // An inspection's name may hold brackets, which as a pattern could match others.
  await trash(path, { glob: false });
};
