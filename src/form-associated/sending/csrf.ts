const USUAL_HEADER = 'x-csrf-token';

/** The hidden field that each framework writes, and the header in which it takes the token instead. */
const headersByField = new Map([
  ['authenticity_token', USUAL_HEADER], // Rails
  ['_token', USUAL_HEADER], // Laravel
  ['_csrf', USUAL_HEADER], // Spring
  ['_csrf_token', USUAL_HEADER], // Phoenix
  ['csrf_token', USUAL_HEADER], // Flask
  ['csrfmiddlewaretoken', 'x-csrftoken'], // Django
  ['__RequestVerificationToken', 'requestverificationtoken'], // ASP.NET
]);

function metaContent(name: string): string | undefined {
  return document.querySelector<HTMLMetaElement>(`meta[name="${name}"]`)?.content;
}

/** A Rails page names its field in a meta tag, since an app can rename it. */
export function isCsrfField(name: string): boolean {
  return headersByField.has(name) || name === metaContent('csrf-param');
}

/** The token as a header: that of the field among `entries`, or else the page's. */
export function csrfHeaderOf(entries: FormData | undefined): [string, string] | undefined {
  for (const [name, token] of entries ?? [])
    if (token && isCsrfField(name)) return [headersByField.get(name) ?? USUAL_HEADER, `${token}`];
  const token = metaContent('csrf-token');
  return token ? [USUAL_HEADER, token] : undefined;
}
