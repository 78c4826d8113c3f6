/** Keeps a chain of thousands of aliases from overflowing the stack. */
const DEEPEST = 200;

/** Remembers the answers of a search that may run in a circle, or very deep. */
export class Answers<Key, Answer> {
  private readonly known = new Map<Key, Answer>();
  private depth = 0;

  constructor(private readonly none: Answer) {}

  /** In a cycle, the inner question gets no answer and the outer one gets all the rest. */
  once(key: Key, work: () => Answer): Answer {
    if (this.known.has(key) || this.depth > DEEPEST) return this.known.get(key) ?? this.none;
    this.known.set(key, this.none);
    this.depth++;
    const answer = work();
    this.depth--;
    this.known.set(key, answer);
    return answer;
  }
}
