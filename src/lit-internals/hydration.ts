// Makes lit-html's parts around nodes that exist already. parts.ts explains the members' names.
import type { ChildPart, Part, RenderOptions, RootPart } from 'lit-html';
import { _$LH } from 'lit-html/private-ssr-support.js';

/** `owner` is the part itself, or the directive in it that gives the value. */
type SetValue = (value: unknown, owner?: object, firstIndex?: number, isDryRun?: boolean) => void;

type Constructor<Made> = new (...parameters: unknown[]) => Made;

export function newChildPart(
  start: Node,
  end: Node | null,
  parent: object | undefined,
  options: RenderOptions | undefined,
): RootPart {
  return new (_$LH.ChildPart as Constructor<RootPart>)(start, end, parent, options);
}

export function newElementPart(element: Element, parent: Part, options?: RenderOptions): Part {
  return new (_$LH.ElementPart as Constructor<Part>)(element, parent, options);
}

/** What a part holds while it shows a template, and the list for that template's own parts. */
export function newTemplateInstance(
  template: object,
  parent: ChildPart,
): [instance: Part, parts: (Part | undefined)[]] {
  type Instance = Part & Record<'_$AV' | '_$parts', Part[]>;
  const instance = new (_$LH.TemplateInstance as unknown as Constructor<Instance>)(
    template,
    parent,
  );
  return [instance, instance._$AV ?? instance._$parts];
}

/** Runs the directives in `value`, and returns what they give. */
export function resolveDirectives(part: ChildPart, value: unknown, owner: object = part): unknown {
  return _$LH.resolveDirective(part, value, owner as ChildPart);
}

export interface Diversion {
  /** lit-html's own. */
  setValue: SetValue;
  restore(): void;
}

/** Sends the part's values to `substitute`, until `restore` is called. */
export function divert(part: Part, substitute: SetValue): Diversion {
  const methods = part as unknown as Record<string, SetValue>;
  const name = '_$AI' in part ? '_$AI' : '_$setValue';
  const setValue = methods[name]!.bind(part);
  methods[name] = substitute;
  return { setValue, restore: () => void delete methods[name] };
}
