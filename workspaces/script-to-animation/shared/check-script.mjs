// Does the script's sums. From the stage's folder: node ../../shared/check-script.mjs
import { readdirSync, readFileSync } from 'node:fs';
import process from 'node:process';
import { lengthOf } from './phrases.mjs';
import { LONGEST_CAPTION, readWords } from './words.mjs';

function faultsOf(name) {
  const { faults, captions = [] } = readWords(readFileSync(`output/${name}`, 'utf8'));
  const long = [...new Set(captions.map(({ line }) => line))].filter((line) => lengthOf(line) > LONGEST_CAPTION);
  return [
    ...faults,
    ...long.map((line) => `"${line}" has ${lengthOf(line)} characters, and a caption holds ${LONGEST_CAPTION}. Shorten it, or break it at a phrase.`),
  ].map((fault) => `${name}: ${fault}`);
}

const scripts = readdirSync('output').filter((name) => name.endsWith('-script.md'));
const faults = scripts.length > 0 ? scripts.flatMap(faultsOf) : ['There is no file in output/ whose name ends in -script.md.'];
process.stdout.write(`${faults.join('\n') || 'Every caption fits the frame, and there is time for all of them.'}\n`);
process.exitCode = faults.length > 0 ? 1 : 0;
