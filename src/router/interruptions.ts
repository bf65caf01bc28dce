/** Thrown to answer with a status. Unlike other errors, its message is for the visitor. */
export class HttpError extends Error {
  override name = 'HttpError';

  constructor(
    readonly status: number,
    message = status === 404 ? 'This page does not exist.' : 'Something went wrong.',
  ) {
    super(message);
  }
}

/** Thrown to send the visitor elsewhere. */
export class Redirect extends Error {
  override name = 'Redirect';

  constructor(
    readonly to: string | URL,
    readonly status: number,
  ) {
    super(`Redirect to ${to}`);
  }
}

/** Stops a loader, action or middleware, and sends the visitor to another address. */
export function redirect(to: string | URL, status: 301 | 302 | 303 | 307 | 308 = 303): never {
  if (![301, 302, 303, 307, 308].includes(status)) {
    throw new RangeError(`${status} is not the status of a redirect.`);
  }
  throw new Redirect(to, status);
}

/** Stops, and shows the error page with this status and message. */
export function httpError(status: number, message?: string): never {
  if (!(Number.isInteger(status) && status >= 400 && status < 600)) {
    throw new RangeError(`An error's status is from 400 to 599, not ${status}.`);
  }
  throw new HttpError(status, message);
}

/** Stops, and shows the page for addresses that do not exist. */
export function notFound(message?: string): never {
  throw new HttpError(404, message);
}

/** What a visitor may be told of an error. */
export interface Failure {
  status: number;
  message: string;
}

export function toFailure(error: unknown): Failure {
  const { status, message } = error instanceof HttpError ? error : new HttpError(500);
  return { status, message };
}
