// What people with write access say about a proposal, and what they change in its files.

/** The id of feedback that the runner gives to the model, and no person. */
export const RUNNER_FEEDBACK = 'runner';

export interface Feedback {
  id: string;
  text: string;
  /** For a comment on lines of a file. Such a comment gets a reply. */
  place?: { path: string; lines: string };
  /** It asks for a revision. Other feedback is talk among reviewers, until somebody asks for a revision with no words. */
  asks?: boolean;
  /** An earlier revision replied to it, and nobody has resolved it or written since. */
  answered?: boolean;
}

/** One file before and after people edited it. `after` is undefined if they deleted it. */
export interface Edit {
  path: string;
  before: string;
  after: string | undefined;
}
