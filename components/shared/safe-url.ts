import { nothing } from '../../src/index.js';

/** For an `href` or `src` binding: the URL, or `nothing` if it is empty or would run script. */
export function safeUrl(url: string | null | undefined): string | typeof nothing {
  const isScript = url && URL.canParse(url) && new URL(url).protocol === 'javascript:';
  return url && !isScript ? url : nothing;
}
