// Rewrites one of ncc's chunks so that V8 has less to do before it can run it. What the code does stays the same.
import { transformSync } from 'esbuild';

/** The function that holds a module: its parameters, and its body. ncc starts no other line with that comment. */
const MODULE = /^\/\*\*\*\/ \(\(([\w, ]*)\) => \{\n([^]*?)^\/\*\*\*\/ \}\)/gm;
/** An export's name, and what its getter gives. */
const EXPORT = /^(?:\/\* harmony export \*\/)? +([\w$]+): \(\) => \(\/\* binding \*\/ ([\w$]+)\),?$/gm;
const GETTERS = '__webpack_require__.d(__webpack_exports__,';

/**
 * V8 compiles a `function` in brackets at once. An arrow function it only skims, and has to read again when it is
 * called.
 */
export function shapedChunk(source) {
  return source.replace(MODULE, (_, parameters, body) => {
    const code = parameters.includes('__webpack_exports__') ? withoutUnusedCode(withFewerGetters(body)) : body;
    return `(function(${parameters}) {\n${code}})`;
  });
}

/** A declared function exists from its module's first line on, so it needs no getter unless it is assigned anew. */
function withFewerGetters(body) {
  const declared = new Set(body.match(/(?<=^(?:async )?function\*? )[\w$]+/gm));
  const assigned = new Set(body.match(/(?<![.\w$])[\w$]+(?= *=[^=>])/g));
  let assignments = '';
  const rest = body.replace(EXPORT, (_, name, local) => {
    if (!declared.has(local) || assigned.has(local)) return `${name}: (function() { return ${local}; }),`;
    assignments += `__webpack_exports__.${name} = ${local};\n`;
    return '';
  });
  if (assignments && !rest.includes(GETTERS)) throw new Error('ncc defines its exports in a new way.');
  return rest.replace(GETTERS, () => assignments + GETTERS);
}

/** ncc drops an export that nothing imports, but leaves its code to the minifier, which looks only at the top level. */
function withoutUnusedCode(body) {
  return transformSync(body, { treeShaking: true }).code;
}
