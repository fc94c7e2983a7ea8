/** A list of numbers in one typed array that doubles when it is full. */
export class Growable<T extends Int32Array | Float64Array> {
  /** The storage. Only the first `length` entries count, and a `push` may replace it. */
  data: T;
  length = 0;

  constructor(private readonly Storage: new (length: number) => T) {
    this.data = new Storage(64);
  }

  push(value: number): void {
    if (this.length === this.data.length) {
      const larger = new this.Storage(2 * this.length);
      larger.set(this.data);
      this.data = larger;
    }
    this.data[this.length++] = value;
  }

  /** The entries so far, sharing the storage. */
  view(): T {
    return this.data.subarray(0, this.length) as T;
  }
}
