/** Something that the author of a file can put right. The message gives the cause and the cure. */
export class Mistake extends Error {
  constructor(line, message) {
    super(message);
    this.line = line;
  }
}

/** Gives what `work` returns, or adds its mistake to the list, so that one run reports them all. */
export function noting(mistakes, work) {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Mistake)) throw error;
    mistakes.push(error);
  }
}
