/** Keeps the screen on while both hands are busy, where the browser allows it. */
export class WakeLock {
  private lock: Promise<WakeLockSentinel | undefined> | undefined;
  private isWanted = false;

  constructor() {
    // The browser takes the lock away whenever the page is hidden.
    document.addEventListener("visibilitychange", () => this.set(this.isWanted));
  }

  set(wanted: boolean): void {
    this.isWanted = wanted;
    void this.lock?.then((lock) => lock?.release());
    const isPossible = "wakeLock" in navigator && document.visibilityState === "visible";
    this.lock =
      wanted && isPossible
        ? navigator.wakeLock.request("screen").catch(() => undefined)
        : undefined;
  }
}
