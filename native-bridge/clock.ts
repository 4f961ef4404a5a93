export type Cancel = () => void;

/** Time as drivers and emulators see it, so that a simulation can run them at any pace. */
export interface Clock {
  nowS(): number;
  after(delayS: number, action: () => void): Cancel;
}

/** Seconds since 1970, read once at start-up and monotonic from there. */
export const systemClock: Clock = {
  nowS: () => (performance.timeOrigin + performance.now()) / 1000,
  after(delayS, action) {
    const timer = setTimeout(action, delayS * 1000);
    return () => {
      clearTimeout(timer);
    };
  },
};

/** The same clock, reading zero now. */
export function clockFromNow(clock: Clock): Clock {
  const startS = clock.nowS();
  return { nowS: () => clock.nowS() - startS, after: clock.after.bind(clock) };
}

/** Keeps its rate however late each tick is, but does not make up for whole ticks that it missed. */
export function every(clock: Clock, periodS: number, action: () => void): Cancel {
  let dueS = clock.nowS() + periodS;
  let cancel = clock.after(periodS, tick);
  function tick(): void {
    const nowS = clock.nowS();
    dueS = (nowS - dueS < periodS ? dueS : nowS) + periodS;
    cancel = clock.after(dueS - nowS, tick);
    action();
  }
  return () => {
    cancel();
  };
}

/** A clock that moves only when told to, running what falls due in order. */
export class SteppedClock implements Clock {
  #nowS = 0;
  #timers: { dueS: number; action: () => void }[] = [];

  nowS(): number {
    return this.#nowS;
  }

  after(delayS: number, action: () => void): Cancel {
    const timer = { dueS: this.#nowS + delayS, action };
    const place = this.#timers.findLastIndex(({ dueS }) => dueS <= timer.dueS) + 1;
    this.#timers.splice(place, 0, timer);
    return () => {
      this.#timers = this.#timers.filter((other) => other !== timer);
    };
  }

  advance(seconds: number): void {
    const endS = this.#nowS + seconds;
    for (let next = this.#timers.at(0); next && next.dueS <= endS; next = this.#timers.at(0)) {
      this.#timers.shift();
      this.#nowS = next.dueS;
      next.action();
    }
    this.#nowS = endS;
  }
}
