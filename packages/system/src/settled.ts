/** Like Promise.all, but a failure waits for the others to end and clean up. The first is thrown. */
export async function allWhenSettled<T>(work: Promise<T>[]): Promise<T[]> {
  await Promise.allSettled(work);
  return Promise.all(work);
}
