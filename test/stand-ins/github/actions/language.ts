import { bundle } from '../cache.js';

/** GitHub's own parser and evaluator. The parser imports JSON in a way that only bundlers accept. */
export const language = bundle(`
  export { data, Evaluator, FeatureFlags, Lexer, Parser } from '@actions/expressions';
  export { truthy } from '@actions/expressions/result';
  export * from '@actions/workflow-parser';
  export { convertOn } from '@actions/workflow-parser/model/converter/events';
  export { convertJobs } from '@actions/workflow-parser/model/converter/jobs';
  export { parse as parseYaml } from 'yaml';
`)();
