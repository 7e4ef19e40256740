// Finds the files that a contract leaves to a person, such as a consent. In the texts that these patterns see, `\0`
// stands for the path.
import { posix } from 'node:path';
import { proseLines } from '../markdown/headings.js';
import type { NamedPath } from './named-paths.js';
import { pathsInPlainText } from './path-finder.js';
import type { Row } from './row.js';

const PERSON = new RegExp(
  '\\b(?:humans?|person|people|someone|somebody|hand|me|client|(?<=\\w )(?<!the )lead|head|chair|boss|chief|staff|team|legal|counsel|parent|board|nurse|c[efot]o|' +
    'usu[aá]ri[oa]|humano|utilisateur|\\p{L}{2,}(?:er|or|ist|ian|ant))s?(?!\\p{L})',
  'iu',
);
const MACHINE =
  /\b(?:\w*agent\w*|model|ai|llm|claude|assistant|bot|stage|step|skill|run|system|workflow|process|folder|scripts?|tools?|commands?|checks?|build|render|export|pipeline|ci|\w*(?:runner|render|compil|generat|convert|export|pars|format|lint|build|bundl|serv|brows|work|dock|valid|process|extract|packag|schedul)\w*[eo]r|runner)\b/i;
/** The name of a consent: a file that means somebody's yes just by existing. */
const CONSENT =
  /^_?(?:(?:\w+|[[{<].*[\]}>])[-_.])?(?:signed(?:[-_]?off)?|sign[-_]?off|signature|approved|approval|consent|aprovado|aprobado)(?:\.\w+)?$/i;
// A cheap test, which spares most lines the search for paths.
const MAY_RESERVE = /output\/|sign|ap+ro[vb]|consent/i;

const MADE =
  'made|created|written|authored|produced|prepared|added|placed|supplied|provided|uploaded|taken|scanned|dropped(?: in)?|cr[ie]ad[oa]|escrit[oa]|créée?|rédigée?|erstellt';
const SIGNED =
  '(?:counter|hand-)?signed(?: off)?|filled(?: in| out)?|completed|assinad[oa]|firmad[oa]|signée?|unterschrieben';
const MAKE = 'make|create|write|add|place|provide|upload|drop|sign|fill';
// A bare verb is an instruction to the model, unless it follows "must" or the like.
const MAKES = `(?:then |manually )?(?:${MAKE})s|(?:to|must|will|may|can) (?:${MAKE})|cria|crea`;
const BY = 'by|pel[oa]|por|par|vo[nm]';
// Words that open a clause are about the file. Words in mid-clause are about something in the file.
const CLAUSE = String.raw`(?:^|[\0|;:,.(]| [-–—]+ )[ (]*`;
const WHO = String.raw`(?<who>(?:[\p{L}'’-]+ ?){1,4})`;
const PASSIVE = new RegExp(
  `${CLAUSE}(?:(?:\\w+ ){1,3}file )?(?<helpers>(?:(?:this|it|file|which|is|are|only|always|to|will|must|then|later|be) )*)` +
    `(?:${MADE}|(?<signed>${SIGNED}))(?: (?:and \\w+|only|later|here|afterwards))* (?:(?:${BY}) ${WHO}|manual(?:ly|mente))`,
  'giu',
);
const ACTIVE = new RegExp(
  `${CLAUSE}${WHO} (?:${MAKES})` +
    `(?: ?:? ?(?:(?:an?|the|empty|file) )*\\0| (?:it|this)(?: file| one| in| out)?(?= *(?:$|[|;,.)]|by|after|once|when|\\w+sel))| *(?=$|[|.)]))`,
  'giu',
);
const LEFT = new RegExp(`${CLAUSE}(?:left|reserved) (?:to|for) ${WHO}`, 'giu');
const TAGGED = new RegExp(
  `${CLAUSE}(?:(?:human|user|hand|manually)[ -](?:only|${MADE}|signed)|by hand(?: only)?|by (?:an?|the) (?:human|person|user)|manual step)(?= *(?:$|[\\0|;:,.)]))|` +
    `\\b(?:not|never) (?:(?:${MADE}|generated) )?by (?:the |an? )?(?:agent|model|ai|claude|you)\\b`,
  'iu',
);
/**
 * Each wording comes after a cheap test for its verb, since to compile them all would take a twentieth of a job's time.
 */
