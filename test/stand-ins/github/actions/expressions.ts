import { language } from './language.js';

const { data, Evaluator, Lexer, Parser, truthy } = language;

function evaluate(expression, contexts, failed = false) {
  const statuses = { success: !failed, failure: failed, always: true, cancelled: false };
  const functions = Object.entries(statuses).map(([name, value]) => ({
    name,
    minArgs: 0,
    maxArgs: 0,
    call: () => new data.BooleanData(value),
  }));
  const tree = new Parser(new Lexer(expression).lex().tokens, Object.keys(contexts), functions).parse();
  const values = JSON.parse(JSON.stringify(contexts), data.reviver);
  return new Evaluator(tree, values, new Map(functions.map((entry) => [entry.name, entry]))).evaluate();
}

export const holds = (condition, contexts, failed = false) => truthy(evaluate(condition, contexts, failed));

/** A `with` or `env` block as a step gets it: all strings, and empty for what is missing. */
export function render(block = {}, contexts) {
  return Object.fromEntries(
    Object.entries(block).map(([name, value]) => [
      name,
      value?.expression ? evaluate(value.expression, contexts).coerceString() : String(value ?? ''),
    ]),
  );
}

export function interpolate(text, contexts) {
  return text.replace(/\$\{\{(.+?)\}\}/g, (_, expression) => evaluate(expression, contexts).coerceString());
}
