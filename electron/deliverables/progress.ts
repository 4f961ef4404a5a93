export type OnProgress = (progress: number) => void;

/** Reports one stage's progress, from 0 to 1, as the stretch of the whole that it takes. */
export function stage(onProgress: OnProgress, from: number, to: number): OnProgress {
  return (progress) => {
    onProgress(from + (to - from) * Math.max(0, Math.min(1, progress)));
  };
}

/** The same for one of so many equal stages. */
export function share(onProgress: OnProgress, index: number, count: number): OnProgress {
  return stage(onProgress, index / count, (index + 1) / count);
}
