import { advice } from '../advice.js';
import { Problem } from '../problem.js';
import type { Settings } from '../workspace/settings.js';
import { addSpending, dollars, dollarsFor, inputTokens, NOTHING_SPENT, type Spending, type Usage } from './cost.js';
import { ASSUMED_PRICE, priceOf, type Price } from './prices.js';

export interface Progress {
  /** Such as "thinking", "writing output/script.md" or "auditing". */
  doing: string;
  /** So far in this stage, with an estimate for the reply that is arriving. */
  tokens: number;
  cost: number | null;
}

interface BudgetTerms {
  /** The Action's inputs or the command's flags. A cost limit here is a ceiling for the one in `settings`. */
  defaults: Settings;
  /** From front matter. */
  settings: Settings;
  /** What the run cost before this attempt. */
  runSpent: Spending;
  progress?: (progress: Progress) => void;
}

const DEFAULT_LIMITS = { 'max-cost': 2, 'max-run-cost': 20 };
type CostLimit = keyof typeof DEFAULT_LIMITS;

/** What one attempt has spent, and may still spend. */
export class Budget {
  spent = NOTHING_SPENT;
  /** While set, progress shows this word in place of what the model is doing. */
  phase: string | undefined;
  private readonly known: boolean;
  private readonly price: Price;

  constructor(
    private readonly model: string,
    private readonly terms: BudgetTerms,
  ) {
    const price = priceOf(model);
    this.known = price !== undefined;
    this.price = price ?? ASSUMED_PRICE;
  }

  /** How many tokens a call may write within the cost limits, if it is billed for `usage` besides. */
  outputAfter(usage: Usage): number {
    const rest = this.left(this.tightest()) - dollarsFor(usage, this.price);
    const million = dollarsFor({ ...usage, output: usage.output + 1e6 }, this.price) - dollarsFor(usage, this.price);
    return Math.floor((rest / million) * 1e6);
  }

  charge(usage: Usage): void {
    this.spent = this.with(usage);
  }

  report(doing: string, arriving: Usage = NOTHING_SPENT.usage): void {
    const { usage, cost } = this.with(arriving);
    this.terms.progress?.({ doing: this.phase ?? doing, tokens: inputTokens(usage) + usage.output, cost });
  }

  /** The Problem that says why the `next` call is not made or, without `next`, why the last reply was cut short. */
  exceeded(next?: Usage): Problem {
    const name = this.tightest();
    const limit = this.limit(name);
    const place =
      this.terms.defaults[name] === limit
        ? advice`${{ phrase: 'where limits are set' }}, where it is a ceiling`
        : "in the front matter of the stage's or the workspace's `CONTEXT.md`";
    const raise = advice`\`${name}\` ${place}`;
    const needed = next ? dollarsFor(next, this.price) : 0;
    const rest = next ? `going on could cost ${dollars(needed)} or more` : "the model's reply was cut off there";
    const assumed = this.known ? '' : ` These are assumed prices: that of \`${this.model}\` is not known.`;
    const cause =
      `The ${name === 'max-cost' ? 'stage' : 'run'} reached its cost limit of ${dollars(limit)} (\`${name}\`): ` +
      `${dollars(limit - this.left(name))} is spent, and ${rest}.${assumed}`;
    if (name === 'max-run-cost' || needed > limit || this.spent.usage.calls === 0)
      return new Problem(cause, advice`Raise ${raise}. The work so far is kept.`);
    return new Problem(
      cause,
      advice`The work so far is kept, and a retry goes on from it with another ${dollars(limit)}. If one step needs more than that, raise ${raise}.`,
    );
  }

  notes(): string[] {
    if (this.known || this.spent.usage.calls === 0) return [];
    const tokens = (price: number): string => Math.floor((this.limit('max-cost') / price) * 1e6).toLocaleString('en');
    return [
      `The price of \`${this.model}\` is not known, so no cost is shown. In place of \`max-cost\` it was limited to ` +
        `${tokens(this.price.input)} tokens read or ${tokens(this.price.output)} written, or a mix of the two.`,
    ];
  }

  private with(usage: Usage): Spending {
    return addSpending(this.spent, { usage, cost: this.known ? dollarsFor(usage, this.price) : null });
  }

  private limit(name: CostLimit): number {
    const ceiling = this.terms.defaults[name];
    return Math.min(this.terms.settings[name] ?? ceiling ?? DEFAULT_LIMITS[name], ceiling ?? Infinity);
  }

  private left(name: CostLimit): number {
    const reckon = ({ usage, cost }: Spending): number => cost ?? dollarsFor(usage, ASSUMED_PRICE);
    // A record is a file that people can edit, and a cost below zero in it must not raise the limit.
    const before = name === 'max-run-cost' ? Math.max(0, reckon(this.terms.runSpent)) : 0;
    return this.limit(name) - before - reckon(this.spent);
  }

  private tightest(): CostLimit {
    return this.left('max-run-cost') <= this.left('max-cost') ? 'max-run-cost' : 'max-cost';
  }
}
