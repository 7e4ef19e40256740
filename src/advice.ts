// Advice for a person, as data. What they type or click differs from host to host, so each host puts it into words.

/** A command to suggest. `bare` leaves out the verb before it, "write" or "run". */
export interface Suggestion {
  command: 'next' | 'retry' | 'skip' | 'redo' | 'from' | 'revise' | 'allow';
  stage?: string;
  bare?: boolean;
}

/** Something else for which each host has its own words. */
export type Phrase = 'accepted' | 'an accepted stage' | 'where limits are set' | 'where the model is set';

export type Term = Suggestion | { phrase: Phrase } | { proposal: string };

export type Advice = string | (string | Term)[];

/** One host's words for each kind of term. */
export interface HostWords {
  suggestion: (suggestion: Suggestion) => string;
  phrases: Record<Phrase, string>;
  proposal: (id: string) => string;
}

/** A template tag: advice`${{ command: 'retry' }} to start.` Other advice can be put in whole. */
export function advice(texts: TemplateStringsArray, ...values: (Advice | Term)[]): Advice {
  const parts = texts.flatMap((text, at) => [text, values[at] ?? []].flat());
  return parts.every((part) => typeof part === 'string') ? parts.join('') : parts;
}

/** The advice as text. A term that begins a sentence gets a capital letter. */
export function inWords(given: Advice, words: HostWords): string {
  return [given].flat().reduce<string>((text, part) => {
    if (typeof part === 'string') return text + part;
    const said =
      'command' in part
        ? words.suggestion(part)
        : 'phrase' in part
          ? words.phrases[part.phrase]
          : words.proposal(part.proposal);
    return text + (/(?:^|\. )$/.test(text) ? said.charAt(0).toUpperCase() + said.slice(1) : said);
  }, '');
}

function inTerminal({ command, stage }: Suggestion): string {
  if (command === 'skip' || command === 'allow') return `next <run> --${command}`;
  if (command !== 'redo' && command !== 'from') return `${command === 'retry' ? 'next' : command} <run>`;
  return stage === 'stale' ? 'revise <run> --stale' : `revise <run> --${command}${stage ? ` ${stage}` : ''}`;
}

/** For text that either host may show, such as a warning in a record. */
export function inNeutralWords(given: Advice): string {
  return inWords(given, {
    suggestion({ command, stage, bare }) {
      const typed = command === 'revise' ? '`/icm` and your wish' : `\`/icm ${command}${stage ? ` ${stage}` : ''}\``;
      return `${bare ? '' : 'write '}${typed} (in a terminal, \`icm-runner ${inTerminal({ command, stage })}\`)`;
    },
    phrases: {
      accepted: 'accepted',
      'an accepted stage': 'an accepted stage',
      'where limits are set': 'in the workflow or on the command line',
      'where the model is set': 'in the workflow or on the command line',
    },
    proposal: (id) => `proposal ${id}`,
  });
}
