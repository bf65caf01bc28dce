import { isContainer } from '../../form/paths.js';

export interface Reply {
  response: Response;
  /** The body: parsed if it is JSON, and otherwise text. */
  data: unknown;
  /** The field errors of a 4xx JSON reply. */
  errors?: Record<string, string[]>;
}

/** As a browser encodes a form: with CRLF for line breaks, and a file as its name. */
function toParameters(formData: FormData): URLSearchParams {
  const toText = (entry: string | File): string =>
    (typeof entry === 'string' ? entry : entry.name).replace(/\r\n?|\n/g, '\r\n');
  return new URLSearchParams([...formData].map((entry) => entry.map(toText)));
}

function readErrors(data: unknown): Reply['errors'] {
  if (!isContainer(data) || !isContainer(data.errors)) return;
  const given = Array.isArray(data.errors) ? { '': data.errors.flat() } : data.errors;
  const entries = Object.entries(given).flatMap(([path, messages]) => {
    const texts = [messages].flat().filter((text) => text && typeof text === 'string');
    return texts.length ? [[path, texts]] : [];
  });
  if (entries.length) return Object.fromEntries(entries);
}

/** Sends a form in the background. Rejects only if no answer came. */
export async function send(
  settingOf: (name: 'action' | 'method' | 'enctype') => string | null,
  formData: FormData,
  signal: AbortSignal,
): Promise<Reply> {
  const url = new URL(settingOf('action') || document.URL, document.baseURI);
  const method = (settingOf('method') || 'post').toUpperCase();
  // A browser would send only a file's name, which nobody who added a file input wants.
  const isMultipart =
    settingOf('enctype')?.toLowerCase() === 'multipart/form-data' ||
    [...formData.values()].some((entry) => entry instanceof File && entry.name);
  if (method === 'GET') url.search = String(toParameters(formData));
  const body = method === 'GET' ? null : isMultipart ? formData : toParameters(formData);

  const response = await fetch(url, {
    method,
    body,
    signal,
    headers: { accept: 'application/json' },
  });
  let data: unknown = await response.clone().text();
  try {
    if (/[/+]json\b/i.test(response.headers.get('content-type') ?? ''))
      data = JSON.parse(data as string);
  } catch {
    // The status still says how it went, and the text is handed on as it came.
  }
  return {
    response,
    data,
    errors: response.status >= 400 && response.status < 500 ? readErrors(data) : undefined,
  };
}
