/** A job's log. As on a runner, secrets and whatever `::add-mask::` names are shown as stars. */
export function createLog(secrets, onLog) {
  const masks = secrets.filter(Boolean).map(String);
  const log = {
    text: '',
    write(line) {
      const mask = /^::add-mask::(.*)/.exec(line);
      if (mask) return void (mask[1] && masks.push(mask[1]));
      const shown = `${masks.reduce((text, secret) => text.replaceAll(secret, '***'), line)}\n`;
      log.text += shown;
      onLog?.(shown);
    },
  };
  return log;
}
