/** An error that GitHub itself would answer with. */
export class Refusal extends Error {
  constructor(status, message, errors = undefined) {
    super(message);
    this.status = status;
    this.errors = errors;
  }
}

/** A use of GitHub that breaks its description, or that the stand-in does not model. */
export class Violation extends Refusal {}

export const notFound = () => new Refusal(404, 'Not Found');

export const notAccessible = () => new Refusal(403, 'Resource not accessible by integration');

export const invalid = (resource, detail) =>
  new Refusal(422, 'Validation Failed', [{ resource, code: 'custom', ...detail }]);

export function checkLength(resource, field, text, maximum) {
  if ([...(text ?? '')].length <= maximum) return;
  throw invalid(resource, { field, message: `${field} is too long (maximum is ${maximum} characters)` });
}

export function checkPresent(resource, field, text) {
  if (!text?.trim()) throw invalid(resource, { field, code: 'missing_field' });
}

/** Refuses whichever of these parameters is given. */
export function unimplemented(parameters) {
  const name = Object.keys(parameters).find((key) => parameters[key] !== undefined);
  if (name) throw new Violation(400, `The stand-in does not implement ${name}`);
}
