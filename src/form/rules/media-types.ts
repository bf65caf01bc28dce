import { ownValue } from '../paths.js';

const OFFICE = 'vnd.openxmlformats-officedocument.';

/** The usual subtype, for each extension or other spelling that differs from it. */
const subtypes = {
  jpg: 'jpeg',
  jfif: 'jpeg',
  pjpeg: 'jpeg',
  tif: 'tiff',
  svg: 'svg+xml',
  mp3: 'mpeg',
  m4a: 'mp4',
  wave: 'wav',
  m4v: 'mp4',
  mov: 'quicktime',
  mkv: 'matroska',
  avi: 'msvideo',
  txt: 'plain',
  md: 'markdown',
  ics: 'calendar',
  gz: 'gzip',
  doc: 'msword',
  xls: 'vnd.ms-excel',
  docx: OFFICE + 'wordprocessingml.document',
  xlsx: OFFICE + 'spreadsheetml.sheet',
  pptx: OFFICE + 'presentationml.presentation',
};

/** The extensions of each top-level type. Any other is an `application`. */
const extensions = {
  image: /^(jpe?g|jfif|png|gif|webp|avif|hei[cf]|jxl|bmp|tiff?|svg|ico|dng)$/,
  audio: /^(mp3|m4a|aac|wav|flac|ogg|opus)$/,
  video: /^(mp4|m4v|mov|webm|mkv|avi|3gp)$/,
  text: /^(csv|txt|md|ics|html|css)$/,
};

/** Systems spell one type in several ways, as `image/jpg` and `application/x-zip-compressed`. */
export function usualSpelling(type: string): string {
  return type
    .replace(/;.*|-compressed/g, '')
    .replace(/\/(?:x-)?(.*)/, (_, subtype) => `/${ownValue(subtypes, subtype) ?? subtype}`);
}

/** The type that a file claims, and that of its extension where the claim says too little. */
export function mediaTypesOf(name: string, type: string): string[] {
  const claimed = usualSpelling(type);
  const extension = /\.(\w+)$/.exec(name.toLowerCase())?.[1];
  const [kind = 'application'] =
    Object.entries(extensions).find(([, known]) => known.test(extension!)) ?? [];
  const guessed = usualSpelling(`${kind}/${extension}`);
  const isVague =
    /^$|\/(octet-stream|unknown)$/.test(claimed) ||
    // Windows calls such a file by the program that opens it.
    (/^text|json/.test(guessed) && /excel|plain|csv|comma/.test(claimed)) ||
    // An Office document is a zip file inside.
    (guessed.includes(OFFICE) && claimed.endsWith('/zip'));
  return extension && isVague ? [claimed, guessed] : [claimed];
}
