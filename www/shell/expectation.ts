// Safari has `Promise.withResolvers` only from 17.4.

export const ignore = (): void => undefined;

/** A promise that is settled from outside. Nobody has to wait for it, so its rejection is no error by itself. */
export class Expectation {
  isSettled = false;
  settle: (error?: Error) => void = ignore;
  readonly promise = new Promise<void>((resolve, reject) => {
    this.settle = (error) => {
      this.isSettled = true;
      if (error) reject(error);
      else resolve();
    };
  });

  constructor() {
    this.promise.catch(ignore);
  }
}
