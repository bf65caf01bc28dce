import type { FormHost } from '../form/form-host.js';
import { ProgressView } from './progress-view.js';
import type { FormRequest } from './request.js';
import type { ProgressDetail } from './types.js';

/** The `Response` constructor refuses a body with these. */
const BODILESS_STATUSES = [204, 205, 304];

function toResponse(xhr: XMLHttpRequest, url: URL): Response {
  const { status, statusText, responseURL } = xhr;
  const lines = xhr.getAllResponseHeaders().matchAll(/^([^:\r\n]+): ?(.*)$/gm);
  const headers = Array.from(lines, ([, name, value]): [string, string] => [name!, value!]);
  const body = BODILESS_STATUSES.includes(status) ? null : xhr.response;
  return Object.defineProperties(new Response(body, { status, statusText, headers }), {
    url: { value: responseURL },
    redirected: { value: responseURL !== url.href.split('#')[0] },
  });
}

/** Like `fetch`, which cannot tell how much of a request has left. */
export function upload(form: FormHost, request: FormRequest): Promise<Response> {
  const { url, method, headers, body, signal } = request;
  const xhr = new XMLHttpRequest();
  const view = new ProgressView(form);
  return new Promise<Response>((resolve, reject) => {
    signal!.throwIfAborted();
    xhr.open(method, url);
    xhr.responseType = 'blob';
    headers.forEach((value, name) => xhr.setRequestHeader(name, value));
    xhr.upload.onprogress = ({ loaded, total }) => {
      const detail: ProgressDetail = { loaded, total };
      view.show(detail);
      form.element.dispatchEvent(new CustomEvent('x-progress', { detail, bubbles: true }));
    };
    xhr.onload = () => resolve(toResponse(xhr, url));
    xhr.onerror = () => reject(new TypeError(`The request to ${url} got no answer.`));
    xhr.onabort = () => reject(signal!.reason);
    signal!.addEventListener('abort', () => xhr.abort());
    xhr.send(body);
  }).finally(() => view.remove());
}
