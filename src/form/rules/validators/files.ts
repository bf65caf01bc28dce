import { toLocale } from '../../messages/messages.js';
import { mediaTypesOf, usualSpelling } from '../media-types.js';
import type { Rule } from '../validator.js';
import { rule } from './rule.js';

function filesOf(value: unknown): Partial<File>[] {
  const isList = typeof value === 'object' && Symbol.iterator in value!;
  return (isList ? [...(value as Iterable<File>)] : [value as File]).filter(Boolean);
}

/** Takes what the `accept` attribute does: `image/*`, `application/pdf` or `.pdf`. */
export function fileType(accept: string | readonly string[], message?: string): Rule {
  const types = [accept]
    .flat()
    .flatMap((text) => text.toLowerCase().split(/[\s,|]+/))
    .filter(Boolean);
  const isAccepted = ({ name = '', type = '' }: Partial<File>): boolean => {
    const matches = mediaTypesOf(name, type).flatMap((own) => [own, own.replace(/\/.*/, '/*')]);
    return types.some((accepted) =>
      accepted.includes('/')
        ? accepted === '*/*' || matches.includes(usualSpelling(accepted))
        : name.toLowerCase().endsWith(accepted.replace(/^\.?/, '.')),
    );
  };
  return rule(
    'typeMismatch',
    message,
    (value) => !filesOf(value).every(isAccepted) && ['fileType', { types }],
  );
}

const units = ['byte', 'kilobyte', 'megabyte', 'gigabyte'];

function toBytes(size: number | string): number {
  const [, amount, prefix = '', isBinary] =
    /^([\d.]+) ?(?:([kmg])(i)?)?b?$/.exec(String(size).toLowerCase()) ?? [];
  return Number(amount) * (isBinary ? 1024 : 1000) ** (prefix ? 'kmg'.indexOf(prefix) + 1 : 0);
}

/** Each file is at most this large: bytes, or text such as `2MB` or `512KiB`. */
export function fileSize(limit: number | string, message?: string): Rule {
  const bytes = toBytes(limit);
  if (Number.isNaN(bytes))
    throw new TypeError(`fileSize() needs a size such as 2MB, not "${limit}".`);
  const power = Math.max(
    0,
    units.findLastIndex((_, at) => bytes >= 1000 ** at),
  );
  return rule('rangeOverflow', message, (value, _, context) => {
    if (filesOf(value).every(({ size }) => size! <= bytes)) return false;
    // Rounded down, so that a file of the size named always passes.
    const amount = Math.floor((bytes * 10) / 1000 ** power) / 10;
    return [
      'fileSize',
      {
        size: amount.toLocaleString(toLocale(context?.locale), {
          style: 'unit',
          unit: units[power],
        }),
      },
    ];
  });
}
