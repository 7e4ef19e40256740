// What a stage needs from outside the repository: the web, a service, a secret, or a person's own action.
import { uniqBy } from 'es-toolkit/array';
import type { StageContext } from '../../context/build-context.js';
import { hasFile, readText } from '../../files/files.js';
import { joinPath } from '../../files/paths.js';
import { publicDomains } from '../../policy/hosts.js';
import { inContract } from '../../workspace/discovery/discovery.js';
import { finding } from '../../workspace/finding.js';
import { frontMatterFields } from '../loose-front-matter.js';
import { allowsMcp, grantOf, isGranted } from '../permissions/permission-rules.js';
import {
  firstOrder,
  imperative,
  isOrder,
  matchIn,
  orderIn,
  stepsAmong,
  wording,
  type Direction,
} from './directions.js';
import { howToRaise, lackOf, levelOf, NOT_ALLOWED, quoted, undoDenial, type Lack, type NeedsSubject } from './lack.js';

const FINDS = 'find|gather|collect|research|look (?:up|for)|search(?: for)?|check|verify|scan|get|pull';
const SEARCHES = [
  wording(
    'web internet online google',
    /\bWebSearch\b|\b(?:search|browse|scour) (?:the (?:web|internet)|online)\b|\b(?:run|do|use|using|via|with|perform|conduct) (?:an? |\S+ )?(?:web|online|internet|google)[ -](?:re)?search(?:es)?\b|\(web search\b|\b(?:pesquis|busc|busqu|recherch|cherch)\w+ (?:na|en|sur) (?:la |le )?(?:web|internet)\b/i,
  ),
  imperative(
    FINDS,
    '[^.;`]{0,70}?\\b(?:online(?! \\w)|on the (?:web|internet)|(?:published|released|posted) (?:today|this|last|since|(?:in|within) the (?:last|past))\\b[^.;,]*|(?:latest|recent|current|today.s|breaking) (?:\\w+ )?(?:news|headlines|prices|articles|studies|papers|trends))',
    'online web internet published released posted latest recent current today breaking',
  ),
];
const FETCHES = [
  wording('webfetch', /\bWebFetch\b/),
  imperative(
    'fetch|scrape|crawl|visit|download',
    ' (?:[^\\s`]+ ){0,4}?(?:URLs?\\b|web ?(?:pages?|sites?)|RSS feeds?|`?https?:(?!//localhost))',
  ),
];

export function webNeeds({ context, rules, directions, followed }: NeedsSubject): Lack[] {
  const wordings = { WebSearch: SEARCHES, WebFetch: FETCHES };
  const denialOf = (wanted: string): string | undefined =>
    undoDenial(rules, (tool, scope) => tool === wanted && !scope);
  const { hosts } = context.grant;
  const hasNoHost = levelOf(context) === 'open' && hosts.length > 0 && publicDomains(hosts).length === 0;
  const needs = Object.entries(wordings).flatMap(([tool, patterns]) => {
    const isGiven = isGranted(grantOf(rules, tool)) || (levelOf(context) === 'open' && !denialOf(tool));
    if (isGiven && !hasNoHost) return [];
    const orders = [...directions.filter(({ part }) => part !== 'outputs'), ...followed];
    const order = firstOrder(orders, ...patterns);
    return order ? { tool, line: order.line } : [];
  });
  const [first] = needs;
  if (!first) return [];
  const tools = needs.map(({ tool }) => tool);
  const what = tools.map((tool) => (tool === 'WebSearch' ? 'search the web' : 'fetch web pages')).join(' and ');
  const cure = tools.map(denialOf).find(Boolean) ?? (hasNoHost ? 'Add the sites that it needs to `hosts`.' : { tools });
  return [lackOf(context, 'missing-tool', first.line, [what, NOT_ALLOWED], cure)];
}

/** Services that give nothing without an account. The names count only with their capitals. */
const SERVICES =
  'Slack|Discord|Telegram|WhatsApp|Microsoft Teams|Gmail|Outlook|Notion|Jira|Confluence|Linear|Asana|Trello|ClickUp|Airtable|HubSpot|Salesforce|Zendesk|Intercom|Stripe|Shopify|QuickBooks|Xero|Mailchimp|Substack|WordPress|LinkedIn|Twitter|Instagram|TikTok|Figma|Canva|Dropbox|SharePoint|Google (?:Drive|Docs?|Sheets?|Calendar|Analytics|Ads)|BigQuery|Snowflake|Sentry|Datadog|ElevenLabs|HeyGen|Midjourney|Apify|Firecrawl';
const NAMES_SERVICE = new RegExp(`\\b(?:${SERVICES})\\b`);
const SERVICE_NAMES = SERVICES.match(/[A-Z]\w+/g) ?? [];
const READS_SERVICE = imperative(
  'pull|fetch|query|retrieve|download|export|import|sync|read|get|load|search|generate',
  `(?: [^.;\`]{0,50}?\\b(?:from|via|through|using))? (?:the |our |your )?(?:${SERVICES})\\b(?![ -](?:export|file|csv|dump|post|version|format|style|guide|spec|template|draft|message|caption|copy|prompt|link|screenshot))`,
);
const CALLS_API = imperative(
  'call|query|hit|pull|fetch|retrieve|get|download',
  '(?: [^.;`]{0,50}?\\b(?:from|via|through|using|with))? (?:the )?((?:[\\w.-]+ ){1,2})API\\b(?! (?:doc|spec|ref|contract|design|surface|endpoint|route))',
);
const NAMED_SERVER =
  /\b(?:((?:[A-Z][\w.-]* )?[A-Z][\w.-]*)|`([\w-]+)`|[Tt]he ([a-z][\w-]+)) MCP\b|\bMCP (?:server|tools?) `([\w-]+)`/g;
const USES_SERVER = /\b(?:us(?:e|es|ing)|via|through|with|call|query|from|requires?)\b/i;
const NO_NAME =
  /^(?:(?:the|an?|any|all|use|using|via|through|with|call|query|no|each|this|available|connected|same|relevant|rest|http|json|web|public|backend|internal|our|your)(?: |$))+/i;
const SECRET = /\b[A-Z][A-Z\d_]*_(?:API_KEY|ACCESS_KEY|SECRET_KEY|TOKEN|SECRET|PASSWORD|WEBHOOK(?:_URL)?)\b/g;
const USES_SECRET = /\b(?:us(?:e|es|ing)|with|requires?|needs?|reads?|authenticate|key is in|from)\b|\$\{?$/i;
/** Code that reads a secret can be written without it. */
const WRITES_CODE = /^(?:implement|configure|add|write|build|document|set up|store|wire)\b|\.env\.\w+|placeholder/i;
const RUNNERS_SECRET = /^(?:GITHUB|GH|ANTHROPIC|INPUT|ACTIONS)_/;

const CHANNELS = `(?:${SERVICES}|YouTube|Vercel|Netlify|production|staging|(?:[\\w'’#-]+ ){0,2}(?:channel|CRM|CMS|blog|website|calendar|mailing list|subscribers))\\b`;
const ACTS = [
  imperative(
    'post|send|publish|upload|deploy|schedule|submit|announce',
    `(?: [^.;\`]{0,50}?)? (?:to|on|in|into|via) (?:the |our |your |their )?${CHANNELS}(?![ -](?:folder|file|format|section))`,
  ),
  imperative(
    'send',
    ' (?:[^\\s`]+ ){0,3}?(?:e-?mails?|SMS|text message|newsletter|invit(?:e|ation)s?)\\b(?! (?:draft|template))[^.;`]*',
  ),
  imperative('e-?mail', ' (?:it|them|the|each|every) [^.;`]*'),
  imperative(
    'create|open|file|update|close',
    ` (?:an?|the|one|each) (?:\\w+ )?(?:(?:${SERVICES}) (?:ticket|issue|card|task|record|event|page)|(?:ticket|issue|card|task|record|event|page)s? in (?:${SERVICES}))`,
    SERVICES.toLowerCase(),
  ),
];
/** A row of Outputs that is no file. */
const OUTCOME = wording(
  'message post notification mail event ticket invitation published deployed',
  new RegExp(
    `^\\W*(?:an? |the |one )?(?:(?:\\w+ )?(?:message|post|notification|e-?mail|event|ticket)s? (?:(?:sent|posted) )?(?:in|to|on) (?:the |our )?${CHANNELS}|(?:sent|posted|published|deployed) (?:e-?mail|message|post|(?:web)?site|app)|(?:e-?mail|message|invitation)s? sent\\b)[^|]*`,
    'i',
  ),
);

interface ServiceNeed {
  line: number;
  /** To follow "says to". */
  what: string;
  name: string;
  /** The MCP tool or server, as `allowed-tools` spells it. */
  tool?: string;
  /** `mcp` is met only by a server, `account` also by a secret, and `api` by the network alone. */
  kind: 'mcp' | 'account' | 'api' | 'act';
}

export async function serviceNeeds(subject: NeedsSubject): Promise<Lack[]> {
  const { context, rules, directions, followed, text } = subject;
  const all = [...directions, ...followed];
  const acts = actsIn(directions);
  const named = uniqBy([...all.flatMap(serversIn), ...stepsAmong(all).flatMap(servicesIn)], ({ name }) =>
    letters(name),
  );
  const needs = named.filter(
    ({ name }) => !named.some((other) => other.name !== name && other.name.replace(/[^A-Z]/g, '') === name),
  );
  const secrets = uniqBy(all.flatMap(secretsIn), ({ name }) => name);
  if (needs.length + acts.length + secrets.length === 0) return [];

  const file = joinPath(context.run.workspace.path, '.mcp.json');
  const listing = (await hasFile(context.base, file)) ? ((await readText(context.base, file)) ?? '') : '';
  const servers = Object.keys(frontMatterFields(`---\n${listing.replaceAll('\t', ' ')}\n---\n`).mcpServers ?? {});
  const isOpen = levelOf(context) === 'open';
  const toolOf = (server: string): string => `mcp__${server.replace(/[^\w-]/g, '_')}`;
  const mayUse = (tool: string): boolean =>
    allowsMcp(rules, tool) ||
    rules.allow.some((rule) => rule.tool.startsWith(`${tool}__`)) ||
    (context.lacking === 'open' && !rules.deny.some((rule) => rule.tool.startsWith('mcp')));
  const hasSecrets = isOpen && context.grant.secrets.length > 0;
  const hasCommands = [context.settings.prepare, context.settings.checks].some((lines) => lines?.length);

  function lacksOfService({ line, what, name, tool, kind }: ServiceNeed): Lack[] {
    const fits = (server: string): boolean =>
      letters(server).includes(letters(name)) || letters(name).includes(letters(server));
    // A contract may call a server by its initials in one place, and by its name in another.
    const server =
      (name ? servers.find(fits) : undefined) ??
      (kind === 'mcp' && !tool ? servers.find((one) => letters(text).includes(letters(one))) : undefined);
    if (server) {
      const wanted = tool ?? toolOf(server);
      if (mayUse(wanted)) return [];
      const denial = undoDenial(rules, (denied) => wanted.startsWith(denied.replace(/_*\*$/, '')));
      const lack = lackOf(context, 'missing-service', line, [what, NOT_ALLOWED], denial ?? { tools: [wanted] });
      return [{ ...lack, isUnconnected: kind !== 'act' }];
    }
    const hasOther = servers.some((one) => mayUse(toolOf(one)));
    const isMet = kind === 'api' ? isOpen || hasCommands : hasSecrets;
    if (
      (kind !== 'mcp' && (isMet || hasOther)) ||
      (tool && rules.allow.some((rule) => !rule.file && rule.tool === tool))
    )
      return [];
    const key = tool?.split('__')[1] ?? (letters(name) || 'outbox');
    const listIt = `List its MCP server as \`${key}\` in \`${file}\`${isOpen ? '' : `, and put \`allowed-tools: ${[...(context.settings['allowed-tools'] ?? []), toolOf(key)].join(', ')}\` in the stage's front matter`}.`;
    if (kind === 'act') {
      const why = 'and the stage is connected to no service, so that will not happen';
      const cure = `Have it write the text to a file, for a person to send. Or connect the service: ${listIt.replace('L', 'l')}`;
      return [lackOf(context, 'missing-service', line, [what, why], cure)];
    }
    const cure = {
      mcp: listIt,
      account: `${listIt} Or put an export of the data in the repository, and name that in its place.`,
      api: `${howToRaise(context, 'open')}.`,
    }[kind];
    const lack = lackOf(context, 'missing-service', line, [what, 'and that service is not connected'], cure);
    // A server of another name may be meant, an API may be one to write code for, and a reference may list choices.
    return [{ ...lack, isUnconnected: !hasOther && kind !== 'api' && text.includes(name) }];
  }

  return [
    ...[...needs, ...acts.filter(({ name }) => !needs.some((need) => name && need.name === name)).slice(0, 1)].flatMap(
      lacksOfService,
    ),
    ...secrets
      .filter(({ name }) => !listing.includes(name))
      .flatMap((secret) => withoutSecret(secret, context, hasCommands)),
  ];
}

function serversIn(direction: Direction): ServiceNeed[] {
  const { text, line, part } = direction;
  if (part === 'outputs' || !text.toLowerCase().includes('mcp')) return [];
  const tools = [...text.matchAll(/\bmcp__([\w-]+?)__[\w-]*[a-z\d]/gi)].filter(({ index }) =>
    isOrder(direction, index),
  );
  if (tools.length > 0)
    return tools.map(([tool, name = '']) => ({ line, what: `use \`${tool}\``, name, tool, kind: 'mcp' }));
  return [...text.matchAll(NAMED_SERVER)].flatMap((found): ServiceNeed[] => {
    const name = (found.slice(1).find(Boolean) ?? '').replace(NO_NAME, '');
    const isUsed = part === 'inputs' || USES_SERVER.test(text.slice(0, found.index + found[0].length));
    const isWanted =
      name &&
      isUsed &&
      isOrder(direction, found.index) &&
      !/\b(?:if|when) (?:\w+ ){0,2}(?:available|connected|configured)|optional|fall ?back|otherwise/i.test(text);
    return isWanted ? [{ line, what: `use the ${name} MCP server`, name, kind: 'mcp' }] : [];
  });
}