const WORDINGS: [RegExp, RegExp][] = [
  [new RegExp(`${MADE}|${SIGNED}`, 'i'), PASSIVE],
  [new RegExp(` (?:${MAKES})`, 'i'), ACTIVE],
  [/left |reserved /i, LEFT],
];
const MAY_BE_TAGGED = /human|user|hand|manual|by /i;
const FORBIDDEN =
  /\b(?:not|never|don['’]t) (?:create|write|sign|generate)s? (?:\0|it|this(?: file)?)(?: yourself)? *(?:$|[|;:.)—-]|, (?!but|unless|if))/i;
const MAKER_COLUMN = new RegExp(
  `^\\W*(?:(?:${MADE}|${SIGNED}) by|by|who(?: \\w+s(?: it)?)?|author|writer|producer|owner)\\W*$`,
  'i',
);
const SIGNS = /\b(?:sign(?:s|ed|ature)|(?:human|manual) (?:sign-?off|approval))\b/i;
const PREPARES = /\b(?:request|form|checklist|template|sheet|draft|summary|record|log)\b/i;
const MODEL_DRAFTS = /\b(?:drafted|pre-?filled|blank|unsigned|(?:agent|model|you) (?:drafts?|prepares?))\b/i;

/** Whether a row of the Outputs section says that a person makes or signs this file. */
export function isLeftToPerson(named: NamedPath, row: Row, contract: string): boolean {
  const { path, lead, trail = '' } = named;
  const cells = row.cells ?? [];
  if (MODEL_DRAFTS.test(row.text) && !isConsent(path)) return false;
  if (cells.some(({ title, text }) => MAKER_COLUMN.test(title) && namesPerson(text, path, contract))) return true;
  // Words between two paths speak of the first path, up to the end of its clause.
  const before = named === row.named[0] ? lead : (lead.split(/[.;] /).slice(1).at(-1) ?? '');
  const after = named === row.named.at(-1) ? trail : (trail.split(/[.;] /)[0] ?? '');
  const beside = cells.filter(({ text }) => !text.includes(posix.basename(path))).map(({ text }) => text);
  const own = `${before}\0${after}`;
  if (isConsent(path) && SIGNS.test([own, ...beside].join(' ')) && !PREPARES.test(row.text)) return true;
  const texts = [own, ...beside, row.lead.replace(/:$/, ': \0'), row.under];
  return FORBIDDEN.test(plain(own)) || texts.some((words) => saysLeftToPerson(plain(words), path, contract));
}

/**
 * The consents, and the files in `output/`, that any line of the contract has a person make. A path among `outputs`
 * counts only if it is a consent.
 */
export function reservedIn(contract: string, outputs: string[]): string[] {
  return [...proseLines(contract)].flatMap(({ text }) =>
    (MAY_RESERVE.test(text) ? pathsInPlainText(text) : []).flatMap(({ path }) => {
      const isFree = /^(?:\.\/)?output\/.*\.\w+$/.test(path) && !outputs.some((one) => isSameOutput(one, path));
      if (!isFree && !isConsent(path)) return [];
      const clauses = plain(text.replaceAll(path, '\0').replaceAll('`', '')).split(/[.;|] /);
      return clauses.some((clause) => clause.includes('\0') && saysLeftToPerson(clause, path, contract)) ? path : [];
    }),
  );
}

export function isSameOutput(a: string, b: string): boolean {
  const [ours, theirs] = [a, b].map((path) => path.replace(/^(?:\.\/)?output\//i, ''));
  return ours === theirs;
}

function saysLeftToPerson(words: string, path: string, contract: string): boolean {
  const said = WORDINGS.flatMap(([verb, one]) => (verb.test(words) ? [...words.matchAll(one)] : [])).some(
    ({ groups: { who, helpers = '', signed } = {} }) => {
      // A lease that is "to be signed by the tenant" has to be drafted first.
      const isDrafted = signed && /\b(?:be|then|later) /i.test(helpers) && !isConsent(path);
      return !isDrafted && (who === undefined || namesPerson(who, path, contract));
    },
  );
  return said || (MAY_BE_TAGGED.test(words) && TAGGED.test(words));
}

function namesPerson(words: string, path: string, contract: string): boolean {
  const who =
    words
      .split(/\b(?:after|before|once|when|if|upon|per|then|what|with|from|in|on|at|to|for|not|and|or)\b/i)[0]
      ?.trim() ?? '';
  if (!who || MACHINE.test(who) || /^(?:you|it|this|that|which|\p{L}+ing)\b/iu.test(who)) return false;
  const [role] = PERSON.exec(who) ?? [];
  // A name that is no known role may be a program's. It counts as a person's only if its bearer reviews or consents.
  const consents = isConsent(path) || / (?:after|once) (?:\w+ )?(?:review|approv|read)/i.test(words);
  if (!role) return consents && /^(?:the |only |\p{Lu}\p{Ll}+$)/u.test(who);
  // "You are the editor" makes the editor the model.
  return !new RegExp(`\\b(?:you are|act as|acting as|role:)[^.,\\n]{0,30}\\b${role}\\b`, 'i').test(contract);
}

function isConsent(path: string): boolean {
  return CONSENT.test(posix.basename(path));
}

function plain(words: string): string {
  return words
    .slice(0, 600)
    .replace(/[*_\s]+/g, ' ')
    .replace(/^ ?(?:[-+>]|\d+[.)]) /, '')
    .trim();
}
