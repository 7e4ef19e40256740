// Runs the scenes at every frame with no browser. They are pure functions from a frame number to SVG.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compileFunction } from 'node:vm';

const CAMEL_CASE = /^(?:viewBox|pathLength|textLength|lengthAdjust|preserveAspectRatio|ref[XY]|\w+Units|marker[WH]\w+)$/;
const hyphenated = (name) => (CAMEL_CASE.test(name) ? name : name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`));
export const escaped = (text) => String(text).replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

function attribute(tag, name, value) {
  const text = name === 'style' ? Object.entries(value).map(([key, part]) => `${hyphenated(key)}:${part}`).join(';') : value;
  const negative = /^(?:width|height|r|rx|ry)$/.test(name) && value < 0;
  if (negative || /NaN|Infinity|undefined/.test(text)) throw new Error(`<${tag}> has ${name}="${text}"`);
  return ` ${hyphenated(name)}="${escaped(text)}"`;
}

function markup(node) {
  if (node === null || node === undefined || typeof node === 'boolean') return '';
  if (Array.isArray(node)) return node.map(markup).join('');
  if (typeof node !== 'object') return escaped(node);
  if (typeof node.type === 'function') return markup(node.type(node.props));
  const { children, ...props } = node.props;
  const given = Object.entries(props).filter(([, value]) => value !== undefined && value !== null);
  return `<${node.type}${given.map((pair) => attribute(node.type, ...pair)).join('')}>${markup(children)}</${node.type}>`;
}

/** A `require` for the video's own files, which may import only each other and `packages`. */
function loader(video, ts, packages, console) {
  const modules = new Map(Object.entries(packages));
  const compilerOptions = { module: 'commonjs', target: 'es2022', jsx: 'react-jsx' };
  return function load(name) {
    if (modules.has(name)) return modules.get(name);
    const fileName = ['.ts', '.tsx'].map((ending) => join(video, name + ending)).find(existsSync);
    if (!fileName) throw new Error(`"${name}" may not be imported`);
    modules.set(name, {});
    const { outputText } = ts.transpileModule(readFileSync(fileName, 'utf8'), { fileName, compilerOptions });
    compileFunction(outputText, ['exports', 'require', 'console'])(modules.get(name), load, console);
    return modules.get(name);
  };
}

/** What went wrong, and the last picture of each beat. */
export function play(video, installed) {
  let frame = 0;
  const faults = new Set();
  const jsx = (type, props) => ({ type, props });
  const packages = {
    remotion: { ...installed('remotion'), useCurrentFrame: () => frame },
    'react/jsx-runtime': { jsx, jsxs: jsx, Fragment: ({ children }) => children },
  };
  const load = loader(video, installed('typescript'), packages, { warn: (text) => faults.add(text) });
  const [{ BEATS }, { SCENES }, { framesOf }] = ['./beats', './scenes', './timing'].map(load);
  if (BEATS.length !== SCENES.length) return { faults: [`There are ${BEATS.length} beats and ${SCENES.length} scenes.`] };

  const stills = BEATS.map((beat, index) => {
    let picture = '';
    try {
      for (frame = 0; frame < framesOf(beat); frame++) picture = markup(jsx(SCENES[index], { beat }));
    } catch (error) {
      faults.add(`The beat "${beat.name}" fails at frame ${frame}: ${error.message}`);
    }
    return { ...beat, picture };
  });
  return { faults: [...faults], stills, constants: load('./constants') };
}
