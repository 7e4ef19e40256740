export function codeList(names: string[]): string {
  return names.map((name) => `\`${name}\``).join(', ');
}

// `toLocaleString` takes 20 ms to start.
export function figure(count: number): string {
  return String(count).replace(/(?<=^\d+)(?=(?:\d{3})+$)/g, ',');
}

export function counted(count: number, noun: string): string {
  return `${figure(count)} ${noun}${count === 1 ? '' : 's'}`;
}
