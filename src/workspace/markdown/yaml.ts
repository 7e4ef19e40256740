import matter from 'gray-matter';

/** The keys of a YAML text, which holds no `---` line. None unless it is a map. Throws for what is not YAML. */
export function parseYaml(yaml: string): Record<string, unknown> {
  // With options, gray-matter skips its cache, which hides the second reading of bad YAML.
  const data: unknown = matter(`---\n${yaml.replace(/\n?$/, '\n')}---\n`, { language: 'yaml' }).data;
  return typeof data === 'object' ? { ...data } : {};
}
