import { nothing } from 'lit-html';

/** Asks the browser's own parser, which passes over case, leading spaces and tabs in a scheme. */
export function isScriptUrl(url: unknown): boolean {
  return URL.canParse(`${url}`) && new URL(`${url}`).protocol === 'javascript:';
}

/** For an `href` or `src` binding: the URL, or `nothing` if it is empty or would run script. */
export function safeUrl(url: string | null | undefined): string | typeof nothing {
  return url && !isScriptUrl(url) ? url : nothing;
}
