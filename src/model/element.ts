/** Wraps a text for the model in an XML-like element that says what the text is. */
export function element(tag: string, attributes: Record<string, string | undefined>, text?: string): string {
  const written = Object.entries(attributes).flatMap(([name, value]) =>
    value ? ` ${name}="${value.replaceAll('"', "'").replace(/\s+/g, ' ')}"` : [],
  );
  if (text === undefined) return `<${tag}${written.join('')} />`;
  // A text must not be able to close its own element and go on as the contract.
  const enclosed = text.trimEnd().replace(new RegExp(`<(?=\\s*/\\s*${tag}[\\s/>])`, 'gi'), '&lt;');
  return `<${tag}${written.join('')}>\n${enclosed}\n</${tag}>`;
}
