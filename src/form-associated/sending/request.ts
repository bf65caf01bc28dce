import { csrfHeaderOf, isCsrfField } from './csrf.js';
import { toJsonBody } from './json-body.js';
import type { Outgoing } from './types.js';

export interface FormRequest extends RequestInit {
  url: URL;
  method: string;
  headers: Headers;
  body: FormData | URLSearchParams | string | null;
}

/** The field by which Rails, Laravel and Spring let an HTML form stand for another method. */
const METHOD_FIELD = '_method';

/** As a browser encodes a form: with CRLF for line breaks, and a file as its name. */
function toParameters(formData: FormData): URLSearchParams {
  const toText = (entry: string | File): string =>
    (typeof entry === 'string' ? entry : entry.name).replace(/\r\n?|\n/g, '\r\n');
  return new URLSearchParams([...formData].map((entry) => entry.map(toText)));
}

export function toRequest(outgoing: Outgoing): FormRequest {
  const { formData, setting } = outgoing;
  const url = new URL(setting('action') || document.URL, document.baseURI);
  const method = (setting('method') || 'post').toUpperCase();
  const enctype = setting('enctype')?.toLowerCase() ?? '';
  const request: FormRequest = { url, method, headers: new Headers(outgoing.headers), body: null };
  const fillIn = (name: string, value: string): unknown =>
    request.headers.has(name) || request.headers.set(name, value);
  fillIn('accept', 'application/json');
  if (method === 'GET') {
    url.search = String(toParameters(formData));
    return request;
  }

  // No other encoding can hold a file, and nobody who added a file input wants its name alone.
  const hasFile = [...formData.values()].some((entry) => entry instanceof File && entry.name);
  const isJson = !hasFile && /^application\/(.+\+)?json\b/.test(enctype);
  if (isJson) {
    request.body = toJsonBody(outgoing, (name) => name === METHOD_FIELD || isCsrfField(name));
    fillIn('content-type', enctype);
    // The last one counts, as on those servers, so that a button can overrule the hidden input.
    request.method = String(formData.getAll(METHOD_FIELD).at(-1) || method).toUpperCase();
  } else if (hasFile || enctype === 'multipart/form-data') {
    request.body = formData;
    // The browser has to write this one, for the boundary.
    request.headers.delete('content-type');
  } else request.body = toParameters(formData);

  const csrf = url.origin === origin && csrfHeaderOf(isJson ? formData : undefined);
  if (csrf) {
    fillIn(...csrf);
    // A redirect would take the header along to another origin.
    request.mode = 'same-origin';
  }
  return request;
}
