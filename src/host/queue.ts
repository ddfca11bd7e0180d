/** Does one piece of work at a time, in the order asked for. */
export class Queue {
  #last: Promise<unknown> = Promise.resolve();
  #length = 0;

  add<Value>(work: () => Value | Promise<Value>): Promise<Value> {
    this.#length++;
    const done = this.#last.then(work).finally(() => this.#length--);
    this.#last = done.catch(() => {});
    return done;
  }

  /** For work that is not awaited. */
  addAtOnceIfIdle(work: () => void): void {
    if (this.#length === 0) work();
    else this.add(work);
  }
}
