import type { Usage } from './model.js';

export interface Spending {
  usage: Usage;
  /** In dollars. Null where a model's price is not known. */
  cost: number | null;
}

export const NOTHING_SPENT: Spending = {
  usage: { calls: 0, input: 0, cacheWrite: 0, cacheRead: 0, output: 0 },
  cost: 0,
};

export function addSpending(a: Spending, b: Spending): Spending {
  const sum = (key: keyof Usage): number => a.usage[key] + b.usage[key];
  return {
    usage: {
      calls: sum('calls'),
      input: sum('input'),
      cacheWrite: sum('cacheWrite'),
      cacheRead: sum('cacheRead'),
      output: sum('output'),
    },
    cost: a.cost === null || b.cost === null ? null : Number((a.cost + b.cost).toFixed(6)),
  };
}

/** Each call is priced alone, since some prices step up with the size of a request. */
export async function priceCalls(model: string, calls: Usage[]): Promise<Spending> {
  if (calls.length === 0) return NOTHING_SPENT;
  const { calcPrice } = await import('@pydantic/genai-prices');
  const priced = calls.map((usage) => {
    const tokens = {
      input_tokens: usage.input + usage.cacheWrite + usage.cacheRead,
      cache_write_tokens: usage.cacheWrite,
      cache_read_tokens: usage.cacheRead,
      output_tokens: usage.output,
    };
    return { usage, cost: calcPrice(tokens, model, { providerId: 'anthropic' })?.total_price ?? null };
  });
  return priced.reduce(addSpending, NOTHING_SPENT);
}
