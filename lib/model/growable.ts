/** A list of numbers in one typed array that doubles when it is full. */
export class Growable<T extends Int32Array | Float64Array> {
  /** The storage. Only the first `length` entries count, and a `push` may replace it. */
  data: T;
  length = 0;

  constructor(private readonly Storage: new (length: number) => T, capacity = 64) {
    this.data = new Storage(Math.max(capacity, 1));
  }

  push(value: number): void {
    if (this.length === this.data.length) this.reserve(2 * this.length);
    this.data[this.length++] = value;
  }

  /** Makes room for `capacity` entries in all. */
  reserve(capacity: number): void {
    if (capacity <= this.data.length) return;
    const larger = new this.Storage(capacity);
    larger.set(this.view());
    this.data = larger;
  }

  /** The entries so far, sharing the storage. */
  view(): T {
    return this.data.subarray(0, this.length) as T;
  }
}
