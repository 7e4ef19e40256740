/** An answer other than 200, in the terms of the API's error body. */
export class ApiError extends Error {
  constructor(
    readonly status: number,
    readonly type: string,
    message: string,
    readonly headers: Record<string, string> = {},
  ) {
    super(message);
  }
}

/** The client broke a rule. A class of its own, so that a scripted 400 is not held against the client. */
export class InvalidRequest extends ApiError {
  constructor(message: string) {
    super(400, 'invalid_request_error', message);
  }
}

export function refuse(message: string): never {
  throw new InvalidRequest(message);
}
