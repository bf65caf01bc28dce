import { splitPath } from '../../form/paths.js';
import {
  NAME_SLOT,
  after,
  fill,
  groupNames,
  locate,
  patternAfter,
  sentName,
  type Names,
} from '../control/names.js';

/** What a list's attributes say about the entries that it sends. */
export interface ListSettings {
  readonly rowName?: string;
  readonly countName?: string;
  readonly removeName?: string;
}

/** A name that has a row's prefix, with any index or a placeholder for one. */
interface RowMatch {
  readonly index: string;
  readonly rest: string;
  /** How it spells a row's names, unless `row-name` decides that. */
  readonly pattern?: string;
}

/** Where no field's name follows, only these are taken for an index. */
const INDEX = /^(\d*|__\w+__|new_\w+|\{.*\})$/i;

const escape = (text: string): string => text.replace(/\W/g, '\\$&');

/** Makes the rest of a name a relative name: `[tags][]` gives `tags[]`. */
export const toRelative = (rest: string): string => rest.replace(/^\.|^\[([^\]]+)\]/, '$1') || '.';

function toRegExp(pattern: string): RegExp {
  const parts = pattern.split(RegExp(`(\\{index\\}|${NAME_SLOT.source})`)).map((part, at) => {
    if (at % 2 === 0) return escape(part);
    if (part === '{index}') return '(?<index>\\d+|[^.[\\]]+?)';
    if (part === '{name}') return '(?<rest>.+?)';
    return part[0] === '[' ? '(?<rest>\\[.+)?' : `(?:${escape(part[0]!)}(?<rest>.+))?`;
  });
  return RegExp(`^${parts.join('')}$`);
}

/** `row-name` with a place for the field's name, or `''` if it cannot be used. */
function checked(rowName: string): string {
  if (rowName.split('{index}').length === 2 && rowName.split('{name}').length < 3)
    return rowName.includes('{name}') ? rowName : patternAfter(rowName);
  if (rowName)
    console.error(
      `row-name="${rowName}" needs {index} and {name} once, as in form-{index}-{name}.`,
    );
  return '';
}

/** Reads and writes the names in the rows of one list. */
export class ListNames {
  readonly #keys: string[];
  readonly #own: Names;
  readonly #rowName: string;
  readonly #rowNameTest: RegExp | undefined;

  /** `outer` are the names among which the list stands, and to which its settings are relative. */
  constructor(
    readonly outer: Names,
    name: string,
    readonly settings: ListSettings,
  ) {
    this.#keys = splitPath(locate(outer, name).rest);
    this.#own = name ? groupNames(outer, name) : outer;
    this.#rowName = checked(settings.rowName ?? '');
    if (this.#rowName) this.#rowNameTest = toRegExp(toRelative(locate(outer, this.#rowName).rest));
  }

  match(name: string): RowMatch | undefined {
    const whole = locate(this.outer, name);
    const isRow = (index: string | undefined, rest: string): index is string =>
      index !== undefined && (INDEX.test(index) || splitPath(rest, 1).length > 0);

    const custom = this.#rowNameTest?.exec(toRelative(whole.rest))?.groups;
    if (custom && isRow(custom.index, custom.rest ?? ''))
      return { index: custom.index, rest: toRelative(custom.rest ?? '') };

    const tail = (this.#keys.length && after(whole.rest, this.#keys)) || '';
    const [, opener, index, closer, rest = ''] = /^([.[])([^.[\]]*)(\]?)(.*)/.exec(tail) ?? [];
    if (!isRow(index, rest)) return;
    if (this.#rowName) return { index, rest: toRelative(rest) };
    const row = `${whole.rest.slice(0, -tail.length)}${opener}${index && '{index}'}${closer}`;
    const isBracketed = rest ? rest[0] === '[' : closer;
    return { index, rest, pattern: whole.put(row) + (isBracketed ? '[{name}]' : '.{name}') };
  }

  /** How these names spell a row, if they are in full and the list would spell it otherwise. */
  spellingOf(names: string[]): string | undefined {
    const pattern = names.map((name) => this.match(name)?.pattern).find(Boolean);
    return pattern === this.#defaultPattern ? undefined : pattern;
  }

  /** The names in the row that has `key` in the model, and is sent with `index`. */
  row(key: string, index: number, spelling?: string): Names {
    const spell = (pattern: string, name: string): string =>
      sentName(this.outer, fill(pattern.replace('{index}', `${index}`), name || '.'));
    const own = this.#rowName || spelling || this.#defaultPattern;
    return {
      path: this.#own.path ? `${this.#own.path}.${key}` : key,
      keyedPaths: this.outer.keyedPaths,
      isForeign: this.outer.isForeign || Object.values(this.settings).some(Boolean),
      spell: (name) => spell(own, name),
      split: (name) => {
        const match = this.match(name);
        return match && { rest: match.rest, put: (rest) => spell(match.pattern ?? own, rest) };
      },
    };
  }

  get #defaultPattern(): string {
    return patternAfter(this.#own.spell('{index}'));
  }
}