function servicesIn(direction: Direction): ServiceNeed[] {
  const { text, line } = direction;
  if (text.includes('MCP')) return [];
  const [read = ''] =
    (SERVICE_NAMES.some((one) => text.includes(one)) ? orderIn(direction, READS_SERVICE) : undefined) ?? [];
  const [service] = NAMES_SERVICE.exec(read) ?? [];
  if (service) return [{ line, what: quoted(read), name: service, kind: 'account' }];
  const [words, owner = ''] = (text.includes(' API') ? orderIn(direction, CALLS_API) : undefined) ?? [];
  const name = owner.replace(NO_NAME, '').trim();
  return words && /^\p{Lu}/u.test(name) ? [{ line, what: quoted(words), name, kind: 'api' }] : [];
}

function actsIn(directions: Direction[]): ServiceNeed[] {
  return directions.flatMap((direction): ServiceNeed[] => {
    const { text, line, part } = direction;
    const [outcome] = (part === 'outputs' && !/`|\.\w{2,4}\b/.test(text) ? matchIn(text, OUTCOME) : undefined) ?? [];
    const order = firstOrder(stepsAmong([direction]), ...ACTS);
    // "Ready to post on a blog" and "the text to send" describe a file.
    const words = order && !text.includes(`to ${order.words}`) ? order.words : undefined;
    const what = words ? quoted(words) : outcome && `deliver ${quoted(outcome)}`;
    return what ? [{ line, what, name: NAMES_SERVICE.exec(what)?.[0] ?? '', kind: 'act' }] : [];
  });
}

function secretsIn(direction: Direction): { name: string; line: number }[] {
  const { text, line, part } = direction;
  if (part === 'outputs' || part === 'audits' || !text.includes('_') || WRITES_CODE.test(text)) return [];
  return [...text.matchAll(SECRET)].flatMap(({ 0: name, index }) =>
    isOrder(direction, index) && (part === 'inputs' || USES_SECRET.test(text.slice(0, index))) ? { name, line } : [],
  );
}

function withoutSecret(
  { name, line }: { name: string; line: number },
  context: StageContext,
  hasCommands: boolean,
): Lack[] {
  const { secrets, hosts } = context.grant;
  const lack = (why: string, cure: string): Lack =>
    lackOf(context, 'missing-service', line, [`use \`${name}\``, why], cure);
  if (RUNNERS_SECRET.test(name))
    return [
      lack(
        "which is the runner's own, and no stage gets it",
        'Use a secret of another name, and list that in `secrets`.',
      ),
    ];
  const steps = [
    ...(levelOf(context) === 'open' ? [] : [`${howToRaise(context, 'open')}.`]),
    ...(secrets.includes(name)
      ? []
      : [`Name it in \`secrets\` of the workflow and give it under the step's \`env\`, or use \`--secrets ${name}\`.`]),
    ...(hosts.length > 0 || hasCommands
      ? []
      : ["List the service's host in `hosts`, or `--hosts`: only then does the model's shell get a secret."]),
  ];
  return steps.length > 0
    ? [{ ...lack('and the stage is not given that secret', steps.join(' ')), isUnconnected: true }]
    : [];
}

function letters(name: string): string {
  return name.toLowerCase().replace(/[^a-z\d]/g, '');
}

const BY_HAND = imperative(
  '(?:phone|ring|call|meet(?: with)?|interview) (?:the|each|every|your) (?:client|customer|supplier|vendor|candidate|tenant|patient|guest)s?(?! (?:API|library|SDK|method|function|service))|(?:record|film|shoot) (?:the|a|your) (?:voice-?over|narration|footage|video|podcast|audio)(?! (?:\\w+ )?(?:in|to|as)\\b)|take (?:a |the )?photo(?:graph)?s?|print and (?:sign|post|mail)',
  '[^.;`]*',
  'phone ring call meet interview record film shoot photo print',
);

/** A step that only a person can take, in a stage that never stops for one. */
export function personNeeds({ context, directions }: NeedsSubject): Lack[] {
  const { contract, settings, reserved, stage } = context;
  if (contract.checkpoints.length > 0 && settings.checkpoints !== 'auto') return [];
  if (reserved.length > 0 && settings.review === 'auto') {
    const message = `The contract leaves \`${contract.reserved[0] ?? ''}\` to a person, and with \`review: auto\` the run does not wait for one.`;
    return [finding('needs-person', inContract(stage), message, 'Put `review: required` in its front matter.')];
  }
  const order = firstOrder(stepsAmong(directions), BY_HAND);
  if (!order) return [];
  const cure =
    contract.checkpoints.length > 0
      ? 'Put `checkpoints: pause` in its front matter, so that the stage waits for them.'
      : 'Add a Checkpoints section with that step, so that the stage waits for them.';
  return [lackOf(context, 'needs-person', order.line, [quoted(order.words), 'which only a person can do'], cure)];
}
