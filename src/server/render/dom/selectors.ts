import type { ServerElement } from './element.js';
import type { ServerNode } from './node.js';

type Test = (element: ServerElement, scope: ServerNode) => boolean;

const TOKEN =
  /\s*(?<combinator>[>+~,)\s])\s*|\[(?<attribute>[\w:-]+)(?:(?<operator>[~^]?=)(?:"(?<quoted>[^"]*)"|(?<bare>[^\]]*)))?\]|:(?<pseudo>[\w-]+)(?<call>\()?|(?<kind>[.#]?)(?<name>[\w-]+|\*)/y;

/** Any state that is not here, such as `:focus` or `:popover-open`, takes a browser to enter. */
const states: Record<string, Test> = {
  scope: (element, scope) => element === scope,
  defined: (element) => !element.localName.includes('-') || 'connectedCallback' in element,
  checked: (element) => Boolean(Reflect.get(element, 'checked')),
  disabled: (element) =>
    element.hasAttribute('disabled') ||
    Boolean(element.parentElement?.closest('fieldset[disabled]')),
};

export function escapeCss(text: string): string {
  return text.replace(/[^\w-]/gu, (character) => `\\${character.codePointAt(0)!.toString(16)} `);
}

function unescapeCss(text: string): string {
  return text.replace(/\\([\da-f]+) /g, (_, code) => String.fromCodePoint(parseInt(code, 16)));
}

function hasAttribute(name: string, operator: string | undefined, wanted: string): Test {
  return (element) => {
    const value = element.getAttribute(name);
    if (value === null || !operator) return value !== null;
    if (operator === '~=') return value.split(/\s+/).includes(wanted);
    return operator === '^=' ? value.startsWith(wanted) : value === wanted;
  };
}

function called(name: string, argument: Test): Test {
  if (name === 'not') return (element, scope) => !argument(element, scope);
  if (name === 'has')
    return (element) => element.querySelectorAll('*').some((inner) => argument(inner, element));
  return name === 'is' || name === 'where' ? argument : () => false;
}

/** Passes an element that stands to one that passes `left` as `combinator` says. */
function related(combinator: string, left: Test): Test {
  const step = /[+~]/.test(combinator) ? 'previousElementSibling' : 'parentElement';
  const test: Test = ({ [step]: other }, scope) =>
    other !== null && (left(other, scope) || (!/[>+]/.test(combinator) && test(other, scope)));
  return test;
}

function all(tests: Test[]): Test {
  return (element, scope) => tests.every((test) => test(element, scope));
}

/** Reads a list of selectors from where `TOKEN` stands, to the end or to a closing bracket. */
function readList(source: string): Test {
  const alternatives: Test[] = [];
  let tests: Test[] = [];
  while (TOKEN.lastIndex < source.length) {
    const token = TOKEN.exec(source)?.groups;
    if (!token) throw new SyntaxError(`A server cannot match the selector "${source}".`);
    const { combinator, attribute, operator, quoted, bare, pseudo, call, kind, name } = token;
    if (combinator === ')') break;
    if (combinator === ',') alternatives.push(all(tests.splice(0)));
    else if (combinator) tests = [related(combinator, all(tests))];
    else if (attribute)
      tests.push(hasAttribute(attribute, operator, unescapeCss(quoted ?? bare ?? '')));
    else if (call) tests.push(called(pseudo!, readList(source)));
    else if (pseudo) tests.push(states[pseudo] ?? (() => false));
    else if (kind === '.') tests.push(hasAttribute('class', '~=', name!));
    else if (kind === '#') tests.push(hasAttribute('id', '=', name!));
    else if (name !== '*') tests.push(({ localName }) => localName === name);
  }
  alternatives.push(all(tests));
  return (element, scope) => alternatives.some((test) => test(element, scope));
}

const MAX_REMEMBERED = 500;
const compiled = new Map<string, Test>();

export function matches(element: ServerElement, selector: string, scope: ServerNode): boolean {
  let test = compiled.get(selector);
  if (!test) {
    // Some selectors hold an id from the page, so there is no end to them.
    if (compiled.size >= MAX_REMEMBERED) compiled.clear();
    TOKEN.lastIndex = 0;
    compiled.set(selector, (test = readList(selector.trim())));
  }
  return test(element, scope);
}
