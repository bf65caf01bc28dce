import type { SubmitAttempt } from '../../form/model/submit-attempt.js';

/** Gives messages by field name, with `''` for the form, or nothing to use the built-in shapes. */
export type ReadErrors = (
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- Only the caller knows its server's shape.
  data: any,
  response: Response,
) => AnswerErrors | PromiseLike<AnswerErrors>;

type AnswerErrors = Record<string, string | readonly string[] | undefined> | null | undefined;

/** The properties of an `<x-form>` that shape its request. */
export interface SendOptions {
  headers?: HeadersInit;
  timeout?: number;
  idempotent?: boolean;
  uploadProgress?: boolean;
  readErrors?: ReadErrors;
}

/** A submit, as the listeners of `x-submit` have left it. */
export interface Outgoing {
  attempt: SubmitAttempt;
  values: object;
  formData: FormData;
  headers: Headers;
  submitter: HTMLElement | null;
  /** The entries of `formData` before any listener had it. */
  entries: [name: string, value: FormDataEntryValue][];
  setting(name: 'action' | 'method' | 'enctype'): string | null;
}

export interface Reply {
  response: Response;
  /** The body: parsed if it is JSON, and otherwise text. */
  data: unknown;
  /** The errors that the answer names, by path. */
  errors?: Record<string, string[]> | undefined;
}

/** What to say of a submit that failed by no field's fault: the server's own text, or else a built-in message. */
export interface Failure {
  key: 'submitFailed' | 'noAnswer';
  text?: string | undefined;
}

export type Outcome =
  | { detail: Reply; failure?: undefined }
  | { detail: Partial<Reply> & { error?: unknown }; failure: Failure };

export interface ProgressDetail {
  /** The bytes of the request that have left. */
  loaded: number;
  total: number;
}
